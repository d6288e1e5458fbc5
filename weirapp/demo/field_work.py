"""Simulated fish samples and interviews for `deshka-demo`, made to fit its daily reports."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby
from uuid import UUID

import numpy as np

from weirapp.counts.models import Count
from weirapp.harvest.models import PermitHarvest
from weirapp.interviews.party import PARTY
from weirapp.projects.lengths import LengthUnit
from weirapp.projects.models import Project, Species
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.write import save_record, writing
from weirapp.samples.fish import FISH
from weirapp.samples.models import SamplingPlan

SEED = 2021
FIRST_YEAR, OPEN_YEAR = 2016, 2021
SEASON_SAMPLE = 330
CHINOOK_ONE_IN = 45
COHO_PERIODS = {"per_period": 50, "period_days": 7, "periods": 6}
CARDS_READ_THROUGH = date(OPEN_YEAR, 6, 11)
# Each age's share at the start and the end of the run, its share of females, and its mean length in mm.
CHINOOK = {
    "1.1": (0.08, 0.30, 0.03, 480),
    "1.2": (0.30, 0.40, 0.35, 660),
    "1.3": (0.50, 0.26, 0.68, 780),
    "1.4": (0.12, 0.04, 0.60, 865),
}
SAMPLER = "Simulated"


def has_any(project: Project) -> bool:
    kinds = project.fish, project.interviews, project.sampling_plans, project.permit_harvests
    return any(records.exists() for records in kinds)


def fill(project: Project, author: Author) -> None:
    rng, species = np.random.default_rng(SEED), {one.slug: one for one in project.species.all()}
    counts = Count.objects.filter(report__project=project, report__date__year__gte=FIRST_YEAR, upstream__gt=0)
    counts = counts.filter(species__slug__in=["chinook", "coho"]).select_related("report", "species")
    fish: list[Document] = []
    parties: list[Document] = []
    for (slug, year), run in groupby(
        counts.order_by("species", "report__date"), lambda count: (count.species.slug, count.report.date.year)
    ):
        days = list(run)
        fish += _run_sample(slug, days, rng)
        parties += [party for count in days if year >= OPEN_YEAR - 1 for party in _parties(count, rng)]
    with writing(project):
        project.length_unit = LengthUnit.HALF_CM
        save_record(project, author)
        for kind, documents in ((FISH, fish), (PARTY, parties)):
            keys = (str(UUID(bytes=rng.bytes(16), version=4)) for _ in documents)
            write_records(project, kind, dict(zip(keys, documents, strict=True)), author)
        for year in (OPEN_YEAR - 1, OPEN_YEAR):
            _add_plans(species["chinook"], species["coho"], year, author)
        permits = {"harvest": 150, "permits": 40, "source": "Simulated"}
        save_record(
            PermitHarvest(project=project, species=species["coho"], year=OPEN_YEAR - 1, **permits), author
        )


def _add_plans(chinook: Species, coho: Species, year: int, author: Author) -> None:
    run = {"project": chinook.project, "year": year}
    save_record(SamplingPlan(species=chinook, one_in=CHINOOK_ONE_IN, **run), author)
    objective = {"takes_scales": False, "margin_points": 12, "confidence_percent": 90}
    rule = {"rule": SamplingPlan.Rule.FIXED, "first_day": date(year, 7, 16), **COHO_PERIODS}
    save_record(SamplingPlan(species=coho, **objective, **rule, **run), author)


def _run_sample(slug: str, days: list[Count], rng: np.random.Generator) -> Iterator[Document]:
    """The reports give the number sampled from 2019. Before that, only Chinook are made up."""
    total, passed, card = sum(count.upstream or 0 for count in days), 0, 0
    is_reported = any(count.sampled for count in days)
    strength = rng.lognormal(0, 0.3, len(CHINOOK))
    for count in days:
        passed += count.upstream or 0
        usual = round((count.upstream or 0) * SEASON_SAMPLE / total) * (slug == "chinook")
        sampled = (count.sampled or 0) if is_reported else usual
        females = count.sampled_female if is_reported else rng.binomial(sampled, 0.46)
        for at, place in enumerate(rng.permutation(sampled).tolist()):
            is_female, day = place < (females or 0), count.report.date
            one: Document = {"date": day.isoformat(), "species": slug, "sampler": SAMPLER}
            one["sex"] = "female" if is_female else "male"
            if slug == "coho":
                yield one | {"metf_mm": _length(545 if is_female else 555, rng)}
                continue
            card += at % 10 == 0
            through = passed / total / (2 if day.year == OPEN_YEAR else 1)
            age = _age(through, strength, rng, is_female=is_female)
            one |= {"metf_mm": _length(CHINOOK[age][3], rng), "card": str(card), "position": at % 10 + 1}
            yield one | (_readings(age, rng) if day <= CARDS_READ_THROUGH else {})


def _age(through: float, strength: np.ndarray, rng: np.random.Generator, *, is_female: bool) -> str:
    early, late, female, _ = np.array(list(CHINOOK.values())).T
    odds = strength * (early + through * (late - early)) * (female if is_female else 1 - female)
    return list(CHINOOK)[rng.choice(len(odds), p=odds / odds.sum())]


def _length(mean: float, rng: np.random.Generator) -> float:
    return 5.0 * round(mean * rng.normal(1, 0.055) / 5)


def _readings(age: str, rng: np.random.Generator) -> Document:
    luck = rng.random()
    if luck < 0.15:
        return {"reading_1": "regenerated" if luck < 0.11 else "illegible"}
    if luck < 0.22:
        return {"reading_1": age, "reading_2": "1.3" if age == "1.2" else "1.2", "reading_3": age}
    return {"reading_1": age, "reading_2": age}


def _parties(count: Count, rng: np.random.Generator) -> Iterator[Document]:
    """The parties above the weir kept the fish that the day's report gives, so these are in both."""
    slug, left = count.species.slug, count.harvest_above or 0
    while left:
        kept = min(left, int(rng.integers(0, 4)))
        left -= kept
        yield _party(count, "above", kept, rng)
    for _ in range(rng.poisson(min(2.0, (count.upstream or 0) / 150))):
        party = _party(count, "below", int(rng.poisson(1.5 if slug == "coho" else 0.5)), rng)
        is_missed = rng.random() < 0.25
        yield (
            {name: party[name] for name in ("date", "gear", "place")} | {"missed": True}
            if is_missed
            else party
        )


def _party(count: Count, place: str, kept: int, rng: np.random.Generator) -> Document:
    return {
        "date": count.report.date.isoformat(),
        "gear": "rod",
        "place": place,
        "people": int(rng.integers(max(1, kept // 2), kept // 2 + 4)),
        "hours": int(rng.integers(4, 17)) / 2,
        "interviewer": SAMPLER,
        f"catches.{count.species.slug}.kept": kept,
        f"catches.{count.species.slug}.released": int(rng.poisson(1.5)),
    }
