from uuid import uuid4

import pytest
from hypothesis import given
from hypothesis import strategies as st

from estimates.ages import Age
from tests.helpers import DAY, Person, add_fish, csv_rows
from weirapp.samples.ages import REASONS, read_reading


@pytest.mark.same_in_both_modes
class TestReadings:
    @given(
        st.integers(0, 3),
        st.integers(1, 6),
        st.sampled_from(["{}.{}", "{},{}", "{}{}", " {}.{}0 ", "{}{}.0"]),
    )
    def test_an_age_is_read_however_it_is_written(self, freshwater, ocean, form):
        assert read_reading(form.format(freshwater, ocean)) == Age(freshwater, ocean)
        assert read_reading(f"{freshwater + ocean / 10:.17g}") == Age(freshwater, ocean)

    @given(st.integers(1, 9), st.sampled_from(["{}", "E{}", "e {}", "E0{}"]))
    def test_an_error_code_never_becomes_an_age(self, code, form):
        assert read_reading(form.format(code)) in REASONS

    @given(st.text("0123456789.,Eex -", max_size=6))
    def test_anything_is_read_or_refused_and_reads_the_same_once_stored(self, text):
        try:
            found = read_reading(text)
        except ValueError:
            return
        assert read_reading(str(found)) == found

    @pytest.mark.parametrize("text", ["x.3", "1.25", "3.2S1", "4.0", "0", "0.0", "123", "1.9", "-1.2"])
    def test_what_is_neither_is_refused(self, text):
        with pytest.raises(ValueError, match="E3"):
            read_reading(text)


def test_a_fish_is_stored_once_however_often_it_is_sent(crew):
    body = {"key": uuid4(), "submission_id": str(uuid4()), "sex": "female", "metf_mm": 725, "tag": "=007"}
    first, again = crew.fish(**body), crew.fish(**body)
    assert (first.status_code, again.json()) == (200, first.json())
    assert crew.fish(**body | {"metf_mm": 730}).json()["code"] == "submission_reused"
    [row] = csv_rows(crew.get("fish/", format="csv"))
    assert (row["metf_mm"], row["tag"], row["version"]) == ("725.0", "'=007", "1")


@pytest.mark.parametrize(
    ("body", "field", "cause"),
    [
        ({"sex": "male", "species": "tuna"}, "species", "not among this project’s species"),
        ({"sex": "male", "date": "2121-06-01"}, "date", "has not come yet"),
        ({"sex": "male", "date": "15/6/2021"}, "date", "YYYY-MM-DD"),
        ({"sex": "male", "date": None}, "date", "Give the date"),
        ({"metf_mm": 7250}, "metf_mm", "between 20 and 2,000 mm"),
        ({"sex": "male", "reading_1": "1.25"}, "reading_1", "not an age"),
        ({"sex": "male", "age": "1.3"}, "age", "final_age"),
        ({"sex": "male", "length": 700}, "length", "metf_mm"),
        ({"sampler": "Al"}, "sex", "A fish needs"),
    ],
)
@pytest.mark.same_in_both_modes
def test_what_cannot_be_is_refused_by_field(crew, project, body, field, cause):
    answer = crew.fish(**body)
    assert answer.status_code == 400
    assert cause in answer.json()["fields"][field]
    assert not project.fish.exists()


def test_readings_come_to_an_age_and_a_code_to_none(crew):
    key = crew.fish(sex="male").json()["id"]
    steps = [
        ({"reading_1": "13"}, (None, None, "needs_second_reading")),
        ({"reading_2": "1,2"}, (None, None, "needs_third_reading")),
        ({"reading_3": 1.2}, ("1.2", None, "aged")),
        ({"final_age": 3}, (None, "regenerated", "unreadable")),
        ({"final_age": None}, ("1.2", None, "aged")),
    ]
    for version, (change, expected) in enumerate(steps, 1):
        fish = crew.put("fish", key, version, **change).json()
        assert (fish["age"], fish["unreadable"], fish["age_status"]) == expected
        assert crew.estimate("asl")["aged"] == bool(expected[0])
    sent_back = crew.put("fish", key, fish["version"], **fish | {"sex": "female"}).json()
    assert (sent_back["sex"], sent_back["freshwater"], sent_back["ocean"]) == ("female", 1, 2)
    assert sent_back["final_age"] is None


