"""A selector's page, and what can be compared or downloaded from it."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.cache import patch_vary_headers
from django.views.decorators.http import require_safe

from calculations.motor_plate import takes_plate
from calculations.registry import SELECTORS
from calculations.result import Candidate
from calculations.selector import Selector
from catalog.current import current_catalog
from configurator.documents.datasheet import render_data_sheet
from configurator.downloads import download
from configurator.drawings.registry import drawings_of
from configurator.errors import Refusal
from configurator.pricing.offer import pricing_for
from configurator.selection.examples import example_links, sketch_of
from configurator.selection.form import Typed, error_text, form_sections, stray_names, typed_inputs
from configurator.selection.plate import with_plate
from configurator.selection.results import comparison_context, results_context
from configurator.selection.service import Selection, run_selection, selection_query, selection_url
from configurator.selection.sheet import data_sheet
from configurator.wording import wording_for


@require_safe
def select(request: HttpRequest, kind: str) -> HttpResponse:
    selector = _selector(kind)
    wording = wording_for(request)
    typed = typed_inputs(selector, request.GET)
    live = request.headers.get("HX-Request") == "true"
    plate = None
    if not live and takes_plate(selector) and (plate_text := request.GET.get("plate", "").strip()):
        typed, plate = with_plate(selector, typed, plate_text, wording)
    context = _shared_context(request, selector, typed)
    errors = {}
    if typed or (not live and not selector.inputs.keys().isdisjoint(request.GET)):
        try:
            selection = run_selection(kind, typed)
        except Refusal as refusal:
            errors = dict(refusal.fields)
        else:
            context |= results_context(selection, request.GET.get("candidate", ""), context["pricing"], wording)
    context["problems"] = [
        {"name": name, "label": wording.say(selector.inputs[name].label), "message": found[0].message}
        for name, found in errors.items()
    ]
    if (live or plate) and all(found[0].code == "required" for found in errors.values()):
        # Somebody is still typing: the fields not reached yet are not mistakes.
        context["still_typing"], errors = True, {}
    context |= {"stray_names": stray_names(selector, request.GET), "examples": example_links(kind, wording)}
    if live:
        context["field_errors"] = [(name, error_text(errors, name)) for name in selector.inputs]
        response = render(request, "selection/live.html", context)
        response["HX-Replace-Url"] = context["page_url"].rstrip("?")
    else:
        context |= {
            "sections": form_sections(selector, typed, errors, current_catalog(), wording),
            "sketch": sketch_of(kind),
            "takes_plate": takes_plate(selector),
            "plate": plate,
        }
        response = render(request, "selection/page.html", context)
    patch_vary_headers(response, ("HX-Request",))
    return response


@require_safe
def compare(request: HttpRequest, kind: str) -> HttpResponse:
    selector = _selector(kind)
    typed = typed_inputs(selector, request.GET)
    context = _shared_context(request, selector, typed)
    try:
        selection = run_selection(kind, typed)
    except Refusal:
        return redirect(context["page_url"])
    context |= comparison_context(selection, request.GET.getlist("compare"), context["pricing"], wording_for(request))
    return render(request, "selection/compare.html", context)


@require_safe
def drawing_file(request: HttpRequest, kind: str) -> HttpResponse:
    _, candidate = _chosen(request, kind)
    drawings = dict(enumerate(drawings_of(candidate, wording_for(request)), start=1))
    number = next((each for each in drawings if str(each) == request.GET.get("drawing", "1")), None)
    if number is None:
        raise Http404
    return download(drawings[number].svg.encode(), f"{candidate.id}-{number}.svg", "image/svg+xml")


@require_safe
def data_sheet_file(request: HttpRequest, kind: str) -> HttpResponse:
    selection, candidate = _chosen(request, kind)
    wording = wording_for(request)
    url = request.build_absolute_uri(selection_url(kind, selection.inputs, candidate.id))
    pdf = render_data_sheet(data_sheet(selection, candidate, wording), wording.language, url)
    return download(pdf.content, f"{candidate.id}.pdf", "application/pdf")


def _selector(kind: str) -> Selector:
    if kind not in SELECTORS:
        raise Http404
    return SELECTORS[kind]


def _shared_context(request: HttpRequest, selector: Selector, typed: Typed) -> dict[str, Any]:
    query = selection_query(selector.kind, typed)
    return {
        "selector": selector,
        "pricing": pricing_for(request.user),
        "query": query,
        "page_url": f"{reverse('select', args=[selector.kind])}?{query}",
        "typed": [(name, each) for name, raw in typed.items() for each in ([raw] if isinstance(raw, str) else raw)],
    }


def _chosen(request: HttpRequest, kind: str) -> tuple[Selection, Candidate]:
    """The candidate that the address names, or else the best one."""
    try:
        selection = run_selection(kind, typed_inputs(_selector(kind), request.GET))
    except Refusal as refusal:
        raise Http404 from refusal
    wanted_id = request.GET.get("candidate")
    candidate = selection.result.find(wanted_id) if wanted_id else next(iter(selection.result.candidates), None)
    if candidate is None:
        raise Http404
    return selection, candidate
