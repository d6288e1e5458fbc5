import pytest
from pytest import approx

from tests.helpers import add_counts, add_goal, add_history, chinook, csv_rows
from weirapp.results.models import Result

NO_ESTIMATE = dict.fromkeys(("value", "se", "lower", "upper", "level"))


@pytest.fixture(autouse=True)
def history(project):
    add_history(project)


def test_it_is_the_count_over_the_mean_share_on_the_last_day_counted(crew, project):
    add_counts(project, "2021-06-14", [50, 150])
    crew.send("2021-06-16", stage_cm=40)
    found = crew.projection()
    assert (found["as_of"], found["cumulative"], found["cumulative_estimated"]) == ("2021-06-15", 200, 0)
    assert found["mean_timing"] == NO_ESTIMATE | {"value": approx(500)}
    assert [(row["year"], row["cumulative"], row["projection"]) for row in found["seasons"]] == [
        (2020, 500, approx(400)),
        (2019, 30, approx(666.667)),
    ]


def test_a_replay_is_what_would_be_said_had_the_future_not_happened(crew, project):
    add_counts(project, "2021-06-14", [50, 150])
    before = crew.projection(as_of="2021-06-15")
    add_counts(project, "2021-06-16", [999, 999], complete=True)
    add_counts(project, "2022-06-14", [1, 1, 1, 900], complete=True)
    after = crew.projection(as_of="2021-06-15")
    assert {**after, "meta": None} == {**before, "meta": None}


def test_a_what_if_stores_nothing(crew, project):
    add_counts(project, "2021-06-14", [50, 150])
    stored = crew.projection()
    rows = list(Result.objects.order_by("pk").values())
    assert crew.projection(as_of="2021-06-14")["mean_timing"]["value"] == approx(250)
    assert (list(Result.objects.order_by("pk").values()), crew.projection()) == (rows, stored)


def test_incomplete_and_total_only_seasons_give_no_timing(biologist, project):
    add_counts(project, "2018-06-14", [1000, 1])
    biologist.call("post", "seasons/", {"year": 2017})
    biologist.call("patch", "seasons/2017/runs/chinook/", {"complete": True, "published_total": 5000})
    add_counts(project, "2021-06-15", [200])
    found = biologist.projection()
    assert found["mean_timing"]["value"] == approx(500)
    assert [row["year"] for row in found["seasons"] if not row["used"]] == [2018, 2017]


def test_a_published_total_never_replaces_daily_counts(biologist, project):
    biologist.call("patch", "seasons/2019/runs/chinook/", {"published_total": 5000})
    add_counts(project, "2021-06-15", [200])
    assert biologist.projection()["mean_timing"]["value"] == approx(500)
    row = biologist.get("estimates/run-history/").json()["seasons"][-1]
    assert (row["year"], row["total"], row["published_total"]) == (2019, 100, 5000)


def test_a_gap_makes_the_count_a_minimum_and_stays_blank(crew, project):
    add_counts(project, "2021-06-13", [50, None, None, 90])
    crew.send(condition="not_counted")
    found = crew.projection()
    assert [(row["status"], row["upstream"]) for row in found["daily"][1:3]] == [
        ("no_record", None),
        ("not_counted", None),
    ]
    assert "minimum" in found["notes"][0]
    assert "2 days" in found["notes"][0]


def test_jacks_and_kelts_leave_the_count_and_escapement_alone(crew):
    crew.send(counts=chinook(upstream=200, jacks=30, kelts=9, downstream=5, harvest_above=15))
    found = crew.projection()
    assert (found["cumulative"], found["escapement"]) == (200, 180)


@pytest.mark.parametrize(
    ("basis", "projected", "standing"), [("weir_count", 500, "within"), ("escapement", 480, "below")]
)
def test_the_goal_is_judged_on_its_own_basis(crew, project, basis, projected, standing):
    add_goal(project, 490, 900, basis=basis)
    crew.send(counts=chinook(upstream=200, downstream=5, harvest_above=15))
    goal = crew.projection()["goal"]
    assert (goal["projected"], goal["projected_standing"]) == (approx(projected), standing)


def test_a_past_season_keeps_the_goal_that_it_had(crew, project):
    add_counts(project, "2021-06-15", [200])
    add_goal(project, 13000, 28000, first_year=2020)
    add_goal(project, 9000, 18000, first_year=2021)
    goals = [crew.projection(year)["goal"] for year in (2019, 2020, 2021)]
    assert [goal and goal["lower"] for goal in goals] == [None, 13000, 9000]


@pytest.mark.parametrize(
    ("year", "query", "why"),
    [
        (2019, {}, "no complete earlier season"),
        (2020, {"as_of": "2020-06-01"}, "No day has been counted"),
        (2020, {"species": "coho"}, "No day has been counted"),
    ],
)
def test_no_projection_comes_with_its_reason(crew, year, query, why):
    found = crew.projection(year, **query)
    assert found["mean_timing"] == NO_ESTIMATE
    assert why in found["reason"]


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({"as_of": "June"}, "as_of"),
        ({"as_of": "2019-06-15"}, "as_of"),
        ({"asof": "2020-06-15"}, "asof"),
        ({"species": "tuna"}, "species"),
        ({"table": "x"}, "table"),
    ],
)
def test_a_bad_parameter_is_named(crew, query, field):
    response = crew.get("seasons/2020/estimates/projection/", **query)
    assert (response.status_code, list(response.json()["fields"])) == (400, [field])


def test_each_table_downloads(crew):
    def table(name):
        return csv_rows(crew.get("seasons/2020/estimates/projection/", format="csv", table=name))

    assert [row["cumulative"] for row in table("daily")] == ["300", "500", "800", "1000"]
    assert [row["mean"] for row in table("quartiles")] == ["2020-06-15", "2020-06-16", "2020-06-17"]
    assert [float(row["median"]) for row in table("band")] == [0, 10, 30, 60, 100]
    assert table("summary")[0]["mean_timing.value"] == "1000.0"
