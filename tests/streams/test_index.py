"""The index from records: its scales, its gaps, choosing peaks, and freezing."""

import pytest
from pytest import approx

from tests.helpers import Person, csv_rows, make_project
from tests.imports.files import load
from tests.streams.region import CLEAR, DRY, FISH, OTHER_FISH, choose, fly, freeze, index, peaks, values

once = pytest.mark.same_in_both_modes


def test_the_four_scales_against_their_goals(region, biologist):
    for goal in (
        {"scale": "sub_region", "unit": "south", "lower": 2000},
        {"scale": "sub_region", "unit": "South", "lower": 2500, "first_year": 2019},
        {"scale": "district", "unit": "101", "lower": 400},
    ):
        assert biologist.call("post", "index-goals/", {"species": "pink", **goal}).status_code == 201
    stray = biologist.call(
        "post", "index-goals/", {"species": "pink", "scale": "district", "unit": "9", "lower": 1}
    )
    assert "There are: 101, 106, 110" in stray.json()["detail"]
    found = index(biologist)
    assert (found["status"], values(found, 2019)) == ("provisional", approx({"North": 70, "South": 2000}))
    assert [values(found, year, "scaled_index")["South"] for year in (2018, 2019)] == approx([0.5, 0.8])
    assert values(found, 2019, "imputed_share") == approx({"North": 0, "South": 0.3})
    for scale, expected in {
        "management-area": {"Ketchikan": 800, "Petersburg": 1270},
        "district": {"101": 800, "106": 1200, "110": 70},
        "stock_group": {"Behm": 800, "Ratz": 1200, "Farragut": 70},
    }.items():
        assert values(index(biologist, scale=scale), 2019) == approx(expected)
    assert values(index(biologist, streams=f"clear creek,{FISH}"), 2019) == approx({"South": 800})
    for query in ({"scale": "county"}, {"streams": "Fish Creek"}, {"streams": "Nile"}):
        assert biologist.get("estimates/escapement-index/", **query).status_code == 400
    rows = csv_rows(biologist.get("estimates/escapement-index/", format="csv", table="peaks"))
    assert [row["code"] for row in rows if row["stream"] == FISH] == ["04", "05"]
    assert ">2.00" in biologist.page("index/", scale="district")
    assert "District 101 in 2019: 800" in biologist.page("index/year/", part="district:101")


def test_adding_a_year_moves_no_frozen_value(region, biologist):
    load(
        region,
        "species,stream code,2015,2016,2017\n"
        + "".join(
            f"pink,{code},{fish}\n"
            for code, fish in ((CLEAR, "90,150,"), (FISH, "200,500,310"), (OTHER_FISH, "700,900,400"))
        ),
    )
    provisional = index(biologist)
    assert freeze(biologist, 2015, through=2019).status_code == 201
    before = index(biologist)
    assert [row["index"] for row in before["all_scales"]] == [
        row["index"] for row in provisional["all_scales"]
    ]
    assert any(row["index"]["se"] for row in before["all_scales"])

    load(region, f"species,stream code,2020\npink,{CLEAR},10\npink,{FISH},90000\npink,{DRY},5")
    fly(biologist, FISH, 7777, "2019-08-01", usage_code="04")
    load(
        region,
        f"species,stream code,stream,sub_region,district\npink,{CLEAR},Clear,North,9\npink,1-1-1,New,South,9",
        "species,stream,2019\npink,New,40",
    )
    after = index(biologist)
    assert [row for row in after["all_scales"] if row["year"] < 2020] == before["all_scales"]
    assert [row | {"name": ""} for row in after["peaks"] if row["year"] < 2020] == [
        row | {"name": ""} for row in before["peaks"]
    ]
    assert (after["status"], after["last_frozen_year"], after["years"][-2]["changed_since"]) == (
        "provisional",
        2019,
        3,
    )
    assert "since the freezing of 2015–2019" in " ".join(after["notes"])
    assert choose(biologist, FISH, None, 2019).json()["code"] == "locked"

    reopen = {"species": "pink", "year": 2019}
    assert biologist.call("post", "frozen-years/reopen/", reopen).status_code == 400
    assert biologist.call("post", "frozen-years/reopen/", reopen | {"reason": "Found a form"}).json() == {
        "reopened": [2019]
    }
    assert peaks(index(biologist), 2019)[FISH] == (7777, "chosen")
    assert "Found a form" in biologist.page("index/years/")
    assert region.changes.get(kind="frozen year", action="removed").user == biologist.user


@once
def test_nothing_but_reopening_undoes_a_freeze(region, biologist):
    goal = {"species": "pink", "scale": "sub_region", "unit": "South", "lower": 1000}
    key = biologist.call("post", "index-goals/", goal).json()["id"]
    freeze(biologist, 2019)
    biologist.call("patch", f"index-goals/{key}/", {"lower": 4000})
    biologist.call("post", "index-goals/", goal | {"unit": "North", "lower": 35})
    found = index(biologist)
    assert values(found, 2019, "scaled_index") == approx({"North": 2, "South": 2})
    assert (
        values(found, 2018, "scaled_index")["South"],
        "Goals have changed since the freezing of 2019" in found["notes"][-1],
    ) == (0.25, True)
    assert (
        "Reopen that first"
        in biologist.call("post", f"imports/{region.imports.get().pk}/undo/").json()["detail"]
    )
    biologist.call("post", "frozen-years/reopen/", {"species": "pink", "year": 2019, "reason": "Goal"})
    assert biologist.call("post", f"changes/{region.changes.first().pk}/put-back/").status_code == 400


