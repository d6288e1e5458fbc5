"""What a closed study's summary, captures and sightings come to."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from estimates.recoveries import Recoveries
from estimates.selectivity import Handled
from estimates.two_events import TwoEvents
from weirapp.core.formats import fish, plural
from weirapp.core.numbers import quoted
from weirapp.studies import summaries
from weirapp.studies.choices import BY_EVENT
from weirapp.studies.inputs import StudyRecords
from weirapp.studies.models import Design, Study
from weirapp.studies.time_strata import strata_of
from weirapp.surveys.days import Snorkelled


@dataclass
class Counted:
    source: str
    marked: int
    examined: int
    recaptured: int
    table: Recoveries | None = None
    handled: Handled | None = None
    """It and the table need both events to be on record."""
    tags_lost: int = 0
    tags_checked: int = 0
    untraced: int = 0
    questions: list[dict[str, Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def counts(self) -> tuple[int, int, int]:
        return self.marked, self.examined, self.recaptured


def count(records: StudyRecords, snorkelled: Sequence[Snorkelled]) -> Counted:
    study = records.study
    found = _from_summary(study.summary) if study.summary else _from_captures(records)
    if study.marked is not None:
        found.marked = study.marked
    if study.examined is not None:
        found.source, found.examined, found.recaptured = "counts", study.examined, study.recaptured or 0
    elif study.design == Design.SIGHTINGS and not (study.summary or found.examined):
        _add_sightings(found, study, snorkelled)
    is_overridden = study.summary or study.examined is not None
    is_overridden = is_overridden or (
        study.marked is not None and any(c.event in records.opening for c in records.captures)
    )
    if is_overridden and records.captures:
        found.notes.append("The study’s summary is used in place of its captures. Clear it to count those.")
    return found


def _from_summary(text: str) -> Counted:
    summary = summaries.read_text(text)
    if isinstance(summary, Recoveries):
        sums = (round(float(part.sum())) for part in (summary.marked, summary.examined, summary.recaptured))
        return Counted("matrix", next(sums), next(sums), next(sums), summary)
    caught = Counter[tuple[int, ...]]()
    for history, number in summary.counts.items():
        caught[history.caught] += number * (history.released or history.caught != (0,))
    return Counted("histories", caught[0,] + caught[0, 1], caught[1,] + caught[0, 1], caught[0, 1])


def _from_captures(records: StudyRecords) -> Counted:
    study, (chains, questions) = records.study, records.follow()
    marking = {event: marks for event, marks in records.marks.items() if event in records.opening}
    later = frozenset[str]().union(*(marks for event, marks in records.marks.items() if event not in marking))
    events = TwoEvents(marking, later, study.design == Design.SIGHTINGS, study.marked is not None).add(chains)
    found = Counted("captures", *events.counts(), untraced=events.untraced(), questions=questions)
    found.tags_lost, found.tags_checked = events.tag_loss()
    found.notes += _set_aside(records, events)
    is_whole = study.marked is None and study.examined is None and study.design == Design.TWO_EVENT
    if is_whole and found.marked and found.examined:
        released = [one.release for one in events.animals if one.release and (one.is_mark or one.recovery)]
        recovered = [one.recovery for one in events.animals if one.recovery]
        usual = BY_EVENT if records.undated else ""
        found.table = events.table(
            strata_of(released, records.events, study.release_strata or usual, study.year),
            strata_of(recovered, records.events, study.recovery_strata or usual, study.year),
        )
        found.handled = events.handled()
    return found


def _set_aside(records: StudyRecords, events: TwoEvents) -> Iterator[str]:
    if events.seen_again:
        yield (
            f"{plural(events.seen_again, 'capture')} of fish already counted in the same event: "
            "each fish counts once."
        )
    if events.left_unmarked:
        yield (
            f"{fish(events.left_unmarked)} released from a marking event with no tag or mark: "
            "those are not marks."
        )
    if foreign := sum(
        one.fish for one in records.captures if one.foreign and one.event not in records.opening
    ):
        yield (
            f"{fish(foreign)} of the fish examined had another project’s tag, which is no mark of this study "
            "unless its settings name that project."
        )
    if events.tag_loss()[1] and (bare := events.marked_without_a_tag()):
        yield (
            f"{fish(bare)} of the marks had no tag. Their share of the recaptures is not counted as tag loss."
        )
    seen = frozenset[str]().union(*{one.seen for one in records.captures})
    if (events.marks or not events.marked_elsewhere) and (
        strange := sorted(seen - events.marks - events.recovering)
    ):
        yield (
            f"No event gave the mark {', '.join(map(quoted, strange[:5]))}, so it makes no fish a recapture."
        )


def _add_sightings(found: Counted, study: Study, snorkelled: Sequence[Snorkelled]) -> None:
    first, last = study.surveys_from or date.min, study.surveys_to or date.max
    days = [one for one in snorkelled if first <= one.date <= last and one.tags_seen is not None]
    found.source = "surveys"
    found.examined = round(sum(one.examined for one in days))
    found.recaptured = round(sum(one.tags_seen or 0 for one in days))
    if days:
        found.notes.append(
            f"The sightings are from {plural(len(days), 'snorkel survey')} that looked for tags."
        )
