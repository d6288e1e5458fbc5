"""Who may do what in a project. Pages and the API both ask here."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import F, QuerySet, Value
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from weirapp.accounts.models import User
from weirapp.accounts.views import signed_in
from weirapp.core.errors import Locked
from weirapp.projects.models import Project, Role

View = Callable[..., HttpResponse]


@dataclass(frozen=True)
class Access:
    """A person in a project."""

    user: User
    project: Project
    role: Role

    @property
    def can_enter(self) -> bool:
        return self.role.covers(Role.CREW)

    @property
    def can_configure(self) -> bool:
        return self.role.covers(Role.BIOLOGIST)

    @property
    def can_manage_people(self) -> bool:
        return self.role.covers(Role.MANAGER)

    def require(self, needed: Role) -> None:
        if not self.role.covers(needed):
            raise PermissionDenied(f"This needs the {needed} role in {self.project}. Yours is {self.role}.")


def visible_projects(user: User) -> QuerySet[Project]:
    if user.is_admin:
        return Project.objects.all()
    projects = Project.objects.filter(members__user=user)
    return projects.filter(is_demo=True) if user.is_demo else projects


def access_to(user: User, slug: str, needed: Role) -> Access:
    """Someone else's project looks exactly like one that does not exist."""
    # The role is read from the join that makes the project visible.
    role = Value(Role.ADMIN) if user.is_admin else F("members__role")
    try:
        project = visible_projects(user).annotate(role=role).get(slug=slug)
    except Project.DoesNotExist:
        raise Http404("There is no such project, or you are not in it.") from None
    access = Access(user, project, Role(project.role))
    access.require(needed)
    return access


def require_admin(user: User) -> None:
    if not user.is_admin:
        raise PermissionDenied("Only an admin can do this.")


def project_page(needed: Role, to_change: Role | None = None) -> Callable[[View], View]:
    """Hand a view its `Access` in place of the slug, and show its times in the site's zone."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, slug: str, **kwargs: Any) -> HttpResponse:
            reading = request.method in ("GET", "HEAD")
            access = access_to(signed_in(request), slug, needed if reading else to_change or needed)
            request.access = access  # type: ignore[attr-defined]
            with timezone.override(access.project.zone):
                try:
                    return view(request, access, **kwargs)
                except Locked as refusal:
                    return render(request, "core/locked.html", {"detail": refusal.detail}, status=409)

        return guarded

    return decorate


def page_context(request: HttpRequest) -> dict[str, Any]:
    access: Access | None = getattr(request, "access", None)
    if not (access and request.resolver_match):
        return {}
    return {"access": access, "project": access.project, "here": request.resolver_match.url_name}
