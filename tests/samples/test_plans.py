import pytest

from tests.helpers import add_counts, add_fish, add_goal, add_history, chinook

MALE = {"sex": "male"}


@pytest.fixture(autouse=True)
def _in_season(set_clock):
    set_clock("2021-07-30T20:00")


def plan(person, species="chinook", **rule):
    answer = person.call("post", "sampling-plans/", {"species": species, "year": 2021, **rule})
    assert answer.status_code == 201, answer.content
    return answer.json()


def target(person, day):
    return next(iter(person.get(f"sampling-targets/{day}/").json()["targets"]), None)


def test_the_crew_is_told_how_many_to_sample(crew, biologist, project, set_clock):
    set_clock("2021-06-16T20:00")
    add_counts(project, "2021-06-13", [95, 40, 200])
    assert plan(biologist, one_in=30)["needed"] == 325
    add_fish(project, "2021-06-14", MALE, MALE, MALE)
    assert target(crew, "2021-06-16")["sentence"] == "Sample 8 Chinook today"
    add_fish(project, "2021-06-16", MALE)
    assert target(crew, "2021-06-16")["sentence"] == "Sample 7 more Chinook today"
    crew.send("2021-06-16", counts=chinook(upstream=900, sampled=8))
    assert target(crew, "2021-06-16")["sentence"] == "No more Chinook to sample today"
    set_clock("2021-06-18T20:00")
    assert target(crew, "2021-06-17")["owed"] == 30
    assert target(crew, "2021-06-18")["awaits_count"]


def test_a_fixed_number_in_each_period(biologist, project):
    plan(
        biologist, "coho", rule="fixed", per_period=50, first_day="2021-07-16", periods=6, takes_scales=False
    )
    add_counts(project, "2021-07-23", [400], species="coho")
    add_fish(project, "2021-07-17", *[MALE] * 20, species="coho")
    assert target(biologist, "2021-07-15") is None
    assert target(biologist, "2021-07-18")["sentence"] == "Sample 30 Coho by 22 July"
    assert target(biologist, "2021-07-29")["sentence"] == "Sample 50 Coho today"
    found = biologist.estimate("sampling", species="coho")
    assert (found["goal"], found["projected"], found["advice"]) == (300, 270, None)
    assert "16–22 July" in biologist.page("sampling/")


def test_advice_is_applied_in_one_step_and_leaves_earlier_days_alone(manager, project):
    add_goal(project, 9000)
    add_counts(project, "2021-06-14", [1500, 1500])
    plan(manager, one_in=30)
    # With no history, 6,000 of the lower goal are to come: 100 + 200 samples, and 225 are needed from them.
    found = manager.estimate("sampling")
    assert (found["projected"], found["owed"]) == (300, 100)
    assert (found["advice"]["one_in"], found["advice"]["starts"]) == (26, "2021-06-16")
    assert "See the advice" in manager.page()
    assert "Change to 1 in 26" in manager.page("sampling/")
    manager.post("sampling/", one_in=26, starts="2021-06-16")
    found = manager.estimate("sampling")
    assert (found["one_in"], found["projected"], found["advice"]) == (26, 330, None)
    add_counts(project, "2021-06-16", [260])
    assert target(manager, "2021-06-17")["owed"] == 110


def test_a_later_ratio_does_not_hide_the_advice_and_the_weirs_removal_ends_it(manager, project):
    add_goal(project, 9000)
    add_counts(project, "2021-06-14", [300, 300])
    plan(manager, one_in=100)
    manager.call("post", "ratio-changes/", {"species": "chinook", "starts": "2021-08-20", "one_in": 20})
    found = manager.estimate("sampling")
    assert (found["projected"], found["advice"]["one_in"]) == (90, 8400 // 319)
    manager.call("patch", "seasons/2021/", {"removed": "2021-06-18"})
    found = manager.estimate("sampling")
    assert (found["over"], found["advice"]) == (True, None)


def test_the_fish_to_come_are_the_best_projections(biologist, project):
    add_history(project)
    add_counts(project, "2021-06-14", [2000, 2000])
    plan(biologist, one_in=1000)
    found = biologist.estimate("sampling")
    assert found["fish_to_come"] == pytest.approx(biologist.projection()["best"]["value"] - 4000)
    assert found["advice"]["one_in"] == found["fish_to_come"] // (325 - 4)


def test_a_forecast_below_the_goal_sets_the_opening_ratio(biologist, project):
    add_goal(project, 9000)
    biologist.call("post", "seasons/", {"year": 2021})
    assert 'name="one_in" value="27"' in biologist.page("sampling/2021/chinook/")
    plan(biologist, one_in=27)
    biologist.call(
        "post",
        "forecasts/",
        {"species": "chinook", "year": 2021, "value": 6500, "lower": 5000, "upper": 9000},
    )
    advice = biologist.estimate("sampling")["advice"]
    biologist.post("sampling/", one_in=advice["one_in"], starts=advice["starts"])
    assert (project.sampling_plans.get().one_in, project.ratio_changes.count()) == (20, 0)


@pytest.mark.same_in_both_modes
def test_plans_and_the_calculator_say_what_is_wrong(biologist):
    def refused(route, **body):
        return biologist.call("post", route, {"species": "chinook", **body}).json()["fields"]

    assert refused("sampling-plans/", year=2021).keys() == {"one_in"}
    assert refused("sampling-plans/", year=2021, rule="fixed", per_period=5).keys() == {
        "first_day",
        "periods",
    }
    assert "no plan" in refused("ratio-changes/", starts="2021-06-01", one_in=5)["starts"]
    assert biologist.get("sample-size/", margin_points=5, unreadable_percent=0).json()["needed"] == 510
    assert biologist.get("sample-size/", margin_points=0).json()["fields"].keys() == {"margin_points"}
