"""The `asl-history` estimate: each season's upstream composition, as its own `asl` gives it."""

from weirapp.asl import estimate, tables
from weirapp.asl.inputs import DEPENDS_ON, RunSample, read_years
from weirapp.results.registry import Declaration, Output, Subject, declare


def compute(inputs: tuple[Subject, list[RunSample]]) -> Output:
    subject, runs = inputs
    found = [one for run in runs if (one := estimate.compute(run)).tables["classes"]]
    rows = [
        {name: one.summary[name] for name in ("year", "final", "length_type")} | row
        for one in found
        for row in one.tables["classes"]
    ]
    reason = None if rows else f"No {subject.species} has been sampled in any season."
    return Output(
        {"species": subject.species.slug, "seasons": len(found), "reason": reason}, {"classes": rows}
    )


ASL_HISTORY = declare(
    Declaration(
        name="asl-history",
        method_version=2,
        depends_on=DEPENDS_ON,
        gather=lambda subject: (subject, read_years(subject)),
        compute=compute,
        columns={"classes": ("year", *tables.COLUMNS["classes"])},
        spans_years=True,
        once_asked=True,
    )
)
