"""The analysis in plain words: why it pooled or stratified, and what to know before using it."""

from collections.abc import Iterator, Sequence
from datetime import date

from estimates.asl import Analysis, Composition, Fish, Label, Passage
from estimates.strata import Merge, Test
from weirapp.core.formats import day_month, fish, percent

NOUNS = {"age": "age", "sex": "sex", "age_sex": "age and sex"}
CLASSED = {"age": "aged", "sex": "sexed", "age_sex": "aged and sexed"}
FEW_FISH = 30
MUCH_UNSAMPLED = 0.2
FAR_OUT_OF_STEP = 0.2


def class_name(label: Label) -> str:
    return " ".join(str(part) for part in (label.sex, label.age) if part) or "all"


def decision(name: str, found: Composition) -> str:
    noun, ks, g = NOUNS[name], _p("KS", found.ks), _p("G-test", found.g)
    if found.why == "steady" and found.g is None:
        return f"Pooled, because every fish is of the same {noun}."
    return {
        "no_total": "Pooled, because there is no passage to weight strata by.",
        "no_timing": "Pooled, because there are no daily counts to weight strata by.",
        "one_stratum": "Pooled, because there is only one stratum.",
        "chosen": "Stratified, because the strata were chosen.",
        "proportional": f"Pooled, because sampling kept in step with the passage ({ks}).",
        "steady": f"Pooled. Sampling was out of step with the passage ({ks}), "
        f"but {noun} did not change detectably through the run ({g}).",
        "changing": f"Stratified, because sampling was out of step with the passage ({ks}) "
        f"and {noun} changed through the run ({g}).",
    }[found.why]


def headline(species: str, found: Analysis) -> str:
    """Such as "38% of the Chinook were age 1.1, 38% 1.2 and 24% 1.3; 46% were female."."""
    whose = f"the {species}" if found.passage else f"the {species} sampled"
    clauses = []
    if ages := found.compositions.get("age"):
        ranked = sorted(ages.classes.items(), key=lambda pair: -(pair[1].proportion.value or 0))
        (first, share), *rest = [(label.age, percent(one.proportion.value)) for label, one in ranked[:3]]
        clauses.append(
            _and([f"{share} of {whose} were age {first}", *(f"{part} age {age}" for age, part in rest)])
        )
    if sexes := found.compositions.get("sex"):
        females = sexes.classes.get(Label(sex="female"))
        share = percent(females.proportion.value if females else 0)
        clauses.append(f"{share} were female" if clauses else f"{share} of {whose} were female")
    return f"{'; '.join(clauses)}." if clauses else f"No {species} has an age or a sex yet."


def cautions(sample: Sequence[Fish], passage: Passage | None, found: Analysis) -> Iterator[str]:
    if len(sample) == 1:
        yield "Only one fish has been sampled, which gives no standard error and says little about the run."
    elif len(sample) < FEW_FISH:
        yield f"Only {len(sample)} fish have been sampled, so the intervals are rough."
    elif "age" in found.compositions and (aged := found.compositions["age"].sampled) < FEW_FISH:
        yield f"Only {aged} fish {'has' if aged == 1 else 'have'} been aged, which says little about the run."
    if passage is None:
        yield "There is no passage total, so these figures describe the sample, with no numbers of fish."
    elif found.passage is None:
        yield (
            f"More fish were sampled ({fish(len(sample))}) than passed ({fish(passage.fish)}). "
            "Until the counts "
            "are entered or the fish corrected, these figures describe the sample, with no numbers of fish."
        )
    else:
        yield from _merges(found)
        pooled = (one.ks for one in found.compositions.values() if one.why == "steady" and one.g)
        if any(ks and ks.statistic >= FAR_OUT_OF_STEP for ks in pooled):
            yield (
                "Sampling was far out of step with the passage, so a change too small for the G-test to find "
                "would bias the pooled figures. Preview the strata to see how much they move."
            )
        yield from _unsampled(sample, passage)


def _merges(found: Analysis) -> Iterator[str]:
    by_cause: dict[str, list[str]] = {}
    for name in ("age", "sex", "age_sex"):
        for merge in found.compositions[name].merges if name in found.compositions else ():
            by_cause.setdefault(_merge(merge, found.cuts), []).append(name)
    for cause, names in by_cause.items():
        yield cause.format(classed=CLASSED[names[0]] if "sex" not in names else "sampled")


def _merge(merge: Merge, cuts: list[date]) -> str:
    stratum = (
        f"from {day_month(cuts[merge.first - 1])}" if merge.first else f"before {day_month(cuts[merge.last])}"
    )
    joined = "the one before it" if merge.first else "the next"
    if merge.why == "more_than_passage":
        return (
            f"The stratum {stratum} has more fish {{classed}} ({fish(merge.sampled)}) than passed "
            f"({fish(merge.passage)}), so it is merged with {joined}. Check its counts and its fish’s dates."
        )
    return (
        f"The stratum {stratum} has {'only one' if merge.sampled else 'no'} fish {{classed}}, "
        f"so it is merged with {joined}."
    )


def _unsampled(sample: Sequence[Fish], passage: Passage) -> Iterator[str]:
    """Neither test can see a part of the run from which there is no fish."""
    counted, said = sum(passage.daily.values()), set()
    for classed, days in (
        ("sampled", {one.day for one in sample}),
        ("aged", {one.day for one in sample if one.age}),
    ):
        if days and counted:
            first, last = min(days), max(days)
            before = sum(count for day, count in passage.daily.items() if day < first) / counted
            after = sum(count for day, count in passage.daily.items() if day > last) / counted
            for share, when in ((before, f"before {day_month(first)}"), (after, f"after {day_month(last)}")):
                if share >= MUCH_UNSAMPLED and when not in said:
                    said.add(when)
                    yield (
                        f"{percent(share)} of the run passed {when}, and none of those was {classed}. "
                        "They are taken to be like the rest."
                    )


def _p(name: str, test: Test | None) -> str:
    return "" if test is None else f"{name} p < 0.001" if test.p < 0.001 else f"{name} p = {test.p:.3f}"


def _and(parts: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))
