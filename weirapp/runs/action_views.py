"""The log of management actions."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from weirapp.counts.schedule import site_today
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.records.pages import RecordForm, edit_page
from weirapp.runs.actions import save_action
from weirapp.runs.models import Action
from weirapp.runs.verdict import verdict


class ActionForm(RecordForm):
    fixed = ("species", "date")

    class Meta(RecordForm.Meta):
        model = Action
        fields = ["date", "species", "kind", "description"]

    def write(self, author: Author) -> None:
        save_action(self.instance, author)


@project_page(Role.VIEWER)
def actions(request: HttpRequest, access: Access) -> HttpResponse:
    logged = access.project.actions.select_related("species")
    rows = [(action, verdict(action.projection, action.species.name)) for action in logged]
    return render(request, "runs/actions.html", {"actions": rows})


@project_page(Role.BIOLOGIST)
def edit_action(request: HttpRequest, access: Access, pk: int | None = None) -> HttpResponse:
    project, initial = access.project, None
    if pk is None:
        action = Action(project=project)
        species = project.species.filter(slug=request.GET.get("species")).first() or project.species.first()
        initial = {"date": request.GET.get("date") or site_today(project), "species": species}
    else:
        action = get_object_or_404(project.actions, pk=pk)
    lead = "It keeps the projection from the counts up to its date, whatever is corrected later."
    back = reverse("actions", args=[project.slug])
    title = str(action) if pk else "Log a management action"
    return edit_page(
        request, ActionForm, action, back, removable=True, initial=initial, title=title, lead=lead
    )
