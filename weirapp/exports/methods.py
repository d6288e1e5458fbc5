"""The statement of methods. A report has the paragraphs of those that it used."""

from collections.abc import Mapping

METHODS = {
    "projection": (
        "Counts. The weir count is the fish seen passing upstream, without any jacks counted apart. A day "
        "without a count is not taken as zero. A one-minute count stands for a quarter of an hour and is "
        "multiplied by 15. Escapement is the weir count less harvest above the weir and unspawned fish "
        "going downstream. Kelts are not taken off."
    ),
    "best": (
        "Projection. Mean timing divides the count to date by the mean share that had passed by that date in "
        "complete earlier seasons. The best projection weighs the count against a forecast or recent run "
        "sizes, allows for early and late runs, and has an 80% range."
    ),
    "missed-passage": (
        "Missed passage. A gap is filled if a biologist accepts a method: a line between the counted days "
        "on each side (linear), the share of the run that usually passes on those days (proportional), or "
        "a curve fitted to the season. Estimates given in the reports are taken as they stand. Estimated "
        "fish are shown apart from those seen. A gap left unfilled makes the count a minimum."
    ),
    "asl": (
        "Age, sex and length. Ages are in European notation: years in fresh water, then years at sea. "
        "Proportions are estimated within time strata and weighted by each stratum’s passage, with a "
        "finite-population correction. Strata are pooled when sampling kept in step with passage "
        "(Kolmogorov–Smirnov test) or the composition did not change with time (G-test)."
    ),
    "harvest": (
        "Harvest. Within each gear, the mean harvest of the parties interviewed is expanded to all parties "
        "seen. The variance is that of a simple random sample with a finite-population correction, so it is "
        "zero when no party was missed."
    ),
    "mark-recapture": (
        "Two-event mark-recapture. Abundance is Chapman’s form of the Petersen estimate, or Bailey’s where "
        "fish were seen and not handled, with a bootstrap interval. Darroch’s estimate is used where tests "
        "of consistency reject pooling over time, and size strata where length selectivity calls for them."
    ),
    "jolly-seber": (
        "Open population. Abundance is the Jolly-Seber estimate with Schwarz’s adjustment for fish that "
        "enter and die between events, with a bootstrap interval. Where visual surveys cover more than "
        "the study area, it is expanded by the share of the fish seen there."
    ),
    "survey-expansion": (
        "Surveys. The expansion factor is the mean ratio of the fish known to be above the weir to those "
        "seen there by snorkellers."
    ),
    "redds": "Redds. Each is counted once. Fish per redd is the abundance over the redds above the weir.",
    "run-apportionment": (
        "Run apportionment. A curve is fitted, for each age sampled, to the stock shares of mixed samples. "
        "Shares from scale patterns are first corrected for misclassification (Cook and Lord 1978). Catches "
        "and weir counts are moved by their travel times to the terminal area, divided among ages by a "
        "composition interpolated between samples, and then among stocks by each age’s curve. Intervals are "
        "90%, from a bootstrap of the samples."
    ),
    "escapement-index": (
        "Escapement index. It is the sum of the index streams’ peak surveys. Within a sub-region, a missing "
        "peak is its stream’s total times its year’s total over the grand total, repeated until it settles. "
        "The 90% interval is for the error that this adds. The scaled index is over the lower bound of the "
        "goal or target."
    ),
    "lake": (
        "The lake. Kd is the slope of ln(I₀/Iz) on depth, and the euphotic depth is 4.6205/Kd. The "
        "thermocline is where the water cools by 1 °C or more in a metre. A taxon’s biomass is its seasonal "
        "mean density times a·L^b, where L is its mean length weighted by density."
    ),
    "loggers": "Water temperature. A day’s lowest, mean and highest are of all a logger’s readings that day.",
}


def statement(used: Mapping[str, int | None]) -> list[str]:
    """`used` has each method's version, where it has one."""
    return [
        text + (f" (Weir’s {name}, method version {used[name]}.)" if used[name] else "")
        for name, text in METHODS.items()
        if name in used
    ]
