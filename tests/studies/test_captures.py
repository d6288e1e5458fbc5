"""From fish entered one by one to the marks, the fish examined and the recaptures."""

import pytest
from pytest import approx

from tests.helpers import Person, add_fish, csv_rows, make_project
from tests.studies.tagging import add_study, catch, counts, found, send, simple_study, tagged
from weirapp.projects.models import Membership


def test_a_capture_makes_its_study_and_its_event(crew):
    saved = send(crew, 2, tag="0042", colour="white", sex="female", length_mm="712").json()
    assert (saved["tag"], saved["study"], saved["fish"], saved["fate"]) == ("0042", 1, 1, "released")
    assert [(one["number"], one["role"]) for one in crew.get("events/").json()["results"]] == [
        (2, "recapture")
    ]
    assert csv_rows(crew.get("captures/", format="csv", tag="0042"))[0]["tag"].endswith("0042")
    assert crew.put("captures", saved["id"], 1, **saved).json()["version"] == 1


@pytest.mark.parametrize(
    ("fish", "field"),
    [
        ({"fish": 5, "new_tag": "1"}, "fish"),
        ({"fish": 0}, "fish"),
        ({"tag": "1", "tag_problem": "lost"}, "tag_problem"),
        ({"fate": "eaten"}, "fate"),
        ({"latitude": 60}, "longitude"),
        ({"species": "cod"}, "species"),
    ],
)
def test_an_impossible_capture_is_refused_whole(crew, fish, field):
    response = send(crew, 1, **fish)
    assert (response.status_code, list(response.json()["fields"])) == (400, [field])
    assert not crew.project.studies.exists()


def test_the_worker_recomputes_after_each_fish(crew):
    simple_study(crew.project)
    result = crew.estimate("mark-recapture")
    assert (result["abundance"]["value"], result["recommended"], result["meta"]["seed"]) == (
        249,
        "chapman",
        1,
    )
    send(crew, 2, tag="0020")
    assert crew.get("seasons/2021/estimates/mark-recapture/").json()["meta"]["stale"]
    assert crew.estimate("mark-recapture")["abundance"]["value"] == approx(50 * 101 / 21 - 1)


@pytest.mark.parametrize(
    ("marking", "later", "more"),
    [
        ([], [{"tag": "0001"}], (0, 0, 0)),
        ([{"tag": "0001"}], [], (0, 0, 0)),
        ([{"tag": "0040", "fate": "died"}], [], (-1, 0, 0)),
        ([{"new_tag": "0099", "fate": "died"}, {"fish": 7}], [], (0, 0, 0)),
        ([{"fish": 7, "marks_given": "Clip"}], [{"fish": 2, "marks_seen": "clip"}], (7, 2, 2)),
        ([{"tag_problem": "lost", "new_tag": "0099"}], [{"tag": "0099"}], (0, 1, 1)),
        ([{"tag": "0040", "new_tag": "0099"}], [{"tag": "0099"}], (0, 1, 1)),
        ([], [{"tag_problem": "lost"}, {"tag_problem": "unreadable"}], (0, 2, 2)),
        ([], [{"tag": "0040", "fate": "carcass"}, {"fate": "carcass"}], (0, 2, 1)),
        ([], [{"tag": "S77", "tagged_by": "Susitna"}, {"tag": "S77", "tagged_by": "Susitna"}], (0, 1, 0)),
        ([], [{"marks_given": "punch"}, {"marks_seen": "punch"}], (0, 1, 0)),
        ([], [{"new_tag": "0099"}, {"tag": "0099"}], (0, 1, 0)),
        ([{"marks_given": "clip"}], [{"marks_seen": "net scar"}], (1, 1, 0)),
        ([], [{"marks_seen": "adipose clip"}], (0, 1, 0)),
        ([], [{"tag": "0040", "tagged_by": "Susitna"}], (0, 1, 0)),
        ([{"tag": "0099", "date": "2021-06-20"}], [{"new_tag": "0099"}], (0, 1, 0)),
    ],
    ids=[
        "twice in the second event",
        "twice in the first",
        "died when caught again",
        "never released with a mark",
        "batches",
        "tagged again after a loss",
        "a replaced tag",
        "lost and unreadable",
        "carcasses",
        "another project's tag, twice",
        "punched in the second event and seen again",
        "tagged in the second event and seen again",
        "a mark that no event gave",
        "a hatchery's clip in a study of tags alone",
        "another project's tag with one of our numbers",
        "examined before it was marked",
    ],
)
def test_each_fish_counts_once_and_as_what_it_is(crew, marking, later, more):
    simple_study(crew.project)
    catch(crew.project, 1, *marking)
    catch(crew.project, 2, *later)
    assert counts(crew) == tuple(base + extra for base, extra in zip((49, 99, 19), more, strict=True))