def test_unlikely_lengths_and_a_taken_place_are_queried_once(crew, biologist):
    def doubts(answer):
        return [one["message"] for one in answer.json()["warnings"]]

    biologist.call("patch", "", {"length_unit": "half_cm"})
    asked = crew.fish(metf_mm=1300, ask_first=True)
    assert (asked.status_code, doubts(asked)) == (422, ["130 cm is long for Chinook."])
    long = crew.fish(metf_mm=1300, ask_first=True, confirmed=[asked.json()["warnings"][0]["id"]]).json()
    assert doubts(crew.put("fish", long["id"], 1, sex="male")) == []
    fish = crew.fish(metf_mm=900, card="7", position=1).json()
    assert doubts(crew.put("fish", fish["id"], 1, final_age="1.1")) == [
        "90 cm is long for Chinook with 1 year at sea."
    ]
    assert "90 cm is long" in crew.page("ages/", card="7")
    assert doubts(crew.fish(sex="male", card="7", position=1)) == [
        "Card 7 already has a fish at 1, from 15 June."
    ]
    assert doubts(crew.fish(fl_mm=700, tl_mm=650)) == ["Total length is less than fork length."]
    biologist.call("patch", "species/chinook/", {"longest_mm": 1400})
    assert doubts(crew.fish(metf_mm=1300)) == []


def test_a_projects_own_fish_set_the_lengths_likely_at_an_age(crew, project):
    assert crew.fish(metf_mm=650, final_age="1.1").json()["warnings"] == []
    add_fish(project, DAY, *({"metf_mm": 400 + at % 20, "final_age": "1.1"} for at in range(60)))
    assert crew.fish(metf_mm=650, final_age="1.1").json()["warnings"]


def test_stale_edits_merge_and_a_clash_waits_for_a_choice(crew, biologist):
    key = crew.fish(sex="male", metf_mm=700).json()["id"]
    biologist.put("fish", key, 1, reading_1="1.2", metf_mm=705)
    merged = crew.put("fish", key, 1, tag="9").json()
    assert (merged["tag"], merged["reading_1"], merged["metf_mm"]) == ("9", "1.2", 705)
    clash = crew.put("fish", key, 1, metf_mm=710, sex="female")
    assert (clash.status_code, list(clash.json()["fields"])) == (409, ["metf_mm"])
    [waiting] = crew.get("conflicts/").json()["results"]
    assert (waiting["kind"], waiting["key"], waiting["date"]) == ("fish", key, DAY)
    assert "fish of 15 June 2021 clashed" in crew.page("review/")
    assert "the Chinook sampled on 15 June 2021" in crew.page(f"conflicts/{waiting['id']}/")
    assert "Mid-eye to fork" in crew.page(f"conflicts/{waiting['id']}/")
    assert crew.post(f"conflicts/{waiting['id']}/", keep="stored").url.endswith(f"/fish/{DAY}/")
    settled = crew.get(f"fish/{key}/").json()
    assert (settled["metf_mm"], settled["sex"], settled["reading_1"]) == (705, "female", "1.2")


@pytest.mark.parametrize(("keep", "is_removed"), [("submitted", False), ("stored", True)])
def test_an_edit_to_a_fish_removed_meanwhile_is_a_conflict(crew, project, keep, is_removed):
    key = crew.fish(sex="male").json()["id"]
    Person(project, "crew", "other").put("fish", key, 1, removed=True)
    clash = crew.put("fish", key, 1, reading_1="1.2").json()
    crew.call("post", f"conflicts/{clash['conflict']}/", {"keep": keep})
    fish = crew.get(f"fish/{key}/").json()
    assert (fish["removed"], fish["reading_1"]) == (is_removed, "1.2")


def test_a_removed_fish_counts_nowhere_and_can_be_put_back(crew):
    key = crew.fish(sex="male").json()["id"]
    crew.put("fish", key, 1, removed=True, reason="A coho")
    assert (crew.estimate("asl")["sampled"], crew.get("fish/").json()["count"]) == (0, 0)
    assert crew.get("fish/", removed="true").json()["count"] == 1
    assert "A coho" in crew.page("changes/", record=key)
    crew.put("fish", key, 2, removed=False)
    assert crew.estimate("asl")["sampled"] == 1


def test_moving_a_fish_outdates_the_run_that_it_left(crew):
    key = crew.fish(sex="male").json()["id"]
    assert crew.estimate("asl")["sampled"] == 1
    crew.put("fish", key, 1, species="coho", date="2020-08-01")
    assert crew.get("seasons/2021/estimates/asl/").json()["meta"]["stale"]
    assert (crew.estimate("asl")["sampled"], crew.estimate("asl", 2020, "coho")["sampled"]) == (0, 1)


def test_a_species_or_season_with_fish_cannot_be_removed(biologist):
    biologist.fish(sex="male")
    for route in ("species/chinook/", "seasons/2021/"):
        assert "sampled fish" in biologist.call("delete", route).json()["detail"]


@pytest.mark.parametrize(("sent", "cause"), [(3.0, "an age or a code"), (2.0, "“E2”"), ("x.3", "only part")])
def test_a_doubtful_age_is_refused(crew, sent, cause):
    assert cause in crew.fish(sex="male", final_age=sent).json()["fields"]["final_age"]
