"""The `asl` estimate and its pages. The real files' figures are those of the department's analysis."""

import pytest
from pytest import approx

from tests.helpers import DAY, Person, add_counts, add_fish, add_history, chinook, csv_rows, import_paths

ANALYSTS = "2023-06-20,2023-06-23,2023-06-26"
DESHKA_2023 = {
    "1.1": (118, 0.3827, 0.0280, 1431.7, 104.6, 525.23, 4.77),
    "1.2": (106, 0.3767, 0.0286, 1409.4, 107.1, 697.34, 5.44),
    "1.3": (70, 0.2406, 0.0250, 899.9, 93.4, 757.80, 5.36),
    "female": (161, 0.4559, 0.0258, 1705.4, 96.5, 715.11, 4.71),
}
FEMALE, MALE = {"sex": "female", "metf_mm": 700}, {"sex": "male", "metf_mm": 600}


def by_class(found):
    return {row["class"]: row for row in found["classes"]}


def figures(row):
    parts = (("proportion", 4), ("fish", 1), ("length", 2))
    return row["n"], *(round(row[name][part], digits) for name, digits in parts for part in ("value", "se"))


def test_deshka_2023(biologist, project, shared):
    import_paths(
        project, [shared / f"real/deshka_2023_{name}.csv" for name in ("weir", "asl")], species="chinook"
    )
    found, page = biologist.estimate("asl", 2023), biologist.page("asl/")
    assert (found["sampled"], found["aged"], found["passage"]["value"]) == (367, 294, 3741)
    assert found["flagged_days"] == ["2023-06-18", "2023-06-21"]
    assert [row["last_day"] for row in found["strata"][:3]] == ["2023-06-18", "2023-06-22", "2023-06-25"]
    assert all(row["ks_p"] < 0.05 for row in found["tests"])
    assert "Cut after 18 June, 22 June, 25 June" in page
    for shown in (page, biologist.page("sampling/")):
        assert all(text in shown for text in ("on 2 days", "<li>18 June", "<li>21 June"))

    chosen = biologist.estimate("asl", 2023, strata=ANALYSTS)
    assert [row["passage"] for row in chosen["strata"]] == [1141, 512, 1121, 967]
    assert [(round(row["g"], 3), row["g_df"]) for row in chosen["tests"][:2]] == [(14.289, 6), (15.248, 3)]
    assert {name: figures(by_class(chosen)[name]) for name in DESHKA_2023} == DESHKA_2023
    assert by_class(chosen)["1.1"]["brood_year"] == 2020
    assert [row["met"] for row in chosen["objectives"]] == [True, True]
    assert figures(by_class(biologist.estimate("asl", 2023, strata="none"))["1.1"])[1:3] == (0.4014, 0.0275)

    preview = biologist.page("asl/", cut=[*ANALYSTS.split(","), ""])
    assert all(text in preview for text in (">38.3<", ">1,432<", "Save these strata"))
    assert biologist.estimate("asl", 2023)["strata_from"] == "automatic"
    biologist.post("asl/", strata=ANALYSTS, reason="As the analyst chose")
    saved = biologist.estimate("asl", 2023)
    assert (saved["strata_from"], saved["classes"]) == ("saved", chosen["classes"])
    assert float(csv_rows(biologist.get("estimates/asl-history/", format="csv"))[0]["fish.value"]) == approx(
        1431.7, abs=0.05
    )
    assert ">38.3 " in biologist.page("asl/years/")
    biologist.post("asl/", strata="automatic")
    assert biologist.estimate("asl", 2023)["classes"] == found["classes"]


@pytest.mark.same_in_both_modes
def test_the_uncleaned_deshka_file_and_klag_lake(crew, project, shared):
    import_paths(project, [shared / "real/deshka_2023_asl_uncleaned.csv"], species="chinook")
    import_paths(project, [shared / "real/klag_2024_asl.csv"])
    deshka, klag = crew.estimate("asl", 2023), crew.estimate("asl", 2024, "sockeye")
    assert (deshka["aged"], deshka["unreadable"]) == (297, 70)
    assert {row["age"] for row in deshka["classes"]} == {"1.1", "1.2", "1.3", None}
    assert (klag["sampled"], klag["unreadable"], by_class(klag)["1.2"]["n"]) == (335, 101, 157)


@pytest.mark.parametrize(
    ("counts", "days", "query", "message"),
    [
        ([100], {}, {}, "No Chinook has been sampled in 2021."),
        ([100], {DAY: [FEMALE]}, {}, "Only one fish has been sampled, which gives no standard error"),
        ([100], {DAY: [{"card": "1"}]}, {}, "No Chinook has an age or a sex yet."),
        ([], {DAY: [FEMALE, MALE]}, {}, "There is no passage total"),
        ([2], {DAY: [FEMALE, MALE, MALE]}, {}, "More fish were sampled (3) than passed (2)."),
        (
            [100, 100],
            {DAY: [FEMALE, MALE]},
            {"strata": "2021-06-16"},
            "The stratum from 16 June has no fish sampled, so it is merged with the one before it.",
        ),
        (
            [1, 100],
            {DAY: [FEMALE, MALE], "2021-06-16": [FEMALE, MALE]},
            {"strata": "2021-06-16"},
            "The stratum before 16 June has more fish sampled (2) than passed (1), "
            "so it is merged with the next.",
        ),
        (
            [100, 300],
            {DAY: [FEMALE | {"final_age": "1.2"}, MALE], "2021-06-16": [FEMALE, MALE]},
            {},
            "75% of the run passed after 15 June, and none of those was aged.",
        ),
    ],
)
@pytest.mark.same_in_both_modes
def test_thin_data_gives_a_clear_message(crew, project, counts, days, query, message):
    add_counts(project, DAY, counts)
    for day, fish in days.items():
        add_fish(project, day, *fish)
    found = crew.estimate("asl", **query)
    assert message in " ".join(filter(None, [found["reason"], found["sentence"], *found["notes"]]))
    assert message in crew.page("asl/", **query)
    assert all(row["length"]["se"] != 0 for row in found["classes"])
    assert not any(row["met"] for row in found["objectives"])


