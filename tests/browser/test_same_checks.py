"""The checks and the sampling targets are written twice, for the server and for a device. They must agree."""

import random
from datetime import date, timedelta
from uuid import uuid4

import pytest
from playwright.sync_api import expect

from tests.browser.steps import chinook
from weirapp.counts.payload import LAYOUT
from weirapp.records.payload import nested

pytestmark = pytest.mark.same_in_both_modes

COUNTS = ["", "0", "3", "19", "20", "99", "499", "500", "1,425", "6000", "-4", "2.5", "1.425", "x", "5000001"]
TIMES = ["06:00", "06:10", "07:00", "08:30", "23:50", "00:00"]
LOAD = "(name) => import(new URL(name, document.querySelector('script[src$=\"report.js\"]').src))"
CHECK = f"""async (cases) => {{
    const [{{ check }}, {{ standing }}] = await Promise.all(["report_checks.js", "records.js"].map({LOAD}));
    return cases.map(([day, changes]) => check(day, standing(day).values, changes));
}}"""
TARGETS = f"""async (days) => {{
    const {{ targets }} = await ({LOAD})("season.js");
    return days.map((day) => targets(day).map((one) => [one.slug, one.owed, one.sampled, one.sentence]));
}}"""


def random_changes(rng):
    choices = {
        **{
            f"counts.{slug}.{name}": COUNTS
            for slug in ("chinook", "pink", "steelhead")
            for name in ("upstream", "downstream", "sampled", "sampled_female")
        },
        "condition": ["partial", "not_counted", ""],
        "water_temp_am_c": ["12,5", "27", "28", "54", "91", "−1", "1e1"],
        "air_temp_c": ["35", "36", "warm"],
        "periods.old.removed": ["true"],
    }
    changes = {path: rng.choice(choices[path]) for path in rng.sample(sorted(choices), rng.randint(1, 6))}
    for key in "abc"[: rng.choice([0, 0, 1, 3])]:
        span = {
            "start": rng.choice(TIMES),
            "end": rng.choice(TIMES),
            "upstream": rng.choice([*COUNTS, "400000"]),
        }
        span |= {"species": rng.choice(["chinook", "pink"]), "method": rng.choice(["tally", "one_minute"])}
        changes |= {f"periods.{key}.{name}": value for name, value in span.items()}
    return changes | ({"outages.a.kind": "submerged"} if rng.random() < 0.15 else {})


def test_a_report_gets_the_same_refusals_and_questions(site):
    history = "".join(f"{date(2018, 5, 1) + timedelta(days=at)},{at}\n" for at in range(200))
    site.call(
        "post",
        "imports/",
        files={"files": ("2018.csv", f"date,chinook\n{history}")},
        data={"cumulative": "daily"},
    )
    site.call("post", "species/", json={"slug": "steelhead", "name": "Steelhead", "has_kelts": True})
    site.call("patch", "seasons/2021/", json={"installed": "2021-06-10", "removed": "2021-09-01"})
    site.call("patch", "seasons/2021/runs/pink/", json={"complete": True})
    site.send(
        "2021-06-15",
        periods=[{"id": "old", "species": "chinook", "upstream": 20, "start": "06:30", "end": "07:30"}],
    )
    site.send("2021-06-20", counts=[{"species": "chinook", "upstream": 0}])
    rng, days = random.Random(5), ["2021-06-01", "2021-06-15", "2021-06-16", "2021-06-21", "2021-10-20"]
    # The boats are impossible in every case, so that the server answers and saves nothing.
    cases = [(rng.choice(days), random_changes(rng) | {"boats": "-1"}) for _ in range(150)]
    for day, changes in cases:
        if day != "2021-06-15":
            changes.pop("periods.old.removed", None)
    page = site.sign_in("crew", "reports/2021-06-15/")
    expect(chinook(page)).to_have_value("20")
    said = set()
    for (day, changes), found in zip(cases, page.evaluate(CHECK, cases), strict=True):
        envelope = {"submission_id": str(uuid4()), "base_version": 1 if day == "2021-06-15" else None}
        route = f"{site.office}/api/v1/projects/{site.slug}/reports/{day}/"
        answer = site.api.put(route, json=nested(changes, LAYOUT) | envelope, timeout=30).json()
        assert dict(found["problems"]) == answer["fields"], changes
        assert sorted(found["doubts"]) == sorted(
            [one["field"], one["message"]] for one in answer["warnings"]
        ), changes
        said |= {one["id"].split(":")[0] for one in answer["warnings"]}
    assert said == {
        "warm",
        "overlap",
        "jump",
        "record",
        "month",
        "sampled",
        "kelts",
        "early",
        "late",
        "complete",
        "blank",
    }


def test_the_sampling_targets_are_the_same(site):
    rng, days = random.Random(5), [str(date(2021, 6, 15) + timedelta(days=at)) for at in range(14)]
    counts = "".join(
        f"{day},{rng.choice([10, 20, 70])},{rng.choice(['', '', 1, 3])}\n" for day in days[:6] + days[7:]
    )
    ways = ["downstream", *["upstream"] * 3]
    fish = "".join(
        f"{rng.choice(days)},{rng.choice(['chinook', 'pink'])},F,{500 + at},{ways[at % 4]}\n"
        for at in range(16)
    )
    for content in (f"date,chinook,chinook_sampled\n{counts}", f"date,species,sex,length,direction\n{fish}"):
        site.call("post", "imports/", files={"files": ("a.csv", content)})
    quota = {"rule": "fixed", "per_period": 3, "first_day": days[1], "period_days": 4, "periods": 2}
    site.call("post", "sampling-plans/", json={"species": "pink", "year": 2021, **quota})
    site.call("post", "sampling-plans/", json={"species": "chinook", "year": 2021, "one_in": 30})
    site.call("post", "ratio-changes/", json={"species": "chinook", "starts": days[5], "one_in": 7})
    page = site.sign_in("crew", "reports/2021-06-14/")
    expect(chinook(page)).to_have_value("50")
    names = ("species", "owed", "sampled", "sentence")
    served = [
        sorted(
            [one[name] for name in names] for one in site.call("get", f"sampling-targets/{day}/")["targets"]
        )
        for day in days
    ]
    assert [sorted(one) for one in page.evaluate(TARGETS, days)] == served
    assert len({one[1] for day in served for one in day}) > 5
