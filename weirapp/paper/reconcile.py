"""Comparing a season's paper forms with its reports, and settling each difference."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from weirapp.core.errors import Conflict, Refused
from weirapp.core.fields import Text
from weirapp.core.formats import day_month
from weirapp.counts import fields
from weirapp.counts.document import document_of, live, period_totals, reports_with_parts, with_totals
from weirapp.counts.labels import label_of
from weirapp.counts.models import Status
from weirapp.counts.write import ReportRefused, write_reports
from weirapp.paper.models import Settlement
from weirapp.paper.write import DAY
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.write import save_record, writing

KEEPS = ("reported", "paper", "other")


@dataclass(frozen=True)
class Difference:
    id: str
    """Holds both values, so that one changed in the meantime is not settled unseen."""
    date: date
    field: str
    label: str
    reported: Any
    paper: Any
    from_periods: bool


@dataclass(frozen=True)
class Comparison:
    differences: list[Difference]
    settled: list[tuple[Settlement, str]]
    days: list[date]
    """Those that have a paper form."""
    without_paper: list[date]
    not_compared: list[str]
    """What reports hold and no paper form of the season does. It is taken not to be on the form."""
    reports: dict[date, Document]


@dataclass(frozen=True)
class Decision:
    id: str
    keep: str
    reason: str
    value: Any = None


def compare(project: Project, year: int) -> Comparison:
    species = list(project.species.all())
    names = {one.slug: one.name for one in species}
    papers = dict(project.paper_forms.filter(date__year=year).values_list("date", "values"))
    stored = reports_with_parts(project).filter(date__year=year)
    reports = {report.date: document for report in stored if (document := document_of(report, species))}
    settlements = list(project.settlements.filter(date__year=year).select_related("user"))
    settled = {(one.date, one.field, one.paper, one.value) for one in settlements}
    order = [*(f"counts.{slug}.{name}" for slug in names for name in fields.COUNT), *DAY]
    covered = {path for paper in papers.values() for path in paper}
    differences = []
    for day, paper in papers.items():
        report, summed = with_totals(reports.get(day, {})), period_totals(reports.get(day, {}))
        # Paper that has a count says that the day was counted, whether or not it has a box for that.
        denied = report.get("condition") == Status.NOT_COUNTED and any(map(_is_passage, paper))
        for path in order:
            was, now = report.get(path), paper.get(path)
            compared = path in covered or (denied and path == "condition")
            if compared and was != now and (day, path, now, was) not in settled:
                label = label_of(path, {}, names)
                differences.append(
                    Difference(f"{day}:{path}:{was}:{now}", day, path, label, was, now, path in summed)
                )
    reported = {path for report in reports.values() for path in with_totals(report)}
    return Comparison(
        differences,
        [(one, label_of(one.field, {}, names)) for one in settlements],
        list(papers),
        [day for day in reports if day not in papers],
        [label_of(path, {}, names) for path in order if papers and path in reported - covered],
        reports,
    )


def settle_differences(project: Project, year: int, decisions: Sequence[Decision], author: Author) -> None:
    """All or none. A refusal's `fields` are by the id of the difference."""
    with writing(project):
        found = compare(project, year)
        by_id = {one.id: one for one in found.differences}
        if gone := [one.id for one in decisions if one.id not in by_id]:
            raise Conflict(
                "A difference has changed, or was settled, in the meantime. Look again.",
                dict.fromkeys(gone, "There is no such difference now."),
            )
        by_day: dict[date, list[Settlement]] = defaultdict(list)
        for settlement in _settlements(project, by_id, decisions, author):
            by_day[settlement.date].append(save_record(settlement, replace(author, reason=settlement.reason)))
        for day, settlements in by_day.items():
            _correct(project, day, found.reports.get(day, {}), settlements, author)


def _settlements(
    project: Project, by_id: dict[str, Difference], decisions: Sequence[Decision], author: Author
) -> list[Settlement]:
    settlements, problems = {}, {}
    for decision in decisions:
        one = by_id[decision.id]
        try:
            if one.id in settlements:
                raise ValueError("This is listed twice.")
            if not (reason := Text("Reason", 500).read(decision.reason)):
                raise ValueError("Give a reason.")
            other = decision.keep == "other"
            value = fields.field_at(one.field).read(decision.value) if other else getattr(one, decision.keep)
        except ValueError as error:
            problems[one.id] = f"{day_month(one.date)}, {one.label}: {error}"
        else:
            sides = {name: getattr(one, name) for name in ("date", "field", "paper", "reported")}
            settlements[one.id] = Settlement(
                project=project, value=value, reason=reason, user=author.user, **sides
            )
    if problems:
        raise Refused(fields=problems)
    return list(settlements.values())


def _correct(
    project: Project, day: date, report: Document, settlements: list[Settlement], author: Author
) -> None:
    corrected = [one for one in settlements if one.value != one.reported]
    changes = {one.field: one.value for one in corrected}
    # A total that was summed from periods takes their place. The report's history keeps them.
    for key, period in live(report, "periods").items():
        for name in fields.PASSAGE.keys() & period.keys():
            if f"counts.{period['species']}.{name}" in changes:
                changes[f"periods.{key}.{name}"] = None
    reason = " ".join(["Reconciled with the paper form:", *dict.fromkeys(one.reason for one in corrected)])
    try:
        write_reports(project, {day: changes} if changes else {}, replace(author, reason=reason))
    except ReportRefused as refusal:
        raise Refused(
            f"{day_month(day)}: {refusal.detail} Settle that day’s differences together."
        ) from refusal


def _is_passage(path: str) -> bool:
    return path.rpartition(".")[2] in fields.PASSAGE
