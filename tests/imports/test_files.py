import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.helpers import Person, add_counts, chinook, make_project
from tests.imports.files import counts, load
from weirapp.core.errors import Refused
from weirapp.projects.models import Run

CLEAN = "date,chinook\n2021-06-14,1425\n2021-06-15,0\n2021-06-16,\n"
EXPECTED = [("2021-06-14", "chinook", 1425), ("2021-06-15", "chinook", 0)]


def fish_counts(*days, location="Deshka"):
    columns = ["YEAR", "COUNTDATE", "FISHCOUNT", "SPECIESID", "COUNTLOCATIONID", "COUNTLOCATION", "SPECIES"]
    data = [[2021, f"June, {day} 2021 00:00:00", fish, 410, 17, location, "Chinook"] for day, fish in days]
    return json.dumps({"COLUMNS": columns, "DATA": data})


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        fish_counts((14, 1425), (15, 0), (16, None)),
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        *(CLEAN.replace(",", separator) for separator in "\t;"),
        *(CLEAN.replace("\n", ending) for ending in ("\r\n", "\r")),
        'Rivière counts\n\n Date , King Salmon \n6/14/2021,"1,425"\n\n6/15/2021,0\n'
        "6/16/2021,NA\nTotal,1425\nChecked by the office".encode("cp1252"),
        "Count Date,Species,Fish Count\n14/06/2021,Kings,1425.0\n15/06/2021,410,0\n",
        "year,date,Chinook daily count,Chinook cumulative\n2021,14-Jun,1425,1425\n2021,15-Jun,0,1425\n",
        "date,chinook\n44361,1425\n44362,0\n44362,0\n",
    ],
)
def test_every_form_gives_the_clean_files_result(project, content):
    load(project, content)
    assert counts(project) == EXPECTED


def test_importing_twice_changes_nothing(project):
    files = (CLEAN, "year,species,total,weir_installed\n2020,coho,5368,2 Jun\n")
    load(project, *files, complete=True)
    before = project.changes.count(), project.data_version
    assert load(project, *files, complete=True).sentence.startswith("Nothing to change")
    project.refresh_from_db()
    assert (project.changes.count(), project.data_version) == before


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("date,chinook\n2021-06-14,5\n2021-06-15,lots\n", "row 3: In “chinook”: “lots” is not a number"),
        ("date,chinook jacks\n2021-06-14,-5\n", "row 2: In “chinook jacks”: A count cannot be negative"),
        ("date,chinook jacks\n2021-06-14,2.5\n", "row 2: In “chinook jacks”: “2.5” is not a whole number"),
        ("date,chinook\n2021-06-14,1.425\n", "could be thousands or a fraction"),
        ("date,chinook\n2021-06-14,1,425\n", "row 2: It has more cells than the header"),
        ("date,chinook\n\n2021-06-31,5\n", "row 3: “2021-06-31” is not a day in the calendar"),
        ("date,chinook\n2121-06-01,5\n", "row 2: 1 June 2121 has not come yet"),
        ("date,chinook\n2021-06-14,5\n,6\n", "row 3: It has no date"),
        ("date,chinook\n14-Jun,5\n", "row 2: “14-Jun” has no year"),
        ("date,year,chinook\n2021-06-14,2020,5\n", "row 2: The date “2021-06-14” is not in the row’s year"),
        (
            "date,chinook\n2021-06-14,5\n2021-06-14,6\n",
            "row 3: 14 June 2021 is given twice: “6” here, and “5” in row 2",
        ),
        ("date,chinook\n6/1/2021,5\n", "month or the day first"),
        ("date,chinook\n6/14/2021,5\n15/6/2021,5\n", "mix month first"),
        ("date,count\n2021-06-14,5\n", "does not say which species"),
        ("date,species,count\n2021-06-14,tuna,5\n", "row 2: “tuna” is not a known species"),
        ("date,chinook,kings\n2021-06-14,5,6\n", "hold the same thing"),
        ("date,species,length,count\n2021-06-14,coho,550,1\n", "fish samples"),
        ('date,chinook,notes\n2021-06-14,5,"high\n2021-06-15,6,\n', "Row 2 has a quotation mark"),
        (fish_counts((14, 5), (15, "x")), "row 2: In “FISHCOUNT”"),
        (fish_counts((14, 5))[:-9], "not whole JSON"),
        ("year,species,total,weir_installed\n2020,coho,5,2019-06-01\n", "row 2: This date is not in 2020"),
        ("date,chinook\n2021-06-14,'\n", "is not a number"),
        ("a,b\n1,2\n", "No header row"),
        (b"", "empty"),
        (b"PK\x03\x04", "workbook"),
        (bytes(range(256)), "not text"),
    ],
)
def test_a_bad_file_gets_its_row_and_cause_and_nothing_is_written(project, content, message):
    changes = project.changes.count()
    with pytest.raises(Refused) as refusal:
        load(project, "date,sockeye\n2019-07-20,8\n", content)
    assert message in refusal.value.detail
    assert "file2.csv" in refusal.value.detail
    assert (project.reports.count(), project.changes.count()) == (0, changes)


