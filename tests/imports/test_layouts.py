"""Whatever a file's form, the result is that of the clean file. What is unclear is asked."""

import io
import json
import zipfile
from datetime import date

import pytest

from tests.helpers import add_history, chinook
from tests.imports.files import asked, counts, load, xls, xlsx
from weirapp.imports import limits

pytestmark = pytest.mark.same_in_both_modes

JUNE_14, JUNE_15 = date(2021, 6, 14), date(2021, 6, 15)
ROWS = [["Date", "Chinook", "Coho"], [JUNE_14, 1425, 0], [JUNE_15, 7, "NA"]]
EXPECTED = [("2021-06-14", "chinook", 1425), ("2021-06-14", "coho", 0), ("2021-06-15", "chinook", 7)]
GROUPED = [["Date", "Kings", None, "Silvers", None], [None, "Daily", "Cum.", "Daily", "Cum."]]


def with_a_broken_drawing(content):
    file = io.BytesIO(content)
    with zipfile.ZipFile(file, "a") as packed:
        packed.writestr(
            "xl/worksheets/_rels/sheet1.xml.rels", '<Relationships><Relationship Target="../drawings/x.xml"/>'
        )
        packed.writestr("xl/drawings/drawing1.xml", "<broken")
    return file.getvalue()


FORMS = {
    "xlsx": lambda: xlsx({"Sheet1": ROWS}),
    "xls": lambda: xls(ROWS),
    "broken drawing": lambda: with_a_broken_drawing(xlsx({"Sheet1": ROWS})),
    "titles, blanks and a total": lambda: xlsx(
        {
            "Counts": [["River weir"], [], *([None, *row] for row in ROWS), [], [None, "Total", 1432, 0]],
            "Notes": [["Ask Pat"]],
        }
    ),
    "merged header": lambda: xlsx(
        {"A": [*GROUPED, [JUNE_14, 1425, 1425, 0, 0], [JUNE_15, 7, 1432, None, 0]]},
        merged=("A1:A2", "B1:C1", "D1:E1"),
    ),
    "a sheet a species": lambda: xlsx(
        {
            "Kings 2021": [["Date", "Count"], ["14-Jun", 1425], ["15-Jun", 7]],
            "Coho": [["Date", "Count"], [JUNE_14, 0]],
        }
    ),
    "a hidden sheet": lambda: xlsx({"Now": ROWS, "Old": [ROWS[0], [JUNE_14, 9, 9]]}, hidden=["Old"]),
    "species above": lambda: (
        ",Chinook,,Coho,\nDate,Daily,Cumulative,Daily,Cumulative\n6/14/21,1425,1425,0,0\n6/15/21,7,1432,-,0"
    ),
    "measure above": lambda: (
        ",Daily,,Cumulative,\nDate,Chinook,Coho,Chinook,Coho\n6/14/21,1425,0,1425,0\n6/15/21,7,ND,1432,0"
    ),
    "units below": lambda: "Date,Chinook,Coho\n(mm/dd/yy),fish,fish\n6/14/21,1425,0\n6/15/21,7,",
    "year in the title": lambda: (
        "River weir 2021\nPrinted 3 May 2024\nDate\tChinook\tCoho\nMon 14th June\t1425\t0\n15-Jun\t7\t"
    ),
    "month and day": lambda: "year,month,day,chinook,coho\n2021,6,14,1425,0\n2021,June,15,7,",
    "years across": lambda: (
        "Date,Day,2021 Chinook,2021 coho,Mean\n14-Jun,1,1425,0,3\n15-Jun,2,7,NA,3\n29-Feb,3,NA,NA,\n"
        ",Sum,1432,0,"
    ),
    "years beside the count": lambda: "date,chinook,coho,2020,2019\n2021-06-14,1425,0,5,5\n2021-06-15,7,,5,5",
    "serials with times": lambda: "date;chinook;coho\n44361,375;1 425;0\n44362.5;7,0;",
    "a caption": lambda: (
        "Date:,6/20/2023\nDate,Chinook Adults,Coho,Chinook jacks\n6/14/21,1425,0,2\n6/15/21,7,,0"
    ),
    "other things across": lambda: (
        ",Weir,,Sport harvest,Carcasses\nDate,Chinook,Coho,Pink,Chum\n6/14/21,1425,0,9,9\n6/15/21,7,,9,9"
    ),
    "a month named once": lambda: "month,day,Chinook 2021,Coho 2021\nJune,14,1425,0\n,15,7,",
    "a sampler called Max": lambda: "reported by,date,chinook,coho\nMax,6/14/21,1425,0\nMin,6/15/21,7,",
    "objects": lambda: json.dumps(
        [{"date": "2021-06-14", "king": 1425, "silver": 0}, {"date": "2021-06-15", "king": 7}]
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_clean_files_result(project, form):
    load(project, FORMS[form]())
    assert counts(project) == EXPECTED


def test_sheets_and_derived_columns_that_are_left_out_are_reported(project):
    assert "sheet “Old”: Left out, as it is hidden" in " ".join(
        load(project, FORMS["a hidden sheet"]()).notes
    )
    assert "Columns left out: “Kings Cum.”, “Silvers Cum.”" in " ".join(
        load(project, FORMS["merged header"]()).notes
    )


def test_with_years_across_a_dates_own_year_is_passed_over(project):
    load(project, xlsx({"Chinook": [["Date", 2019, 2020], [date(2024, 6, 14), 5, 6]]}))
    assert counts(project) == [("2019-06-14", "chinook", 5), ("2020-06-14", "chinook", 6)]


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("date,Chinook 2020\n2021-06-14,5", {"years": "dates"}, [("2021-06-14", 5)]),
        (xlsx({"Chinook 2020": [["date", "count"], [JUNE_14, 5]]}), {"years": "names"}, [("2020-06-14", 5)]),
        (
            "date,chinook\n21-06-14,5\n21-06-15,6",
            {"date_order": "year-first"},
            [("2021-06-14", 5), ("2021-06-15", 6)],
        ),
        (
            "date,start,chinook\n2021-06-14,0900,5\n2021-06-14,1700,5",
            {"repeats": "add"},
            [("2021-06-14", 10)],
        ),
        (
            "date;chinook\n2021-06-14;1,425\n2021-06-15;7,0",
            {"point": "thousands"},
            [("2021-06-14", 1425), ("2021-06-15", 7)],
        ),
        (
            "Cumulative\ndate,chinook\n2020-12-30,1\n2020-12-31,5\n2021-01-01,7",
            {"cumulative": "differences"},
            [("2020-12-30", 1), ("2020-12-31", 4), ("2021-01-01", 2)],
        ),
    ],
    ids=["column’s year", "sheet’s year", "year first", "two times", "decimal commas", "titled cumulative"],
)
def test_what_could_be_read_two_ways_is_asked(project, content, options, expected):
    assert asked(project, content)[0] == list(options)
    load(project, content, **options)
    assert [(day, fish) for day, _, fish in counts(project)] == expected


