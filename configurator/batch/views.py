from uuid import UUID

from django.core.paginator import Paginator
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from configurator.accounts.forms import show_refusal
from configurator.accounts.roles import user_of, user_required
from configurator.batch.blanks import kind_titles, template_file
from configurator.batch.forms import BatchForm
from configurator.batch.service import batches_of, start_batch
from configurator.batch.workbook import LABELS
from configurator.errors import Refusal
from configurator.operations.body_size import accepts_uploads
from configurator.quotes.limits import MOST_LINES


@accepts_uploads
@user_required
@require_http_methods(["GET", "HEAD", "POST"])
def batch(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    sent = (request.POST, request.FILES) if request.method == "POST" else ()
    form = BatchForm(user, *sent, initial={"kind": request.GET.get("kind")})
    if form.is_valid():
        try:
            return redirect(start_batch(user, site=request.build_absolute_uri("/"), **form.cleaned_data))
        except Refusal as refusal:
            show_refusal(form, refusal)
    return render(request, "batch/upload.html", {"form": form, "kinds": kind_titles(), "most_lines": MOST_LINES})


@user_required
@require_safe
def template(request: HttpRequest, kind: str) -> FileResponse:
    return template_file(kind)


@user_required
@require_safe
def result(request: HttpRequest, pk: UUID) -> HttpResponse:
    job = get_object_or_404(batches_of(user_of(request)), pk=pk)
    found, verdict = job.result_data, request.GET.get("verdict", "")
    rows = [row for row in found["rows"] if verdict not in LABELS or row["verdict"] == verdict]
    page = Paginator(rows, 100).get_page(request.GET.get("page"))
    context = {
        "job": job,
        "found": found,
        "page": page,
        "rows": [row | {"label": LABELS[row["verdict"]]} for row in page],
        "counts": [(name, label, found["counts"][name]) for name, label in LABELS.items() if found["counts"].get(name)],
        "verdict": verdict,
    }
    return render(request, "batch/result.html", context)