def test_sightings_count_each_time(biologist):
    add_study(biologist, design="sightings")
    catch(biologist.project, 1, *tagged(1, 4))
    catch(biologist.project, 2, *found(1, 3) * 3, {"fish": 20})
    result = biologist.estimate("mark-recapture")
    assert (result["recommended"], result["abundance"]["value"]) == ("bailey", 4 * 30 / 10)


def test_another_projects_tags_can_be_the_marks(biologist):
    add_study(biologist, marked=499, marked_by="Susitna")
    catch(
        biologist.project,
        2,
        *found(1, 9, tagged_by="susitna"),
        {"tag": "7", "tagged_by": "Kenai"},
        {"fish": 89},
    )
    result = biologist.estimate("mark-recapture")
    assert (result["abundance"]["value"], result["questions"]) == (500 * 100 / 10 - 1, [])


def test_lost_tags_are_measured_and_apportioned_as_the_marks_were(biologist):
    study = add_study(biologist)["id"]
    for role in ("mark", "mark", "recapture"):
        biologist.call("post", "events/", {"study": study, "role": role, "mark": "clip" * (role == "mark")})
    catch(biologist.project, 1, *tagged(1, 30))
    catch(biologist.project, 2, *tagged(31, 40))
    catch(biologist.project, 3, *found(25, 36), {"fish": 4, "marks_seen": "clip"}, {"fish": 50})
    result = biologist.estimate("mark-recapture")
    assert (result["tag_loss"]["value"], result["apportioned"]) == (4 / 16, 4)
    assert [row["recaptured"] for row in result["recoveries"]] == [6 + 3, 6 + 1]


@pytest.mark.parametrize(
    ("event", "fish", "says"),
    [
        (2, {"tag": "0049", "date": "2021-06-01"}, "recaptured in event 2 on 1 June, before its release"),
        (1, {"new_tag": "0007"}, "Tag 0007 was put on a fish"),
        (2, {"tag": "7"}, "has no release"),
        (2, {"tag": "0100", "colour": "red"}, "The red tag 0100"),
        (2, {"tag": "0100", "sex": "male"}, "on a female in event 1 on 10 June, and on a male"),
        (2, {"tag": "0100", "length_mm": 790}, "700 mm in event 1 on 10 June, and of 790 mm"),
        (2, {"tag": "0101"}, "not released alive"),
    ],
)
def test_what_does_not_add_up_is_told_to_the_sender_and_put_in_the_queue(crew, event, fish, says):
    simple_study(crew.project)
    catch(crew.project, 1, {"new_tag": "0100", "new_colour": "white", "sex": "female", "length_mm": 700})
    catch(crew.project, 1, {"new_tag": "0101", "fate": "kept"})
    assert send(crew, event, **fish, ask_first=True).status_code == 422
    assert says in send(crew, event, **fish).json()["warnings"][0]["message"]
    assert says in crew.estimate("mark-recapture")["questions"][0]["text"]
    assert crew.page("review/", year=2021).count(says) == 1


def test_a_tag_on_another_species_is_told(crew):
    simple_study(crew.project)
    assert "entered as Chinook" in send(crew, 2, species="coho", tag="0003").json()["warnings"][0]["message"]


