from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates.jolly_seber import History
from estimates.recoveries import Recoveries
from tests.helpers import Person, import_paths, make_project
from tests.studies.tagging import catch, counts, simple_study
from weirapp.core.errors import Refused
from weirapp.imports.findings import Options
from weirapp.imports.load import import_files
from weirapp.imports.positions import read_degrees
from weirapp.studies import summaries

pytestmark = pytest.mark.same_in_both_modes

NOTHING = "Nothing to change: all of it is already there."


def load(project, text, name="file.csv", **options):
    return import_files(project, [(name, text.encode())], Options(**options))


def test_the_beaver_creek_files_are_one_study_with_its_doubts_put_before_the_user(shared, biologist):
    paths = sorted((shared / "real").glob("beaver_creek_*"))
    with pytest.raises(Refused, match="Give the year"):
        import_paths(biologist.project, paths)
    notes = "\n".join(import_paths(biologist.project, paths, year=2021).notes)
    assert "marks.csv, row 134: Tag 146 was put on a fish" in notes
    assert all(f"recaptures.csv, row {row}: A fish in event 2" in notes for row in (364, 622, 1287, 1313))
    result = biologist.estimate("mark-recapture", species="grayling")
    assert (len(result["studies"]), result["marked"], result["examined"], result["recaptured"]) == (
        1,
        520,
        1427,
        47,
    )
    assert Counter(row["cause"] for row in result["questions"]) == {
        "repeated": 1,
        "unnumbered": 4,
        "length": 1,
    }
    assert "Saw tag wound, but no fin clip" in biologist.page("studies/")

    for row in result["questions"]:
        if "may have been" in row["text"]:
            biologist.post("studies/", answer=f"unmarked {row['capture']}")
    assert import_paths(biologist.project, paths, year=2021).sentence == NOTHING
    assert biologist.estimate("mark-recapture", species="grayling")["abundance"]["value"] == approx(
        521 * 1428 / 46 - 1
    )


def test_the_conne_matrix_matches_spas_through_the_api(shared, biologist):
    import_paths(biologist.project, [shared / "real/conne_1992_recovery_matrix.csv"], species="atlantic")
    for query, spas in (({}, (71_126.5, 2245.7)), ({"pool_releases": "1,1,2,2,3,3"}, (74_712.0, 2328.0))):
        result = biologist.get("seasons/1992/estimates/mark-recapture/", **query).json()
        assert (result["abundance"]["value"], result["abundance"]["se"]) == approx(spas, abs=0.1)


def test_exports_import_unchanged_here_and_into_another_project(biologist):
    simple_study(biologist.project)
    catch(
        biologist.project,
        2,
        {"tag": "lost", "comments": "=1+1", "latitude": 61.5, "longitude": -150.25, "study": 2},
    )
    biologist.put("surveys", date="2021-06-10", species="chinook", method="snorkel", reach="01", fish=0)
    biologist.put("redds", date="2021-06-10", species="chinook", reach="01", redd="007", gone=True)
    other = Person(make_project("other"), "biologist")
    for route in ("captures/", "surveys/", "redds/"):
        export = biologist.get(route, format="csv").content.decode()
        assert load(biologist.project, export).sentence == NOTHING
        load(other.project, export)
        ours, theirs = (
            [one | {"updated_at": 0, "updated_by": 0} for one in person.get(route).json()["results"]]
            for person in (biologist, other)
        )
        assert ours == theirs


def test_one_column_of_tags_is_told_into_those_put_on_and_those_found(biologist):
    rows = ["A,1", "B,1", "A,2", "C,2", "D,2", "C,3", "B,3"]
    text = "date,tag,event\n" + "\n".join(f"2021-06-1{row[-1]},{row[0]}0,{row[-1]}" for row in rows)
    assert "open population" in " ".join(load(biologist.project, text).notes)
    result = biologist.estimate("jolly-seber")
    assert ({row["history"] for row in result["histories"]}, result["questions"]) == (
        {"110", "101", "011", "010"},
        [],
    )
    assert load(biologist.project, text).sentence == NOTHING


