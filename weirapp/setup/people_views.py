"""Pages for a project's people, and for the installation's admins."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from weirapp.accounts.models import User
from weirapp.accounts.views import signed_in
from weirapp.projects.access import Access, project_page, require_admin
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.setup import people
from weirapp.setup.forms import AccountForm, PersonForm


def _welcome(request: HttpRequest, user: User, password: str | None, back: str) -> HttpResponse:
    """A password goes on a page of its own, and never into a message, which would be kept in a cookie."""
    if password:
        return render(request, "setup/password.html", {"person": user, "password": password, "back": back})
    messages.success(request, f"Added {user}, who already had an account.")
    return redirect(back)


@never_cache
@project_page(Role.MANAGER)
def members(request: HttpRequest, access: Access) -> HttpResponse:
    form = PersonForm(request.POST or None)
    if form.is_valid():
        try:
            member, password = people.add_person(
                access.project, author=Author(access.user), **form.cleaned_data
            )
        except ValidationError as error:
            form.add_error("username", error.messages)
        else:
            return _welcome(request, member.user, password, request.path)
    context = {
        "form": form,
        "members": access.project.members.select_related("user"),
        "roles": Role.choices[:-1],
    }
    return render(request, "setup/people.html", context)


@never_cache
@project_page(Role.MANAGER)
@require_POST
def change_member(request: HttpRequest, access: Access, pk: int) -> HttpResponse:
    member, author = get_object_or_404(access.project.members, pk=pk), Author(access.user)
    back = redirect("people", access.project.slug)
    try:
        if "reset" in request.POST:
            return _welcome(request, member.user, people.reset_password(access.user, member.user), back.url)
        if "remove" in request.POST:
            people.remove_person(member, author)
            messages.success(request, f"{member.user} is no longer in this project.")
        else:
            people.change_role(member, request.POST.get("role", ""), author)
            messages.success(request, f"{member.user} now has the {member.role} role.")
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    return back


@never_cache
def admins(request: HttpRequest) -> HttpResponse:
    require_admin(signed_in(request))
    current = User.objects.filter(is_superuser=True).order_by("username")
    if "remove" in request.POST:
        current.exclude(pk=signed_in(request).pk).filter(username=request.POST["remove"]).update(
            is_superuser=False
        )
        return redirect("admins")
    form = AccountForm(request.POST or None)
    if form.is_valid():
        try:
            return _welcome(request, *people.make_admin(form.cleaned_data["username"]), request.path)
        except ValidationError as error:
            form.add_error("username", error.messages)
    return render(request, "setup/admins.html", {"form": form, "admins": current})
