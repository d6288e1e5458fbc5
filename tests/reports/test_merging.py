from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

import pytest
from django.db import connection
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import DAY, Person, chinook, make_project
from weirapp.records.merge import difference, merge, patched

documents = st.dictionaries(st.sampled_from("abcdef"), st.integers(0, 2))


@pytest.fixture
def other(project):
    return Person(project, "crew", "other")


@pytest.fixture
def conflict(crew, other):
    crew.send(counts=chinook(upstream=17))
    response = other.send(boats=4, counts=chinook(upstream=19))
    assert (response.status_code, response.json()["code"]) == (409, "conflict")
    return response.json()["conflict"]


def tally(id, fish):
    return [{"id": id, "species": "chinook", "method": "tally", "upstream": fish}]


def test_a_repeat_changes_nothing_even_after_a_correction(crew):
    first = {"submission_id": str(uuid4()), "counts": chinook(upstream=17)}
    crew.send(**first)
    crew.send(base=1, counts=chinook(upstream=20))
    repeat = crew.send(**first)
    assert (repeat.status_code, repeat.json()["version"], crew.count()["upstream"]) == (200, 2, 20)


def test_an_id_cannot_be_used_for_other_content_or_another_day_or_project(crew):
    id = str(uuid4())
    crew.send(submission_id=id, boats=1)
    elsewhere = Person(make_project("creek"), "crew")
    reused = [
        crew.send(submission_id=id, boats=2),
        crew.send("2021-06-14", submission_id=id, boats=1),
        elsewhere.send(submission_id=id, boats=1),
    ]
    assert [(one.status_code, one.json()["code"]) for one in reused] == [(409, "submission_reused")] * 3


def test_stale_edits_to_different_fields_merge(crew, other):
    crew.send(stage_cm=40, counts=chinook(upstream=17))
    crew.send(base=1, stage_cm=44)
    other.send(base=1, stage_cm=40, counts=chinook(upstream=18))
    assert (crew.report()["stage_cm"], crew.count()["upstream"]) == (44, 18)


def test_two_devices_tallying_one_day_add_up(crew, other):
    crew.send(periods=tally("a", 10))
    other.send(periods=tally("b", 7))
    assert crew.count()["upstream"] == 17


def test_a_conflict_applies_nothing_and_keeps_both_sides(crew, conflict):
    assert (crew.count()["upstream"], crew.report()["boats"]) == (17, None)
    [waiting] = crew.get("conflicts/").json()["results"]
    sides = {
        side["field"]: (side["stored"], side["submitted"], side["clashes"]) for side in waiting["differences"]
    }
    assert sides == {"counts.chinook.upstream": (17, 19, True), "boats": (None, 4, False)}
    assert "Chinook upstream" in crew.page(f"conflicts/{conflict}/")


@pytest.mark.parametrize(
    ("keep", "expected"), [("submitted", (19, 4)), ("stored", (17, 4)), ("discard", (17, None))]
)
def test_settling(biologist, conflict, keep, expected):
    assert biologist.call("post", f"conflicts/{conflict}/", {"keep": keep}).status_code == 204
    assert (biologist.count()["upstream"], biologist.report()["boats"]) == expected
    assert biologist.get("conflicts/").json()["count"] == 0
    assert "already" in biologist.call("post", f"conflicts/{conflict}/", {"keep": keep}).json()["detail"]


def test_crew_settle_only_their_own(crew, other, conflict):
    assert crew.post(f"conflicts/{conflict}/", keep="discard").status_code == 403
    assert other.post(f"conflicts/{conflict}/", keep="submitted").url.endswith(f"{DAY}/")
    assert crew.count()["upstream"] == 19


def test_a_tally_against_a_total_typed_meanwhile_is_a_conflict(crew, other):
    crew.send(counts=chinook(upstream=17))
    assert other.send(periods=tally("a", 17)).status_code == 409
    assert crew.count()["upstream"] == 17


@pytest.mark.parametrize("order", [1, -1])
def test_editing_a_period_that_another_removed_is_a_conflict(crew, other, order):
    crew.send(periods=tally("a", 10))
    first, second = [{"id": "a", "removed": True}, {"id": "a", "upstream": 30}][::order]
    crew.send(base=1, periods=[first])
    assert other.send(base=1, periods=[second]).status_code == 409


@pytest.mark.django_db(transaction=True)
def test_simultaneous_tallies_and_their_retries_each_count_once(monkeypatch):
    monkeypatch.setattr("weirapp.results.outdate.nudge", lambda project_id: None)
    project = make_project()
    people = [Person(project, "crew", f"crew{n}") for n in range(8)]
    ids = [str(uuid4()) for _ in range(4)]

    def send(n):
        try:
            return people[n].send(submission_id=ids[n // 2], periods=tally(f"p{n // 2}", 10)).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(send, range(8))) == [200] * 8
    assert (people[0].count()["upstream"], people[0].report()["version"]) == (40, 4)


@given(documents, documents, documents)
def test_a_merge_without_clashes_loses_neither_sides_edits(base, theirs, mine):
    edits, clashes = merge(base, theirs, difference(base, mine)[1])
    assert clashes == {key for key in "abcdef" if len({base.get(key), theirs.get(key), mine.get(key)}) == 3}
    result = patched(theirs, edits)
    for side in (theirs, mine):
        assert all(result.get(key) == side.get(key) for key in difference(base, side)[1].keys() - clashes)


@pytest.mark.parametrize("tally_first", [False, True])
@pytest.mark.parametrize(
    ("keep", "expected"), [("stored", (100, 3)), ("submitted", (3, 100)), ("both", (103, 103))]
)
def test_a_typed_total_against_a_tally_can_go_either_way_or_add(crew, biologist, tally_first, keep, expected):
    first, second = [
        {"counts": chinook(upstream=100), "boats": 2},
        {"periods": tally("a", 3), "stage_cm": 40},
    ][:: -1 if tally_first else 1]
    crew.send(**first)
    conflict = biologist.send(**second).json()["conflict"]
    assert biologist.call("post", f"conflicts/{conflict}/", {"keep": keep}).status_code == 204
    assert (crew.count()["upstream"], crew.report()["boats"], crew.report()["stage_cm"]) == (
        expected[tally_first],
        2,
        40,
    )


def test_two_typed_totals_are_not_offered_for_adding(biologist, conflict):
    assert biologist.call("post", f"conflicts/{conflict}/", {"keep": "both"}).status_code == 400


def test_a_count_can_win_against_not_counted(crew, other):
    crew.send(condition="not_counted", stage_cm=150)
    conflict = other.send(counts=chinook(upstream=4)).json()["conflict"]
    other.call("post", f"conflicts/{conflict}/", {"keep": "submitted"})
    assert (crew.report()["status"], crew.count()["upstream"], crew.report()["stage_cm"]) == (
        "counted",
        4,
        150,
    )


def test_a_conflict_outlives_the_removal_of_a_species_that_it_names(crew, biologist):
    crew.send(boats=1)
    conflict = biologist.send(boats=2, counts=[{"species": "pink", "upstream": 1}]).json()["conflict"]
    biologist.call("delete", "species/pink/")
    assert "pink upstream" in biologist.page(f"conflicts/{conflict}/")
    assert biologist.call("post", f"conflicts/{conflict}/", {"keep": "stored"}).status_code == 204
