"""The look and behaviour that all server-rendered forms share."""

from typing import Any

from django import forms
from django.db import models
from django.forms.renderers import TemplatesSetting

from weirapp.core.numbers import read_whole_number


class Renderer(TemplatesSetting):
    form_template_name = "core/fields.html"
    field_template_name = "core/field.html"


class DateInput(forms.DateInput):
    input_type = "date"


class WholeNumberField(forms.IntegerField):
    """Takes 9,000 as well as 9000."""

    widget = forms.TextInput(attrs={"inputmode": "numeric", "class": "short"})

    def to_python(self, value: Any) -> int | None:
        if value is None or not str(value).strip():
            return None
        try:
            return read_whole_number(value)
        except ValueError as error:
            raise forms.ValidationError(str(error)) from error


def form_field(field: models.Field[Any, Any], **options: Any) -> forms.Field | None:
    """A ModelForm's `formfield_callback`."""
    if isinstance(field, models.IntegerField) and not field.choices:
        options["form_class"] = WholeNumberField
    elif isinstance(field, models.DateField):
        options["widget"] = DateInput(format="%Y-%m-%d")
    elif isinstance(field, models.TimeField):
        options["widget"] = forms.TimeInput(format="%H:%M", attrs={"type": "time"})
    elif isinstance(field, models.TextField):
        options["widget"] = forms.Textarea(attrs={"rows": 3})
    return field.formfield(**options)
