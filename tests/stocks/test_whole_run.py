import pytest
from pytest import approx

from tests.helpers import add_counts, add_fish, csv_rows
from tests.stocks.runs import add_stocks, by_stock, post, share

pytestmark = pytest.mark.same_in_both_modes


@pytest.fixture
def staff(biologist):
    """The late run is 10% of age 1.3 on 10 June, and 10% more each day. It is 90% of age 2.3 throughout."""
    add_stocks(biologist, curve="straight_lines", weir_days=1)
    for day, late, age in (("06-10", 0.1, "1.3"), ("06-18", 0.9, "1.3"), ("06-10", 0.9, "2.3")):
        share(biologist, day, late, age=age)
    return biologist


def run(person, **query):
    return person.estimate("run-apportionment", **{"draws": 0} | query)


def add(person, route, day, **body):
    assert person.put(route, date=f"2021-{day}", species="chinook", **body).status_code == 200


def late_by_age(found):
    return {row["age"]: row["total"]["value"] for row in found["ages"] if row["stock"] == "late"}


def test_ages_are_interpolated_and_each_follows_its_curve(staff):
    add_counts(staff.project, "2021-06-13", [1000])  # in the terminal area on 12 June
    add(staff, "age-samples", "06-10", ages={"1.2": 60, "2.3": 40})
    add(staff, "age-samples", "06-14", ages={"1.2": 20, "2.3": 20, "1.4": 10})
    add(staff, "age-samples", "06-12", ages={"2.2": 500}, size_selected=True)
    share(staff, "06-12", 0, age="1.3", used="in_season")
    assert late_by_age(run(staff)) == approx({"1.2": 500 * 0.3, "1.4": 100 * 0.6, "2.3": 400 * 0.9})
    settings = staff.project.stock_settings.get().pk
    assert staff.call("patch", f"stock-settings/{settings}/", {"follows": {"12": "2.3"}}).status_code == 200
    assert late_by_age(run(staff))["1.2"] == approx(450)


def test_without_age_samples_the_fish_sampled_at_the_weir_serve(staff):
    add_counts(staff.project, "2021-06-13", [1000])
    assert by_stock(run(staff)["stocks"], "total") == approx({"early": 400, "late": 600})
    add_fish(staff.project, "2021-06-13", *({"final_age": age} for age in ("1.3", "1.3", "1.3", "2.3")))
    assert late_by_age(run(staff)) == approx({"1.3": 750 * 0.3, "2.3": 250 * 0.9})


def test_catches_move_by_the_travel_time_in_force(staff):
    add(staff, "age-samples", "06-10", ages={"1.3": 10})
    post(staff, "travel-times", district="Cape", days=9)
    post(staff, "travel-times", district="Cape", days=2, ends="Jun 11", first_year=2020)
    post(staff, "travel-times", district="Cape", days=3, starts="6/11", ends="12 June", first_year=2020)
    post(staff, "travel-times", district="Cape", days=7, first_year=2022)
    for day, fish in (("06-10", 100), ("06-11", 1000), ("06-13", 7)):
        add(staff, "district-catches", day, district="cape", catch=fish)
    add(staff, "district-catches", "06-16", district="Cape", catch=10, shifted=True)
    add(staff, "district-catches", "06-10", district="Bay", catch=10_000)
    found = run(staff)
    late = {row["date"][5:]: row["catch"]["value"] for row in found["daily"] if row["stock"] == "late"}
    assert late == approx(
        dict.fromkeys(("06-11", "06-13", "06-15")) | {"06-10": 1000, "06-12": 30, "06-14": 500, "06-16": 7}
    )
    assert (found["catch"], found["escapement"], found["stocks"][0]["escapement"]["value"]) == (
        11_110,
        None,
        None,
    )
    assert found["notes"][-3:] == [
        "There is no travel time for Bay, so it is taken as 0 days.",
        "Cape has catches dated by arrival and by the day caught. Check that none is in twice.",
        "Left out: 7 fish caught in Cape outside its dates.",
    ]


def test_every_table_sums_to_the_total_and_the_post_weir_fish_are_late(staff):
    add_counts(staff.project, "2021-06-11", [100, 200, None, 400, 300])
    add(staff, "age-samples", "06-10", ages={"1.3": 30, "2.3": 10})
    add(staff, "district-catches", "06-15", district="Bay", catch=500)
    before = by_stock(run(staff)["stocks"], "escapement")
    post(staff, "post-weir-estimates", year=2021, post_weir=2000, se=300)
    found = run(staff, draws=300)
    assert by_stock(found["stocks"], "escapement") == approx(before | {"late": before["late"] + 2000})
    for table, total in (
        ("stocks", 3500),
        ("ages", 3500),
        ("weekly", 3500),
        ("weekly_ages", 3500),
        ("daily", 1500),
    ):
        assert sum(row["total"]["value"] or 0 for row in found[table]) == approx(total), table
    assert sum(row["total"] or 0 for row in found["daily_ages"]) == approx(1500)
    early, late = (row["escapement"]["se"] for row in found["stocks"])
    assert (early < 60, late) == (True, approx(300, rel=0.15))
    assert "1 day at the weir, from 13 June, had no full count" in " ".join(found["notes"])
    weekly = csv_rows(staff.get("exports/run-apportionment/", table="weekly"))
    assert [row["week"] for row in weekly] == ["24", "24", "25", "25", "", ""]
    assert "Post-weir" in staff.page("stocks/run/")
    assert "12 Jun" in staff.page("stocks/run/", by="day", stock="late", part="catch")
    assert "The run by stock and age" in staff.page("export/season/")


def test_shares_as_classified_elsewhere_are_corrected(biologist):
    add_stocks(biologist)
    share(biologist, "06-10", 0.4, accuracy={"early": 0.9, "late": 0.8}, knowns=200)
    share(biologist, "06-12", 0.4, accuracy={"early": 0.55, "late": 0.5}, knowns=200)
    found = run(biologist)
    assert by_stock(found["samples"], "share") == approx({"early": 4 / 7, "late": 3 / 7})
    assert "12 June are left out. The model is no better than chance" in found["reason"]


def test_a_locked_season_keeps_its_stocks_and_reproduces(staff):
    add_counts(staff.project, "2021-06-13", [1000])
    cape = post(staff, "travel-times", district="Cape", days=2)["id"]
    staff.call("post", "seasons/2021/lock/")
    lock = staff.project.locks.get().pk
    assert staff.call("patch", f"travel-times/{cape}/", {"days": 9}).status_code == 409
    post(staff, "travel-times", district="Cape", days=9, first_year=2022)
    staff.call("patch", f"stocks/{staff.project.stocks.first().pk}/", {"position": 9})
    assert staff.estimate("run-apportionment")["stocks"][0]["stock"] == "early"
    again = staff.call("post", f"locks/{lock}/reproduce/").json()["results"]
    assert {row["same"] for row in again if row["estimate"] == "run-apportionment"} == {True}
    assert "locked" in staff.post("stocks/catch/?date=2021-06-13", **{"catch:cape": 5}).text


def test_shares_keep_their_meaning_when_a_stock_is_added(staff):
    add_counts(staff.project, "2021-06-13", [1000])
    post(staff, "stocks", name="Last", slug="last", position=3)
    assert by_stock(run(staff)["stocks"], "total") == approx({"early": 400, "late": 600, "last": 0})
    assert "Early is at 400." in staff.page()