def test_two_columns_of_one_count_ask_for_a_mapping(project):
    assert asked(project, "date,count,chinook\n2021-06-14,5,6", species="chinook")[0] == ["columns"]


def test_mapped_columns_are_added_once_a_point_is_settled(project):
    load(
        project, "date;A;B\n2021-06-14;1.425;300", columns={"A": "chinook", "B": "chinook"}, point="thousands"
    )
    assert counts(project) == [("2021-06-14", "chinook", 1725)]


def test_units_directions_and_closures_are_not_passed_over(crew):
    load(crew.project, ",,(ft)\nDate,Chinook,Stage\n2021-06-14,5,2.1")
    load(crew.project, "date,direction,chinook\n2021-06-15,Up,5\n2021-06-15,Down,2")
    load(crew.project, "date,count type,chinook\n2021-06-16,Weir closed,0\n2021-06-17,Live,1")
    load(
        crew.project, "Tag,Date,Species,Sex\n,13-Jun-21,Chinook,M", "Date,Chinook,Chinook %\n2021-06-14,5,100"
    )
    load(crew.project, "Date,Species,Length mm,Sex\n,,mm,(M/F)\n2021-06-14,chinook,700,F")
    assert (crew.report("2021-06-14")["stage_cm"], crew.count()["downstream"]) == (None, 2)
    assert [day for day, *_ in counts(crew.project)] == ["2021-06-14", "2021-06-15", "2021-06-17"]
    assert list(crew.project.fish.values_list("metf_mm", "sex")) == [(None, "male"), (700, "female")]


def test_a_season_of_estimates_alone_has_a_total(crew):
    load(crew.project, "date,chinook\n2021-06-14,50.5\n2021-06-15,59.5")
    [season] = crew.get("estimates/run-history/", species="chinook").json()["seasons"]
    assert (season["total"], season["counted"], crew.projection()["cumulative_estimated"]) == (110, 0, 110)


def test_a_sheet_of_another_species_is_not_taken_as_the_one_given(project):
    load(project, FORMS["a sheet a species"](), species="coho")
    assert counts(project) == [("2021-06-14", "coho", 0)]


def test_a_stream_named_after_a_fish_is_not_its_species(project):
    assert asked(project, "Coho Creek\ndate,count\n2021-06-14,5", name="pink-river.csv")[0] == ["species"]


