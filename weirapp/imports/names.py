"""What the columns and species in people's files are called."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

from weirapp.core.numbers import quoted
from weirapp.projects import catalog
from weirapp.projects.models import Species


def synonyms(**meanings: str) -> dict[str, str]:
    return {name.strip(): meaning for meaning, names in meanings.items() for name in names.split(",")}


ABOUT_THE_ROW = synonyms(
    date="date, count date, countdate, obs date, observation date",
    year="year, season, yr",
    species="species, species name, common name",
    species_code="species id, speciesid, species code",
    location_code="count location id, countlocationid, location id",
    location="location, count location, countlocation, weir, site",
)
OF_A_SPECIES = synonyms(
    upstream="upstream, up, count, counts, fish count, fishcount, daily, daily count, weir count, "
    "daily weir count, passage, daily passage, fish, number, upstream count",
    downstream="downstream, down, downstream count",
    kelts="kelts, kelt",
    jacks="jacks, jack",
    harvest_above="harvest above, harvest above weir, harvest above the weir",
    sampled="sampled, samples, sample, daily sample",
    sampled_female="sampled female, females, females sampled",
    mortalities="mortalities, mortality, morts",
    calculated="calculated, estimated not seen, given estimate",
    cumulative="cumulative, cum, cumul, cumulative count, cumulative counts, cum count, "
    "cumulative passage, cum pass, running total, total to date, to date",
)
OF_THE_DAY = synonyms(
    stage_cm="stage cm, stage, water stage, water stage cm, water level cm, depth cm",
    water_temp_am_c="water temp am c, water temp am, 09 00 c, morning water temp, morning water temp c",
    water_temp_pm_c="water temp pm c, water temp pm, 18 00 c, evening water temp, evening water temp c",
    water_temp_c="water temp c, water temp, water temperature, water temperature c, water c",
    air_temp_c="air temp c, air temp, air temperature, air temperature c, air c",
    clarity="clarity, water clarity",
    boats="boats",
    rafts="rafts",
    canoes="canoes",
    condition="condition, weir condition",
    status="status",
    reported_by="reported by",
    comments="comments, comment, notes, remarks",
)
# Only for a species that has no other column of counts.
ALSO_UPSTREAM = synonyms(upstream="adults, adult, today, live")
OF_A_COUNT = synonyms(count_type="count type, type of count", maturity="maturity")
OF_A_SPAN = synonyms(
    start="start, time start, start time, from, time from, begin, time begin",
    end="end, time end, end time, to, time to, stop, stop time, time stop",
)
OF_A_SEASON = synonyms(
    published_total="total, count, published total, season total, weir count, escapement",
    incomplete="incomplete",
    installed="weir installed, installed",
    removed="weir removed, removed",
    submerged="submerged",
)
# Such a file has several rows a day, or rows that are not live fish. Read as daily counts, it misleads.
OTHER_KINDS = synonyms(
    **{
        "counting periods": "time start, start time",
        "fish samples": "length, length mm, sex, age",
        "tag records": "tag, tag number, tag no",
        "harvest or interviews": "gear, interview, interviewed, anglers",
        "surveys": "observer, usage code, stream number, survey type",
    }
)
RUN_IN_NAME = re.compile(r"\b(early|late)[ -]run\b", re.IGNORECASE)
BLANKS = {"", "na", "n/a", "#n/a", "nd", "n.d.", "-", "--", "–", "—", ".", "null", "none", "nan"}


YEAR_IN_KEY = re.compile(r"\b(?:x|y|yr ?|year )?((?:18[89]|19\d|2[01]\d)\d)(?: 0)?\b")


def has_year(key: str) -> bool:
    return len(YEAR_IN_KEY.findall(key)) == 1


def is_blank(cell: str) -> bool:
    """None of these is a zero."""
    return cell.casefold() in BLANKS


class SpeciesNames:
    """A project's species and the catalog's, by any name or code."""

    def __init__(self, listed: Iterable[Species]) -> None:
        own = {catalog.name_key(name): one.slug for one in listed for name in (one.name, one.slug)}
        # A project that calls its Chinook "kings" gets the files that say Chinook.
        renamed = {
            catalog.SLUG_BY_NAME[name]: slug for name, slug in own.items() if name in catalog.SLUG_BY_NAME
        }
        renamed |= {slug: slug for slug in own.values()}
        self._slugs = {name: renamed.get(slug, slug) for name, slug in catalog.SLUG_BY_NAME.items()} | own
        self.with_kelts = {one.slug for one in listed if one.has_kelts}
        self.with_kelts |= {"steelhead"} - set(own.values())
        self.find = cache(self._find)

    def _find(self, name: str) -> str | None:
        # Fish Counts adds the run to some names, as in "Sockeye (late run)" and "Chinook - Early Run".
        return self._slugs.get(catalog.name_key(name)) or self._slugs.get(
            catalog.name_key(RUN_IN_NAME.sub("", name).removesuffix(".0"))
        )

    def read(self, name: str) -> str:
        if slug := self.find(name):
            return slug
        raise ValueError(f"{quoted(name)} is not a known species. Add it to the project first.")

    def named_in(self, key: str) -> str | None:
        """The species that a column's name begins or ends with, whatever the rest of it says."""
        words = [word for word in key.split() if not word.isdigit()]
        return next(filter(None, map(self.find, words[:1] + words[-1:])), None)

    def in_header(self, key: str, fields: Mapping[str, str] = OF_A_SPECIES) -> tuple[str, str] | None:
        """The species and field of a column such as "Chinook daily count" or "upstream steelhead".

        A species' name alone stands for the first of the fields.
        """
        if key.isdigit():
            return None
        if slug := self.find(key):
            return slug, next(iter(fields.values()))
        words = key.split()
        for split in range(1, min(len(words), 8)):
            left, right = " ".join(words[:split]), " ".join(words[split:])
            for name, rest in ((left, right), (right, left)):
                if rest in fields and (slug := self.find(name)):
                    return slug, fields[rest]
        return None
