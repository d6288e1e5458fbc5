"""The season is 10, 30, three days of flood, 50 and 70. A line across the flood gives 30, 40 and 50."""

import pytest
from pytest import approx

from tests.helpers import Person, add_counts, add_goal, chinook, csv_rows, work
from tests.runs.test_pages import figures

GAP = {"first_day": "2021-06-13", "last_day": "2021-06-15"}


@pytest.fixture(autouse=True)
def flood(project, crew):
    add_counts(project, "2020-06-11", [10] * 10, complete=True)
    add_counts(project, "2021-06-11", [10, 30, None, None, None, 50, 70])
    crew.send("2021-06-13", condition="partial", counts=chinook(upstream=5))
    crew.send("2021-06-14", condition="not_counted")


@pytest.fixture(autouse=True)
def today(set_clock):
    set_clock("2021-06-18T18:00")


def decide(person, method="linear", **more):
    body = {"species": "chinook", **GAP, "method": method, "reason": "Steady on both sides", **more}
    return person.call("post", "gap-decisions/", body)


def missed(person, year=2021):
    work(person.project)
    return person.get(f"seasons/{year}/estimates/missed-passage/").json()


def test_a_gap_has_each_methods_estimate_and_changes_nothing_until_accepted(crew):
    found = missed(crew)
    [gap] = found["gaps"]
    assert gap | GAP == gap
    assert (gap["kind"], gap["observed"], gap["suggested"]) == ("not_counted", 5, "linear")
    assert gap["linear"]["lower"] < gap["linear"]["value"] == approx(115)
    assert gap["proportional"]["value"] == approx(115)  # 160 fish in 40% of the run, less the 5 seen
    assert "5 fully counted days" in gap["curve"]["why_not"]
    assert (found["minimum"], found["cumulative"], crew.projection()["cumulative"]) == (True, 165, 165)
    drawn = {trace["name"]: trace for trace in figures(crew.page("gaps/"))["gaps"]["data"]}
    assert drawn["Linear"]["y"] == approx([30, 40, 50])


def test_accepted_fish_are_counted_in_and_marked_everywhere(biologist, project):
    add_goal(project, 250)
    assert decide(biologist).json()["fish_when_decided"] == 115
    found = biologist.projection()
    assert (found["cumulative"], found["cumulative_estimated"], found["escapement"]) == (280, 115, 280)
    assert found["mean_timing"]["value"] == approx(400)
    assert (found["best"]["value"] > 280, found["days_missed"]) == (True, 0)
    assert [(row["upstream"], row["estimated"]) for row in found["daily"][2:5]] == [
        (5, 25),
        (None, 40),
        (None, 50),
    ]
    assert sum(row["upstream"] or 0 for row in biologist.get("counts/", year=2021).json()["results"]) == 165

    assert "115 estimated" in biologist.page()
    assert "115 estimated" in biologist.browser.get("/").text
    assert "115 estimated" in biologist.page("seasons/")
    assert "Estimated" in [trace["name"] for trace in figures(biologist.page())["daily"]["data"]]
    sheet = csv_rows(biologist.get("seasons/2021/worksheet/", format="csv"))[3]
    assert [sheet[f"chinook_{name}"] for name in ("upstream", "estimated", "cumulative")] == ["", "40", "110"]
    season = biologist.get("estimates/run-history/").json()["seasons"][0]
    assert (season["counted"], season["estimated"], season["total"]) == (165, 115, 280)
    change = biologist.get("changes/", kind="gap").json()["results"][0]
    assert (change["user"], change["reason"]) == ("river-biologist", "Steady on both sides")


def test_a_replay_refills_from_the_days_up_to_its_date(biologist):
    decide(biologist)
    assert biologist.projection(as_of="2021-06-16")["cumulative_estimated"] == 0
    decide(biologist, "proportional")
    assert biologist.projection(as_of="2021-06-14")["cumulative_estimated"] == 35  # 20 a day, less 5 seen
    assert biologist.get("gap-decisions/").json()["count"] == 1


def test_the_estimate_follows_a_correction_and_yields_to_a_late_count(biologist):
    decide(biologist)
    biologist.send("2021-06-17", base=1, counts=chinook(upstream=150))
    assert biologist.projection()["cumulative_estimated"] == 175
    assert "It was 115 when accepted" in biologist.page("gaps/")
    biologist.send("2021-06-14", base=1, condition=None, counts=chinook(upstream=50))
    assert [(gap["days"], gap["accepted"]) for gap in missed(biologist)["gaps"]] == [(1, "linear")] * 2
    decide(biologist, "minimum", last_day="2021-06-13")
    assert [gap["accepted"] for gap in missed(biologist)["gaps"]] == ["minimum", "linear"]


def test_days_that_a_gap_gains_are_not_filled_unasked(biologist):
    decide(biologist)
    biologist.send("2021-06-12", base=1, condition="partial")
    assert [(gap["first_day"], gap["accepted"]) for gap in missed(biologist)["gaps"]] == [
        ("2021-06-12", None),
        ("2021-06-13", "linear"),
    ]
    assert "cannot be worked out now" in biologist.page("gaps/")
    assert biologist.projection()["cumulative_estimated"] == 0


def test_a_gap_can_be_left_as_a_minimum_and_a_decision_withdrawn(biologist):
    made = decide(biologist, "minimum").json()
    assert (missed(biologist)["gaps_undecided"], biologist.projection()["days_missed"]) == (0, 3)
    biologist.call("delete", f"gap-decisions/{made['id']}/")
    assert missed(biologist)["gaps_undecided"] == 1


