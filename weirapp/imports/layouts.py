"""Each kind of file as a person meets it: its name, its template and the columns that it can have."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from weirapp.counts import fields
from weirapp.imports import office
from weirapp.imports.day_columns import Counted
from weirapp.imports.findings import OFFICE_KINDS
from weirapp.imports.fish import Length
from weirapp.imports.surveys import Across
from weirapp.projects import catalog
from weirapp.projects.models import Project
from weirapp.stocks.kinds import USUAL_AGES

EACH = "{}"
"""In a column's name, it stands for each species."""
EACH_STOCK = "{stock}"


@dataclass(frozen=True)
class Layout:
    label: str
    about: str
    template: str
    more: str = ""
    """The columns that it can have beside those of its template."""

    def columns(
        self, species: Iterable[str], stocks: Iterable[str] = (), *, every: bool = False
    ) -> list[str]:
        listed = list(species)
        names = f"{self.template} {self.more * every}".split()
        stocks = list(stocks) or ["early_run", "late_run"]
        names = list(dict.fromkeys(name.replace(EACH_STOCK, slug) for name in names for slug in stocks))
        each = [name.format(slug) for slug in listed for name in names if EACH in name]
        plain = [name for name in names if EACH not in name]
        at = next((at for at, name in enumerate(names) if EACH in name), 0)
        return [*plain[:at], *each, *plain[at:]]


_COUNTS = " ".join(f"{{}}_{name} {name}" for name in (*list(fields.COUNT)[1:], "cumulative"))
_DAILY = "date {} stage_cm water_temp_am_c water_temp_pm_c clarity condition comments"
_MORE_DAILY = f"count species year count_type maturity {_COUNTS} water_temp_c air_temp_c boats rafts canoes"
_ABOUT_OFFICE = {
    "goals": "One row a goal, from its first year on. The basis is weir_count or escapement.",
    "forecasts": "One row a run: the forecast as its value, and the range that holds it with that percent.",
    "actions": "One row an action: an opening, liberalization, restriction, closure or other.",
    "permit-harvests": "One row a run.",
    "sampling-plans": "One row a run. The rule is ratio or fixed.",
    "ratio-changes": "One row for each day on which a run’s sampling ratio changes.",
    "stock-goals": "One row a stock’s goal, from its first year on.",
    "travel-times": "One row a district. Write the days on which it starts and ends as 25 July.",
    "post-weir-estimates": "One row a run.",
    "index-observers": "One row for each observer whose surveys count.",
    "observer-calibrations": "One row for each observer and year whose counts are to be multiplied.",
    "index-goals": "One row a goal. The scale is sub_region, management_area, district or stock_group.",
    "length-weights": "One row a taxon, whose weight in mg is a × L^b, with L in mm.",
    "fifty-fifty-dates": "One row for each earlier year’s published date.",
}
LAYOUTS = {
    "daily-counts": Layout(
        "Daily counts", "One row a day. A blank is no record, and not a 0.", _DAILY, _MORE_DAILY
    ),
    "counting-periods": Layout(
        "Counting periods",
        "One row for each time that fish were passed. They add up to the day’s count.",
        "date time_start time_end {} comments",
        f"count species year method {_COUNTS}",
    ),
    "outages": Layout(
        "Outages", "One row an outage: submerged, or not counting.", "date outage start end percent", "year"
    ),
    "season-totals": Layout(
        "Season totals",
        "One row a run, for years whose daily counts are lost.",
        "year species total incomplete weir_installed weir_removed",
        "site submerged",
    ),
    "fish-samples": Layout(
        "Fish samples",
        "One row a fish. Write an age as 1.3, and an unreadable scale as E3.",
        "date species sex length_mm age card position tag sampler comments",
        "year length_cm length_in metf_mm fl_mm tl_mm length_type freshwater ocean age_error "
        "reading_1 reading_2 reading_3 direction adipose_clip marks",
    ),
    "interviews": Layout(
        "Interviews",
        "One row a party. The place is above or below the weir.",
        "date gear place people hours {}_kept {}_released missed interviewer comments",
        "year interviewed",
    ),
    "temperatures": Layout(
        "Logger readings",
        "One row a reading. A HOBO export is read as it comes.",
        "date time temp_c logger",
        "temp_f year",
    ),
    "paper-forms": Layout(
        "Paper forms",
        "As daily counts. Choose this as the kind of file.",
        _DAILY.removesuffix(" comments"),
        _MORE_DAILY,
    ),
    "captures": Layout(
        "Captures",
        "One row a fish handled, with the tag put on or the tag found.",
        "date species event new_tag tag sex length_mm fate comments",
        "year study mark_tag recap_tag recapture colour new_colour tagged_by marks_seen marks_given "
        "length_cm fish latitude longitude",
    ),
    "study-summary": Layout(
        "Study summaries",
        "One row a study. A recovery matrix or capture histories import too.",
        "year species study marked examined recaptured",
        "stratum history fish",
    ),
    "survey-counts": Layout(
        "Survey counts",
        "One row for each reach snorkelled, or for each observer.",
        "date species method reach observer fish tags_seen carcasses in_study_area",
        "year below_weir comments",
    ),
    "redds": Layout(
        "Redds",
        "One row for each look at a redd.",
        "date species reach redd gone latitude longitude observer",
        "year below_weir comments",
    ),
    "stock-shares": Layout(
        "Stock shares",
        "One row a sample, from genetics or from scales classified elsewhere.",
        "date species age sample_size {stock}_share se comments",
        "year used model knowns {stock}_percent {stock}_classified {stock}_accuracy",
    ),
    "scale-measurements": Layout(
        "Scale measurements",
        "One row a scale, with each circulus’s spacing. Leave the stock blank in a mixed sample.",
        f"date species stock age scale {' '.join(f'c{at}' for at in range(1, 31))}",
        "year location spacings comments",
    ),
    "age-samples": Layout(
        "Age samples",
        "One row a sample, with the fish of each age.",
        f"date species place size_selected {' '.join(f'age_{age}' for age in USUAL_AGES)}",
        "year comments",
    ),
    "district-catches": Layout(
        "Catch by district",
        "One row for each district and day. Districts can also go across.",
        "date species district catch comments",
        "year lagoon_date shifted escapement",
    ),
    "index-streams": Layout(
        "Index streams",
        "One row a stream, with its four groupings.",
        "species stream_code stream stock_group district management_area sub_region",
        "subdistrict in_index",
    ),
    "stream-surveys": Layout(
        "Stream surveys",
        "One row a survey. Usage codes are 00 not coded, 01 incomplete, 02 complete, and 03 or 04 the peak.",
        "date species stream_code stream observer mouth tidal live dead usage_code method comments",
        "year total area visibility district subdistrict stock_group management_area sub_region",
    ),
    "stream-peaks": Layout(
        "Peaks by stream and year",
        "One row for each stream and year. Years can also go across. A blank is imputed, and a 0 is not.",
        "species stream_code stream year peak",
        "district subdistrict stock_group management_area sub_region",
    ),
    "lake-profiles": Layout(
        "Lake profiles",
        "One row a depth, with light in any one unit.",
        "date station depth_m light temp_c comments",
        "year temp_f",
    ),
    "zooplankton": Layout(
        "Zooplankton",
        "One row for each taxon in a tow, with its subsample counts and the volumes, or else its density.",
        "date station taxon count_1 count_2 count_3 sample_ml subsample_ml density_per_m2 length_mm comments",
        "year tow counts net_m",
    ),
    "euphotic-depths": Layout(
        "Euphotic depths",
        "One row a profile whose light readings are lost.",
        "date station euphotic_m comments",
        "year",
    ),
    **{
        kind: Layout(
            kind.replace("-", " ").capitalize(), _ABOUT_OFFICE[kind], " ".join(office.columns_of(kind))
        )
        for kind in OFFICE_KINDS
    },
}


