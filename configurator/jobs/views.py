import io
from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe
from django_htmx.http import HttpResponseClientRedirect

from configurator.accounts.models import User
from configurator.accounts.roles import user_of, user_required
from configurator.jobs.models import Job
from configurator.jobs.tasks import KEPT_FOR
from configurator.seller.current import current_seller


def jobs_of(user: User) -> QuerySet[Job]:
    return user.jobs.defer("input_file", "result_file")


def result_file_of(user: User, pk: UUID) -> FileResponse:
    job = get_object_or_404(jobs_of(user).exclude(result_name=""), pk=pk)
    name = "".join(character for character in job.result_name if character.isprintable())
    return FileResponse(io.BytesIO(job.result_file), as_attachment=True, filename=name)


@user_required
@require_safe
def job_list(request: HttpRequest) -> HttpResponse:
    page = Paginator(jobs_of(user_of(request)).defer("result_data"), 50).get_page(request.GET.get("page"))
    return render(request, "jobs/list.html", {"page": page, "days": KEPT_FOR.days, "zone": current_seller().zone})


@user_required
@require_safe
def job_page(request: HttpRequest, pk: UUID) -> HttpResponse:
    job = get_object_or_404(jobs_of(user_of(request)).defer("result_data"), pk=pk)
    if "HX-Request" not in request.headers:
        return render(request, "jobs/job.html", {"job": job})
    if not job.is_finished:
        return render(request, "jobs/progress.html", {"job": job})
    only_leads_on = job.result_url and not job.result_name
    return HttpResponseClientRedirect(job.result_url if only_leads_on else job.get_absolute_url())


@user_required
@require_safe
def job_file(request: HttpRequest, pk: UUID) -> FileResponse:
    return result_file_of(user_of(request), pk)
