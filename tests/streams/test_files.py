import csv
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.estimates.peak_tables import COHO, by_repeating, coho_peaks
from tests.helpers import import_paths
from tests.imports.files import asked, load
from tests.streams.region import CLEAR, FISH, STREAMS, choose, index, peaks, values
from weirapp.imports.undo import undo_import
from weirapp.streams.names import tidy_code

once = pytest.mark.same_in_both_modes
SURVEYS = "date,species,stream,mouth,live,observer,usage code\n"


def stored(project, *names):
    return sorted(project.stream_surveys.filter(removed=False).values_list(*names))


@once
def test_ratz_harbor(project, biologist, shared):
    import_paths(project, [shared / "published/pink_ratz_harbor_peaks.csv"])
    found = index(biologist)
    imputed = {
        (row["stream"], row["year"]): round(row["peak"], 1) for row in found["peaks"] if row["code"] == "05"
    }
    assert imputed == {
        ("Sal Creek", 1973): 941.3,
        ("Little Ratz Creek", 1973): 727.4,
        ("Eagle Ck Luck Lake", 1975): 2997.2,
    }
    assert round(found["grand_total"]) == 275_495
    assert [round(row["index"]["value"]) for row in found["index"]] == [
        9013,
        14960,
        6777,
        46020,
        66965,
        83410,
        48350,
    ]


@once
def test_eagle_creek_and_the_reports_other_calibrations(project, biologist, shared):
    import_paths(project, [shared / "published/pink_aerial_surveys.csv"])
    assert peaks(index(biologist), 1999)["Eagle Creek"] == (260_000, "suggested")
    load(
        project,
        "observer,year,calibration\nEagle B,1999,2.44\nEagle A,1998,9\nKell A,1964,0.34\nAnan A,1965,0.34",
        "observer\nEagle A\nEagle B\nKell A\nAnan A",
        species="pink",
    )
    assert [round(row["peak"]) for row in index(biologist)["peaks"] if row["survey"]] == [85, 32_300, 488_000]


@once
def test_the_714_streams(project, biologist, shared):
    import_paths(project, [shared / "published/pink_index_streams.csv"])
    rows = biologist.get("index-streams/", format="csv").text.splitlines()
    streams = list(csv.DictReader(rows))
    assert Counter(row["sub_region"] for row in streams) == {"SSE": 366, "NSE Inside": 307, "NSE Outside": 41}
    assert [len({row[name] for row in streams}) for name in ("code", "stock_group", "management_area")] == [
        714,
        46,
        4,
    ]
    assert biologist.get("index-streams/", code="101-71-04C").json()["results"][0]["name"] == "Clear Creek"
    assert (
        "streams are named “Cabin Creek”"
        in asked(project, f"{SURVEYS}2020-08-01,pink,Cabin Creek,0,1,AB,2")[1]
    )


@once
def test_the_real_coho_surveys(project, biologist, shared):
    outcome = import_paths(project, [COHO])
    assert "410 streams added, 6,081 stream surveys added" in outcome.sentence
    assert project.streams.get(code="106-30-082").name == "Kayáashkeiditaan Creek"
    rivals = [row for row in index(biologist)["undecided"] if row["state"] == "rivals"]
    assert sum(row["rivals"] - 1 for row in rivals) == 87
    assert f"Rival peaks: {len(rivals)}<" in biologist.page("index/peaks/")

    chosen = coho_peaks(30)
    codes = list(project.streams.values_list("code", flat=True))
    biologist.post("index/setup/streams/", was=codes, ticked=list(chosen))
    decisions = [
        {
            "stream": row["stream"],
            "year": row["year"],
            "survey": row["survey"] if row["state"] == "rivals" else None,
        }
        for row in index(biologist)["undecided"]
    ]
    assert biologist.call("post", "peaks/", {"species": "coho", "choices": decisions}).status_code == 200
    expected = by_repeating([[own.get(year) for year in range(1987, 2026)] for own in chosen.values()])
    assert [row["index"]["value"] for row in index(biologist)["index"]] == approx(
        expected.sum(axis=0).tolist()
    )
    assert import_paths(project, [COHO]).sentence.startswith("Nothing to change")


@once
@pytest.mark.parametrize(
    ("table", "options"),
    [
        (
            "Stock Group;Stream;X2018;X2019;Row Total\nG;A;1 000;NA;1000\n"
            "G;B;2000;4000;6000\nColumn "
            "Total;;3000;4000;7000",
            {},
        ),
        ("stream,year,peak,usage code\nA,2018,1000,4\nB,2018,2000,3\nB,2019,4000,4\nA,2019,7,05", {}),
        ("stream,2018,2019\nA,1000,\nB,2000,4000\nIndex,3000,4000\nLower goal,5,5", {}),
        ("year,A,B,Total\n2018,1000,2000,3000\n2019,,4000,4000", {"kind": "stream-peaks"}),
        (
            "Peaks\n\nstream,2018,2019\nA,1.000,-\nB,2.000,4.000\nSource: the old sheet",
            {"point": "thousands"},
        ),
    ],
)
def test_layouts_of_a_table_of_peaks(project, biologist, table, options):
    load(project, table, species="pink", **options)
    assert peaks(index(biologist), 2019) == {"A": (2000, "imputed"), "B": (4000, "chosen")}


