import io

import pytest

from tests.helpers import DAY, add_counts, chinook

PAPER = "date,chinook,coho\n2021-06-14,50,\n2021-06-15,71,0\n2021-06-17,4,\n"


def import_paper(person, text=PAPER):
    file = io.BytesIO(text.encode())
    file.name = "paper.csv"
    return person.call("post", "imports/", {"files": file, "kind": "paper-forms"}, format="multipart").json()


def reconciliation(person):
    return person.get("seasons/2021/reconciliation/").json()


def differences(person):
    return [
        (one["date"][-2:], one["label"], one["reported"], one["paper"])
        for one in reconciliation(person)["differences"]
    ]


def settle(person, *decisions):
    """Each is a difference's place in the list, what to keep, and anything more."""
    ids = [one["id"] for one in reconciliation(person)["differences"]]
    body = [{"id": ids[at], "keep": keep, "reason": "Asked the crew", **more} for at, keep, more in decisions]
    return person.call("post", "seasons/2021/reconciliation/", {"decisions": body})


@pytest.fixture
def phoned(biologist):
    add_counts(biologist.project, "2021-06-14", [50, 17, 8])
    biologist.send(base=1, stage_cm=41)
    import_paper(biologist)
    return biologist


def test_an_imported_second_copy_changes_no_count_and_is_compared(phoned):
    assert phoned.projection()["cumulative"] == 75
    expected = [
        ("15", "Chinook upstream", 17, 71),
        ("15", "Coho upstream", None, 0),
        ("17", "Chinook upstream", None, 4),
    ]
    assert differences(phoned) == expected
    found = reconciliation(phoned)
    assert (found["without_paper"], found["not_compared"]) == (["2021-06-16"], ["Stage"])
    assert import_paper(phoned)["days_unchanged"] == 3
    assert "3 differences between paper forms and reports." in phoned.page("review/")


def test_each_difference_is_settled_with_a_reason(phoned):
    assert "reason" in settle(phoned, (0, "paper", {}), (1, "paper", {"reason": " "})).json()["detail"]
    assert "negative" in settle(phoned, (0, "paper", {}), (2, "other", {"value": -1})).json()["detail"]
    assert len(differences(phoned)) == 3
    found = settle(phoned, (0, "paper", {}), (1, "reported", {}), (2, "other", {"value": 40})).json()
    assert (found["differences"], [one["value"] for one in found["settled"]]) == ([], [71, None, 40])
    assert phoned.projection()["cumulative"] == 50 + 71 + 8 + 40
    assert (
        phoned.project.changes.filter(kind="report").first().reason
        == "Reconciled with the paper form: Asked the crew"
    )


def test_a_settled_difference_returns_if_either_side_changes(phoned):
    stale = reconciliation(phoned)["differences"][0]["id"]
    settle(phoned, (0, "reported", {}))
    phoned.send(base=2, counts=chinook(upstream=18))
    assert differences(phoned)[0] == ("15", "Chinook upstream", 18, 71)
    body = {"decisions": [{"id": stale, "keep": "paper", "reason": "x"}]}
    assert phoned.call("post", "seasons/2021/reconciliation/", body).status_code == 409


def test_paper_takes_the_place_of_a_tally_and_of_a_day_said_not_counted(biologist):
    biologist.send(periods=[{"id": "a", "species": "chinook", "upstream": 17, "downstream": 2}])
    biologist.send("2021-06-16", condition="not_counted")
    import_paper(biologist, "date,chinook\n2021-06-15,19\n2021-06-16,3\n")
    assert "together" in settle(biologist, (1, "paper", {})).json()["detail"]
    assert settle(biologist, *((at, "paper", {}) for at in range(3))).json()["differences"] == []
    assert [biologist.count()[name] for name in ("upstream", "downstream")] == [19, 2]
    assert biologist.report("2021-06-16")["status"] == "counted"


def test_a_form_is_typed_blind_and_settled_on_the_page(crew, biologist):
    crew.send(counts=chinook(upstream=1717), stage_cm=41.5)
    assert "1717" not in crew.page(f"review/paper/{DAY}/")
    typed = {"counts.chinook.upstream": "1,771", "stage_cm": "high"}
    refused = crew.post(f"review/paper/{DAY}/", **typed).text
    assert "“high” is not a number" in refused
    assert 'value="1,771"' in refused
    saved = crew.post(f"review/paper/{DAY}/", **typed | {"stage_cm": "41,5", "onward": ""})
    assert saved.url == "/projects/river/review/paper/2021-06-16/"
    assert crew.get(f"paper-forms/{DAY}/").json()["stage_cm"] == 41.5
    [one] = [one["id"] for one in reconciliation(crew)["differences"]]
    assert "Give a reason" in biologist.post("review/paper/", shown=one, keep="paper").text
    biologist.post("review/paper/", shown=one, keep="paper", reason="Misheard")
    assert crew.count()["upstream"] == 1771
    assert "Misheard" in crew.page("review/paper/")


def test_a_form_is_sent_changed_and_removed_through_the_api(crew):
    route = f"paper-forms/{DAY}/"
    crew.call("put", route, {"counts": chinook(upstream=5, sampled_female=9), "boats": 1})
    assert (
        crew.call("put", route, crew.get(route).json() | {"boats": None}).json()["counts"][0][
            "sampled_female"
        ]
        == 9
    )
    assert "Boats: 1 → <b>blank</b>" in crew.page("changes/")
    assert "no such field" in crew.call("put", route, {"bots": 1}).json()["detail"]
    assert "not come yet" in crew.call("put", "paper-forms/2199-01-01/", {"boats": 1}).json()["detail"]
    crew.call("delete", route)
    assert crew.get("paper-forms/").json()["count"] == 0
