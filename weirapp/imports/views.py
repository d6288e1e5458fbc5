from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from weirapp.core.errors import Refused
from weirapp.imports.forms import UploadForm
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role


@project_page(Role.BIOLOGIST)
def upload(request: HttpRequest, access: Access) -> HttpResponse:
    """Only the outcome is swapped in, so the files stay chosen between checking them and importing them."""
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        try:
            context["outcome"] = form.run(access)
        except Refused as refusal:
            context["problems"] = refusal.extra.get("problems", [refusal.detail])
    elif form.is_bound:
        context["problems"] = [f"{field.label}: {error}" for field in form for error in field.errors]
    return render(
        request, "imports/outcome.html" if "HX-Request" in request.headers else "imports/upload.html", context
    )
