"""Known populations, caught fish by fish. The bounds allow three standard errors for the studies run here.

`make bench-methods` runs 1,000 of each, and docs/mark-recapture.md has those figures.
"""

from uuid import uuid4

import numpy as np
import pytest

from tests.studies.simulated import DESIGNS, Closed, Open, estimate, trial
from tests.studies.tagging import add_study
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.studies.capture import CAPTURE

pytestmark = pytest.mark.same_in_both_modes
STUDIES = 100
LEAST_COVERAGE = 0.95 - 3 * (0.95 * 0.05 / STUDIES) ** 0.5


@pytest.mark.parametrize(
    ("name", "finding", "pooled_bias"),
    [
        ("The same, 20% of tags lost", "chapman", 0),
        ("Sightings that repeat", "bailey", 0),
        ("Both events uneven in time", "darroch", -0.2),
        ("Only the second event favours large fish", "length II", 0),
        ("Only the first does", "length III", 0),
        # Half the fish are 0.35 times as catchable, twice over: 1.35² / (2 × (1 + 0.35²)) − 1.
        ("Both do", "length IV", -0.188),
        ("Both favour females", "sex IV", -0.188),
    ],
)
def test_the_diagnostics_find_what_was_done_and_the_recommended_estimate_holds(name, finding, pooled_bias):
    found = trial(DESIGNS[name], STUDIES)
    assert found.rate(finding) >= 0.85
    assert found.bias("chapman") == pytest.approx(pooled_bias, abs=0.04)
    assert abs(found.bias("abundance")) < 0.08
    assert found.coverage("abundance") >= LEAST_COVERAGE


def test_jolly_seber_finds_an_open_population_that_loses_its_tags():
    found = trial(Open(tag_loss=0.2), STUDIES)
    assert abs(found.bias("abundance")) < 0.08
    assert found.coverage("abundance") >= 0.8  # It misses the fish that die before the first event.


@pytest.mark.parametrize("design", [Closed(900, tag_loss=0.2), Open(900, tag_loss=0.2)])
def test_the_same_fish_entered_as_records_give_the_same_result(biologist, design):
    sent = [
        {name: value for name, value in one.items() if value}
        for one in design.catch(np.random.default_rng(2))
    ]
    study = add_study(biologist, design=design.design)["id"]
    for role in design.roles:
        biologist.call("post", "events/", {"study": study, "role": role})
    write_records(
        biologist.project, CAPTURE, {str(uuid4()): one | {"species": "chinook"} for one in sent}, Author()
    )
    stored = biologist.estimate("jolly-seber" if design.design == "open" else "mark-recapture")
    assert stored["abundance"]["value"] == pytest.approx(estimate(design, sent).summary["abundance"]["value"])
