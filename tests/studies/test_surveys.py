import pytest
from pytest import approx

from tests.helpers import chinook
from tests.studies.tagging import add_study


def count(person, day, **values):
    return person.put(
        "surveys", **{"date": f"2021-06-{day}", "species": "chinook", "method": "snorkel"} | values
    )


def visit(person, day, reach, redd, **values):
    return person.put("redds", date=f"2021-06-{day}", species="chinook", reach=reach, redd=redd, **values)


def put_below(person, name):
    reach = person.project.reaches.get(name=name)
    assert person.post(f"reaches/{reach.pk}/", below_weir="on").status_code == 302


def test_the_factor_sets_fish_seen_above_the_weir_against_those_present(biologist):
    biologist.send("2021-06-10", counts=chinook(upstream=40))
    biologist.send("2021-06-11", counts=chinook(upstream=30, downstream=3, mortalities=2, harvest_above=4))
    biologist.send("2021-06-12", counts=chinook(upstream=0))
    for day, reach, fish in (
        (10, "1", 12),
        (10, "2", 8),
        (10, "Mouth", 99),
        (11, "1", 30),
        (12, "1", 5),
        (20, "1", 7),
    ):
        count(biologist, day, reach=reach, fish=fish)
    count(biologist, 11, reach="2", fish=8, carcasses=1)
    count(biologist, 11, reach="2", fish=12, observer="Second pass")
    put_below(biologist, "Mouth")
    result = biologist.estimate("survey-expansion")
    assert [row["factor"] for row in result["surveys"]] == [40 / 20, 60 / 40, None, None]
    assert [row["left_out"] for row in result["surveys"][2:]] == [
        "reach 2 was not surveyed",
        "the weir was not counting",
    ]
    assert (result["factor"]["value"], result["peak_expanded"]["value"]) == (1.75, 70)
    assert biologist.estimate("survey-expansion", factor=1.5)["peak_expanded"]["value"] == 60
    assert "expands to 70" in biologist.page("surveys/")


def test_a_reach_lies_where_it_did_the_season_before(biologist):
    count(biologist, 10, reach="Mouth", fish=1)
    put_below(biologist, "Mouth")
    count(biologist, 10, date="2022-06-10", reach="mouth", fish=1)
    assert [one["below_weir"] for one in biologist.get("reaches/").json()["results"]] == [True, True]


def test_sightings_come_from_the_reaches_that_looked_for_tags(biologist):
    add_study(biologist, design="sightings", marked=10, surveys_from="2021-06-11")
    for day, reach, fish, tags in ((10, "1", 50, 9), (11, "1", 30, 3), (11, "2", 9, 0), (11, "3", 70, None)):
        count(biologist, day, reach=reach, fish=fish, tags_seen=tags)
    assert biologist.estimate("mark-recapture")["abundance"]["value"] == 10 * 40 / 4


def test_observers_are_averaged_and_expand_an_open_population(biologist):
    study = add_study(biologist, design="open", summary="history,fish\n110,10\n010,10\n011,1")
    for day, observer, inside, fish in (
        (10, "A", 70, 90),
        (10, "B", 90, 110),
        (17, "A", 160, 200),
        (17, "B", None, 900),
    ):
        count(biologist, day, method="visual", observer=observer, in_study_area=inside, fish=fish)
    assert [row["fish"] for row in biologist.estimate("survey-expansion")["visual"]] == [100, 550]
    result = biologist.estimate("jolly-seber")
    assert (result["escapement"]["value"], result["abundance"]["value"]) == approx((20, 20 / 0.8))
    biologist.call("patch", f"studies/{study['id']}/", {"expand": False})
    assert biologist.estimate("jolly-seber")["abundance"]["value"] == approx(20)


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"fish": 4}, "reach"),
        ({"reach": "1"}, "fish"),
        ({"reach": "1", "fish": 4, "tags_seen": 5}, "tags_seen"),
        ({"method": "visual", "fish": 4, "in_study_area": 5}, "in_study_area"),
        ({"method": "visual", "fish": 4, "reach": "1"}, "reach"),
    ],
)
def test_an_impossible_count_is_refused(crew, values, field):
    assert list(count(crew, 10, **values).json()["fields"]) == [field]


def test_redds_are_counted_once_however_often_they_are_visited(biologist):
    biologist.send("2021-06-10", counts=chinook(upstream=9))
    for day, reach, redd, gone in (
        (10, "1", "1", False),
        (10, "1", "2", False),
        (10, "Low", "1", False),
        (17, "1", "1", True),
        (17, "1", "2", False),
        (17, "1", "<i>3", False),
        (17, "1", "9", True),
    ):
        visit(biologist, day, reach, redd, gone=gone, latitude=61, longitude=-150)
    assert "already listed" in visit(biologist, 17, "1", "2").json()["warnings"][0]["message"]
    put_below(biologist, "Low")
    result = biologist.estimate("redds")
    assert (result["above_weir"], result["below_weir"], result["fish_per_redd"]["value"]) == (3, 1, 3)
    assert [(row["new"], row["still_visible"], row["gone"]) for row in result["visits"]] == [
        (3, 0, 0),
        (1, 1, 1),
    ]
    assert "entered only as no longer visible" in result["notes"][0]
    page = biologist.page("redds/")
    assert ("3.00 fish per redd" in page, "<i>" in page, "\\u003Ci" in page) == (True, False, False)


def test_the_species_need_not_be_named_when_only_one_was_surveyed(biologist):
    biologist.put("redds", date="2021-06-10", species="coho", reach="1", redd="1")
    assert biologist.get("seasons/2021/estimates/redds/").json()["species"] == "coho"
