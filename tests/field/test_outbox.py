import io
import json
from uuid import uuid4

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import DAY, add_counts, add_fish, chinook
from weirapp.counts.payload import LAYOUT, read_entry
from weirapp.records.payload import nested

UPSTREAM = "counts.chinook.upstream"


def entry(changes, route="reports", record=DAY, **more):
    return {
        "id": str(uuid4()),
        "route": route,
        "record": record,
        "date": DAY,
        "baseVersion": None,
        "changes": changes,
        **more,
    }


def outbox(*entries, **more):
    return {"weir_outbox": 1, "project": "river", "entries": list(entries), **more}


def upload(person, content):
    return person.call("post", "outbox/", {"file": io.BytesIO(content)}, format="multipart")


def outcomes(response):
    return [row["outcome"] for row in response.json()["entries"]]


def test_a_change_made_over_an_unanswered_one_does_not_clash_with_it(crew, biologist):
    first = crew.send(counts=chinook(upstream=17)).json()["receipt"]
    biologist.send(base=1, stage_cm=41)
    assert crew.send(follows=first, counts=chinook(upstream=18)).status_code == 200
    assert (crew.count()["upstream"], crew.report()["stage_cm"]) == (18, 41)


def test_it_does_clash_with_a_correction_that_its_sender_never_saw(crew, biologist):
    first = crew.send(counts=chinook(upstream=17)).json()["receipt"]
    biologist.send(base=1, counts=chinook(upstream=71))
    assert crew.send(follows=first, counts=chinook(upstream=18)).json()["code"] == "conflict"
    assert crew.count()["upstream"] == 71


def test_one_that_follows_a_conflict_is_settled_after_it(crew, biologist):
    biologist.send(counts=chinook(upstream=71))
    first = crew.send(counts=chinook(upstream=17), stage_cm=40).json()["conflict"]
    second = crew.send(follows=first, stage_cm=41).json()["conflict"]
    assert (
        "before it first" in crew.call("post", f"conflicts/{second}/", {"keep": "submitted"}).json()["detail"]
    )
    crew.call("post", f"conflicts/{first}/", {"keep": "submitted"})
    assert (crew.count()["upstream"], crew.report()["stage_cm"]) == (17, 41)
    assert crew.get("conflicts/").json()["count"] == 0


def test_fish_moved_to_another_species_behind_a_conflict_are_not_counted_as_both(crew, biologist):
    biologist.send(stage_cm=40)
    first = crew.send(stage_cm=41, counts=[{"species": "pink", "upstream": 40}]).json()["conflict"]
    between = crew.send(follows=first, boats=2).json()["receipt"]
    crew.send(follows=between, counts=[{"species": "pink", "upstream": None}, *chinook(upstream=40)])
    biologist.call("post", f"conflicts/{first}/", {"keep": "stored"})
    report = crew.report()
    assert [(one["species"], one["upstream"]) for one in report["counts"]] == [("chinook", 40)]
    assert (report["stage_cm"], report["boats"]) == (40, 2)


def test_a_conflict_from_a_file_is_still_that_of_whoever_typed_it(crew, biologist):
    biologist.send(boats=1)
    biologist.call("post", "outbox/", outbox(entry({"boats": "2"}, by=crew.user.username)))
    [waiting] = crew.get("field-copy/").json()["waiting"]
    assert waiting["by"] == crew.user.username
    assert crew.call("post", f"conflicts/{waiting['id']}/", {"keep": "submitted"}).status_code == 204


def test_what_is_followed_must_be_of_the_same_record(crew):
    other_day = crew.send("2021-06-14", counts=chinook(upstream=17)).json()["receipt"]
    assert "has not arrived" in crew.send(follows=other_day, boats=1).json()["fields"]["follows"]
    assert "not a UUID" in crew.send(follows="x", boats=1).json()["fields"]["follows"]


def test_an_answer_can_be_sent_back_with_its_receipt_and_review(crew):
    answer = crew.send(counts=chinook(upstream=17)).json()
    assert crew.send(base=1, **answer | {"boats": 2}).json()["version"] == 2


def test_a_page_made_for_one_person_does_not_write_as_another(crew, biologist):
    body = {"submission_id": str(uuid4()), "base_version": None, "boats": 1}
    answer = biologist.call("put", f"reports/{DAY}/", body, headers={"Weir-User": str(crew.user.pk)})
    assert (answer.status_code, answer.json()["code"], crew.project.reports.count()) == (403, "other_user", 0)


