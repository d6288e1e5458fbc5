import io
import json
import zipfile
from datetime import datetime

import openpyxl
import pytest

from tests.exports.seasons import FORMULA
from tests.helpers import DAY, Person, csv_rows, make_project
from tests.imports.files import asked, load
from weirapp.exports.export import kinds
from weirapp.imports.findings import KINDS
from weirapp.projects.catalog import BY_SLUG
from weirapp.records.history import Author
from weirapp.records.structure import add_known_species

STAMPS = ("version", "updated_at", "updated_by")


def export(person, kind, **query):
    response = person.get(f"exports/{kind}/", **query)
    assert response.status_code == 200, response.content
    return response.content


def book(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def cells(sheet):
    header, *rows = sheet.iter_rows()
    return [{title.value: cell for title, cell in zip(header, row, strict=True)} for row in rows]


def stored(person):
    """Through the API's own lists, and so apart from the exporter."""
    routes = ("reports", "fish", "interviews", "captures", "surveys", "redds", "temperatures", "paper-forms")
    routes += ("stock-shares", "scale-measurements", "age-samples", "district-catches")
    routes += ("stream-surveys", "lake-profiles", "zooplankton", "euphotic-depths")
    office = (
        "goals",
        "forecasts",
        "actions",
        "permit-harvests",
        "sampling-plans",
        "ratio-changes",
        "reaches",
        "studies",
        *("stocks", "stock-goals", "travel-times", "post-weir-estimates", "fifty-fifty-dates"),
        *("index-streams", "index-observers", "observer-calibrations", "index-goals", "length-weights"),
    )
    left_out = dict.fromkeys(routes, (*STAMPS, "review", "source")) | dict.fromkeys(
        office, ("id", "projection")
    )
    left_out["temperatures"] += ("id",)
    return {
        route: [
            {key: value for key, value in row.items() if key not in names}
            for row in person.get(f"{route}/").json()["results"]
        ]
        for route, names in left_out.items()
    }


@pytest.mark.parametrize(
    "format",
    [
        "csv",
        pytest.param("xlsx", marks=pytest.mark.same_in_both_modes),
        pytest.param("json", marks=pytest.mark.same_in_both_modes),
    ],
)
def test_each_kind_survives_export_and_import(staff, format):
    copy = Person(make_project("copy"), "biologist")
    for kind in KINDS:
        content = export(staff, kind, format="csv" if (kind, format) == ("daily-counts", "json") else format)
        options = {"kind": kind} if kind == "paper-forms" else {}
        assert load(copy.project, content, **options).tables[0]["kind"] == kind
        assert load(staff.project, content, **options).sentence.startswith("Nothing to change"), kind
    assert all(stored(staff).values())
    assert stored(copy) == stored(staff)
    assert export(copy, "season-totals") == export(staff, "season-totals")
    assert copy.report()["source"] == "phone"
    assert asked(staff.project, export(staff, "paper-forms", format=format))[0] == ["kind"]


@pytest.mark.same_in_both_modes
def test_every_kind_downloads_in_its_usual_format_and_every_link_works(staff):
    for kind in kinds():
        assert staff.get(f"exports/{kind}/")["Content-Disposition"].startswith('attachment; filename="full-')
    page = staff.page("export/")
    assert all(f"exports/{kind}/" in page for kind in kinds())
    assert staff.get("exports/tuna/").status_code == 404
    for query in ({"format": "pdf"}, {"format": "zip"}, {"yaer": 2021}, {"table": "x"}, {"species": "tuna"}):
        assert staff.get("exports/daily-counts/", **query).status_code == 400


@pytest.mark.same_in_both_modes
@pytest.mark.parametrize("route", ["exports/fish-samples/", "fish/"])
def test_in_a_workbook_dates_and_numbers_are_real_and_text_stays_text(staff, route):
    sheet = book(staff.get(route, format="xlsx").content).active
    first, second, third = cells(sheet)
    assert (first["date"].value, first["metf_mm"].value) == (datetime.fromisoformat(DAY), 715.5)
    texts = first["comments"], first["tag"], second["tag"], second["age"], second["card"], third["comments"]
    assert [(one.value, one.data_type) for one in texts] == [
        (text, "s") for text in (FORMULA, "0042", "1E+10", "1.0", "007", "<r>x</r>")
    ]
    assert sheet.freeze_panes == "A2"
    assert csv_rows(staff.get(route, format="csv"))[0]["comments"] == f"'{FORMULA}"


@pytest.mark.same_in_both_modes
def test_the_inseason_workbook_has_the_plans_columns_in_order(staff):
    project = staff.project
    for slug in ("sockeye", "chum", "pike", "rainbow-trout", "sucker", "lamprey"):
        add_known_species(project, slug, Author(), managed=False)
    project.species.filter(slug="coho").update(managed=True)
    content = export(staff, "worksheet", year=2021)
    sheet = book(content).active
    # ROP.SF.2A.2022.10, under Data Reduction.
    plan = [
        "Date",
        *(
            f"Chinook {name}"
            for name in (
                "daily count",
                "cumulative",
                "harvest above",
                "projection",
                "daily sample",
                "% female",
                "sample ratio",
            )
        ),
        *(
            f"Coho {name}"
            for name in ("daily count", "cumulative", "projection", "daily sample", "harvest above")
        ),
        *(
            f"{BY_SLUG[slug].name} daily count"
            for slug in ("sockeye", "chum", "pink", "pike", "rainbow-trout", "sucker", "lamprey")
        ),
        "Steelhead daily count",  # the project's one species that the plan lacks
        *(
            "Stage (cm)",
            "Morning water temp (°C)",
            "Evening water temp (°C)",
            "Clarity",
            "Boats",
            "Rafts",
            "Canoes",
            "Comments",
        ),
    ]
    assert [cell.value for cell in sheet[1]][: len(plan)] == plan
    day = next(row for row in cells(sheet) if row["Date"].value == datetime.fromisoformat(DAY))
    assert [day[name].value for name in ("Chinook daily count", "Chinook % female", "Comments")] == [
        50,
        25,
        FORMULA,
    ]
    assert (sheet.freeze_panes, day["Comments"].data_type) == ("B2", "s")
    assert "xl/charts/chart1.xml" in zipfile.ZipFile(io.BytesIO(content)).namelist()
    assert load(project, content).sentence.startswith("Nothing to change")
    load(copy := make_project("copy"), content)
    assert copy.reports.get(date=DAY).water_temp_am_c == 9.5


@pytest.mark.same_in_both_modes
def test_counts_in_the_fish_counts_layout(staff, shared):
    content = export(staff, "daily-counts", format="json", year=2021, species="chinook")
    ours, theirs = (
        json.loads(content),
        json.loads((shared / "real/fish-counts/deshka-chinook/2023.json").read_text()),
    )
    assert ours["COLUMNS"] == theirs["COLUMNS"]
    assert ours["DATA"][0] == [2021, "June, 12 2021 00:00:00", 20, 410, None, "Full", "Chinook"]
    assert load(staff.project, content).sentence.startswith("Nothing to change")
    assert load(make_project("copy"), content).runs == [
        {"year": 2021, "species": "chinook", "days": 5, "total": 150}
    ]


@pytest.mark.same_in_both_modes
@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_each_template_is_known_as_its_kind_with_every_column_read(staff, format):
    for kind in KINDS:
        content = staff.get(f"templates/{kind}/", format=format).content
        body = {"files": io.BytesIO(content)} | ({"kind": kind} if kind == "paper-forms" else {})
        [table] = staff.call("post", "imports/", body, format="multipart").json()["tables"]
        assert (table["kind"], [one["header"] for one in table["columns"] if not one["read_as"]]) == (
            kind,
            [],
        )


def test_the_season_report_has_the_tables_and_the_methods_that_were_used(staff):
    report = json.loads(export(staff, "season-report", format="json"))
    tables = {
        table["caption"].split(":")[0]: table["rows"] for one in report["sections"] for table in one["tables"]
    }
    assert [row.get("upstream") for row in tables["Daily and cumulative counts"]] == [
        20,
        30,
        None,
        50,
        None,
        40,
        10,
    ]
    assert tables["Parties interviewed and estimated harvest by gear"][0]["harvest.value"] == 4
    methods = [paragraph.split(".")[0] for paragraph in report["sections"][-1]["paragraphs"]]
    assert {"Counts", "Missed passage", "Age, sex and length", "Harvest", "Two-event mark-recapture"} < {
        *methods
    }
    assert "Open population" not in methods
    assert "Provisional" in staff.page("export/season/")
    assert "Missed passage." not in staff.page("export/season/", year=2019)


def test_a_days_summary_knows_nothing_later(staff):
    found = staff.get("summaries/2021-06-13/").json()
    assert (found["runs"][0]["cumulative"], found["counts"][0]["daily"][-3:]) == (50, [None, 20, 30])
    assert "=HYPERLINK(&quot;x&quot;)" in staff.page("export/summary/", date=DAY)


@pytest.mark.same_in_both_modes
def test_simulated_data_say_so_in_every_file(staff):
    type(staff.project).objects.update(simulated=True)
    assert csv_rows(staff.get("exports/daily-counts/"))[0]["simulated"] == "true"
    assert cells(book(export(staff, "worksheet")).active)[0]["Simulated"].value is True
    assert b"SIMULATED" in zipfile.ZipFile(io.BytesIO(export(staff, "archive"))).read("README.txt")
