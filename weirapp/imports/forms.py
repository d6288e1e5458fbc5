"""The upload form and its choices, which the page and the API share."""

import json
from collections.abc import Mapping
from typing import Any

from django import forms

from weirapp.core.forms import WholeNumberField
from weirapp.core.numbers import quoted
from weirapp.imports import limits
from weirapp.imports.findings import KINDS, QUESTIONS, Options
from weirapp.imports.layouts import LAYOUTS
from weirapp.imports.load import Outcome, import_files
from weirapp.projects.access import Access
from weirapp.projects.models import YEARS
from weirapp.studies.models import STUDIES

PASTED = "Pasted cells"


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[tuple[str, bytes]]:
        if sum(upload.size for upload in data or ()) > limits.MOST_BYTES_TOGETHER:
            most = limits.MOST_BYTES_TOGETHER // 2**20
            raise forms.ValidationError(
                f"Together they are over the limit of {most} MB. Import fewer at a time."
            )
        for upload in data or ():
            if upload.size > limits.MOST_BYTES:
                raise forms.ValidationError(f"{upload.name}: {limits.TOO_LARGE}")
        return [(upload.name, upload.read()) for upload in data or ()]


class Switch(forms.CheckboxInput):
    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> bool:
        """Django would take a program's "0" or "no" for a tick."""
        return str(data.get(name, "")).lower() not in ("", "0", "false", "no", "off")


class ListField(forms.Field):
    """One that may be given several times."""

    widget = forms.MultipleHiddenInput

    def to_python(self, value: Any) -> list[str]:
        if any("\x00" in one for one in value or ()):
            raise forms.ValidationError("This holds a character that cannot be stored.")
        return [one for one in value or () if one]


class MappingField(ListField):
    def clean(self, value: Any) -> dict[str, str]:
        try:
            return read_mapping(super().clean(value))
        except ValueError as error:
            raise forms.ValidationError(str(error)) from error


def read_mapping(pairs: list[str]) -> dict[str, str]:
    """Each is HEADER=NAME, or a JSON object of them."""
    found: dict[str, str] = {}
    for pair in pairs:
        if pair.startswith("{"):
            found |= {name: str(target or "") for name, target in json.loads(pair).items()}
        elif pair.endswith("=="):
            found[pair[:-2]] = "="
        elif "=" in pair:
            found |= [pair.rpartition("=")[::2]]
        else:
            raise ValueError(
                f"A mapping is written HEADER=NAME, or HEADER= to leave it out, and not {quoted(pair)}."
            )
    if not all(text.isprintable() and len(text) <= 200 for pair in found.items() for text in pair):
        raise ValueError("A mapping’s names are one line of up to 200 characters.")
    return found


def _answer(option: str, label: str) -> forms.ChoiceField:
    question = QUESTIONS[option]
    choices = [("", "Ask if it matters"), *question.choices.items()]
    return forms.ChoiceField(choices=choices, required=False, label=label, help_text=question.text)


class ChoicesForm(forms.Form):
    complete = forms.BooleanField(
        label="Mark these runs complete",
        widget=Switch,
        required=False,
        help_text="Projections rest on complete runs.",
    )
    kind = forms.ChoiceField(
        label="Kind of file",
        choices=[("", "As its header shows"), *((kind, LAYOUTS[kind].label) for kind in KINDS)],
        required=False,
    )
    species = forms.CharField(required=False, max_length=40, help_text="For a file that does not name it.")
    year = WholeNumberField(required=False, validators=YEARS, help_text="For dates that have none.")
    date_order = _answer("date_order", "Date order")
    years = _answer("years", "Years that disagree")
    repeats = _answer("repeats", "Repeats")
    cumulative = _answer("cumulative", "Cumulative counts")
    same_day = _answer("same_day", "On the same day")
    point = _answer("point", "A point in a count")
    digits = _answer("digits", "Digits for ages")
    damaged_tags = _answer("damaged_tags", "Damaged tags")
    temperature_unit = _answer("temperature_unit", "Temperature unit")
    logger = forms.CharField(
        required=False, max_length=60, help_text="A name for it, if the site has several."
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
    sheets = ListField(required=False, help_text="A sheet to read. Give it once for each.")
    columns = MappingField(required=False, help_text="HEADER=NAME, once for each, or a JSON object of them.")
    dry_run = forms.BooleanField(
        widget=Switch, required=False, help_text="Say what would change, and save nothing."
    )
    background = forms.BooleanField(
        widget=Switch,
        required=False,
        help_text="Leave it to the worker, and answer 202 with the import to watch.",
    )

    def options(self) -> Options:
        own = ChoicesForm.base_fields.keys() - {"background"}
        return Options(**{name: value for name, value in self.cleaned_data.items() if value and name in own})


class UploadForm(ChoicesForm):
    files = FilesField(  # type: ignore[assignment]
        required=False,
        help_text=f"CSV, TSV, XLSX, XLS, JSON or an archive, up to {limits.MOST_BYTES // 2**20} MB each.",
    )
    pasted = forms.CharField(
        label="Cells, with their header row",
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 6, "wrap": "off", "spellcheck": "false"}),
        help_text="Copied from a spreadsheet, up to about 2 MB.",
    )

    def clean(self) -> None:
        if "files" in self.cleaned_data and not self.contents():
            self.add_error("files", "Choose at least one file, or paste some cells.")

    def contents(self) -> list[tuple[str, bytes]]:
        pasted = self.cleaned_data.get("pasted", "")
        return self.cleaned_data["files"] + [(PASTED, pasted.encode())] * bool(pasted.strip())

    def run(self, access: Access) -> Outcome:
        return import_files(access.project, self.contents(), self.options(), access.user)
