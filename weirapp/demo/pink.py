"""The `southeast-pink` demo: the real streams, with simulated surveys. Its last year is still open."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta
from math import exp
from random import Random
from uuid import UUID

from estimates import peaks
from estimates.escapement_index import SCALES
from weirapp.core.bulk import without_collecting
from weirapp.demo.published_studies import import_published
from weirapp.projects.models import Project
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.write import save_all, writing
from weirapp.streams.deciding import freeze
from weirapp.streams.inputs import streams_of
from weirapp.streams.models import IndexGoal, Observer, Stream
from weirapp.streams.survey import SURVEY

YEARS = range(1999, 2009)
FLOWN_OFTEN = YEARS[-2:]
"""Earlier years have only their peaks."""
SURVEYED, RUN_DAYS = 0.77, 13
DECIDED = 0.9
"""Of the last year's peaks."""
VISITOR = "Simulated visitor"


def _observer(stream: Stream) -> str:
    return f"Simulated {stream.management_area}"


def _rounded(fish: float) -> int:
    """As from the air."""
    return int(float(f"{fish:.2g}"))


def _season(rng: Random, stream: Stream, fish: float, middle: date) -> Iterator[Document]:
    offsets = [rng.randint(-4, 4)]
    if middle.year in FLOWN_OFTEN:
        offsets += rng.sample([-24, -15, 12], rng.randint(0, 2))
    is_open = middle.year == YEARS[-1] and rng.random() > DECIDED
    if is_open and rng.random() < 0.15:
        offsets = [-26]  # flown too early to catch its peak
    for at, offset in enumerate(offsets):
        seen, ashore = fish * exp(-((offset / RUN_DAYS) ** 2) / 2), 1 / (1 + exp(-(offset + 12) / 6))
        shares = {
            "mouth": 0.7 * (1 - ashore),
            "tidal": 0.3 * (1 - ashore),
            "live": ashore,
            "dead": max(0, offset / 60),
        }
        code = peaks.BY_MANAGER if not (at or is_open) else peaks.COMPLETE
        if is_open and rng.random() < 0.15:
            code = rng.choice([peaks.UNCODED, peaks.INCOMPLETE])
        if at == 1 and not is_open and middle.year == YEARS[-1] and rng.random() < 0.015:
            code = peaks.BY_MANAGER
        yield {
            "date": str(middle + timedelta(days=offset)),
            "stream": stream.code,
            "observer": VISITOR if at and rng.random() < 0.05 else _observer(stream),
            **{place: _rounded(seen * share) for place, share in shares.items()},
            **({} if code == peaks.UNCODED else {"usage_code": code}),
        }


def _surveys(rng: Random, streams: list[Stream], sizes: dict[str, float]) -> Iterator[Document]:
    timing = defaultdict[str, int](lambda: rng.randint(-14, 14))
    for year in YEARS:
        of_region = defaultdict[str, float](lambda: rng.lognormvariate(0, 0.4))
        of_group = defaultdict[str, float](lambda: rng.lognormvariate(0, 0.3))
        for stream in streams:
            fish = sizes[stream.code] * of_region[stream.sub_region] * of_group[stream.stock_group]
            middle = date(year, 8, 22) + timedelta(days=timing[stream.stock_group] + rng.randint(-3, 3))
            if rng.random() < SURVEYED:
                yield from _season(rng, stream, fish * rng.lognormvariate(0, 0.5), middle)


def fill(project: Project, author: Author) -> None:
    rng = Random(2009)
    with without_collecting(), writing(project):
        import_published(project, "pink_index_streams.csv", species="pink")
        species = project.species.get(slug="pink")
        streams, run = streams_of(species), {"project": project, "species": species}
        sizes = {one.code: rng.lognormvariate(8.4, 1.2) for one in streams}
        usual = defaultdict[tuple[str, str], float](float)
        for stream in streams:
            for unit in zip(SCALES, stream.units, strict=True):
                usual[unit] += sizes[stream.code]
        goals = [
            IndexGoal(**run, scale=scale, unit=unit, lower=_rounded(0.85 * fish), upper=_rounded(1.9 * fish))
            for (scale, unit), fish in usual.items()
        ]
        save_all(project, goals, author)
        save_all(
            project, [Observer(**run, observer=name) for name in sorted({*map(_observer, streams)})], author
        )
        surveys = {
            str(UUID(int=rng.getrandbits(128), version=4)): one | {"species": "pink", "method": "Aerial"}
            for one in _surveys(rng, streams, sizes)
        }
        write_records(project, SURVEY, surveys, author, new=surveys)
        freeze(species, YEARS[:-1], author)
