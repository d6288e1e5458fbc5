import numpy as np
import pytest
from pytest import approx

from tests.helpers import Person, add_counts
from tests.imports.files import load
from tests.stocks.runs import add_stocks, by_stock, post, scale_file, share


def release(person, **body):
    return person.call("post", "releases/", {"species": "chinook", "year": 2021, **body})


def so_far(person, **query):
    return person.estimate("stock-separation", draws=0, **query)


@pytest.fixture
def manager(manager):
    """By straight lines, the late run is 20%, 30%, 40%, 50% and 60% of the weir's 11–15 June."""
    add_stocks(manager, inseason_curve="straight_lines", weir_days=1)
    post(manager, "stock-goals", stock="early", lower=350, upper=400, first_year=2020)
    add_counts(manager.project, "2021-06-11", [100] * 5)
    share(manager, "06-10", 0.2)
    share(manager, "06-14", 0.6)
    return manager


def test_samples_added_one_at_a_time_move_no_released_figure(project):
    manager, rng, released, moved = Person(project, "manager"), np.random.default_rng(1), {}, 0
    add_stocks(manager)
    share(manager, "06-05", 0.05)
    for day, late in zip(range(10, 30, 4), (0.3, 0.12, 0.55, 0.4, 0.93), strict=True):
        add_counts(project, f"2021-06-{day - 3:02}", rng.integers(1, 9999, 4).tolist())
        share(manager, f"06-{day}", late)
        rows = {(row["date"], row["stock"]): row for row in so_far(manager)["daily"]}
        assert {key: (rows[key]["released"], rows[key]["cumulative"]) for key in released} == released
        moved += any(rows[key]["todays_curve"] != fish for key, (fish, _) in released.items())
        for (when, _), row in rows.items():
            for column in ("escapement", "todays_curve"):
                assert rows[when, "early"][column] + rows[when, "late"][column] == row["all_stocks"]
        released |= {
            key: (row["todays_curve"], row["cumulative"]) for key, row in rows.items() if key not in released
        }
        assert release(manager).status_code == 201
    assert (len(released), moved) == (40, 4)


@pytest.mark.same_in_both_modes
def test_each_stock_against_its_goal_on_every_page(manager, set_clock):
    set_clock("2021-06-16T16:00")
    manager.browser.force_login(manager.user)
    found = manager.estimate("stock-separation")
    assert by_stock(found["stocks"], "escapement") == {"early": 300, "late": 200}
    assert found["fifty_fifty"]["date"] == "2021-06-13"
    assert 250 < found["stocks"][0]["todays_curve"]["lower"] < 290
    pages = (
        manager.page("stocks/"),
        manager.page(),
        manager.browser.get("/").text,
        manager.page("export/summary/"),
    )
    assert all("Early is at 300, 50 short of its goal of 350–400." in page for page in pages)
    assert by_stock(so_far(manager, as_of="2021-06-12")["stocks"], "escapement") == {"early": 160, "late": 40}
    manager.project.refresh_from_db()
    assert (
        manager.browser.get("/projects/river/stocks/", {"seen": manager.project.data_version}).status_code
        == 204
    )


@pytest.mark.same_in_both_modes
def test_a_corrected_count_goes_into_the_next_release(manager):
    first = release(manager, through="2021-06-12", note="To the fleet").json()
    assert first["days"] == {"2021-06-11": {"early": 80, "late": 20}, "2021-06-12": {"early": 70, "late": 30}}
    share(manager, "06-11", 0.9)
    add_counts(manager.project, "2021-06-12", [50])
    late = next(
        row for row in so_far(manager)["daily"] if (row["date"], row["stock"]) == ("2021-06-12", "late")
    )
    assert [late[name] for name in ("released", "unreleased", "escapement", "todays_curve")] == [
        30,
        -15,
        15,
        45,
    ]
    assert "15 as corrected" in manager.page("stocks/")
    assert release(manager, through="2021-06-12").json()["days"] == {
        "2021-06-12": {"early": -35, "late": -15}
    }
    assert manager.get("releases/").json()["results"][0] == first
    assert by_stock(so_far(manager)["stocks"], "released") == {"early": 115, "late": 35}


@pytest.mark.same_in_both_modes
def test_a_day_released_at_one_fish_keeps_the_shares_that_it_had(manager):
    add_counts(manager.project, "2021-06-15", [1])
    release(manager)
    share(manager, "06-15", 0.1)
    add_counts(manager.project, "2021-06-15", [20_000])
    found = so_far(manager)
    assert by_stock(found["daily"][-2:], "escapement") == {"early": 8000, "late": 12_000}
    assert found["corrections_waiting"] == ["2021-06-15"]


