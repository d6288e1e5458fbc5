import pytest
from django.test import Client

from tests.helpers import add_counts, add_goal, add_history, chinook, csv_rows, work

RUN = "/api/v1/public/river/seasons/2021/"
EVERYTHING = [
    "/public/",
    "/public/river/",
    "/api/v1/public/",
    "/api/v1/public/river/",
    RUN,
    f"{RUN}?format=csv",
]


@pytest.fixture
def visitor(crew):
    add_history(crew.project)
    add_goal(crew.project, 400)
    add_counts(crew.project, "2021-06-14", [50])
    crew.send(counts=chinook(upstream=150), comments="private", reported_by="private")
    crew.party(kept=2, interviewer="private", comments="private")
    return Client()


def publish(person, shows, **more):
    assert person.call("patch", "publication/", {"shows": shows, **more}).status_code == 200


def test_nothing_is_public_until_it_is_chosen_or_after_it_is_withdrawn(visitor, biologist):
    for _ in range(2):
        assert [visitor.get(url).status_code for url in EVERYTHING] == [200, 404, 200, 404, 404, 404]
        assert "River" not in visitor.get("/public/").text + visitor.get("/api/v1/public/").text
        biologist.post("review/publishing/", shows="counts")
        assert "River" in visitor.get("/public/").text
        publish(biologist, "nothing")


def test_counts_are_published_without_projections_names_or_interviews(visitor, biologist):
    publish(biologist, "counts", note="<b>Credit</b>")
    run = visitor.get(RUN).json()
    assert (run["cumulative"], [day["upstream"] for day in run["daily"]]) == (200, [50, 150])
    assert "&lt;b&gt;Credit" in visitor.get("/public/river/").text
    for url in EVERYTHING:
        text = visitor.get(url).text
        assert [
            word
            for word in ("private", "river-crew", "harvest", "best", "pace", "mean_timing")
            if word in text
        ] == []
    assert visitor.get(RUN)["Access-Control-Allow-Origin"] == "*"
    assert {getattr(visitor, method)(RUN).status_code for method in ("post", "put", "delete")} == {405}
    assert "These were: chinook" in visitor.get(RUN, {"species": "coho"}).json()["detail"]


def test_a_projection_is_published_if_chosen_and_all_is_preliminary_until_locked(visitor, biologist):
    def marks():
        work(biologist.project)
        page = visitor.get("/public/river/").text
        rows = csv_rows(visitor.get(RUN, {"format": "csv"}))
        return (
            visitor.get(RUN).json()["preliminary"],
            rows[0]["preliminary"],
            "Preliminary." in page,
            "On pace" in page,
        )

    publish(biologist, "projections")
    assert visitor.get(RUN).json()["projection"]["mean_timing"]["value"] == pytest.approx(500)
    assert marks() == (True, "true", True, True)
    biologist.call("post", "seasons/2021/lock/", {})
    assert marks() == (False, "false", False, False)
    assert [one["preliminary"] for one in visitor.get("/api/v1/public/river/").json()["seasons"]] == [
        False,
        True,
        True,
    ]
    biologist.call("post", "seasons/2021/reopen/", {"reason": "Ages"})
    assert marks() == (True, "true", True, True)