def test_each_entry_of_a_file_stands_alone(crew, biologist):
    biologist.send("2021-06-14", counts=chinook(upstream=5))
    fish = entry({"date": DAY, "species": "chinook", "sex": "male"}, "fish", str(uuid4()))
    first = entry({UPSTREAM: "17"}, by="kim")
    file = outbox(
        entry({UPSTREAM: "-1"}, record="2021-06-13"),
        entry({UPSTREAM: "6"}, record="2021-06-14"),
        first,
        fish,
        "x",
        entry({UPSTREAM: "18"}, follows=first["id"]),
        entry({}, "tags"),
        entry({"boats": "1"}, record="June"),
        entry({"sex": "male"}, "fish", str(uuid4()), baseVersion=3),
        first | {"changes": {UPSTREAM: "9"}},
    )
    answer = crew.call("post", "outbox/", file)
    assert outcomes(answer) == ["refused", "conflict", "saved", "saved", "refused", "saved", *["refused"] * 4]
    assert "cannot be negative" in answer.json()["entries"][0]["detail"]
    assert (crew.count()["upstream"], crew.project.fish.count()) == (18, 1)
    assert crew.project.changes.get(kind="report", key=DAY, version=1).reason == "Sent for kim, who typed it."
    changes = crew.project.changes.count()
    assert biologist.call("post", "outbox/", file).json()["already_there"] == 3
    assert crew.project.changes.count() == changes


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_an_editor_is_read(crew, encoding):
    text = json.dumps(outbox(entry({"comments": "Ikpikpuk – 5 °C"})), ensure_ascii=False)
    assert outcomes(upload(crew, text.encode(encoding))) == ["saved"]
    assert crew.report()["comments"] == "Ikpikpuk – 5 °C"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (json.dumps(outbox(entry({"boats": "1"})))[:-9], "cut short or edited"),
        ("date,chinook", "cut short or edited"),
        ("[1]", "not an outbox file"),
        (json.dumps(outbox(weir_outbox=2)), "this release reads 1"),
        (json.dumps(outbox(entry({"boats": "1"}), project="other")), "for the project “other”"),
    ],
)
def test_a_bad_file_is_refused_whole(crew, content, cause):
    assert cause in upload(crew, content.encode()).json()["detail"]
    assert not crew.project.submissions.exists()


PATHS = [
    "boats",
    UPSTREAM,
    "counts.coho.jacks",
    "periods.a.upstream",
    "periods.b.upstream",
    "outages.a.percent",
]


@given(st.dictionaries(st.sampled_from(PATHS), st.none() | st.integers(0, 100)))
def test_changes_by_path_come_through_a_body_unchanged(changes):
    body = nested(changes, LAYOUT) | {"submission_id": uuid4(), "base_version": None}
    assert read_entry(body, ["chinook", "coho"]).changes == changes


def test_a_copy_has_the_season_and_then_only_what_changed(crew, biologist):
    add_counts(crew.project, "2020-06-01", range(12))
    add_counts(crew.project, "2021-06-14", [50, 60])
    add_fish(crew.project, DAY, {"sex": "male"}, {"sex": "female"})
    first = crew.get("field-copy/", year=2021).json()
    assert [len(first["records"][route]) for route in ("reports", "fish", "interviews")] == [12, 2, 0]
    assert first["season"]["other_years"] == {"chinook": {"highest": 11, "days": 12}}
    biologist.call("put", f"reports/{DAY}/review/", {"state": "checked", "version": 1})
    crew.put("fish", first["records"]["fish"][0]["id"], base=1, date="2020-06-05")
    second = crew.get("field-copy/", year=2021, cursor=first["cursor"]).json()
    assert [one["review"]["state"] for one in second["records"]["reports"]] == ["checked"]
    assert [one["date"] for one in second["records"]["fish"]] == ["2020-06-05"]
    assert not any(crew.get("field-copy/", year=2021, cursor=second["cursor"]).json()["records"].values())


def test_a_cursor_from_before_a_restore_starts_the_copy_over(crew):
    add_counts(crew.project, DAY, [50])
    year, change, _ = crew.get("field-copy/", year=2021).json()["cursor"].split(".")
    for cursor, start_over in (
        (f"{year}.{change}.1", True),
        (f"{year}.99999.1", True),
        ("2020.1.1", False),
        ("²", False),
    ):
        copy = crew.get("field-copy/", year=2021, cursor=cursor).json()
        assert (copy["start_over"], len(copy["records"]["reports"])) == (start_over, 1)


@pytest.mark.same_in_both_modes
def test_the_kept_pages_hold_no_record_and_their_files_are_served(crew):
    before = json.loads(crew.page("offline-pages/"))
    crew.send(counts=chinook(upstream=17), comments="Bear")
    assert json.loads(crew.page("offline-pages/")) == before
    assert {crew.browser.get(url)["Cache-Control"] for url in before["assets"]} == {
        "public, max-age=31536000, immutable"
    }
    assert crew.browser.get("/app/earlier/base.css")["Cache-Control"] == "no-cache"
    assert crew.browser.get("/field/").url == "/projects/river/reports/"