def test_words_and_zeros_in_a_tag_column_are_not_tags(biologist):
    load(biologist.project, "Mark Tag No,Length (cm)\n0042,70\n7.0,65\nnone,61", year=2021)
    load(biologist.project, "recap tag,count\n0042,\n7,\n0,\n0,12\nno,\nlost,", year=2021)
    assert counts(biologist) == (3, 17, 3)
    assert biologist.project.captures.get(new_tag="0042").length_mm == 700


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("marked,examined,recaptured\n49,99,19", (49, 99, 19)),
        ("Title\nn1;n2;m2\n49;99;19", (49, 99, 19)),
        ("history\n10\n11\n01\n01", (2, 3, 1)),
        ("id,Event 1,Event 2\na,1,0\nb,1,1\nc,0,1", (2, 2, 1)),
        ("history,freq\n10,30\n11,19\n1,80", (49, 99, 19)),
    ],
)
def test_summaries(biologist, text, expected):
    load(biologist.project, text, "study_2021.csv")
    assert counts(biologist) == expected
    assert load(biologist.project, text, year=2021).sentence == NOTHING


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("mark tag,length\n1.2E+10,700", "row 2: A spreadsheet has turned the tag"),
        ("recap tag,length\n12?,700", "row 2: The tag “12?” is in doubt"),
        ("recap tag,length\nsee notes,700", "is not a tag number"),
        ("date,event,tag,fate\n2021-06-01,1,5,eaten", "is not a fate"),
        ("stratum,marked,A,Total\n1,10,2,2\nexamined,,9,9", "Remove any totals"),
        ("fish,history\n" + "\n".join(f"{n},11" for n in range(101, 107)), "numbers the fish"),
        ("history,fish\n120,4", "Row 2: “120” is not a history"),
        ("date,reach 1,reach 2,total\n2021-06-01,4,5,10", "add up to 9"),
        ("date,reach,count\n2021-06-01,1,4\n2021-06-01,1,5", "row 3: It differs from file.csv, row 2"),
        ("date,reach,redd,lat,long\n2021-06-01,1,1,N 55 61.0,-132", "is not a latitude"),
    ],
)
def test_what_cannot_be_read_names_its_row_and_nothing_is_stored(project, text, says):
    before = project.changes.count()
    with pytest.raises(Refused, match=says.replace("?", r"\?")):
        load(project, text, year=2021)
    assert project.changes.count() == before


def test_a_corrected_survey_replaces_its_count_and_says_so(biologist):
    text = "date,reach_1,reach_2\n2021-06-01,4,"
    assert "reach 1: taken as above the weir" in " ".join(load(biologist.project, text).notes)
    outcome = load(biologist.project, text.replace(",4,", ",5,6"), below_weir="2")
    assert "fish seen was 4, and becomes 5" in outcome.replaced[0].lower()
    assert biologist.estimate("survey-expansion")["surveys"][0]["seen_above"] == 5
    with pytest.raises(Refused, match="no reach “3”"):
        load(biologist.project, text, below_weir="3")


@given(st.integers(0, 179), st.integers(0, 59), st.integers(0, 599))
def test_a_longitude_reads_the_same_however_it_is_written(degrees, minutes, tenths):
    west = -(degrees + minutes / 60 + tenths / 36_000)
    for text in (
        f"{west:.7f}",
        f"W {degrees} {minutes + tenths / 600:.6f}'",
        f"{degrees}°{minutes}'{tenths / 10}\"W",
    ):
        assert read_degrees(text, "longitude") == approx(west, abs=2e-7)


@given(
    st.dictionaries(
        st.builds(History, st.sets(st.integers(0, 5), min_size=1).map(sorted).map(tuple), st.booleans()),
        st.integers(1, 999),
        min_size=1,
        max_size=9,
    )
)
def test_histories_are_read_back_as_they_were_stored(found):
    summary = summaries.Histories(Counter(found), 6)
    assert summaries.read_text(summaries.as_text(summary)) == summary