@once
def test_an_index_imputed_from_zeros_alone_says_so(project, biologist):
    load(project, "stream,2001,2002\nA,9000,\nB,5,0", species="pink")
    found = index(biologist)
    assert (found["imputed_share"], "only peaks are zeros" in found["notes"][0]) == (None, True)


@once
def test_a_new_year_is_imputed_against_the_frozen_history_with_its_imputed_values(region, biologist):
    freeze(biologist, 2018, through=2019)
    fly(biologist, CLEAR, 900)
    # The frozen totals are 300, 900 and 1,800, and Clear Creek is three times its own.
    assert peaks(index(biologist), 2020) == {
        CLEAR: (900, "suggested"),
        FISH: (2700, "imputed"),
        OTHER_FISH: (5400, "imputed"),
        DRY: (None, "not imputed"),
    }


@once
def test_what_cannot_be_imputed_is_named(project, biologist):
    outcome = load(project, "stream,2015,2016,2017\nA,1,,3\nB,,,\nC,2,,\n", species="pink")
    assert "no peak at all under “2016”" in " ".join(outcome.notes)
    found = index(biologist)
    assert [values(found, year)["Ungrouped streams"] for year in (2015, 2016, 2017)] == [3, None, approx(9)]
    assert found["notes"][0] == "No stream has a peak in 2016, so nothing is imputed then."
    assert "Left out, with no peak in any year to impute from: B." in found["notes"]

    load(project, "stream,2018\nB,5\n", species="pink")
    found = index(biologist)
    assert {row["index"]["value"] for row in found["index"]} == {None}
    assert "2 parts that share no stream or year with fish" in found["reason"]
    assert "B in 2018; A, C in 2015, 2017" in found["reason"]
    assert "share no stream or year" in biologist.page("index/")
    assert "share no stream or year" in freeze(biologist, 2015).json()["detail"]


def test_choosing_peaks_and_then_freezing(region, crew, biologist, manager):
    early, late = (
        fly(crew, "clear creek", fish, day).json()["id"]
        for fish, day in ((50, "2020-08-01"), (400, "2020-08-20"))
    )
    fly(crew, FISH, 3, "2020-07-01")
    assert peaks(index(crew), 2020)[CLEAR] == (400, "suggested")
    assert freeze(biologist, 2020).json()["detail"] == "First decide the 2 undecided peaks of 2020."
    assert (choose(crew, CLEAR, early).status_code, choose(biologist, FISH, early).status_code) == (403, 400)

    def codes():
        return [crew.get(f"stream-surveys/{key}/").json()["usage_code"] for key in (early, late)]

    choose(biologist, CLEAR, early)
    assert codes() == ["04", "02"]
    choose(biologist, CLEAR, None)
    assert codes() == ["02", "02"]
    choose(manager, CLEAR, late)
    assert codes() == ["02", "03"]
    choose(manager, FISH, None)
    found = index(crew)
    assert (peaks(found, 2020)[FISH], found["undecided"]) == ((1200, "imputed"), [])
    assert freeze(biologist, 2020, expected=3999).status_code == 409
    assert freeze(biologist, 2020, expected=4000).json()[0]["frozen_by"] == biologist.user.username
    assert freeze(biologist, 2020).status_code == 400


@once
def test_a_survey_cannot_be_made_a_peak_against_the_rules(region, crew, biologist, manager):
    for person, code, words in (
        (crew, "04", "biologist or a manager"),
        (biologist, "3", "a manager’s"),
        (manager, "7", "00 to 05"),
    ):
        assert words in fly(person, CLEAR, 5, usage_code=code).json()["detail"]
    peak = fly(manager, CLEAR, 5, usage_code=3).json()["id"]
    assert "is decided" in fly(manager, CLEAR, 9, "2020-08-11", usage_code=3).json()["detail"]
    assert crew.put("stream-surveys", peak, 1, removed=True).status_code == 400
    assert crew.put("stream-surveys", peak, 1, observer="CD").status_code == 400
    assert biologist.put("stream-surveys", peak, 1, dead=2).json()["total"] == 7
    choose(manager, CLEAR, None)
    assert (
        crew.call("post", f"changes/{region.changes.filter(key=peak).last().pk}/put-back/").status_code == 400
    )
    for stream, live, words in (
        ("Fish Creek", 1, f"{FISH} or {OTHER_FISH}"),
        ("Nile", 1, "no stream"),
        (DRY, None, "that is 0"),
    ):
        assert words in fly(crew, stream, live).json()["detail"]
    assert "far above" in fly(crew, DRY, 7000).json()["warnings"][0]["message"]


@once
def test_only_index_observers_count_once_there_are_any(region, biologist):
    fly(biologist, CLEAR, 400)
    other = fly(biologist, CLEAR, 900, observer="CD").json()["id"]
    assert peaks(index(biologist), 2020)[CLEAR] == (900, "suggested")
    biologist.post("index/setup/observers/", ticked="ab")
    assert (peaks(found := index(biologist), 2020)[CLEAR], peaks(found, 2019)[CLEAR]) == (
        (400, "suggested"),
        (200, "chosen"),
    )
    assert "not by an index observer" in choose(biologist, CLEAR, other).json()["detail"]


@once
def test_an_archive_keeps_a_frozen_year_as_it_was(region, biologist):
    freeze(biologist, 2018, through=2019)
    load(region, f"species,stream code,2019\npink,{CLEAR},999")
    copy = Person(make_project("copy"), "biologist")
    load(copy.project, biologist.get("exports/archive/", year=2019).content)
    restored, own = index(copy), index(biologist)
    assert values(restored, 2019)["South"] == approx(2000)
    assert (restored["peaks"], restored["years"]) == (own["peaks"], own["years"])