def _stocks(project: Project) -> list[str]:
    return list(project.stocks.values_list("slug", flat=True))


def template_columns(project: Project, kind: str) -> list[str]:
    listed = project.species.filter(on_report=True).values_list("slug", flat=True)
    return LAYOUTS[kind].columns(listed or [one.slug for one in catalog.CATALOG[:5]], _stocks(project))


def targets(project: Project, kind: str | None) -> list[str]:
    """The names that a column can be mapped to. Where the kind is not known, those of every kind."""
    listed = [*project.species.values_list("slug", flat=True)]
    species = dict.fromkeys([*listed, *(one.slug for one in catalog.CATALOG if one.usually_managed)])
    stocks = _stocks(project)
    layouts = [LAYOUTS[kind]] if kind else LAYOUTS.values()
    every = dict.fromkeys(name for one in layouts for name in one.columns(species, stocks, every=True))
    return sorted(every, key=lambda name: name.partition("_")[0] in species and "_" in name)


def in_words(meaning: Any) -> str:
    """What a reader took a column for."""
    match meaning:
        case Counted(species, name, year):
            parts = (year, species, "count" if name == "upstream" else name)
            return " ".join(str(part) for part in parts if part).replace("_", " ")
        case Length(kind):
            return f"{kind or ''} length".strip()
        case Across(of):
            return f"reach {of}" if isinstance(of, str) else f"visit of {of}"
        case tuple():
            return " ".join(meaning)
    return str(meaning).replace("_", " ")
