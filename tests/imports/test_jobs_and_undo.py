from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from tests.helpers import DAY, add_counts, chinook
from tests.imports.files import counts, load
from weirapp.imports import jobs, progress
from weirapp.imports.findings import Options
from weirapp.imports.models import Import

COUNTS = "date,chinook,sockeye,site\n2021-06-14,10,1,Wrong\n2021-06-15,20,2,Wrong\n2019-06-15,30,3,Wrong\n"
FISH = "date,species,sex,length\n2021-06-15,chinook,F,700\n2021-06-15,chinook,M,650\n"
OTHERS = (
    "date,time,temp_c\n2020-06-15,09:00,9\n2020-06-15,10:00,10",
    "date,species,event,new tag,tag\n2018-06-15,chinook,1,7,\n2018-06-20,chinook,2,,7",
    "date,species,reach,redd\n2017-06-15,chinook,1,1",
    "species,first year,lower\nchinook,2000,50",
)


def undo(person, outcome):
    return person.call("post", f"imports/{outcome.id}/undo/")


def upload(person, text, **fields):
    body = {"files": SimpleUploadedFile("a.csv", text.encode()), **fields}
    return person.call("post", "imports/", body, format="multipart")


def test_undoing_leaves_the_project_as_it_was_and_the_files_can_come_again(biologist, project):
    add_counts(project, DAY, [5])

    def state():
        routes = ("counts/", "fish/", "captures/", "redds/", "temperatures/", "goals/", "seasons/", "runs/")
        return {route: biologist.get(route).json() for route in (*routes, "species/", "studies/", "reaches/")}

    before, first = state(), load(project, COUNTS, FISH, *OTHERS, complete=True)
    assert undo(biologist, first).json()["undoing"]["kept"] == []
    assert state() == before
    assert undo(biologist, first).status_code == 409
    again = load(project, COUNTS, FISH, *OTHERS, complete=True)
    assert (again.records, again.runs) == (first.records, first.runs)


def test_what_was_changed_since_is_kept_and_listed(biologist, project):
    outcome = load(project, COUNTS, FISH)
    biologist.send(base=1, counts=chinook(upstream=21))
    biologist.put("fish", project.fish.first().key, base=1, final_age="1.3")
    assert "2 of its records have been changed since" in biologist.page(f"import/{outcome.id}/")
    kept = undo(biologist, outcome).json()["undoing"]["kept"]
    assert [line.split(":")[0] for line in kept[:2]] == [
        "Report for 15 June 2021",
        "Chinook sampled on 15 June 2021",
    ]
    assert (counts(project), project.fish.filter(removed=False).get().final_age) == (
        [(DAY, "chinook", 21)],
        "1.3",
    )


@pytest.mark.same_in_both_modes
def test_imports_are_undone_in_either_order(biologist, project):
    first, second = (load(project, f"date,time,temp_c\n{DAY},{time},9") for time in ("09:00", "10:00"))
    undo(biologist, first)
    assert project.logger_days.get().readings == {"1000": 9}
    undo(biologist, second)
    assert biologist.get("seasons/2021/temperatures/").json()["days"] == []


@pytest.mark.same_in_both_modes
def test_a_replaced_list_of_fish_comes_back(biologist, project):
    load(project, FISH)
    undo(biologist, load(project, FISH.replace("650", "560"), same_day="replace"))
    assert [one.metf_mm for one in project.fish.filter(removed=False)] == [700, 650]


@pytest.mark.same_in_both_modes
def test_an_import_that_a_later_one_corrected_waits_for_that_to_be_undone(biologist, project):
    first, other, later = (
        load(project, f"date,{species}\n{DAY},{fish}")
        for species, fish in (("chinook", 10), ("coho", 1), ("chinook", 20))
    )
    assert "Undo that one first" in undo(biologist, first).json()["detail"]
    assert [undo(biologist, one).status_code for one in (later, first)] == [200, 200]
    assert (counts(project), other.id > first.id) == ([(DAY, "coho", 1)], True)


@pytest.mark.same_in_both_modes
def test_an_undone_stray_date_leaves_no_empty_days(biologist, project):
    add_counts(project, DAY, [5, 6])
    undo(biologist, load(project, "date,chinook\n2021-01-06,10\n2021-12-06,10"))
    assert (
        len(biologist.projection()["daily"])
        == len(biologist.get("seasons/2021/worksheet/").json()["rows"])
        == 2
    )


