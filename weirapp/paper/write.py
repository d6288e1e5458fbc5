"""The one function that writes paper forms, whether typed, sent or imported."""

from collections.abc import Collection, Mapping
from datetime import date
from typing import Any
from uuid import uuid4

from weirapp.core.errors import Refused, by_path
from weirapp.counts import fields
from weirapp.counts.write import ReportRefused, date_problems
from weirapp.paper.models import PaperForm
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.merge import Document, entries, patched
from weirapp.records.payload import Layout, read_submission
from weirapp.records.structure import ensure_seasons
from weirapp.records.write import Written, save_record, writing

DAY = {name: field for name, field in fields.DAY.items() if name not in ("comments", "source", "reported_by")}
LAYOUT = Layout("paper form", DAY, ["date"], {"counts": fields.COUNT}, by_species=["counts"])


def read_paper(body: Any, species: Collection[str]) -> tuple[Document, str]:
    """The values of a body laid out as a report's, and its reason."""
    envelope = {"submission_id": uuid4(), "base_version": None}
    entry = read_submission(body | envelope if isinstance(body, dict) else body, LAYOUT, species)
    if entry.problems:
        raise Refused(by_path(entry.problems), entry.problems)
    return entry.changes, entry.reason


def write_paper(project: Project, changes: Mapping[date, Document], author: Author) -> Written[date]:
    """All or none. Paths left out keep their values, None blanks one, and free text is not kept."""
    written = Written[date]()
    with writing(project):
        stored = {form.date: form for form in project.paper_forms.all()}
        for day in sorted(changes):
            if problems := date_problems(project, day):
                raise ReportRefused(day, problems)
            form = stored.get(day) or PaperForm(project=project, date=day)
            comparable = {path: value for path, value in changes[day].items() if path in DAY or "." in path}
            values = patched(form.values, comparable)
            if form.pk and values == form.values:
                written.unchanged.append(day)
                continue
            (written.changed if form.pk else written.added).append(day)
            form.values = values
            save_record(form, author)
        ensure_seasons(project, {day.year for day in changes}, author)
    return written


def paper_json(form: PaperForm) -> dict[str, Any]:
    counts = entries(form.values, "counts").items()
    return {
        "date": form.date.isoformat(),
        **{name: form.values.get(name) for name in DAY},
        "counts": [{"species": slug, **dict.fromkeys(fields.COUNT), **count} for slug, count in counts],
    }
