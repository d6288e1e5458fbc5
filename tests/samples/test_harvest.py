import pytest
from pytest import approx

from tests.helpers import DAY, add_counts, add_goal, chinook, csv_rows, import_paths


def escapement(person):
    history = person.projection()
    assert person.get("estimates/run-history/").json()["seasons"][0]["escapement"] == history["escapement"]
    return history["escapement"]


def test_klag_lake_2024(crew, project, shared):
    import_paths(project, [shared / "real/klag_2024_interviews.csv"])
    found = crew.estimate("harvest", 2024, "sockeye")
    rows = [(row["harvest"]["value"], row["harvest"]["se"]) for row in (*found["gears"], found)]
    assert rows == [approx((16.8, 4.2)), (574, 0), approx((590.8, 4.2))]
    assert (found["parties"], found["interviewed"], found["objective"]["met"]) == (9, 7, True)
    assert found["harvest"]["cv"] == approx(4.2 / 590.8)
    assert sum(row["harvest"]["value"] for row in found["weeks"]) == approx(590.8)
    assert min(row["interviewed"] for row in found["public_weeks"]) >= 3
    assert ">590.8<" in crew.page("harvest/", species="sockeye")
    assert (
        csv_rows(crew.get("seasons/2024/estimates/harvest/", species="sockeye", format="csv"))[1]["gear"]
        == "seine"
    )


def test_harvest_above_the_weir_is_counted_once(crew, project):
    add_counts(project, DAY, [100])
    add_goal(project, 96, basis="escapement")
    assert escapement(crew) == 100
    first = crew.party(kept=3).json()
    crew.party(kept=2, released=7)
    crew.party(kept=4, place="below")
    assert (escapement(crew), crew.projection()["goal"]["standing"]) == (95, "below")
    assert crew.report()["interviewed_above"] == [{"species": "chinook", "kept": 5, "harvest_above": 5}]
    for version, (typed, left) in enumerate(((5, 95), (2, 95), (8, 92), (None, 95)), 1):
        crew.send(base=version, counts=chinook(harvest_above=typed))
        assert escapement(crew) == left
        assert crew.estimate("harvest")["total_return"]["value"] == 104
    crew.put("interviews", first["id"], 1, place="below")
    assert (escapement(crew), crew.estimate("harvest")["total_return"]["value"]) == (98, 107)
    assert crew.get("seasons/2021/worksheet/").json()["rows"][0]["values"]["chinook_interviewed_above"] == 2


def test_fish_kept_on_a_day_without_a_count_come_off_and_make_no_count(crew, project):
    add_counts(project, "2021-06-14", [100])
    crew.send(condition="not_counted")
    crew.party(kept=3)
    crew.party(kept=1, date="2021-06-17")
    found = crew.projection()
    assert (found["escapement"], found["as_of"]) == (96, "2021-06-14")
    assert [row["status"] for row in found["daily"]] == ["counted", "not_counted", "no_record", "no_record"]
    assert crew.projection(as_of=DAY)["escapement"] == 97


def test_effort_catch_and_missed_parties_by_hand(biologist, project):
    add_counts(project, DAY, [100])
    biologist.party(kept=1, released=3, people=2, hours=3)
    biologist.party(kept=3, released=1, hours=2, place="below", date="2021-06-22")
    biologist.party(missed=True)
    biologist.party(missed=True, place="below")
    biologist.party(kept=20, gear="seine", place="below", people=4, hours=1)
    found = biologist.estimate("harvest")
    rod, seine = found["gears"]
    assert [rod[name]["value"] for name in ("harvest", "catch", "effort", "catch_per_hour")] == [8, 16, 16, 1]
    assert (rod["harvest"]["se"] ** 2, seine["effort"]["value"]) == (approx(8), 1)
    assert (found["escapement"], found["unreported_above"], found["total_return"]["value"]) == (99, 2, 125)
    assert [(row["week"], row["harvest"]["value"]) for row in found["weeks"]] == [(25, 25), (26, 3)]
    assert biologist.estimate("harvest", species="coho")["harvest"]["value"] == 0

    biologist.post("harvest/2021/chinook/permits/", harvest=20, permits=4)
    assert biologist.estimate("harvest")["permit"]["difference"] == approx(0.4)
    assert "The survey differs by +40%" in biologist.page("harvest/")
    biologist.call("patch", "", {"harvest_cv_percent": 10})
    assert (found["objective"]["met"], biologist.estimate("harvest")["objective"]["met"]) == (True, False)


@pytest.mark.parametrize(
    ("parties", "message"),
    [
        ([], "No fishing party has been counted in 2021."),
        ([{"missed": True}], "No party was interviewed, of 1 counted"),
        ([{"kept": 2}, {"missed": True}], "one interview of several parties has no variance"),
        ([{"kept": 2}, {"missed": True, "gear": "seine"}], "Seine: no party was interviewed"),
    ],
)
@pytest.mark.same_in_both_modes
def test_too_few_interviews_give_a_clear_message(crew, project, parties, message):
    add_counts(project, DAY, [100])
    for party in parties:
        crew.party(**party)
    assert message in crew.page("harvest/")
    assert not crew.estimate("harvest")["objective"]["met"]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"gear": None}, "gear"),
        ({"place": "beside"}, "place"),
        ({"people": 0}, "people"),
        ({"kept": -1}, "catches.chinook.kept"),
        ({"kept": 1, "missed": True}, "missed"),
        ({"catches": [{"species": "tuna", "kept": 1}]}, "catches.tuna.species"),
    ],
)
@pytest.mark.same_in_both_modes
def test_an_impossible_party_is_refused_by_field(crew, body, field):
    assert crew.party(**body).json()["fields"].keys() == {field}


def test_two_people_can_add_different_species_to_one_party(crew, biologist):
    key = crew.party(kept=30, people=1).json()
    assert key["warnings"][0]["field"] == "catches.chinook.kept"
    biologist.put("interviews", key["id"], 1, catches=[{"species": "coho", "kept": 2}])
    merged = crew.put("interviews", key["id"], 1, catches=chinook(kept=3)).json()
    assert [(one["species"], one["kept"]) for one in merged["catches"]] == [("chinook", 3), ("coho", 2)]