@given(st.text('ab ,;"\t\n.é', min_size=1, max_size=6), st.lists(st.integers(0, 50), min_size=4, max_size=4))
def test_a_matrix_is_read_back_as_it_was_stored(name, cells):
    rows = [
        (2, [f"x{name}", "100", *map(str, cells[:2])]),
        (3, ["y", "100", *map(str, cells[2:])]),
        (4, ["examined", "", "100", "100"]),
    ]
    matrix = summaries.read_summary(["stratum", "marked", f"x{name}", "y"], rows)
    again = summaries.read_text(summaries.as_text(matrix))
    assert (again.releases, again.recoveries) == (matrix.releases, matrix.recoveries)
    assert np.array_equal(again.recaptured.ravel(), cells)


@given(
    st.sampled_from(["history,fish\n", "history\n", "stratum,marked,a\n", ""]),
    st.text('01-,\n"x examined.', max_size=40),
)
def test_any_text_is_a_summary_or_a_clear_error(header, rest):
    try:
        found = summaries.read_text(header + rest)
    except ValueError as error:
        found = str(error)
    assert isinstance(found, summaries.Histories | Recoveries) or found.endswith(".")


def test_a_blank_tag_is_no_tag_so_such_fish_are_never_merged(biologist):
    load(biologist.project, "date,event,new tag,sex\n2021-06-01,1,1,F\n2021-06-01,1,2,M")
    head = "Date,Recap Tag,Sex,Fate\n"
    load(biologist.project, head + "2021-06-20,,F,\n2021-06-20,,M,")
    other_crew = head + "2021-06-20,1,F,died\n2021-06-20,2,M,"
    with pytest.raises(Refused, match="“replace” if it is the corrected list"):
        load(biologist.project, other_crew)
    load(biologist.project, other_crew, same_day="add")
    assert counts(biologist) == (2, 4, 2)
    load(biologist.project, head + "2021-06-20,1,F,\n2021-06-20,-,M,", same_day="replace")
    assert (counts(biologist), biologist.get("captures/", event=2).json()["results"][0]["fate"]) == (
        (2, 2, 1),
        "released",
    )


@pytest.mark.parametrize("title", ["count", "# fish", "fish"])
def test_batches_of_different_sizes_are_not_serial_numbers(biologist, title):
    sizes = [31, 12, 40, 7, 19, 22, 3, 50, 11, 16, 9]
    load(biologist.project, f"recap tag,{title}\n" + "\n".join(f"-,{size}" for size in sizes), year=2021)
    assert counts(biologist)[1] == sum(sizes)


def test_undated_recaptures_follow_dated_marks(biologist):
    load(biologist.project, "date,mark tag\n2021-06-01,1")
    load(biologist.project, "recap tag,length\n1,500", year=2021)
    assert biologist.estimate("mark-recapture")["questions"] == []


@pytest.mark.parametrize(
    ("text", "kept_as"),
    [
        ("Date,Species,Event,Sex,Length,Tag\n2021-06-01,chinook,1,F,700,5", "fish"),
        ("Date,Species,Sex,Length,Recap Tag\n2021-06-01,chinook,F,700,5", "fish"),
        ("Date,Reach,Species,Count\n2021-06-01,1,chinook,4", "reports"),
        ("Date,Chinook,Recap Tag\n2021-06-01,50,7", "reports"),
        ("Weir,Released,Died\nDate,Chinook\n2021-06-01,50", "reports"),
        ("date,study area,total,notes\n2021-06-01,4,5,Sunny", "survey_counts"),
        ("Date,Reach,Species,Count\n2021-06-01,1,chinook,4\n2021-06-01,2,chinook,5", "survey_counts"),
    ],
)
def test_a_file_that_can_be_counts_or_samples_stays_so(project, text, kept_as):
    load(project, text)
    assert [
        name for name in ("fish", "reports", "captures", "survey_counts") if getattr(project, name).exists()
    ] == [kept_as]


def test_a_row_that_says_nothing_of_a_fish_is_no_fish(biologist):
    outcome = load(biologist.project, "Fish #,Recap Tag\n1,-\n2,\n3,7", year=2021)
    assert (counts(biologist)[1], "row 3: nothing about a fish" in " ".join(outcome.notes)) == (2, True)
