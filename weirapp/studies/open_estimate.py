"""The `jolly-seber` estimate: the escapement of an open population, for each of a run's studies."""

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from estimates import jolly_seber
from estimates.jolly_seber import History
from estimates.open_histories import OpenStudy
from estimates.petersen import FEW_RECAPTURES
from estimates.quantity import CannotEstimate, rescaled
from estimates.surveys import share_in_study_area
from weirapp.core.formats import about, fish, percent, plural
from weirapp.results.registry import Declaration, Output, declare
from weirapp.studies import inputs, questions, summaries
from weirapp.studies.inputs import Row, RunStudies, StudyRecords, Tables, parts_of, with_cv
from weirapp.studies.models import Study
from weirapp.studies.objective import verdict

FOUND = ("marked_alive", "abundance", "survival", "recruits", "entered")
FEWEST_DRAWS, MOST_CELLS = 1000, 4_000_000
COLUMNS = {
    "events": ("study", "event", *jolly_seber.TALLIES, *FOUND),
    "studies": (
        "study",
        "name",
        "source",
        "fish",
        *parts_of("escapement"),
        "share",
        *parts_of("abundance"),
        "reason",
    ),
    "histories": ("study", "history", "fish", "released"),
    "questions": questions.COLUMNS,
}


def compute(run: RunStudies, study: int | None = None) -> Output:
    without = _blank(None) | {"reason": f"There is no mark-recapture study of {run.species} in {run.year}."}
    if run.others:
        without["reason"] = (
            f"There are too few events: Jolly-Seber needs at least {jolly_seber.FEWEST_EVENTS}, "
            "and the study "
            "is set up as a closed one of two. Its estimate is “mark-recapture”."
        )
    return inputs.together(run, study, partial(_of_study, run), without, COLUMNS)


def _blank(study: Study | None) -> Row:
    figures = dict.fromkeys(("source", "fish", "captures", "draws", "undefined_draws", "share"))
    return inputs.headline(study) | figures | {"escapement": with_cv(None), "expanded": with_cv(None)}