@pytest.mark.same_in_both_modes
def test_what_is_kept_keeps_its_meaning(biologist, project):
    outcome = load(
        project,
        f"date,chinook,condition\n{DAY},10,partial",
        f"date,species,reach,count,below weir,observer\n{DAY},chinook,1,5,yes,A",
    )
    biologist.send(base=1, counts=chinook(upstream=12))
    load(project, "date,species,reach,count,observer\n2021-06-20,chinook,1,50,A")
    undo(biologist, outcome)
    assert (biologist.report()["status"], project.reaches.get().below_weir) == ("partial", True)


@pytest.mark.same_in_both_modes
def test_a_programs_check_stays_a_check_until_it_says_otherwise(biologist, project):
    pk = upload(biologist, "date,chinook\n6/1/2021,5", background="true", dry_run="true").json()["id"]
    jobs.run(pk)
    answers = ({"date_order": "month-first"}, {"dry_run": "false"})
    statuses = [
        biologist.call("post", f"imports/{pk}/", one, format="multipart").json()["status"] for one in answers
    ]
    assert statuses == ["checked", "imported"]


def test_a_locked_season_stops_the_whole_undoing(biologist, project):
    outcome = load(project, COUNTS)
    project.locks.create(year=2019, locked_in=project.changes.first())
    assert "2019 season is locked" in undo(biologist, outcome).json()["detail"]
    assert (len(counts(project)), project.imports.get().status) == (6, "imported")


def test_the_page_asks_maps_previews_and_commits_what_was_previewed(biologist, project):
    page = biologist.post("import/", pasted="When\tFish\n6/1/2021\t5\n", dry_run="true").text
    route = f"import/{project.imports.get().pk}/"
    assert 'name="column:when"' in page
    biologist.post(route, **{"column:when": "date", "column:fish": "coho"})
    assert "Which day is 6/1?" in biologist.page(route)
    biologist.post(route, date_order="month-first", **{"column:when": "date", "column:fish": "coho"})
    assert ("Nothing is saved yet" in biologist.page(route), counts(project)) == (True, [])
    assert "checked or imported again since" in biologist.post(route, **{"import": 2}).text
    biologist.post(route, **{"import": 3})
    assert counts(project) == [("2021-06-01", "coho", 5)]
    assert not project.imports.get().files.exists()
    biologist.post(route, undo="")
    assert ("Undone, in" in biologist.page(route), counts(project)) == (True, [])


def test_a_program_watches_an_import_and_answers_its_question(biologist, project):
    answer = upload(biologist, "date,chinook\n6/1/2021,5", background="true", complete="true")
    route = f"imports/{answer.json()['id']}/"
    assert (answer.status_code, answer.json()["status"]) == (202, "waiting")
    jobs.run(answer.json()["id"])
    assert biologist.get(route).json()["outcome"]["questions"][0]["option"] == "date_order"
    assert (
        biologist.call("post", route, {"date_order": "day-first"}, format="multipart").json()["status"]
        == "imported"
    )
    assert (counts(project), biologist.get("runs/").json()["count"]) == ([("2021-01-06", "chinook", 5)], 1)
    assert biologist.get("imports/").json()["results"][0]["outcome"].startswith("Imported: 1 day")


def test_a_large_file_waits_for_the_worker_which_tells_its_progress(biologist, project, monkeypatch):
    monkeypatch.setattr(jobs, "SMALL_BYTES", 10)
    monkeypatch.setattr(progress, "STEP", 2)
    assert "Waiting for the worker" in biologist.post("import/", pasted=COUNTS).text
    record, pages, write = project.imports.get(), [], jobs.history.log_import

    def look(*args):
        pages.append(biologist.page(f"import/{record.pk}/"))
        write(*args)

    monkeypatch.setattr(jobs.history, "log_import", look)
    jobs.run(record.pk)
    assert '<progress id="bar" max="3" value="2">' in pages[0]
    assert len(counts(project)) == 6


def test_the_sweep_takes_over_from_a_dead_worker_whose_late_work_is_thrown_away(project, monkeypatch):
    sent = []
    monkeypatch.setattr(jobs, "_send", sent.append)
    record, long_ago = (
        jobs.upload(project, [("a.csv", COUNTS.encode())], None),
        timezone.now() - timedelta(minutes=2),
    )
    Import.objects.update(status="running", attempt=1001, tries_left=1, at=long_ago)
    slow = project.imports.get()
    jobs.sweep()
    assert (sent, project.imports.get().status) == ([record.pk], "waiting")
    with pytest.raises(jobs.history.Overtaken):
        jobs.import_files(project, [("a.csv", COUNTS.encode())], Options(), None, slow)
    assert counts(project) == []
    Import.objects.update(status="running", tries_left=0, at=long_ago)
    jobs.sweep()
    assert "stopped 3 times" in project.imports.get().outcome["problems"][0]
    Import.objects.update(at=timezone.now() - timedelta(days=8))
    jobs.sweep()
    assert not record.files.exists()