@pytest.mark.parametrize(
    ("repeats", "fish"), [("add", [12, 1]), ("last", [7, 1]), ("first", [5, 1]), ("skip", [1])]
)
def test_a_date_given_twice(project, repeats, fish):
    text = "date,chinook\n2021-06-14,5\n2021-06-15,1\n2021-06-14,7\n"
    questions, detail = asked(project, text)
    assert (questions, "row 4" in detail, "row 2" in detail) == (["repeats"], True, True)
    assert "rows 2, 4" in " ".join(load(project, text, repeats=repeats).notes)
    assert [one for *_, one in counts(project)] == fish


def test_an_unclear_date_order_names_its_row(project):
    questions, detail = asked(project, "date,chinook\n6/6/2021,5\n6/7/2021,5")
    assert (questions, "“6/7/2021” in row 3" in detail) == (["date_order"], True)


def test_running_totals_given_as_daily_counts(project):
    text = "date,chinook\n" + "".join(f"2021-06-{day:02},{day * day}\n" for day in range(1, 16))
    assert asked(project, text)[0] == ["cumulative"]
    assert asked(project, text.replace(",100", ",10"))[0] == ["cumulative"]
    assert load(project, text, cumulative="daily", dry_run=True).runs[0]["total"] == 1240
    assert (
        "row 11: The running total of chinook falls"
        in asked(project, text.replace(",100", ",10"), cumulative="differences")[1]
    )
    load(project, text, cumulative="differences")
    assert [fish for *_, fish in counts(project)] == list(range(1, 30, 2))


def test_a_file_with_only_a_cumulative_column(project):
    text = "date,chinook cumulative\n2021-06-14,5\n2021-06-16,12"
    assert asked(project, text)[0] == ["cumulative"]
    assert "put on the day after: row 3" in " ".join(load(project, text, cumulative="differences").notes)
    assert [fish for *_, fish in counts(project)] == [5, 7]


def test_a_point_before_three_digits(project):
    text = "date;chinook\n2021-06-14;1.425"
    assert asked(project, text)[0] == ["point"]
    assert [
        load(project, text, point=one, dry_run=True).runs[0]["total"] for one in ("thousands", "decimal")
    ] == [1425, 1]


def test_a_negative_count_is_net_passage_downstream(crew):
    load(crew.project, "date,chinook\n2021-06-14,20\n2021-06-15,-5")
    found = crew.projection()
    assert (found["cumulative"], found["downstream"], found["escapement"]) == (20, 5, 15)


def test_fractional_counts_are_estimates_that_keep_their_sum_and_give_way_to_a_count(crew):
    add_history(crew.project)
    load(
        crew.project,
        "date,chinook\n2021-06-13,10\n2021-06-14,2.4\n2021-06-15,2.4\n2021-06-16,2.4\n2021-06-17,3",
    )
    found = crew.projection()
    assert (found["cumulative"], found["cumulative_estimated"], found["days_missed"]) == (20, 7, 0)
    assert (crew.count()["upstream"], crew.count()["calculated"]) == (None, 2.4)
    assert crew.estimate("missed-passage")["gaps"] == []
    crew.send(base=1, counts=chinook(upstream=100))
    assert crew.projection()["cumulative"] == 10 + 100 + 3 + 5


def test_count_types_go_to_their_own_fields(crew):
    rows = [
        "Counted live,Adult,10",
        *("Counted live,Jack,2", "Counted live,L Jck,3", "Downstream migration,Adult,4"),
        *("Carcass count,Adult,1", "Weir mortalities,Adult,5", "Estimated live,Adult,30"),
    ]
    text = "date,species,count_type,maturity,count\n" + "".join(f"2021-06-15,Chinook,{row}\n" for row in rows)
    load(crew.project, text + "2021-06-16,Chinook,Weir closed on this date,Adult,\n")
    expected = {"upstream": 10, "jacks": 5, "downstream": 4, "mortalities": 6, "calculated": 30}
    assert crew.count().items() >= expected.items()
    assert (crew.project.reports.get().status, crew.projection()["cumulative"]) == ("partial", 40)


def test_a_tag_that_a_spreadsheet_damaged(project):
    text = "date,species,sex,tag\n2021-06-14,chinook,F,1.2E+10"
    questions, detail = asked(project, text)
    assert (questions, "row 2" in detail) == (["damaged_tags"], True)
    load(project, text, damaged_tags="unreadable")
    load(project, text.replace("-14", "-15"), damaged_tags="keep")
    assert [one.tag for one in project.fish.all()] == ["", "1.2E+10"]


def test_a_workbooks_numbers_are_ages_and_tags_as_typed(project):
    rows = [
        ["date", "species", "age", "tag"],
        [JUNE_14, 410, 1.1000000000000001, 985121012345678],
        [JUNE_14, "king", 13, "0042"],
    ]
    load(project, xlsx({"ASL": rows}))
    assert [(one.final_age, one.tag) for one in project.fish.all()] == [
        ("1.1", "985121012345678"),
        ("1.3", "0042"),
    ]
    assert asked(project, xlsx({"ASL": [rows[0], [JUNE_15, 410, 13, 9851210123456789]]}))[0] == [
        "damaged_tags"
    ]


