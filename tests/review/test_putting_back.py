import pytest

from tests.helpers import DAY, add_counts, add_goal, add_history, chinook


def changes(person, kind):
    """Ids, oldest first."""
    return list(person.project.changes.filter(kind=kind).values_list("pk", flat=True))[::-1]


def put_back(person, change, **body):
    return person.call("post", f"changes/{change}/put-back/", body)


def stamped_apart(record):
    return {
        name: value for name, value in record.items() if name not in ("version", "updated_at", "updated_by")
    }


def test_a_report_is_put_back_as_any_version_and_that_is_itself_a_version(crew):
    crew.send(counts=chinook(upstream=17), stage_cm=41)
    versions = [crew.report()]
    crew.send(
        base=1, counts=chinook(upstream=None), periods=[{"id": "a", "species": "chinook", "upstream": 9}]
    )
    versions.append(crew.report())
    crew.send(base=2, stage_cm=None, boats=3)
    for change, version in zip(changes(crew, "report"), versions, strict=False):
        assert put_back(crew, change, reason="Wrong day").status_code == 204
        assert stamped_apart(crew.report()) == stamped_apart(version)
    assert (crew.report()["version"], crew.projection()["cumulative"]) == (5, 9)
    assert crew.project.changes.first().reason.endswith("Wrong day")
    assert "already stands" in put_back(crew, changes(crew, "report")[-1]).json()["detail"]


def test_a_report_is_removed_and_the_removal_undone_from_the_pages(crew):
    add_counts(crew.project, "2021-06-14", [5, 17])
    assert "Remove this report" in crew.page("changes/", date=DAY)
    crew.post(f"reports/{DAY}/remove/")
    assert (crew.report()["status"], crew.projection()["cumulative"]) == ("no_record", 5)
    assert crew.page("changes/", removed="").count("Undo the removal") == 1
    crew.post(f"changes/{changes(crew, 'report')[-1]}/put-back/")
    assert crew.projection()["cumulative"] == 22
    assert "Undo the removal" not in crew.page("changes/", removed="")


def test_a_party_is_put_back(crew):
    party = crew.party(kept=2).json()
    crew.put("interviews", party["id"], base=1, catches=[{"species": "coho", "kept": 1}])
    crew.put("interviews", party["id"], base=2, removed=True)
    first, _, removal = changes(crew, "interview")
    for change, species in ((removal, ["chinook", "coho"]), (first, ["chinook"])):
        put_back(crew, change)
        [listed] = crew.get("interviews/").json()["results"]
        assert [one["species"] for one in listed["catches"]] == species


RUN = {"species": "chinook", "year": 2021}
OFFICE_RECORDS = [
    ("goal", "goals", {"species": "chinook", "lower": 5, "first_year": 2020}, {"upper": 9}),
    (
        "species",
        "species",
        {"slug": "pike", "name": "Pike", "first_month": 5, "last_month": 6},
        {"name": "Jack"},
    ),
    ("season", "seasons", {"year": 2019, "installed": "2019-06-01"}, {"installed": None}),
    ("forecast", "forecasts", RUN | {"value": 5, "lower": 4, "upper": 6}, {"source": "Memo"}),
    (
        "action",
        "actions",
        {"species": "chinook", "date": DAY, "kind": "closure", "description": "A"},
        {"kind": "other"},
    ),
    ("sampling plan", "sampling-plans", RUN | {"one_in": 30, "takes_scales": False}, {"takes_scales": True}),
    ("member", "members", {"username": "kim", "role": "crew"}, {"role": "viewer"}),
]


@pytest.mark.parametrize(
    ("kind", "route", "body", "edit"), OFFICE_RECORDS, ids=[one[0] for one in OFFICE_RECORDS]
)
def test_an_office_record_is_put_back_after_a_change_and_after_its_removal(manager, kind, route, body, edit):
    add_counts(manager.project, DAY, [17])
    made = manager.call("post", f"{route}/", body).json()
    one = f"{route}/{next(made[name] for name in ('id', 'slug', 'username', 'year') if name in made)}/"
    first = manager.get(one).json()
    edited = manager.call("patch", one, edit).json()
    manager.call("delete", one)
    added, _, removed = changes(manager, kind)[-3:]
    assert (put_back(manager, removed).status_code, manager.get(one).json()) == (204, edited)
    assert (put_back(manager, added).status_code, manager.get(one).json()) == (204, first)


def test_a_goal_finds_its_species_under_a_new_name_and_keeps_to_the_rules(biologist):
    goal = add_goal(biologist.project, 100)
    biologist.call("delete", f"goals/{goal.pk}/")
    removal = changes(biologist, "goal")[-1]
    biologist.call("patch", "species/chinook/", {"name": "King"})
    other = add_goal(biologist.project, 200)
    assert "already has a goal" in put_back(biologist, removal).json()["detail"]
    biologist.call("delete", f"goals/{other.pk}/")
    put_back(biologist, removal)
    assert [(one["species"], one["lower"]) for one in biologist.get("goals/").json()["results"]] == [
        ("chinook", 100)
    ]


def test_a_withdrawn_gap_decision_is_put_back(biologist):
    add_history(biologist.project)
    add_counts(biologist.project, "2021-06-14", [20, None, 30])
    gap = {
        "species": "chinook",
        "first_day": DAY,
        "last_day": DAY,
        "method": "proportional",
        "reason": "Flood",
    }
    biologist.call("delete", f"gap-decisions/{biologist.call('post', 'gap-decisions/', gap).json()['id']}/")
    assert put_back(biologist, changes(biologist, "gap")[-1]).status_code == 204
    assert biologist.projection()["cumulative_estimated"] == 20  # 50 fish in 50% of the run, times 20%


def test_only_whoever_can_change_a_record_can_put_it_back(crew, biologist, manager):
    biologist.call("patch", "", {"name": "Creek"})
    manager.call("patch", "members/river-crew/", {"role": "biologist"})
    manager.call("patch", "members/river-crew/", {"role": "crew"})
    assert put_back(crew, changes(crew, "project")[0]).status_code == 403
    assert "Put this version back" not in crew.page("changes/")
    assert put_back(biologist, changes(crew, "member")[0]).status_code == 404
    assert put_back(biologist, changes(crew, "project")[0]).status_code == 204
    assert crew.get("").json()["name"] == "River"


def test_the_side_that_lost_a_conflict_is_in_the_history_and_a_discard_is_undone(crew, biologist):
    biologist.send(counts=chinook(upstream=820))
    waiting = crew.send(counts=chinook(upstream=810)).json()["conflict"]
    biologist.call("post", f"conflicts/{waiting}/", {"keep": "discard"})
    assert "Chinook upstream: 810 → " in crew.page("changes/", date=DAY)
    assert put_back(biologist, changes(crew, "waiting entry")[0]).status_code == 204
    assert biologist.call("post", f"conflicts/{waiting}/", {"keep": "stored"}).status_code == 204
    assert "Chinook upstream: <b>810</b>" in crew.page("changes/", date=DAY)
    assert (crew.count()["upstream"], put_back(biologist, changes(crew, "waiting entry")[0]).status_code) == (
        820,
        400,
    )


def test_a_history_gives_totals_and_units(crew):
    crew.send(counts=chinook(upstream=600))
    periods = [{"id": key, "species": "chinook", "upstream": fish} for key, fish in (("a", 600), ("b", 4))]
    crew.send(base=1, counts=chinook(upstream=None), periods=periods, stage_cm=41)
    page = crew.page("changes/", date=DAY)
    assert "Chinook upstream: 600 → <b>604</b>" in page
    assert "Stage: blank → <b>41 cm</b>" in page
