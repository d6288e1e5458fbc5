"""The add-or-change page that every office record shares."""

from typing import Any
from urllib.parse import quote

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import capfirst

from weirapp.accounts.views import signed_in
from weirapp.core.errors import Locked
from weirapp.core.forms import form_field
from weirapp.projects.record import Record
from weirapp.records.history import Author
from weirapp.records.write import delete_record, save_record


class RecordForm(forms.ModelForm[Any]):
    """Subclasses name their model and fields, and in `fixed` those that cannot change once saved."""

    fixed: tuple[str, ...] = ()
    reason = forms.CharField(label="Reason for the change", max_length=500, required=False)

    class Meta:
        formfield_callback = form_field

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk is None:
            del self.fields["reason"]
        else:
            for name in self.fixed:
                self.fields[name].disabled = True
            for field in self.fields.values():
                field.show_hidden_initial = not field.disabled
        if isinstance(species := self.fields.get("species"), forms.ModelChoiceField):
            species.queryset = self.instance.owner.species.all()

    def clean(self) -> None:
        """A field left as the page showed it keeps its stored value, which someone may have changed since."""
        super().clean()
        for name in self.cleaned_data.keys() - {*self.changed_data, "reason"}:
            if self.add_initial_prefix(name) in self.data:
                self.cleaned_data[name] = getattr(self.instance, name)

    def write(self, author: Author) -> None:
        save_record(self.instance, author)

    def remove(self, author: Author) -> None:
        delete_record(self.instance, author)


def edit_page(
    request: HttpRequest,
    form_class: type[RecordForm],
    record: Record,
    back: str,
    *,
    removable: bool = False,
    template: str = "core/form_page.html",
    **context: Any,
) -> HttpResponse:
    article = "an" if record.record_kind[0] in "aeiou" else "a"
    context.setdefault("title", capfirst(str(record)) if record.pk else f"Add {article} {record.record_kind}")
    context.setdefault("history", record.pk and f"?kind={quote(record.record_kind)}&key={record.pk}")
    removable = removable and record.pk is not None
    form = form_class(request.POST or None, instance=record, initial=context.pop("initial", None))
    if form.is_valid():
        author = Author(signed_in(request), reason=form.cleaned_data.get("reason", ""))
        try:
            if removable and "remove" in request.POST:
                record.refresh_from_db()
                form.remove(author)
                messages.success(request, f"Removed: {record}. It can be put back under Changes.")
            else:
                form.write(author)
                messages.success(request, f"Saved: {record}.")
        except ValidationError as error:
            form.add_error(None, error.messages)
        except Locked as refusal:
            form.add_error(None, refusal.detail)
        else:
            return redirect(back)
    return render(request, template, {"form": form, "back": back, "removable": removable, **context})
