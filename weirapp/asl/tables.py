"""An analysis laid out as the tables of the `asl` estimate."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from estimates.asl import Analysis, Fish, Label, Passage
from estimates.composition import Share, margin
from estimates.weeks import statistical_week
from weirapp.asl import words
from weirapp.counts.schedule import ONE_DAY
from weirapp.samples.models import SamplingPlan

Row = dict[str, Any]

SPREAD = ("shortest", "lower_quartile", "median", "upper_quartile", "longest")
COLUMNS = {
    "classes": (
        *("composition", "class", "brood_year", "n"),
        *(f"{name}.{part}" for name in ("proportion", "fish", "length") for part in ("value", "se")),
        *("shortest", "longest"),
    ),
    "strata": ("stratum", "first_day", "last_day", "passage", "sampled", "aged"),
    "tests": ("composition", "n", "ks_d", "ks_p", "g", "g_df", "g_p", "stratified", "decision"),
    "objectives": ("composition", "margin", "confidence", "achieved", "widest_class", "met"),
    "stratum_classes": ("stratum", "composition", "class", "n", "share"),
    "weeks": ("week", "first_day", "composition", "class", "n", "share"),
    "daily": ("date", "passage", "sampled", "passage_share", "sampled_share"),
    "unreadable_reasons": ("reason", "n"),
    "flagged": ("date", "reported", "listed"),
}


def classes(found: Analysis, year: int) -> list[Row]:
    return [
        {"composition": name, **_class(label, share, year)}
        for name, composition in found.compositions.items()
        for label, share in composition.classes.items()
    ]


def _class(label: Label, share: Share, year: int) -> Row:
    lengths = share.lengths
    return {
        "class": words.class_name(label),
        "age": label.age and str(label.age),
        "sex": label.sex,
        "brood_year": label.age and label.age.brood_year(year),
        "n": share.sampled,
        "proportion": dict(vars(share.proportion)),
        "fish": dict(vars(share.fish)),
        "length": dict(vars(lengths.mean)),
        "measured": lengths.measured,
        **dict(zip(SPREAD, lengths.spread or [None] * len(SPREAD), strict=True)),
        "length_note": _length_note(share),
    }


def _length_note(share: Share) -> str | None:
    lengths = share.lengths
    if lengths.measured == 1:
        return "One fish was measured, so there is no SE."
    if lengths.measured and lengths.mean.se is None:
        return "No stratum has two different lengths, so there is no SE."
    if lengths.lone_strata:
        return "A stratum with one measured fish has no variance, so the SE is a minimum."
    return None


def strata(found: Analysis, sample: Sequence[Fish], passage: Passage | None) -> list[Row]:
    sampled, aged = Counter(one.day for one in sample), Counter(one.day for one in sample if one.age)
    days = [*sampled, *(day for day, fish in (passage.daily if passage else {}).items() if fish)]
    firsts = [min([*days, *(cut - ONE_DAY for cut in found.cuts)]), *found.cuts]
    lasts = [*(cut - ONE_DAY for cut in found.cuts), max(*days, *firsts)]
    return [
        {
            "stratum": at + 1,
            "first_day": first,
            "last_day": last,
            "passage": found.passage and found.passage[at],
            "sampled": sum(fish for day, fish in sampled.items() if first <= day <= last),
            "aged": sum(fish for day, fish in aged.items() if first <= day <= last),
        }
        for at, (first, last) in enumerate(zip(firsts, lasts, strict=True))
    ]


def tests(found: Analysis) -> list[Row]:
    return [
        {
            "composition": name,
            "n": one.sampled,
            "ks_d": one.ks and one.ks.statistic,
            "ks_p": one.ks and one.ks.p,
            "g": one.g and one.g.statistic,
            "g_df": one.g and one.g.df,
            "g_p": one.g and one.g.p,
            "stratified": one.is_stratified,
            "decision": words.decision(name, one),
        }
        for name, one in found.compositions.items()
        if name != "all"
    ]


def objectives(found: Analysis, plan: SamplingPlan) -> Iterator[Row]:
    allowed, confidence = plan.margin_points / 100, plan.confidence_percent / 100
    for name in ("age", "sex"):
        if one := found.compositions.get(name):
            margins = {
                words.class_name(label): margin(share, confidence) for label, share in one.classes.items()
            }
            widest = max(margins, key=lambda label: round(margins[label] or 0, 9))
            achieved = margins[widest]
            yield {
                "composition": name,
                "margin": allowed,
                "confidence": confidence,
                "achieved": achieved,
                "widest_class": widest,
                "met": achieved is not None and achieved <= allowed,
            }


def stratum_classes(found: Analysis) -> list[Row]:
    return [
        {"stratum": at, "composition": name, "class": words.class_name(label), "n": n, "share": n / sum(row)}
        for name, one in found.compositions.items()
        for at, row in enumerate(one.by_stratum, 1)
        if name != "all" and any(row)
        for label, n in zip(one.classes, row, strict=True)
    ]


def weeks(sample: Sequence[Fish], week_two_starts: int | None) -> list[Row]:
    """The sample's own composition, week by week."""
    tallies: dict[tuple[int, str], Counter[Any]] = defaultdict(Counter)
    first_days: dict[int, date] = {}
    for (day, sex, age), n in Counter(one[:3] for one in sample).items():
        week = statistical_week(day, week_two_starts)
        first_days[week] = min(day, first_days.get(week, day))
        for name, label in (("age", age), ("sex", sex)):
            if label:
                tallies[week, name][label] += n
    return [
        {"week": week, "first_day": first_days[week], "composition": name, "class": str(label), "n": n}
        | {"share": n / tally.total()}
        for (week, name), tally in sorted(tallies.items())
        for label, n in sorted(tally.items())
    ]


def daily(sample: Sequence[Fish], passage: Passage | None) -> list[Row]:
    sampled, counts = Counter(one.day for one in sample), passage.daily if passage else {}
    rows, passed, taken, total = [], 0.0, 0, sum(counts.values())
    for day in sorted({*sampled, *counts}):
        passed, taken = passed + counts.get(day, 0), taken + sampled[day]
        shares = {"passage_share": passed / total if total else None, "sampled_share": taken / len(sample)}
        rows.append({"date": day, "passage": counts.get(day), "sampled": sampled[day], **shares})
    return rows