@pytest.mark.parametrize(
    ("more", "why"),
    [
        ({"reason": " "}, "reason"),
        ({"method": "guess"}, "method"),
        ({"method": "curve"}, "5 fully counted days"),
        ({"last_day": "2021-06-16"}, "Its gaps are: 13–15 June."),
        ({"first_day": "0001-01-01"}, "Its gaps are: none."),
    ],
)
def test_a_bad_decision_is_refused(biologist, more, why):
    response = decide(biologist, **more)
    assert (response.status_code, why in response.json()["detail"]) == (400, True)
    assert biologist.get("gap-decisions/").json()["count"] == 0


def test_the_page_accepts_and_keeps_a_refused_reason(biologist, project):
    refused = biologist.post("gaps/", **GAP, method="curve", reason="<b>Peak</b>").text
    assert "Nothing was saved" in refused
    assert 'value="&lt;b&gt;Peak&lt;/b&gt;"' in refused
    assert biologist.post("gaps/", **GAP, method="linear", reason="<b>Calm</b>").status_code == 302
    assert "Reason: &lt;b&gt;Calm" in Person(project, "viewer").page("gaps/")


def test_an_early_removal_is_a_gap_once_the_weir_is_out(biologist):
    biologist.call("patch", "seasons/2021/", {"removed": "2021-06-17"})
    end = missed(biologist)["gaps"][-1]
    assert (end["kind"], end["last_day"], end["suggested"]) == ("early_removal", "2021-06-20", "proportional")
    decide(biologist, "proportional", first_day="2021-06-18", last_day="2021-06-20")
    found = biologist.projection()
    assert (found["as_of"], found["cumulative"], found["mean_timing"]["value"]) == (
        "2021-06-20",
        285,
        approx(285),
    )
    assert "(120 of them estimated)" in biologist.page()


def test_a_season_that_missed_too_much_is_incomplete_even_when_filled(biologist, set_clock):
    set_clock("2022-01-21T18:00")
    add_counts(biologist.project, "2021-06-18", [0, 0, 0])
    decide(biologist)

    def advice():
        work(biologist.project)
        return biologist.get("estimates/run-history/").json()["seasons"][0]["advice"]

    assert "about 41% of the run was missed, over the limit of 40%" in advice()
    biologist.call("patch", "", {"most_missed_percent": 45})
    assert "Incomplete" not in advice()


def test_a_filled_season_gives_timing_to_later_ones_but_no_gap_estimate(biologist, project, set_clock):
    decide(biologist)
    biologist.call("patch", "seasons/2021/runs/chinook/", {"complete": True})
    set_clock("2022-06-18T18:00")
    add_counts(project, "2022-06-11", [10, 10, 10, None, 10])
    assert biologist.projection(2022)["mean_share"] == approx((0.5 + 160 / 280) / 2)
    assert missed(biologist, 2022)["gaps"][0]["usual_share"] == approx(0.1 / 2)


def accept_early_removal(biologist):
    biologist.call("patch", "seasons/2021/", {"removed": "2021-06-17"})
    decide(biologist, "proportional", first_day="2021-06-18", last_day="2021-06-20")


def test_a_late_report_takes_only_its_own_day_from_an_early_removal(biologist):
    accept_early_removal(biologist)
    biologist.send("2021-06-18", counts=chinook(upstream=40))
    assert biologist.projection()["cumulative_estimated"] == 80


def test_an_early_removals_fish_go_when_the_weir_is_put_back(biologist, set_clock):
    accept_early_removal(biologist)
    biologist.call("patch", "seasons/2021/", {"removed": None})
    assert (biologist.projection()["as_of"], biologist.projection()["cumulative"]) == ("2021-06-17", 165)
    set_clock("2022-01-05T18:00")
    add_counts(biologist.project, "2021-06-18", [40, None, 40])
    assert biologist.projection()["cumulative_estimated"] == 0
    assert [gap["accepted"] for gap in missed(biologist)["gaps"]] == [None, None]


def test_the_end_of_the_season_opens_a_gap_though_nothing_is_written(crew, set_clock):
    assert missed(crew)["gaps_found"] == 1
    set_clock("2022-01-01T09:00")
    assert missed(crew)["gaps"][-1]["kind"] == "early_removal"


def test_each_days_projections_are_those_of_its_replay(biologist):
    decide(biologist)
    for row in biologist.projection()["daily"][-2:]:
        replay = biologist.projection(as_of=row["date"])
        assert (row["mean_timing"], row["best"]) == approx(
            (replay["mean_timing"]["value"], replay["best"]["value"])
        )


def test_a_goal_reached_only_with_estimated_fish_says_so(biologist, project):
    add_goal(project, 250)
    decide(biologist)
    work(project)
    page = biologist.browser.get("/").text
    assert "chance of reaching the goal" in page
    assert biologist.projection()["goal"]["p_below"] > 0.01
    assert "reached the lower goal of 250, only with the 115 estimated fish." in page


def test_a_run_cut_short_is_a_minimum_on_the_dashboard_too(biologist):
    biologist.call("patch", "seasons/2021/runs/chinook/", {"complete": True})
    assert biologist.projection()["share_unfilled"] == approx(0.6)
    page = biologist.page()
    assert "finished at 165 Chinook (a minimum)." in page
    assert "Counting ended before the run usually does" in page
