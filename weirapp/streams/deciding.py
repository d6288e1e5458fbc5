"""Choosing peaks, and freezing and reopening years."""

from collections.abc import Collection, Sequence
from math import isclose
from typing import NamedTuple
from uuid import uuid4

from estimates import peaks
from estimates.quantity import CannotEstimate
from weirapp.core.errors import Conflict, Locked, Refused
from weirapp.core.formats import plural, year_spans
from weirapp.core.numbers import quoted
from weirapp.projects.models import Role, Species
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.write import delete_record, save_record, writing
from weirapp.results.registry import Subject
from weirapp.streams.inputs import frozen_years, gather, read_surveys
from weirapp.streams.models import FrozenYear
from weirapp.streams.survey import SURVEY, finder
from weirapp.streams.working import Working


class Choice(NamedTuple):
    stream: str
    year: int
    survey: str | None
    """None to impute it, as no survey caught the peak."""


def code_for(role: Role) -> str:
    return peaks.BY_MANAGER if role.covers(Role.MANAGER) else peaks.BY_RESEARCH


def choose_peaks(species: Species, choices: Sequence[Choice], code: str, author: Author) -> None:
    """All or none. A survey that stops being the peak is a complete one."""
    with writing(species.project):
        years, changes = {one.year for one in choices}, dict[str, Document]()
        if frozen := years & frozen_years(species):
            raise Locked(f"The index of {year_spans(frozen)} is frozen. Reopen it to change its peaks.")
        try:
            read = finder(species).read
            wanted = {(read(one.stream), one.year): one.survey for one in choices}
        except ValueError as error:
            raise Refused(fields={"stream": str(error)}) from error
        if len(wanted) < len(choices):
            raise Refused("A stream has one peak a year, and two are given.")
        surveys = read_surveys(species, date__year__in=years, stream__in={stream for stream, _ in wanted})
        for (stream, year), key in wanted.items():
            changes |= _changes(Choice(stream, year, key), surveys.get((stream, year), []), code, species)
        write_records(species.project, SURVEY, changes, author)


def _changes(choice: Choice, own: list[peaks.Survey], code: str, species: Species) -> dict[str, Document]:
    changes: dict[str, Document] = {
        one.id: {"usage_code": peaks.COMPLETE} for one in own if one.code in peaks.PEAKS
    }
    marks = [one.id for one in own if one.code == peaks.IMPUTED]
    if choice.survey is None:
        mark = {"date": f"{choice.year:04}-01-01", "species": species.slug, "stream": choice.stream}
        return changes | (
            {} if marks else {str(uuid4()): mark | {"year_only": True, "usage_code": peaks.IMPUTED}}
        )
    chosen = next((one for one in own if one.id == choice.survey and one.id not in marks), None)
    if chosen is None:
        raise Refused(
            fields={"survey": f"{choice.stream} has no survey {quoted(choice.survey)} in {choice.year}."}
        )
    if not chosen.is_of_index_observer:
        raise Refused(fields={"survey": f"That survey of {choice.stream} is not by an index observer."})
    return changes | {key: {"removed": True} for key in marks} | {chosen.id: {"usage_code": code}}


def freeze(
    species: Species, years: Collection[int], author: Author, expected: float | None = None
) -> list[FrozenYear]:
    """`expected` is the sum of those years' peaks as they were reviewed. Empty years are passed over."""
    with writing(project := species.project):
        working = Working(gather(Subject(project, species)))
        try:
            wanted = {
                year: one
                for year, one in working.figures.items()
                if year in years and year not in working.frozen
            }
        except CannotEstimate as why:
            raise Refused(str(why)) from why
        waiting = [
            year
            for (_, year), one in working.standings.items()
            if year in wanted and one.state in peaks.UNDECIDED
        ]
        if waiting:
            raise Refused(
                f"First decide the {plural(len(waiting), 'undecided peak')} of {year_spans(waiting)}."
            )
        ready = {year: one for year, one in wanted.items() if any(peak.survey for peak in one.peaks.values())}
        if not ready:
            raise Refused(
                f"There is nothing to freeze in {year_spans(years)}: it is frozen, or has no peaks."
            )
        for year, figures in ready.items():
            counted_in = {peak.units[0] for peak in figures.peaks.values() if peak.survey}
            if any(peak.fish is None and peak.units[0] in counted_in for peak in figures.peaks.values()):
                raise Refused(
                    " ".join([f"{year} has no index.", *(why for of, why in working.gaps() if year in of)])
                )
        if expected is not None and not isclose(
            sum(one.total for one in ready.values()), expected, abs_tol=0.5
        ):
            raise Conflict(
                "The figures have changed since they were reviewed, so nothing was frozen. Look again."
            )
        made = {
            "frozen_on": project.today(),
            "frozen_by": author.user.username if author.user else "",
            "note": author.reason[:300],
        }
        return [
            save_record(
                FrozenYear(project=project, species=species, year=year, figures=one.as_json(), **made), author
            )
            for year, one in ready.items()
        ]


def reopen(species: Species, years: Collection[int], author: Author) -> list[int]:
    if not author.reason.strip():
        raise Refused(fields={"reason": "Say why it is being reopened."})
    with writing(species.project):
        if not (frozen := list(species.frozen_years.filter(year__in=years))):
            raise Refused(f"The index of {year_spans(years)} is not frozen.")
        for one in frozen:
            delete_record(one, author)
    return [one.year for one in frozen]
