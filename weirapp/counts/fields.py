"""Every field of a daily report.

A field is known by its path: `stage_cm`, `counts.chinook.upstream`, `periods.<id>.start`. Errors, merging,
the change log and the inputs on a page all use the same paths.
"""

from weirapp.core.fields import Choice, Clock, Field, Flag, Measure, Text, Whole
from weirapp.counts.models import CountingPeriod, DailyReport, Outage, Status
from weirapp.records.models import Source

MOST_FISH = 5_000_000
CONDITIONS = (Status.COUNTED.value, Status.PARTIAL.value, Status.NOT_COUNTED.value)

# The temperature limits let Fahrenheit readings through, so that they can be queried by name.
DAY: dict[str, Field] = {
    "condition": Choice("Weir condition", CONDITIONS, implied=[Status.COUNTED]),
    "stage_cm": Measure("Stage", 0, 3000, "cm"),
    "clarity": Choice("Clarity", DailyReport.Clarity.values),
    "water_temp_am_c": Measure("Water at 09:00", -3, 90, "°C"),
    "water_temp_pm_c": Measure("Water at 18:00", -3, 90, "°C"),
    "water_temp_c": Measure("Water, time not recorded", -3, 90, "°C"),
    "air_temp_c": Measure("Air temperature", -60, 110, "°C"),
    "boats": Whole("Boats", 10_000),
    "rafts": Whole("Rafts", 10_000),
    "canoes": Whole("Canoes", 10_000),
    "comments": Text("Comments", 5000),
    "source": Choice("Source", Source.values, implied=[way for way in Source.values if way != Source.PHONE]),
    "reported_by": Text("Reported by", 100),
}
PASSAGE: dict[str, Field] = {
    "upstream": Whole("Upstream", MOST_FISH),
    "downstream": Whole("Downstream", MOST_FISH),
    "kelts": Whole("Kelts", MOST_FISH),
    "jacks": Whole("Jacks", MOST_FISH),
}
COUNT: dict[str, Field] = {
    **PASSAGE,
    "harvest_above": Whole("Harvest above", MOST_FISH),
    "sampled": Whole("Sampled", MOST_FISH),
    "sampled_female": Whole("Females sampled", MOST_FISH),
    "mortalities": Whole("Mortalities", MOST_FISH),
    "calculated": Measure("Estimated, not seen", 0, MOST_FISH, "fish"),
}
SPAN: dict[str, Field] = {"start": Clock("From"), "end": Clock("To"), "removed": Flag("Removed")}
PERIOD: dict[str, Field] = {
    "species": Text("Species", 40),
    "method": Choice("Method", CountingPeriod.Method.values, implied=[CountingPeriod.Method.TYPED]),
    **PASSAGE,
    **SPAN,
}
OUTAGE: dict[str, Field] = {
    "kind": Choice("What happened", Outage.Kind.values),
    "percent": Measure("Share of the weir", 0, 100, "%"),
    **SPAN,
}
GROUPS = {"counts": COUNT, "periods": PERIOD, "outages": OUTAGE}


def field_at(path: str) -> Field:
    group, _, rest = path.partition(".")
    return GROUPS[group][rest.rpartition(".")[2]] if rest else DAY[path]
