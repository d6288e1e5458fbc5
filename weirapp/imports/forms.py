"""The upload form, which the page and the API share."""

from collections.abc import Mapping
from typing import Any

from django import forms

from weirapp.core.forms import WholeNumberField
from weirapp.imports.findings import DATE_ORDERS, KINDS, SAME_DAY, Options
from weirapp.imports.load import Outcome, import_files
from weirapp.imports.table import MOST_BYTES
from weirapp.projects.access import Access
from weirapp.projects.models import YEARS
from weirapp.studies.models import STUDIES


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[tuple[str, bytes]]:
        if not data:
            raise forms.ValidationError("Choose at least one file.")
        return [(upload.name, upload.read(MOST_BYTES + 1)) for upload in data]


class Switch(forms.CheckboxInput):
    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> bool:
        """Django would take a program's "0" or "no" for a tick."""
        return str(data.get(name, "")).lower() not in ("", "0", "false", "no", "off")


def _optional_choice(
    options: tuple[str, ...], blank: str = "As the file shows", **more: Any
) -> forms.ChoiceField:
    choices = [
        ("", blank),
        *((option, option.replace("-", " ").capitalize()) for option in options),
    ]
    return forms.ChoiceField(choices=choices, required=False, **more)


class UploadForm(forms.Form):
    files = FilesField(help_text="ADF&G Fish Counts JSON, or CSV laid out in one of the ways below.")  # type: ignore[assignment]
    complete = forms.BooleanField(
        label="Mark these runs complete",
        widget=Switch,
        required=False,
        help_text="Projections rest on complete runs.",
    )
    species = forms.CharField(required=False, max_length=40, help_text="For a file that does not name it.")
    year = WholeNumberField(required=False, validators=YEARS, help_text="For dates that have none.")
    date_order = _optional_choice(DATE_ORDERS)
    kind = _optional_choice(KINDS)
    same_day = _optional_choice(
        SAME_DAY,
        "Stop and ask",
        label="On the same day",
        help_text="When a day already has other fish or parties than those in the file.",
    )
    study = WholeNumberField(
        required=False,
        validators=STUDIES,
        help_text="Its number, for captures or a summary, if the run has several.",
    )
    below_weir = forms.CharField(
        label="Reaches below the weir",
        required=False,
        max_length=400,
        help_text="For surveys and redds, such as 4, 5.",
    )
    dry_run = forms.BooleanField(
        widget=Switch, required=False, help_text="Say what would change, and save nothing."
    )

    def run(self, access: Access) -> Outcome:
        chosen = {name: value for name, value in self.cleaned_data.items() if value and name != "files"}
        return import_files(access.project, self.cleaned_data["files"], Options(**chosen), access.user)