def test_two_sites_are_not_mixed(project):
    with pytest.raises(Refused, match="one site"):
        load(project, fish_counts((14, 5)), fish_counts((15, 5), location="Karluk"))
    with pytest.raises(Refused, match="one site and run"):
        load(
            project, "date,species,count\n2021-06-14,Chinook (early run),5\n2021-07-14,Chinook (late run),9\n"
        )


def test_another_rivers_file_cannot_overwrite_a_season(project):
    load(project, fish_counts((14, 5)))
    with pytest.raises(Refused, match="This is “Karluk”, but the project’s Chinook came from “Deshka”"):
        load(project, fish_counts((14, 9), location="Karluk"))
    assert counts(project) == [("2021-06-14", "chinook", 5)]


def test_an_encoding_is_never_guessed_in_silence(project):
    text = "date,chinook,notes\n2021-06-14,5,Rivière\n"
    assert "Windows-1252" in load(project, text.encode("cp1252")).notes[0]
    assert project.reports.get().comments == "Rivière"
    with pytest.raises(Refused, match="row 3 has a character"):
        load(project, text.encode() + b"2021-06-15,5,\xe9\n")


def test_unspawned_steelhead_in_an_export_do_not_come_back_as_kelts(crew):
    crew.send(counts=[{"species": "steelhead", "upstream": 9, "downstream": 4}])
    for route in ("reports/", "counts/"):
        assert load(crew.project, crew.get(route, format="csv").content).days_changed == 0


@pytest.mark.parametrize(("order", "day"), [("month-first", "2021-06-01"), ("day-first", "2021-01-06")])
def test_options_supply_what_the_file_leaves_out(project, order, day):
    load(project, "date,passage\n6/1,5\n", species="silver", year=2021, date_order=order)
    assert counts(project) == [(day, "coho", 5)]


def test_what_is_left_out_or_doubtful_is_reported(project):
    rising = "".join(f"2021-06-{day:02},{day * 10},x,55\n" for day in range(1, 11))
    notes = " ".join(
        load(project, f"Title\ndate,chinook,crew,water temp\n{rising}2021-12-02,300,,\nTotal,9,,\n").notes
    )
    for expected in (
        "“crew”",
        "row 1: text above",
        "row 14: a total",
        "cumulative",
        "2 December 2021",
        "Fahrenheit",
    ):
        assert expected in notes


def test_a_dry_run_lists_what_would_be_replaced_and_saves_nothing(project):
    add_counts(project, "2021-06-14", [1400, None, 7])
    outcome = load(project, CLEAN, dry_run=True)
    assert outcome.replaced == ["Report for 14 June 2021: Chinook upstream was 1400, and becomes 1425."]
    assert [fish for *_, fish in counts(project)] == [1400, 7]
    load(project, CLEAN)
    assert [fish for *_, fish in counts(project)] == [1425, 0, 7]


def test_a_total_is_not_laid_over_counting_periods(crew, project):
    crew.send(periods=[{"id": "a", "species": "chinook", "upstream": 3}])
    with pytest.raises(Refused, match="row 3: This day has both"):
        load(project, CLEAN)


def test_complete_marks_only_the_files_runs_and_not_those_published_as_incomplete(project):
    add_counts(project, "2018-06-14", [5])
    load(project, CLEAN, "year,species,count,incomplete\n2019,coho,9,yes\n2020,coho,9,no\n", complete=True)
    assert list(Run.objects.filter(complete=True).values_list("season__year", "species__slug")) == [
        (2021, "chinook"),
        (2020, "coho"),
    ]


@pytest.mark.parametrize("route", ["reports/", "counts/", "seasons/2021/worksheet/"])
def test_weirs_own_csv_comes_back_in(crew, route):
    crew.send(condition="partial", comments="=high", counts=chinook(upstream=17, sampled=2))
    crew.send("2021-06-17", periods=[{"id": "a", "species": "pink", "method": "one_minute", "upstream": 3}])
    exported, copy = crew.get(route, format="csv").content, Person(make_project("copy"), "crew")
    load(copy.project, exported)
    assert counts(copy.project) == [("2021-06-15", "chinook", 17), ("2021-06-17", "pink", 45)]
    assert (copy.report()["status"], copy.report()["comments"]) == (
        "partial",
        None if route == "counts/" else "=high",
    )
    assert load(crew.project, exported).sentence.startswith("Nothing to change")


def test_the_page_and_the_api_import_too(biologist, project):
    def upload(text):
        return SimpleUploadedFile("counts.csv", text.encode())

    assert "Row 2: " in biologist.post("import/", files=upload("date,coho\nx,1")).text
    assert "Nothing is saved yet" in biologist.post("import/", files=upload(CLEAN), dry_run="true").text
    answer = biologist.call(
        "post", "imports/", {"files": upload(CLEAN), "dry_run": "0"}, format="multipart"
    ).json()
    assert (answer["days_added"], answer["runs"][0]["total"], counts(project)) == (2, 1425, EXPECTED)
    assert project.changes.first().user == biologist.user