def _of_study(run: RunStudies, records: StudyRecords) -> tuple[Row, Tables]:
    study = records.study
    histories, numbers, asked, notes = _histories(records)
    while len(numbers) > jolly_seber.FEWEST_EVENTS and all(
        one.caught[-1] == 0 for one in histories if one.caught[0] == 0
    ):
        notes.insert(
            0,
            f"No fish of event {numbers.pop(0)} was caught again, so it is left out, "
            "and the estimate may be low.",
        )
        later = {one: number for one, number in histories.items() if one.caught[0]}
        histories = Counter(
            {one._replace(caught=tuple(at - 1 for at in one.caught)): n for one, n in later.items()}
        )
    captures = sum(len(one.caught) * number for one, number in histories.items())
    summary = _blank(study) | {"source": "histories" if study.summary else "captures", "notes": notes}
    summary |= {"fish": histories.total(), "captures": captures, "open_questions": len(asked)}
    tables = {
        "questions": asked,
        "events": _events(histories, numbers),
        "histories": _listed(histories, numbers),
    }
    draws = min(jolly_seber.DRAWS, max(FEWEST_DRAWS, MOST_CELLS // max(1, len(histories))))
    try:
        found = jolly_seber.bootstrap(histories, len(numbers), np.random.default_rng(inputs.SEED), draws)
    except CannotEstimate as error:
        return summary | {"reason": str(error)}, tables
    abundance, share = found.escapement, None
    reasons = [
        "Fish came and died between events, so the estimate is Jolly-Seber’s, with Schwarz’s adjustment."
    ]
    with suppress(CannotEstimate):
        share = share_in_study_area([one.both for one in run.observed if one.both])
    expanded = rescaled(found.escapement, 1 / share) if share else None
    if expanded and study.expand:
        abundance = expanded
        reasons.append(
            f"That gives {about(found.escapement.value)} in the study area, "
            f"which held {percent(share)} of the fish "
            "seen in visual surveys. The whole is expanded by that share, "
            "whose own error is not in the interval."
        )
    summary |= verdict(
        study,
        run.species,
        abundance,
        lambda *cvs: {"more_to_examine": jolly_seber.more_to_catch(captures, *cvs)},
    )
    summary |= {"escapement": with_cv(found.escapement), "expanded": with_cv(expanded), "share": share}
    summary |= {"draws": found.draws, "undefined_draws": found.undefined, "reasons": reasons}
    summary["notes"] = [*_cautions(tables["events"], found, histories.total()), *notes]
    return summary, tables


def _histories(records: StudyRecords) -> tuple[Counter[History], list[int], list[Row], list[str]]:
    """The histories, the numbers of the events with fish, the open questions, and notes."""
    summary = summaries.read_text(records.study.summary) if records.study.summary else None
    if isinstance(summary, summaries.Histories):
        used = sorted({at for one in summary.counts for at in one.caught})
        counts = {
            one._replace(caught=tuple(map(used.index, one.caught))): n for one, n in summary.counts.items()
        }
        notes = ["The study’s histories are used in place of its captures."] * bool(records.captures)
        return Counter(counts), [at + 1 for at in used], [], notes
    chains, asked = records.follow()
    spans: dict[int, list[int]] = {}
    for event, day in {(one.event, one.day) for one in records.captures}:
        spans.setdefault(event, []).append(day.toordinal())
    found = OpenStudy({event: marks for event, marks in records.marks.items() if event in spans}).add(chains)
    told = {
        "{} without a tag: the history was rebuilt from the punches.": found.rebuilt,
        "{} with no tag or telling punch: taken as from the latest event possible.": found.guessed,
        "{} that no earlier release is left for: counted as new fish.": found.unmatched,
    }
    notes = [text.format(plural(number, "recapture")) for text, number in told.items() if number]
    if found.seen_again:
        notes.append(
            f"{plural(found.seen_again, 'capture')} of fish already counted in the same event: "
            "each counts once."
        )
    if (starts := [min(spans[event]) for event in found.marks]) != sorted(starts):
        notes.append(
            "The events are taken in the order of their numbers, which is not the order of their dates."
        )
    return found.histories, list(found.marks), asked, notes


def _events(histories: Counter[History], numbers: list[int]) -> list[Row]:
    if not histories:
        return []
    counted = jolly_seber.tallies(histories, len(numbers))
    found = jolly_seber.by_event(counted)
    return [
        {"event": number}
        | dict(zip(jolly_seber.TALLIES, map(round, counted[:, at].tolist()), strict=True))
        | {name: value if math.isfinite(value := float(getattr(found, name)[at])) else None for name in FOUND}
        for at, number in enumerate(numbers)
    ]


def _listed(histories: Counter[History], numbers: list[int]) -> list[Row]:
    return [
        {
            "history": "".join("01"[at in one.caught] for at in range(len(numbers))),
            "fish": n,
            "released": one.released,
        }
        for one, n in sorted(histories.items())
    ]


def _cautions(events: list[Row], found: jolly_seber.Bootstrapped, handled: int) -> Iterator[str]:
    def named(rows: list[Row]) -> str:
        return f"event{'s' * (len(rows) > 1)} {', '.join(str(row['event']) for row in rows)}"

    if few := [row for row in events[1:] if row["marked"] <= FEW_RECAPTURES]:
        yield (
            f"{FEW_RECAPTURES} or fewer marked fish were caught in {named(few)}, "
            "so the estimate may be biased."
        )
    if few := [row for row in events[:-1] if row["caught_later"] <= FEW_RECAPTURES]:
        yield f"{FEW_RECAPTURES} or fewer of the fish released in {named(few)} were caught again."
    if over := [row for row in events if (row["survival"] or 0) > 1]:
        yield (
            f"Survival after {named(over)} comes out over 1. It is left so, "
            "as changing it would bias the total."
        )
    if under := [row for row in events if (row["recruits"] or 0) < 0]:
        yield (
            f"Recruits after {named(under)} come out negative. They are left so, "
            "as changing them would bias the total."
        )
    if (found.escapement.value or 0) < handled:
        yield (
            f"The estimate is under the {fish(handled)} different fish handled. "
            "Fish that came late are not in it."
        )
    if found.undefined:
        yield (
            f"{fish(found.undefined)} of {fish(found.draws)} bootstrap draws were undefined, "
            "and were left out."
        )


JOLLY_SEBER = declare(
    Declaration(
        name="jolly-seber",
        method_version=1,
        depends_on=inputs.DEPENDS_ON,
        gather=partial(inputs.read_run, is_open=True),
        compute=compute,
        columns=COLUMNS,
        parameters=inputs.OfOneStudy,
        print_table=True,
        once_asked=True,
        species_with_records=inputs.species_with_studies,
    )
)