def test_a_question_is_settled_by_its_answer_and_can_be_put_back(biologist):
    study = simple_study(biologist.project)
    [twice], [doubtful] = (
        catch(study.project, 1, {"new_tag": "0007"}),
        catch(study.project, 2, {"tag_problem": "uncertain"}),
    )
    assert counts(biologist) == (50, 100, 20)
    answers = f"studies/{study.pk}/answers/"
    assert (
        "two_fish, same_fish"
        in biologist.call("post", answers, {"capture": twice, "answer": "lost"}).json()["detail"]
    )
    assert biologist.call("post", answers, {"capture": twice, "answer": "same_fish"}).status_code == 204
    biologist.post("studies/?year=2021", answer=f"unmarked {doubtful}")
    assert (counts(biologist), biologist.estimate("mark-recapture")["questions"]) == ((49, 100, 19), [])
    biologist.call("post", f"changes/{study.project.changes.get(key=doubtful, version=1).pk}/put-back/")
    assert counts(biologist) == (49, 100, 20)


def test_a_tags_history_follows_its_replacement_through_the_projects_that_one_is_in(crew):
    catch(crew.project, 1, {"new_tag": "0042", "comments": "x"}, {"new_tag": "42"})
    catch(crew.project, 2, {"tag": "0042", "new_tag": "b7"})
    add_fish(crew.project, "2021-07-01", {"tag": "0042"})
    catch(crew.project, 3, {"tag": "B7"})
    catch(upriver := make_project("upriver"), 4, {"tag": "0042", "tagged_by": "<b>River</b>"})

    def history():
        rows = crew.get("tags/", number="0042").json()["history"]
        return [(row["project"], row["event"]) for row in rows]

    assert history() == [("river", 1), ("river", 2), ("river", 3), ("river", None)]
    Membership.objects.create(project=upriver, user=crew.user, role="viewer")
    assert ("upriver", 4) in history()
    page = crew.page("tags/", number="0042")
    assert "on record 5 times" in page
    assert "&lt;b&gt;River" in page
    assert "is not on record" in Person(crew.project, "viewer").page("tags/", number="042")


def test_punches_rebuild_the_history_of_a_fish_without_its_tag(biologist):
    add_study(biologist, design="open")
    catch(biologist.project, 1, *tagged(1, 3, marks_given="round"))
    catch(biologist.project, 2, *found(1, 1, marks_given="square"), *tagged(4, 5, marks_given="square"))
    catch(biologist.project, 3, {"marks_seen": "round, square", "new_tag": "9", "marks_given": "heart"})
    catch(
        biologist.project, 3, {"marks_seen": "round", "fate": "carcass"}, {"marks_seen": "heart"}, {"fish": 2}
    )
    catch(biologist.project, 4, {"tag": "9"})
    rows = biologist.estimate("jolly-seber")["histories"]
    assert {(row["history"], row["released"]): row["fish"] for row in rows} == {
        ("1111", True): 1,
        ("1010", False): 1,
        ("1000", True): 1,
        ("0100", True): 2,
        ("0010", False): 2,
    }


def test_an_open_study_in_its_first_event_has_too_few(biologist):
    add_study(biologist, design="open")
    catch(biologist.project, 1, *tagged(1, 2))
    assert "too few events" in biologist.page("studies/")


def test_an_answer_keeps_the_tag_that_was_read_and_hides_no_later_contradiction(biologist):
    study = simple_study(biologist.project)
    ours, theirs = catch(study.project, 2, {"tag": "77"}, {"tag": "88"})
    biologist.post("studies/", answer=f"misread {ours}")
    biologist.post("studies/", answer=f"foreign {theirs}")
    assert (counts(biologist), len(biologist.get("tags/", number="88").json()["history"])) == (
        (49, 101, 20),
        1,
    )
    catch(study.project, 1, {"new_tag": "77", "date": "2021-06-20"})
    assert [row["cause"] for row in biologist.estimate("mark-recapture")["questions"]] == ["early"]