def test_sex_and_length_alone_against_the_plans_objective(biologist, project):
    add_counts(project, DAY, [5000], species="coho")
    add_fish(project, DAY, *[FEMALE, MALE] * 25, species="coho")
    plan = {"takes_scales": False, "margin_points": 12, "confidence_percent": 90, "one_in": 100}
    assert biologist.estimate("asl", species="coho")["objectives"][0]["met"] is False
    biologist.call("post", "sampling-plans/", {"species": "coho", "year": 2021, **plan})
    found = biologist.estimate("asl", species="coho")
    [objective] = found["objectives"]
    assert (objective["achieved"], objective["met"]) == (
        approx(1.6449 * (0.99 * 0.25 / 49) ** 0.5, rel=1e-4),
        True,
    )
    assert list(by_class(found)) == ["female", "male", "all"]
    assert "50% of the Coho were female." in biologist.page("asl/")


def test_upstream_and_downstream_fish_and_length_types_are_kept_apart(crew, project):
    crew.send(counts=[{"species": "steelhead", "upstream": 80, "kelts": 30, "downstream": 10}])
    up, down = (
        {"sex": "female", "fl_mm": 700, "tl_mm": 730},
        {"sex": "male", "fl_mm": 600, "direction": "downstream"},
    )
    add_fish(project, DAY, up, up, down, species="steelhead")

    def whole(**query):
        found = crew.estimate("asl", species="steelhead", **query)
        row = by_class(found)["all"]
        return row["n"], row["fish"]["value"], found["length_type"], row["length"]["value"]

    assert whole() == (2, 80, "fl", 700)
    assert whole(length_type="tl") == (2, 80, "tl", 730)
    assert whole(direction="downstream") == (1, 40, "fl", 600)
    assert "See the 1 sampled going downstream" in crew.page("asl/")


def test_a_total_can_be_an_estimate_or_unknown(biologist, project):
    add_counts(project, DAY, [100])
    add_fish(project, DAY, *[FEMALE, MALE] * 5)
    assert (
        "needs its value and its SE"
        in biologist.post("asl/2021/chinook/", passage="estimated", total=1000).text
    )
    biologist.post("asl/2021/chinook/", passage="estimated", total="1,000", total_se=100)
    var_p = 0.99 * 0.25 / 9
    females = by_class(biologist.estimate("asl"))["female"]["fish"]
    assert (females["value"], females["se"] ** 2) == approx(
        (500, 1000**2 * var_p + 0.25 * 100**2 - var_p * 100**2)
    )
    assert by_class(biologist.estimate("asl", total=200))["female"]["fish"]["value"] == 100
    biologist.post("asl/2021/chinook/", passage="unknown")
    assert by_class(biologist.estimate("asl"))["female"]["fish"]["value"] is None


def test_an_accepted_gap_is_in_the_passage_with_its_error(biologist, project):
    add_history(project)
    add_counts(project, "2021-06-13", [100, 100, None, 100, 100])
    add_fish(project, "2021-06-14", FEMALE, MALE)
    assert biologist.estimate("asl")["passage"].items() >= {"value": 400, "se": 0}.items()
    gap = {"first_day": DAY, "last_day": DAY, "method": "linear", "reason": "Flood"}
    biologist.call("post", "gap-decisions/", {"species": "chinook", **gap})
    se = biologist.estimate("missed-passage")["gaps"][0]["linear"]["se"]
    whole = by_class(biologist.estimate("asl"))["all"]["fish"]
    assert (whole["value"], whole["se"]) == approx((500, se))


def test_a_blank_number_sampled_is_no_disagreement_but_a_zero_is(crew, project):
    crew.send(counts=chinook(upstream=100))
    add_fish(project, DAY, FEMALE, MALE)
    assert crew.estimate("asl")["flagged"] == []
    row = next(row for row in crew.get("seasons/2021/worksheet/").json()["rows"] if row["date"] == DAY)[
        "values"
    ]
    assert [row[f"chinook_{name}"] for name in ("listed", "percent_female", "sample_ratio")] == [2, 50, 50]
    crew.send(base=1, counts=chinook(sampled=0))
    assert crew.estimate("asl")["flagged"] == [{"date": DAY, "reported": 0, "listed": 2}]


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"strata": "20 June"}, "YYYY-MM-DD"),
        ({"strata": "2020-06-20"}, "not in the 2021"),
        ({"total_se": 5}, "Give the total"),
    ],
)
@pytest.mark.same_in_both_modes
def test_bad_parameters_name_their_cause(project, query, cause):
    add_fish(project, DAY, FEMALE)
    answer = Person(project, "viewer").get("seasons/2021/estimates/asl/", **query)
    assert answer.status_code == 400
    assert cause in answer.json()["detail"]


def test_pooling_a_sample_that_is_far_out_of_step_carries_a_warning(biologist, project):
    add_counts(project, "2021-06-14", [500] * 4)
    for day, pairs in ((14, 40), (15, 5), (16, 5), (17, 5)):
        add_fish(project, f"2021-06-{day}", *[{"sex": "male"}, {"sex": "female"}] * pairs)
    found = biologist.estimate("asl")
    assert found["tests"][0]["ks_d"] == pytest.approx(80 / 110 - 1 / 4)
    assert "far out of step" in " ".join(found["notes"])