@pytest.mark.parametrize(("digits", "age"), [("ages", "0.3"), ("codes", "regenerated")])
def test_a_lone_digit_for_a_chum(project, digits, age):
    text = "date,species,age\n2021-06-14,chum,3"
    assert asked(project, text)[0] == ["digits"]
    load(project, text, digits=digits)
    assert project.fish.get().final_age == age


def test_a_mapping_is_remembered_for_its_project_and_can_be_taken_back(project):
    text, columns = (
        "Sheet 4\nWhen,AM,PM,Crew\n2021-06-{},5,6,Pat",
        {"when": "date", "AM": "chinook", "column 3": "chinook"},
    )
    assert asked(project, text.format(14))[0] == ["columns"]
    load(project, text.format(14), columns=columns, dry_run=True)
    assert asked(project, text.format(14))[0] == ["columns"]
    load(project, text.format(14), columns=columns)
    assert "as they were the last time" in " ".join(load(project, text.format(15)).notes)
    load(project, text.format(16), columns={"PM": "="})
    assert [fish for *_, fish in counts(project)] == [11, 11, 5]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": {"Chinok": "coho"}}, "no column “Chinok”"),
        ({"columns": {"Chinook": "tuna"}}, "mapped to “tuna”"),
        ({"sheets": ["Other"]}, "no sheet “Other”. There are: Sheet1"),
    ],
)
def test_a_misspelt_choice_is_refused(project, options, message):
    assert message in asked(project, FORMS["xlsx"](), **options)[1]


PERIODS = (
    "date,time start,time end,chinook,chinook sampled\n2021-06-15,900,1030,5,1\n2021-06-15,5:00 PM,2400,7,2\n"
)


def test_counting_periods_add_up_and_a_correction_replaces_its_period(crew):
    load(crew.project, PERIODS)
    load(crew.project, PERIODS.replace(",7,", ",8,"))
    assert [(one["start"], one["end"], one["upstream"]) for one in crew.report()["periods"]] == [
        ("09:00", "10:30", 5),
        ("17:00", "00:00", 8),
    ]
    assert (crew.count()["upstream"], crew.count()["sampled"]) == (13, 3)


@pytest.mark.parametrize(("same_day", "fish"), [("replace", 12), ("add", 112)])
def test_periods_are_not_added_to_a_crews_own_unasked(crew, same_day, fish):
    crew.send(periods=[{"id": "a", "species": "chinook", "start": "09:05", "upstream": 100}])
    assert asked(crew.project, PERIODS)[0] == ["same_day"]
    load(crew.project, PERIODS, same_day=same_day)
    assert crew.count()["upstream"] == fish


def test_office_tables_import_with_their_rules(biologist):
    add_history(biologist.project)
    files = (
        'Species,First year,Lower bound,Upper bound\nKing,2020,"9,000","18,000"',
        "year,species,forecast,low,high\n2022,chinook,500,300,900",
        "date,species,action,description\n6/15/2020,chinook,Closure,EO 2-KS-1",
    )
    assert load(biologist.project, *files).sentence.startswith(
        "Imported: 1 goal added, 1 forecast added, 1 action added"
    )
    assert (
        biologist.project.goals.get().upper,
        biologist.project.actions.get().projection["cumulative"],
    ) == (18_000, 500)
    assert load(biologist.project, *files).sentence.startswith("Nothing to change")
    assert (
        "row 2: In “lower”: The low end must be below"
        in asked(biologist.project, files[1].replace("300", "600"))[1]
    )


def test_files_beyond_the_limits_are_refused_unread(project, monkeypatch):
    far = xlsx({"A": [["date", "chinook"]]})
    with zipfile.ZipFile(io.BytesIO(far)) as packed:
        parts = {name: packed.read(name) for name in packed.namelist()}
    last_cell = b'<row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData>'
    parts["xl/worksheets/sheet1.xml"] = parts["xl/worksheets/sheet1.xml"].replace(b"</sheetData>", last_cell)
    with zipfile.ZipFile(file := io.BytesIO(), "w") as packed:
        for name, part in parts.items():
            packed.writestr(name, part)
    assert "span more than 30,000,000 cells" in asked(project, file.getvalue())[1]
    assert "limit of 50 MB" in asked(project, b"1" * (limits.MOST_BYTES + 1))[1]
    assert "limit of 1,000,000 rows" in asked(project, "date,chinook\n" + "x,\n" * 1_000_001)[1]
    monkeypatch.setattr(limits, "MOST_UNPACKED_BYTES", 1000)
    assert "Unpacked, it is larger" in asked(project, far)[1]
