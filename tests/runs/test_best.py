import io
import json

import pytest
from django.core.management import call_command
from pytest import approx

from tests.estimates.rivers import bell
from tests.helpers import add_counts, add_goal, chinook, csv_rows, work
from weirapp.results.compute import waiting

pytestmark = pytest.mark.same_in_both_modes

FORECAST = {"species": "chinook", "year": 2021, "value": 20_000, "lower": 14_000, "upper": 26_000}


def add_run(project, year, total, late=0, days=81):
    """Counts from 11 May. The 41st day, 20 June, is the usual peak."""
    add_counts(project, f"{year}-05-11", list(bell(total, year, late).values())[:days], complete=days == 81)


@pytest.fixture
def river(project):
    for year, total, late in ((2018, 9000, -2), (2019, 12_000, 2), (2020, 10_000, 0)):
        add_run(project, year, total, late)
    return project


@pytest.fixture
def midway(river):
    add_run(river, 2021, 10_000, days=41)
    return river


def test_the_result_has_nested_ranges_a_fan_and_each_days_projection(crew, midway):
    found = crew.projection()
    narrow, usual, wide = (found["intervals"][level] for level in ("50", "80", "95"))
    assert found["best"] == usual
    assert (usual["value"], usual["level"]) == (approx(10_000, rel=0.1), 0.8)
    assert (
        found["cumulative"]
        < wide["lower"]
        < usual["lower"]
        < narrow["lower"]
        < narrow["upper"]
        < wide["upper"]
    )
    first, last = found["fan"][0], found["fan"][-1]
    assert (first["date"], first["median"]) == ("2021-06-20", approx(found["cumulative"], abs=1))
    assert (last["lower80"], last["upper95"]) == approx((usual["lower"], wide["upper"]), abs=1)
    assert found["timing"]["looks"] == "on_time"
    assert found["shifts"][2] == {"days_late": 0, "projection": approx(found["mean_timing"]["value"])}
    then = next(row for row in found["daily"] if row["date"] == "2021-06-10")
    assert then["best"] == approx(crew.projection(as_of="2021-06-10")["best"]["value"])


def test_harvest_above_the_weir_counts_against_an_escapement_goal_only(biologist, midway):
    goal = add_goal(midway, 9000, 12_000)
    before = biologist.projection()["goal"]
    assert before["p_below"] + before["p_within"] + before["p_above"] == approx(1)
    assert "2021-06-25" < before["likely_date"]["value"] < "2021-07-02"  # truly, 90% has passed on 29 June
    what_if = biologist.projection(further_harvest="1,500")["goal"]
    assert what_if["p_below"] > before["p_below"] + 0.2
    biologist.send("2021-06-19", base=1, counts=chinook(harvest_above=1500))
    assert biologist.projection()["goal"]["p_below"] == before["p_below"]
    biologist.call("patch", f"goals/{goal.pk}/", {"basis": "escapement"})
    after = biologist.projection()["goal"]
    assert (after["p_below"], after["best"]) == approx((what_if["p_below"], before["best"] - 1500))
    assert "with 700 more harvested" in biologist.page(further_harvest=700)


@pytest.mark.parametrize("harvest", ["-1", "many", "1.5", "9" * 30])
def test_a_bad_what_if_is_explained(crew, project, harvest):
    add_counts(project, "2021-06-15", [5])
    response = crew.get("seasons/2021/estimates/projection/", further_harvest=harvest)
    assert (response.status_code, list(response.json()["fields"])) == (400, ["further_harvest"])
    assert "a whole number of fish" in crew.page(further_harvest=harvest)


def test_a_finished_run_is_certain(crew, river):
    add_goal(river, 5000, 9500)
    found = crew.projection(2020)
    assert found["best"]["lower"] == found["best"]["upper"] == found["cumulative"]
    assert (found["goal"]["p_above"], found["goal"]["reached_on"]) == (1, "2020-06-20")


