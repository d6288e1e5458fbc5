"""Known populations, caught fish by fish, for the tests and the benchmarks.

Each simulation gives captures in the form in which a crew sends them.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np

from weirapp.projects.models import Species
from weirapp.studies import captures, closed_estimate, open_estimate
from weirapp.studies.inputs import RunStudies, StudyRecords
from weirapp.studies.models import Capture, Event, Study

FIRST_DAY = date(2021, 6, 1)
MOVEMENT = np.array([[0.75, 0.2, 0.05], [0.15, 0.7, 0.15], [0.05, 0.2, 0.75]])
BLANKS = {name: Capture._meta.get_field(name).get_default() for name in captures.COLUMNS}


@dataclass(frozen=True)
class Closed:
    """Fish pass in three marking events, and then move among three recapture events."""

    fish: int = 3000
    first: tuple = (0.2, 0.2, 0.2)
    second: tuple = (0.2, 0.2, 0.2)
    small: tuple = (1, 1)
    """How catchable a fish of the smaller age is in each event, against a large one."""
    male: tuple = (1, 1)
    tag_loss: float = 0
    design: str = "two_event"
    roles = ("mark",) * 3 + ("recapture",) * 3

    def catch(self, rng):
        is_small, is_male = rng.random((2, self.fish)) < 0.5
        lengths = np.round(rng.normal(np.where(is_small, 560, 760), 40))
        passed = rng.integers(3, size=self.fish)
        went = (rng.random(self.fish)[:, None] > MOVEMENT.cumsum(axis=1)[passed]).sum(axis=1)
        first, second = (
            np.array(odds)[stratum]
            * np.where(is_small, self.small[at], 1)
            * np.where(is_male, self.male[at], 1)
            for at, (odds, stratum) in enumerate(((self.first, passed), (self.second, went)))
        )
        marked, lost = rng.random(self.fish) < first, rng.random(self.fish) < self.tag_loss
        seen = rng.poisson(second) if self.design == "sightings" else rng.random(self.fish) < second
        for at in np.flatnonzero(marked | (seen > 0)).tolist():
            fish = {"sex": "male" if is_male[at] else "female", "length_mm": float(lengths[at])}
            if marked[at]:
                yield fish | _when(int(passed[at])) | {"new_tag": f"{at:06}", "marks_given": "clip"}
            found = {"marks_seen": "clip"} | ({} if lost[at] else {"tag": f"{at:06}"}) if marked[at] else {}
            yield from [fish | _when(3 + int(went[at])) | found] * int(seen[at])


@dataclass(frozen=True)
class Open:
    """Fish arrive from day 0 to 28 and live 14 days on average. Weekly events each give their own punch."""

    fish: int = 3000
    caught: float = 0.25
    tag_loss: float = 0
    """Between one capture and the next."""
    design = "open"
    roles = ("mark",) * 6

    def catch(self, rng):
        came = rng.triangular(0, 12, 28, self.fish)
        died, days = came + rng.exponential(14, self.fish), 3 + 7 * np.arange(len(self.roles))
        caught = (
            (came[:, None] < days)
            & (days < died[:, None])
            & (rng.random((self.fish, len(days))) < self.caught)
        )
        for at in np.flatnonzero(caught.any(axis=1)).tolist():
            tag, punches = None, []
            for event in np.flatnonzero(caught[at]).tolist():
                one = _when(event) | {"marks_seen": ", ".join(punches), "marks_given": f"punch {event + 1}"}
                if tag and rng.random() >= self.tag_loss:
                    yield one | {"tag": tag}
                else:
                    yield one | {"new_tag": (tag := f"{at}-{event}")}
                punches.append(one["marks_given"])


def _when(event):
    return {"date": str(FIRST_DAY + timedelta(7 * event)), "event": event + 1}


def estimate(design, sent):
    """What the worker would store for these captures, without the database."""
    study = Study(year=FIRST_DAY.year, number=1, design=design.design)
    rows = (BLANKS | one | {"date": date.fromisoformat(one["date"])} for one in sent)
    records = StudyRecords(
        study,
        [Event(number=at, role=role) for at, role in enumerate(design.roles, 1)],
        [captures.as_capture(tuple(row[name] for name in captures.COLUMNS), "") for row in rows],
    )
    run = RunStudies(Species(slug="chinook", name="Chinook"), study.year, [records])
    return (open_estimate if design.design == "open" else closed_estimate).compute(run)


@dataclass
class Trial:
    truth: int
    studies: int
    estimates: dict = field(default_factory=lambda: defaultdict(list))
    findings: Counter = field(default_factory=Counter)

    def bias(self, name):
        return np.mean([one["value"] for one in self.estimates[name]]) / self.truth - 1

    def coverage(self, name):
        return np.mean([one["lower"] <= self.truth <= one["upper"] for one in self.estimates[name]])

    def rate(self, finding):
        return self.findings[finding] / self.studies


def trial(design, studies, seed=1):
    """`abundance` is the recommended estimate."""
    rng, found = np.random.default_rng(seed), Trial(design.fish, studies)
    for _ in range(studies):
        result = estimate(design, design.catch(rng))
        summary = result.summary
        for name in ("abundance", *closed_estimate.ESTIMATES):
            if summary.get(name, {}).get("value"):
                found.estimates[name].append(summary[name])
        tests = result.tables.get("consistency")
        found.findings["all rejected"] += bool(tests) and all(test["rejected"] for test in tests)
        found.findings.update(f"{name} {summary.get(f'{name}_case')}" for name in ("length", "sex"))
        found.findings[summary.get("recommended")] += 1
        found.findings["tag loss"] += summary.get("tag_loss", {}).get("value") or 0
    return found


DESIGNS = {
    "Every fish equally catchable": Closed(),
    "The same, 20% of tags lost": Closed(tag_loss=0.2),
    "A small study, about 12 recaptures": Closed(1200, (0.1,) * 3, (0.1,) * 3),
    "Sightings that repeat": Closed(design="sightings"),
    "Both events uneven in time": Closed(first=(0.45, 0.2, 0.08), second=(0.45, 0.2, 0.1)),
    "The same, 20% of its tags lost": Closed(first=(0.45, 0.2, 0.08), second=(0.45, 0.2, 0.1), tag_loss=0.2),
    "Only the second event favours large fish": Closed(second=(0.35,) * 3, small=(1, 0.35)),
    "Only the first does": Closed(first=(0.35,) * 3, small=(0.35, 1)),
    "Both do": Closed(first=(0.35,) * 3, second=(0.35,) * 3, small=(0.35, 0.35)),
    "Both favour females": Closed(first=(0.35,) * 3, second=(0.35,) * 3, male=(0.35, 0.35)),
    "An open population": Open(),
    "The same, 20% of tags lost between captures": Open(tag_loss=0.2),
}
