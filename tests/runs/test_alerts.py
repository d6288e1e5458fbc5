import pytest

from tests.helpers import add_counts, add_goal, add_history, chinook, work

pytestmark = pytest.mark.same_in_both_modes


@pytest.fixture(autouse=True)
def season(project, biologist, set_clock):
    """It is 09:00 on 16 June, and 200 fish are counted."""
    set_clock("2021-06-16T17:00")
    add_history(project)
    add_counts(project, "2021-06-14", [50, 150])
    biologist.call("patch", "seasons/2021/", {"installed": "2021-06-14", "removed": "2021-06-30"})


def raised(person):
    work(person.project)
    found = person.api.get("/api/v1/overview/").json()["projects"][0]["alerts"]
    page = person.browser.get("/").text
    assert all(alert["text"] in page for alert in found if alert["kind"] != "late_report")
    return {alert["kind"]: alert["text"] for alert in found}


def test_a_quiet_day_has_none_and_a_late_report_has_one(crew, set_clock):
    assert raised(crew) == {}
    set_clock("2021-06-17T17:00")
    assert raised(crew) == {"late_report": "1 late report, for 16 June."}


def test_a_weir_is_not_counting_until_a_whole_day_is_counted(crew, set_clock):
    crew.send("2021-06-16", condition="not_counted")
    set_clock("2021-06-17T17:00")
    crew.send("2021-06-17", stage_cm=150)
    assert raised(crew) == {"not_counting": "The weir was not counting on 16 June, with no full count since."}
    crew.send("2021-06-17", base=1, counts=chinook(upstream=9))
    assert raised(crew) == {}


@pytest.mark.parametrize(("limit", "alerted"), [(20, True), (20.5, False), (None, False)])
def test_warm_water(biologist, limit, alerted):
    biologist.call("patch", "", {"alert_water_c": limit})
    biologist.send(base=1, water_temp_pm_c=20.5)
    biologist.send("2021-06-16", water_temp_am_c=15)
    expected = {"warm_water": "The water was 20.5 °C on 15 June, above the limit of 20 °C."}
    assert raised(biologist) == (expected if alerted else {})


def test_the_chance_of_missing_the_goal_alerts_from_the_set_level(biologist, project):
    add_goal(project, 800)
    percent = 100 * biologist.projection()["goal"]["p_below"]
    for level, alerted in ((int(percent), True), (int(percent) + 1, False), ("", False)):
        biologist.post("setup/alerts/", alert_miss_percent=level, most_missed_percent=40)
        assert ("goal_at_risk" in raised(biologist)) is alerted


def test_the_goal_reached_is_said_until_the_weir_is_out(biologist, project, set_clock):
    add_goal(project, 200)
    assert raised(biologist) == {"goal_reached": "Chinook reached the lower goal of 200 on 15 June."}
    biologist.call("patch", "seasons/2021/", {"removed": "2021-06-15"})
    set_clock("2021-06-17T17:00")
    assert raised(biologist) == {}


@pytest.mark.parametrize("bad", [{"alert_water_c": "NaN"}, {"alert_water_c": 68}, {"alert_miss_percent": 0}])
def test_a_bad_limit_is_refused(biologist, bad):
    assert biologist.call("patch", "", bad).json()["fields"].keys() == bad.keys()
