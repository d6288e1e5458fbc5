"""The write function for decisions on gaps."""

from dataclasses import replace
from datetime import date

from django.core.exceptions import ValidationError

from weirapp.core.formats import day_span
from weirapp.records.history import Author
from weirapp.records.write import delete_record, save_record, writing
from weirapp.results.compute import compute
from weirapp.results.registry import Subject
from weirapp.runs.missed import MISSED_PASSAGE, Row
from weirapp.runs.models import GapDecision


def save_decision(decision: GapDecision, author: Author) -> GapDecision:
    """It must name a gap as that stands now, so that no one accepts fish for days that they did not see.

    Deciding a gap again replaces its decision.
    """
    with writing(decision.project):
        decision.clean_fields()
        subject = Subject(decision.project, decision.species, decision.first_day.year)
        gaps = compute(MISSED_PASSAGE, subject, {}).tables["gaps"]
        span = decision.first_day.isoformat(), decision.last_day.isoformat()
        gap = next((gap for gap in gaps if (gap["first_day"], gap["last_day"]) == span), None)
        if gap is None:
            listed = ", ".join(day_span(gap["first_day"], gap["last_day"]) for gap in gaps) or "none"
            raise ValidationError(
                f"{day_span(*span)} is not a gap in the {subject.year} {subject.species} count as it stands. "
                f"Its gaps are: {listed}."
            )
        found = gap.get(decision.method)
        if found and found["why_not"]:
            raise ValidationError({"method": found["why_not"]})
        decision.fish_when_decided = found and round(found["value"])
        decision.early_removal = gap["kind"] == "early_removal"
        author = replace(author, reason=author.reason or decision.reason)
        if gap["decision"]:
            _withdraw(decision.species.gap_decisions.get(pk=gap["decision"]), gap, gaps, author)
        decision.pk, decision._state.adding = None, True
        return save_record(decision, author)


def _withdraw(old: GapDecision, gap: Row, gaps: list[Row], author: Author) -> None:
    """A late report may have cut its gap in two. The other part keeps the decision."""
    kept = {name: getattr(old, name) for name in ("project", "species", "method", "reason")}
    others = [other for other in gaps if other["decision"] == old.pk and other is not gap]
    delete_record(old, author)
    for other in others:
        days = {name: date.fromisoformat(other[name]) for name in ("first_day", "last_day")}
        part = GapDecision(**kept, **days, fish_when_decided=other["estimated"])
        part.early_removal = other["kind"] == "early_removal"
        save_record(part, author)
