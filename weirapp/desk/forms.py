"""A form made from a kind's layout. It checks nothing itself: its values go in as any submission's do."""

from typing import Any
from uuid import uuid4

from django import forms

from weirapp.core import fields, lists
from weirapp.core.errors import NeedsConfirmation, Refused
from weirapp.core.forms import DateInput
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.merge import Document


class Boxes(forms.Widget):
    """One for each name."""

    template_name = "desk/boxes.html"
    use_fieldset = True

    def __init__(self, labels: dict[str, str]) -> None:
        super().__init__()
        self.labels = labels

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        values = value or {}
        return {
            "boxes": [
                (f"{name}:{key}", self.labels.get(key, key), values.get(key)) for key in self.labels | values
            ]
        }

    def value_from_datadict(self, data: Any, files: Any, name: str) -> dict[str, str]:
        return {key.partition(":")[2]: data[key] for key in data if key.startswith(f"{name}:")}


def _form_field(field: fields.Field, choices: dict[str, str] | None, **options: Any) -> forms.Field:
    widget: forms.Widget = forms.TextInput()
    if isinstance(field, fields.Flag):
        return forms.BooleanField(**options)
    if choices is not None:
        widget = (
            Boxes(choices) if isinstance(field, lists.Named) else forms.Select(choices=list(choices.items()))
        )
    elif isinstance(field, fields.Day):
        widget = DateInput()
    elif isinstance(field, lists.Series) or getattr(field, "longest", 0) > 300:
        widget = forms.Textarea(attrs={"rows": 2})
    elif not isinstance(field, fields.Text | lists.Named):
        widget = forms.TextInput(attrs={"class": "short", "inputmode": "decimal"})
    return forms.Field(widget=widget, **options)


class DeskForm(forms.Form):
    key = forms.UUIDField(widget=forms.HiddenInput)
    submission_id = forms.UUIDField(widget=forms.HiddenInput)
    base_version = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(
        self, data: Any, kind: DeskKind, choices: dict[str, dict[str, str]], document: Document, row: Any
    ) -> None:
        initial = {
            name: kind.unpacked(name, value) if name in choices else value for name, value in document.items()
        }
        initial |= {"key": row.key, "base_version": row.version} if row else {"key": uuid4()}
        super().__init__(data, initial=initial | {"submission_id": uuid4()})
        self.warnings: list[dict[str, str]] = []
        for name, field in kind.layout.fields.items():
            if name not in ("species", "removed"):
                about = {"label": field.label, "help_text": kind.helps.get(name, "")}
                needed = name in ("date", *kind.needed)
                self.fields[name] = _form_field(field, choices.get(name), required=needed, **about)
        if row:
            self.fields["reason"] = forms.CharField(label="Reason for the change", required=False)

    def body(self, **more: Any) -> dict[str, Any]:
        values = {name: value for name, value in self.cleaned_data.items() if name != "key"}
        confirmed = self.data.getlist("confirmed")  # type: ignore[attr-defined]
        return values | {"ask_first": True, "confirmed": confirmed} | more

    def show(self, refusal: Refused) -> None:
        if isinstance(refusal, NeedsConfirmation):
            self.warnings = refusal.extra["warnings"]
            return
        for name, problem in refusal.fields.items() or [("", refusal.detail)]:
            self.add_error(name if name in self.fields and not self[name].is_hidden else None, problem)