@pytest.mark.same_in_both_modes
def test_a_release_is_of_what_the_manager_saw_and_is_final(manager, biologist):
    assert release(biologist).status_code == 403
    assert 'name="seen-late" value="200"' in manager.page("stocks/release/")
    share(manager, "06-12", 0.9)
    refused = manager.post("stocks/release/", through="2021-06-15", **{"seen-early": 300, "seen-late": 200})
    assert "have changed since you saw them" in refused.text
    assert release(manager, expected={"early": 300, "late": 200}).status_code == 409
    assert manager.post("stocks/release/", **{"seen-early": 200, "seen-late": 300}).status_code == 302
    for body, words in (
        ({}, "nothing to release"),
        ({"through": "2021-06-12"}, "are released"),
        ({"through": "2021-07-01"}, "last day"),
    ):
        assert words in release(manager, **body).text
    change = manager.project.changes.get(kind="release")
    assert manager.call("post", f"changes/{change.pk}/put-back/").status_code == 400
    assert "released figures" in manager.call("delete", f"stocks/{manager.project.stocks.first().pk}/").text


@pytest.mark.same_in_both_modes
def test_without_a_curve_nothing_is_divided_or_released(project):
    manager = Person(project, "manager")
    add_stocks(manager)
    add_counts(project, "2021-06-11", [100])
    assert "No mixed sample of 2021" in so_far(manager)["reason"]
    share(manager, "06-10", 0.2)
    assert by_stock(so_far(manager)["stocks"], "escapement") == {"early": None, "late": None}
    assert all(
        "There is a single sample" in text
        for text in (release(manager).text, manager.page("stocks/"), manager.page("stocks/run/"))
    )
    assert "Early is at 80." in manager.page("stocks/", curve="straight_lines")


@pytest.mark.same_in_both_modes
def test_the_fifty_fifty_date_against_earlier_years(manager):
    post(manager, "fifty-fifty-dates", fifty_fifty="2019-06-20")
    for day, late in (("2020-06-05", 0.2), ("2020-06-26", 0.8)):  # halfway in the night before 16 June
        share(manager, "", late, date=day)
    found = so_far(manager)
    assert [(row["fifty_fifty"], row["source"]) for row in found["years"]] == [
        ("2019-06-20", "published"),
        ("2020-06-16", "fitted"),
    ]
    assert found["fifty_fifty"]["against_usual"] == "5 days earlier than the usual 18 June"


@pytest.mark.same_in_both_modes
def test_uploaded_scales_reach_the_managers_figures(project):
    staff, rng = Person(project, "biologist"), np.random.default_rng(2)
    add_stocks(staff, inseason_curve="straight_lines")
    post(staff, "model-settings", year=2021, age="2.3", selection="all")
    add_counts(project, "2021-06-20", [1000])
    load(project, scale_file(rng, ("2021-06-15", "Early", 2.3, [120]), ("2021-06-20", "", 2.3, [30, 170])))
    assert "Age 2.3: Too few knowns: Late has none." in so_far(staff)["reason"]
    load(
        project, scale_file(rng, ("2020-08-10", "Late", 2.2, [0, 120]), ("2021-08-10", "Late", 2.3, [0, 30]))
    )
    models = staff.estimate("scale-models")
    assert [(row["of_year"], row["of_age"], row["scales"]) for row in models["knowns"]] == [
        (2021, "2.3", 120),
        (2020, "2.2", 120),
    ]
    a, _, _, b = (row["share"] for row in models["matrices"] if row["method"] == "cross_validation")
    early = (models["samples"][0]["classified"] / 200 - (1 - b)) / (a + b - 1)
    assert so_far(staff)["stocks"][0]["escapement"] == round(1000 * early) == approx(150, abs=90)
    assert staff.estimate("scale-models", earlier_knowns="never")["knowns"][1]["scales"] == 30
    assert "is collinear with" in staff.page("stocks/models/")

    for odd in ({"spacings": [0.06] * 5}, {"spacings": [60] + [20] * 12}, {"measures": {"Length": 500}}):
        staff.put("scale-measurements", date="2021-06-20", species="chinook", age="2.3", **odd)
    after = so_far(staff)
    assert after["stocks"][0]["escapement"] == round(1000 * early)
    for words in (
        "fewer circuli than any known",
        "as if in another unit",
        "1 mixed scale of 20 June, with no circuli",
    ):
        assert words in " ".join(after["notes"])
