"""Everything in a season that needs a person."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import groupby

from django.db.models import Max
from django.urls import reverse

from weirapp.abundance.study_views import study_url
from weirapp.core.formats import day_month, day_span, fish, plural
from weirapp.counts import conflicts, schedule
from weirapp.counts.document import document_of, with_totals
from weirapp.counts.models import DailyReport, Review
from weirapp.counts.payload import reports_to_show
from weirapp.counts.reviews import review_json
from weirapp.counts.sampling import sample_days
from weirapp.paper.reconcile import compare
from weirapp.projects.models import Season
from weirapp.records.kinds import KINDS
from weirapp.records.merge import Document
from weirapp.records.models import Submission
from weirapp.studies.results import rows_of

TITLES = {
    "held": "Came after the season was locked",
    "conflict": "Conflicts",
    "oddity": "Unlikely values that were saved",
    "tag": "Questions about tags",
    "missing": "Missing days",
    "mismatch": "Mismatches",
    "query": "Queries to the crew",
}


@dataclass(frozen=True)
class Item:
    kind: str
    date: date
    text: str
    page: str
    id: str | None = None
    """Of the submission or the oddity, for the routes that settle it."""


class Queue:
    def __init__(self, season: Season) -> None:
        self.season, self.project = season, season.project
        self.species = list(self.project.species.all())
        self.reports = {one.date: one for one in reports_to_show(self.project).filter(date__year=season.year)}

    def items(self) -> list[Item]:
        found = [*self._waiting(), *self._oddities(), *self._missing(), *self._mismatches(), *self._queries()]
        found += self._tags()
        return sorted(found, key=lambda item: (list(TITLES).index(item.kind), item.date))

    def unchecked(self) -> list[DailyReport]:
        return [
            report
            for report in self.reports.values()
            if review_json(report)["state"] != Review.State.CHECKED and document_of(report, self.species)
        ]

    def _page(self, name: str, *args: object) -> str:
        return reverse(name, args=[self.project.slug, *args])

    def _waiting(self) -> Iterator[Item]:
        """Of every season, as a late entry is for one that no one is looking at."""
        for one in conflicts.open_conflicts(self.project):
            day, late = conflicts.day_of(one), one.status == Submission.Status.HELD
            noun = KINDS[one.kind].layout.noun if one.kind in KINDS else one.kind
            text = f"{one.sender}’s {noun} of {day_month(day)} {day.year} "
            text += "is held." if late else "clashed with another entry."
            yield Item(one.status, day, text, self._page("conflict", one.pk), str(one.pk))

    def _oddities(self) -> Iterator[Item]:
        doubts = self.project.doubts.filter(date__year=self.season.year, cleared_at=None)
        doubts = doubts.exclude(submission__status__in=Submission.WAITING).exclude(
            submission__settled_as__in=conflicts.DISCARDED
        )
        documents: dict[tuple[str, str], Document] = {
            (DailyReport.record_kind, str(day)): with_totals(document_of(report, self.species))
            for day, report in self.reports.items()
        }
        for name, kind in KINDS.items():
            rows = kind.rows(self.project).filter(key__in=doubts.values("key"), removed=False)
            documents |= {(name, row.key): kind.document(row) for row in rows}
        latest = {
            (one.kind, one.key, one.field, one.message): one
            for one in doubts.select_related("submission__user")
        }
        for one in latest.values():
            document = documents.get((one.kind, one.key))
            if document and document.get(one.field) == one.value:
                day = date.fromisoformat(document.get("date", one.key))
                page = (
                    KINDS[one.kind].day_url(self.project, day)
                    if one.kind in KINDS
                    else self._page("report", day)
                )
                yield Item(
                    "oddity",
                    day,
                    f"{day_month(day)}: {one.message} Sent by {one.submission.sender}.",
                    page,
                    str(one.pk),
                )

    def _tags(self) -> Iterator[Item]:
        for study in self.project.studies.filter(year=self.season.year).select_related("species"):
            for row in rows_of(study, "questions") if study.captures().exists() else ():
                yield Item(
                    "tag", date.fromisoformat(row["date"]), row["text"], f"{study_url(study)}#questions"
                )

    def _missing(self) -> Iterator[Item]:
        """Without operating dates, the days between the first report and the last."""
        reported = set(
            schedule.received().filter(pk__in=[one.pk for one in self.reports.values()]).dates("date", "day")
        )
        last_due = schedule.last_day_due(
            self.project, schedule.site_now(self.project, schedule.last_reported(self.project))
        )
        season, first, last = self.season, min(reported, default=None), max(reported, default=None)
        still_running = season.installed and season.year == last_due.year
        dates = Season(
            year=season.year,
            installed=season.installed or first,
            removed=season.removed or (None if still_running else last),
        )
        decided = list(self.project.gap_decisions.values_list("first_day", "last_day"))
        days = [
            day
            for day in (schedule.late_days(dates, last_due, reported) if reported or still_running else [])
            if not any(start <= day <= end for start, end in decided)
        ]
        for _, run in groupby(enumerate(days), lambda pair: pair[1].toordinal() - pair[0]):
            span = [day for _, day in run]
            text = f"No count for {day_span(span[0], span[-1])}."
            yield Item("missing", span[0], text, self._page("report", span[0]))

    def _mismatches(self) -> Iterator[Item]:
        year = self.season.year
        by_day = self.project.fish.filter(date__year=year).values_list("date").order_by()
        fish_changed = dict(by_day.annotate(Max("updated_at")))
        for species in self.species:
            for day, reported, listed in sample_days(species, year).mismatches():
                report = self.reports[day]
                checked = review_json(report)["state"] == Review.State.CHECKED
                if not checked or report.review.at < fish_changed.get(day, report.review.at):
                    text = f"{day_month(day)}: {fish(reported)} {species} sampled, but {fish(listed)} listed."
                    yield Item("mismatch", day, text, self._page("report", day))
        if self.project.paper_forms.filter(date__year=year).exists():
            paper, page = compare(self.project, year), f"{self._page('reconciliation')}?year={year}"
            if paper.differences:
                text = f"{plural(len(paper.differences), 'difference')} between paper forms and reports."
                yield Item("mismatch", paper.differences[0].date, text, page)
            if paper.without_paper:
                text = f"{plural(len(paper.without_paper), 'report')} without a paper form."
                yield Item("mismatch", paper.without_paper[0], text, page)

    def _queries(self) -> Iterator[Item]:
        for day, report in self.reports.items():
            review = review_json(report)
            if Review.State.QUERIED in (review["state"], review["changed_since"]):
                answer = "The report has changed since." if review["changed_since"] else "No answer yet."
                text = f"{day_month(day)}: “{review['comment']}” {answer}"
                yield Item("query", day, text, self._page("report", day))