@once
@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("stream,2018,2019\nA,1.000,5", "thousands or a fraction"),
        ("stream,2018,2O19\nA,1,5", "is not a year"),
        ("stream,2018\nA,1\nA,2", "give each its code"),
        ("stream,2018\nA,-1", "between 0 and"),
        ("stream,date,mouth,live,total\nA,2018-08-01,1,2,4", "add up to 3"),
        ("stream,date,mouth,usage code\nA,2018-08-01,1,9", "00 to 05"),
    ],
)
def test_a_bad_file_is_refused_whole(project, table, words):
    assert words in asked(project, table, species="pink")[1]
    assert not project.streams.exists()


def test_a_corrected_file_corrects_and_keeps_decisions_and_undoing_takes_it_back(region, biologist):
    rows = (
        "".join(f"2020-08-01,pink,Clear Creek,,{live},AB,3\n" for live in (10, 20))
        + "2020-08-02,pink,Nile,0,5,AB,2"
    )
    first = load(region, SURVEYS + rows)
    assert "not in the index: Nile" in " ".join(first.notes)
    choose(biologist, CLEAR, region.stream_surveys.get(live=10).key)
    second = load(region, SURVEYS + rows.replace(",20,", ",25,"))
    assert {*region.stream_surveys.exclude(live=None).values_list("live", "usage_code")} == {
        (10, "04"),
        (25, "02"),
        (5, "02"),
    }
    for outcome in (second, first):
        undo_import(region.imports.get(pk=outcome.id))
    assert not region.streams.filter(name="Nile").exists()


@once
def test_streams_known_by_name_take_their_codes_from_a_later_list(project, biologist):
    load(project, "stream,2018\nClear Creek,5\nFish Creek,7", species="pink")
    outcome = load(project, STREAMS)
    assert stored(project, "stream") == [(CLEAR,), ("Fish Creek",)]
    assert (values(index(biologist), 2018)["South"], project.streams.filter(code=FISH).count()) == (5, 1)
    assert f"“Clear Creek”, which had no code, is taken to be {CLEAR}." in outcome.notes


@once
@pytest.mark.parametrize(
    ("table", "kind"),
    [
        ("stream,date,chinook\nDeshka,2021-06-01,5", "daily-counts"),
        ("date,stream,species,count,peak\n2021-06-01,Deshka,coho,5,x", "daily-counts"),
        ("date,station,coho,light conditions,depth\n2021-06-01,A,5,dim,2", "daily-counts"),
        ("stream,year,species,escapement,peak\nDeshka,2020,coho,50,9", "season-totals"),
        (
            "date,species,sex,length,depth,water temp\n2021-06-01,coho,F,600,1,9\n2021-06-01,coho,M,610,2,9",
            "fish-samples",
        ),
        ("date,hour,temp,depth\n2021-06-01,09:00,9,1\n2021-06-01,10:00,9,2", "temperatures"),
        ("date,stream,reach number,observer,live,dead\n2021-06-01,Deshka,1,AB,5,0", "survey-counts"),
        ("species,first_year,lower,upper,scale\ncoho,2020,5,9,river", "goals"),
    ],
)
def test_other_files_that_name_a_stream_or_a_depth_stay_what_they_are(project, table, kind):
    assert load(project, table).tables[0]["kind"] == kind


@once
def test_importing_again_keeps_what_people_decided(region, biologist):
    load(region, f"{SURVEYS}2020-08-01,pink,Clear Creek,0,9,AB,0")
    choose(biologist, CLEAR, region.stream_surveys.get(live=9).key)
    biologist.post("index/setup/streams/", was=FISH)
    outcome = load(
        region,
        STREAMS,
        f"{SURVEYS}2020-08-01,pink,Clear Creek,0,9,AB,2",
        "stream,2018,2019\nClear Creek,,200",
        species="pink",
    )
    assert (region.stream_surveys.get(live=9).usage_code, region.streams.get(code=FISH).in_index) == (
        "04",
        False,
    )
    assert f"a peak is stored and stays: {CLEAR} in 2018" in " ".join(outcome.notes)


@once
@given(st.text(max_size=14) | st.from_regex(r"\d{1,3}-\d\d?-[0-9a-f]{1,3}", fullmatch=True))
def test_a_tidied_code_stays_as_it_is(typed):
    assert tidy_code(tidy_code(typed)) == tidy_code(typed)
    assert tidy_code(" 101 71 4c") == "101-71-04C"
