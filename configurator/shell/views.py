"""The home page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculations.registry import SELECTORS
from configurator.selection.examples import example_links, sketch_of
from configurator.wording import wording_for

_EXAMPLES_A_TILE = 2


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    wording = wording_for(request)
    tiles = [
        {
            "selector": selector,
            "sketch": sketch_of(kind),
            "examples": example_links(kind, wording)[:_EXAMPLES_A_TILE],
        }
        for kind, selector in SELECTORS.items()
    ]
    return render(request, "shell/home.html", {"tiles": tiles})
