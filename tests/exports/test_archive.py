import csv
import io
import zipfile
from hashlib import sha256
from pathlib import Path

import pytest

from tests.exports.seasons import FORMULA
from tests.exports.test_files import export, stored
from tests.helpers import DAY, Person, add_counts
from tests.imports.files import asked, load
from weirapp.projects.models import Project

FORMAT_1 = Path(__file__).with_name("archive-format-1.zip")


@pytest.fixture
def empty(db):
    return Person(Project.objects.create(slug="empty", name="Empty"), "biologist")


def unpacked(content):
    with zipfile.ZipFile(io.BytesIO(content)) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def packed(files, folder=""):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(folder + name, content)
    return file.getvalue()


def test_an_archive_gives_an_empty_project_the_same_records_results_and_history(staff, empty):
    assert staff.call("post", "seasons/2021/lock/").status_code in (200, 201)
    final = staff.projection()["mean_timing"]
    add_counts(staff.project, "2020-06-14", [3000])  # which would move it, were it not locked
    add_counts(staff.project, "2022-06-14", [7])
    files = unpacked(export(staff, "archive", year=2021))
    outcome = load(empty.project, packed(files, "repacked/"))
    assert outcome.notes[1:] == ["13 of the 13 results of 2021 come out as archived."]
    ours = stored(staff)
    assert stored(empty) == ours | {"reports": ours["reports"][:-1]}
    again = unpacked(export(empty, "archive", year=2021))
    assert [name for name in files if again[name] != files[name]] == [
        "weir-archive.json",
        "history.csv",
        "SHA256SUMS",
    ]
    assert (empty.report()["review"]["state"], empty.projection()["meta"]["locked"]) == ("checked", True)
    assert empty.projection()["mean_timing"] == final
    history = empty.page("changes/", kind="archived report", key=DAY)
    assert ("By full-biologist." in history, "Put this" in history) == (True, False)


@pytest.mark.same_in_both_modes
def test_it_is_plain_text_with_checksums_and_a_meaning_for_every_column(staff):
    files = unpacked(export(staff, "archive"))
    sums = {line[66:]: line[:64] for line in files.pop("SHA256SUMS").decode().splitlines()}
    assert sums == {name: sha256(content).hexdigest() for name, content in files.items()}
    tables = {
        name: csv.DictReader(io.StringIO(text.decode()))
        for name, text in files.items()
        if name.endswith(".csv")
    }
    explained = {(row["file"], row["column"]) for row in tables.pop("dictionary.csv") if row["meaning"]}
    assert explained == {(name, column) for name, table in tables.items() for column in table.fieldnames}


@pytest.mark.same_in_both_modes
def test_a_changed_a_partial_or_a_second_restoring_is_refused(staff, empty):
    files = unpacked(export(staff, "archive"))
    changed = files | {
        "records/reports-counts.csv": files["records/reports-counts.csv"].replace(b"50", b"60")
    }
    assert "reports-counts.csv does not match its checksum" in asked(empty.project, packed(changed))[1]
    del changed["records/reports-counts.csv"]
    assert "reports-counts.csv is missing" in asked(empty.project, packed(changed))[1]
    assert "already has seasons" in asked(staff.project, packed(files))[1]
    assert not empty.project.changes.exists()


@pytest.mark.same_in_both_modes
def test_a_restoring_can_be_undone_and_done_again(staff, empty):
    content = export(staff, "archive")
    assert empty.call("post", f"imports/{load(empty.project, content).id}/undo/").status_code == 200
    assert not empty.project.seasons.exists()
    load(empty.project, content)
    assert stored(empty) == stored(staff)


def test_an_archive_of_format_1_still_opens(empty):
    """The file is of the simulated project in `seasons.py`. It is never made anew."""
    load(empty.project, FORMAT_1.read_bytes())
    assert (
        empty.count()["upstream"],
        empty.report()["comments"],
        empty.count("pink", "2021-06-16")["upstream"],
    ) == (50, FORMULA, 45)
    assert {
        route: len(rows) for route, rows in stored(empty).items() if route in ("fish", "captures", "studies")
    } == {"fish": 3, "captures": 3, "studies": 3}
