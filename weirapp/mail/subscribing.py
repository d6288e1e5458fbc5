"""Choosing one's own morning emails. The page and the API share this form."""

from typing import Any

from django import forms
from django.db import transaction

from weirapp.accounts.models import User
from weirapp.projects.access import visible_projects


class SubscriptionForm(forms.Form):
    email = forms.EmailField(label="Your email address", max_length=254, required=False)
    projects = forms.MultipleChoiceField(
        label="Send it for",
        widget=forms.CheckboxSelectMultiple,
        required=False,
        error_messages={"invalid_choice": "There is no project %(value)s, or you are not in it."},
    )

    def __init__(self, user: User, data: Any = None) -> None:
        self.user, self.visible = user, {project.slug: project for project in visible_projects(user)}
        chosen = user.subscriptions.filter(active=True, project__slug__in=self.visible).order_by("project")
        slugs = list(chosen.values_list("project__slug", flat=True))
        super().__init__(data, initial={"email": user.email, "projects": slugs})
        field: Any = self.fields["projects"]
        field.choices = [(slug, project.name) for slug, project in self.visible.items()]

    def clean(self) -> None:
        values = self.cleaned_data
        if self.user.is_demo:
            raise forms.ValidationError("Demo accounts are shared, so they get no email.")
        if values.get("projects") and values.get("email") == "":
            self.add_error("email", "Give an address to send it to.")

    @transaction.atomic
    def save(self) -> None:
        self.user.email = self.cleaned_data["email"]
        self.user.save(update_fields=["email"])
        self.user.subscriptions.update(active=False, retry_at=None)
        for slug in self.cleaned_data["projects"]:
            self.user.subscriptions.update_or_create(project=self.visible[slug], defaults={"active": True})
