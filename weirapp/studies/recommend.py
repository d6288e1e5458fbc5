"""Which of a closed study's estimates to use, and why, in plain words."""

from collections.abc import Iterator, Mapping

from estimates.quantity import Estimate
from estimates.selectivity import Selectivity
from weirapp.core.formats import p_value
from weirapp.studies.by_size import BySize
from weirapp.studies.in_time import InTime
from weirapp.studies.models import Design, Estimator, Study

HOLDS = {
    "complete_mixing": "marked fish mixed completely",
    "equal_marked_fractions": "the marked share was the same in every recovery stratum",
    "equal_recovery_rates": "every release stratum was recaptured at the same rate",
}
CASES = {
    "I": "neither event is shown to favour any {}",
    "II": "only the second event was selective by {}, which does not bias the abundance",
    "III": "only the first event was selective by {}, which does not bias the abundance",
    "IV": "both events were selective by {}, which biases a pooled estimate",
}


def recommend(
    study: Study, found: Mapping[str, Estimate | None], in_time: InTime | None, by_size: BySize | None
) -> tuple[str, Estimate, list[str], list[str]]:
    """The estimator's name, its estimate, the reasons for it, and any warnings."""
    reasons, warnings = [*_about_time(in_time), *_about_size(by_size)], list[str]()
    name, estimate = Estimator.CHAPMAN.value, None
    if study.design == Design.SIGHTINGS:
        name = Estimator.BAILEY.value
        reasons = ["A fish can be sighted more than once, which Bailey’s estimator allows for."]
    elif by_size and by_size.strata:
        name = Estimator.STRATIFIED.value
        groups = "; ".join(str(one.group) for one in by_size.strata)
        whose = "The strata that were set" if by_size.chosen else "So these strata"
        reasons.append(f"{whose} are estimated apart, and summed: {groups}.")
        warnings += _within_strata(by_size, in_time)
    elif in_time and in_time.needs_strata:
        estimate, more = _darroch(in_time)
        name = Estimator.DARROCH.value if estimate else name
        (reasons if estimate else warnings).append(more)
    if by_size and by_size.problem:
        warnings.append(
            f"It could not be stratified by length or sex, so it may be biased. {by_size.problem}"
        )
    if study.estimator and study.estimator != name:
        wanted, usual = Estimator(study.estimator).label, Estimator(name).label
        if chosen := found[study.estimator]:
            return study.estimator, chosen, [f"{wanted} was chosen in place of {usual}.", *reasons], warnings
        warnings.append(f"{wanted} was chosen, but gives no estimate here.")
    return name, estimate or found[name] or Estimate(), reasons, warnings


def _about_time(found: InTime | None) -> Iterator[str]:
    tests = {name: test for name, test in found.tests.items() if test} if found else {}
    held = [f"{HOLDS[name]} (p = {p_value(test.p)})" for name, test in tests.items() if not test.rejects]
    if held:
        yield f"Times and places can be pooled, as the data are consistent with this: {'; '.join(held)}."
    elif found and found.needs_strata:
        yield "All three consistency tests are rejected, so pooling times and places may be biased."
    else:
        yield (
            "With one release stratum or one recovery stratum, the consistency tests cannot all be made. "
            "Pooling assumes that fish mixed, or that one event caught them all alike."
        )


def _about_size(found: BySize | None) -> Iterator[str]:
    if not (found and found.tests):
        yield "Without each fish’s length or sex, selectivity cannot be tested."
    for variable, result in found.tests.items() if found else ():
        yield (
            f"{variable.capitalize()} is Case {result.case}: "
            f"{CASES[result.case].format(variable)}.{_judged(result)}"
        )


def _judged(result: Selectivity) -> str:
    if not result.evaluation:
        return ""
    why = {
        "A": "the samples are large, so the difference is too small to matter (evaluation A)",
        "open": "no evaluation from A to D quite fits, so the nearest case is taken",
    }.get(
        result.evaluation,
        f"the recaptures are few, so the cautious case is taken (evaluation {result.evaluation})",
    )
    return f" Only the fish marked and those examined differ, and {why}."


def _within_strata(by_size: BySize, in_time: InTime | None) -> Iterator[str]:
    if left := [str(one.group) for one in by_size.strata if by_size.case_within(one.group) == "IV"]:
        yield f"Both events are still selective among {' and '.join(left)}, so some bias may remain."
    if in_time and in_time.needs_strata:
        yield "The strata of length and sex are each pooled over time and place. Compare Darroch’s estimate."


def _darroch(found: InTime) -> tuple[Estimate | None, str]:
    if found.fit and not found.problem:
        return (
            found.fit.abundance,
            "So Darroch’s estimator is used, which gives each stratum its own catchability.",
        )
    if found.suggested_fit and found.suggested:
        pooling = "releases {pool_releases}; recoveries {pool_recoveries}".format(**found.suggested)
        return (
            found.suggested_fit.abundance,
            f"So Darroch’s estimator is used, with the suggested pooling ({pooling}). "
            f"Without it: {found.problem}",
        )
    return None, f"No stratified fit is sound, so this pooled estimate may be biased. {found.problem}"