def test_a_forecast_is_the_prior_from_the_page_and_the_api(biologist, river):
    biologist.call("post", "seasons/", {"year": 2021})
    assert biologist.projection()["best"]["value"] == approx(10_300, rel=0.05)
    form = FORECAST | {"species": river.species.first().pk, "percent": 80}
    assert "must be below the forecast" in biologist.post("forecasts/new/", **form | {"lower": 20_000}).text
    assert biologist.post("forecasts/new/", **form).status_code == 302
    assert biologist.projection()["best"]["value"] == approx(20_000, rel=0.02)
    assert "preseason forecast of 20,000 (14,000–26,000)" in biologist.page(year=2021)
    assert "already has a forecast" in biologist.call("post", "forecasts/", FORECAST).json()["detail"]
    [stored] = biologist.get("forecasts/", year=2021).json()["results"]
    biologist.call("delete", f"forecasts/{stored['id']}/")
    assert biologist.projection()["prior"]["source"] == "recent_seasons"


def test_with_no_history_there_is_a_reason_or_the_forecast_alone(biologist, project):
    add_goal(project, 14_000)
    add_counts(project, "2021-06-15", [200])
    found = biologist.projection()
    assert (found["best"]["value"], found["goal"]["p_below"]) == (None, None)
    assert "no complete earlier season" in found["best_reason"]
    biologist.call("post", "forecasts/", FORECAST)
    assert biologist.projection()["goal"]["p_below"] == approx(0.1, abs=0.01)
    assert "the forecast alone" in biologist.page()


def test_the_hindcast_scores_what_a_replay_would_have_shown(crew, midway):
    assert "there are 3 complete seasons" in crew.get("estimates/hindcast/").json()["reason"]
    assert "Score with 1 earlier season" in crew.page("hindcast/")
    found = crew.get("estimates/hindcast/", earlier_seasons=2).json()
    assert (found["seasons_scored"], found["scored"]) == (1, 4)
    errors = []
    for row in found["projections"]:
        replay = crew.projection(2020, as_of=row["as_of"])
        assert (row["best"], row["mean_timing"]) == approx(
            (replay["best"]["value"], replay["mean_timing"]["value"])
        )
        errors.append(abs(replay["best"]["value"] / crew.projection(2020)["cumulative"] - 1))
    assert found["best_mape"] == approx(sum(errors) / 4)
    rows = csv_rows(crew.get("estimates/hindcast/", earlier_seasons=2, format="csv"))
    assert [row["share"] for row in rows] == ["0.1", "0.25", "0.5", "0.75"]
    assert "1 complete season was projected" in crew.page("hindcast/", earlier_seasons=2)
    assert "from 1 to 100" in crew.page("hindcast/", earlier_seasons=0)


def test_a_seasons_hindcast_is_the_same_without_the_seasons_after_it(crew, river):
    def rows():
        found = crew.get("estimates/hindcast/", earlier_seasons=2).json()["projections"]
        return [row for row in found if row["year"] == 2020]

    before = rows()
    add_run(river, 2021, 50, late=15)
    assert rows() == [{key: approx(value) for key, value in row.items()} for row in before]
    assert len(before) == 4


def test_once_asked_for_the_hindcast_is_redone_for_a_complete_seasons_report_only(crew, midway):
    assert not waiting().filter(name="hindcast").exists()
    crew.get("estimates/hindcast/")
    crew.send("2021-06-21", counts=chinook(upstream=500))
    assert not waiting().filter(name="hindcast").exists()
    crew.send("2020-06-21", base=1, counts=chinook(upstream=500))
    assert waiting().filter(name="hindcast").exists()


@pytest.mark.parametrize("name", ["projection", "hindcast", "missed-passage"])
def test_the_command_gives_what_the_api_does(crew, midway, name):
    def printed(*more):
        out = io.StringIO()
        call_command("estimate", name, "--project", "river", *more, stdout=out)
        return out.getvalue()

    work(midway)
    route = "estimates/hindcast/" if name == "hindcast" else f"seasons/2021/estimates/{name}/"
    assert json.loads(printed("--json")) == crew.get(route).json()
    assert "chinook" in printed()


def test_counts_that_contradict_the_forecast_are_pointed_out(biologist, river):
    biologist.call("post", "forecasts/", FORECAST)
    add_run(river, 2021, 3000, days=33)
    assert "far behind what was expected" in biologist.projection()["notes"][1]


def test_days_that_no_one_counted_are_not_said_to_have_had_no_fish(crew, river):
    add_counts(river, "2021-05-20", [0])
    assert "No Chinook have passed as of 20 May, the last day counted." in crew.page(as_of="2021-06-10")
