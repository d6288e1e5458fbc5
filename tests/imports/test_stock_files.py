import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.helpers import DAY, Person, import_paths
from tests.imports.files import asked, counts, load, xlsx
from tests.stocks.runs import add_stocks, post
from weirapp.imports.undo import undo_import
from weirapp.projects.models import Project
from weirapp.stocks.kinds import MEASURES, SPACINGS

pytestmark = pytest.mark.same_in_both_modes


@pytest.fixture
def fresh(db):
    return Person(Project.objects.create(slug="fresh", name="Fresh"), "biologist")


def listed(person, route, *names):
    return [tuple(row[name] for name in names) for row in person.get(f"{route}/").json()["results"]]


def test_the_growth_rings_give_the_counts_of_rs_mass(fresh, shared):
    import_paths(fresh.project, [shared / "real/salmon_growth_rings.txt"], year=1990)
    found = fresh.estimate("scale-models", 1990, "fish")
    assert {
        row["discriminant"]: [
            row[f"correct_by_{way}"][stock]
            for way in ("resubstitution", "leave_one_out")
            for stock in ("alaskan", "canadian")
        ]
        for row in found["candidates"]
        if row["selection"] == "all"
    } == {"linear": [44, 49, 44, 49], "quadratic": [45, 48, 45, 47]}
    alone = fresh.estimate("scale-models", 1990, "fish", discriminant="quadratic", selection="all")
    assert [row["scales"] for row in alone["matrices"]] == [45, 5, 2, 48, 45, 5, 3, 47]
    load(fresh.project, "date,Freshwater,Marine\n1990-07-01,100,430\n1990-07-01,140,360")
    assert [row["classified"] for row in fresh.estimate("scale-models", 1990, "fish")["samples"]] == [1, 1]


def test_the_coho_circuli_import_whole(fresh, shared):
    path = shared / "real/coho_scale_circuli.csv"
    notes = " ".join(import_paths(fresh.project, [path]).notes)
    with path.open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["C1"]]
    assert {
        one.scale: (one.stock, one.age, SPACINGS.unpacked(one.spacings)) for one in fresh.project.scales.all()
    } == {
        row["IMAGENAME"]: (
            row["Location"].lower(),
            f"{row['Age']}.0",
            [float(row[f"C{at}"]) for at in range(1, 42) if row[f"C{at}"]],
        )
        for row in rows
    }
    assert ("and 72 more: no measurements" in notes, "median: row 1546" in notes) == (True, True)


def test_genetics_import_under_the_stocks_that_they_abbreviate(fresh, shared):
    load(
        fresh.project,
        "date,species,n,chignik lake share,black lake share\n"
        "2005-06-01,sockeye,9,0.1,0.9\n2005-08-01,sockeye,9,1,0",
    )
    assert listed(fresh, "stocks", "name", "position") == [("Black Lake", 1), ("Chignik Lake", 2)]
    import_paths(fresh.project, [shared / "real/chignik_genetics_2006-2018.csv"])
    assert (fresh.project.stock_shares.count(), fresh.project.stocks.count()) == (87, 2)
    found = fresh.estimate("stock-separation", 2008, "sockeye", draws=0)
    # Its samples of 6 and 8 July lie on either side of a half, and the first has an SD of 0.038.
    assert "2008-07-06" <= found["fifty_fifty"]["date"] <= "2008-07-09"
    assert [row["share"]["se"] for row in found["samples"] if row["date"] == "2008-07-06"] == approx(
        [0.038] * 2
    )


def test_shares_as_percentages_with_intervals_or_as_classified(biologist):
    add_stocks(biologist)
    load(
        biologist.project,
        f"date,model,scales,Early,Late,early lower95,early upper95\n{DAY},2.3 in-season,80,70,30,60.2,79.8",
        "date;n;late %;se\n2021-06-16;50;25,000;4",
        "date,n,classified late,early accuracy,late accuracy,knowns\n2021-06-17,50,0.4,0.9,80%,200",
    )
    assert listed(biologist, "stock-shares", "age", "used", "shares", "se", "accuracy") == [
        ("2.3", "in_season", {"early": 0.7, "late": 0.3}, 0.05, {}),
        (None, None, {"early": 0.75, "late": 0.25}, 0.04, {}),
        (None, None, {"early": 0.6, "late": 0.4}, None, {"early": 0.9, "late": 0.8}),
    ]
    assert load(biologist.project, biologist.get("stock-shares/").content).sentence.startswith(
        "Nothing to change"
    )
    assert "so are biased" in asked(biologist.project, f"date,n,classified late\n{DAY},50,0.4")[1]
    assert (
        "no stock “lait”" in asked(biologist.project, f"date,n,lait share,early share\n{DAY},50,0.4,0.6")[1]
    )


def test_scales_as_distances_with_zones_or_of_another_place(biologist):
    add_stocks(biologist)
    load(
        biologist.project,
        f"date,location,age,scale,c1,c2,c3,c4,c5\n{DAY},Lagoon,13,7,6,9,11,12,14",
        f"date;stock;age;z1;c1;z2;c2;z3;c3;z4;c4;z5;c5\n{DAY};LATE;1,3;1;0,061;1;0,02;1;0,03;2;0,02;3;0,05",
    )
    assert listed(biologist, "scale-measurements", "stock", "age", "spacings") == [
        (None, "1.3", [6, 3, 2, 1, 2]),
        ("late", "1.3", [0.061, 0.02, 0.03, 0.02]),
    ]
    load(biologist.project, f"date,stock,age,scale,c1,c2,c3,c4,c5\n{DAY},early,2.3,7,6,3,2,1,2")
    assert listed(biologist, "scale-measurements", "stock", "age") == [("early", "2.3"), ("late", "1.3")]
    assert (
        "row 2: Circulus 2 has no spacing" in asked(biologist.project, f"date,c1,c2,c3,c4\n{DAY},6,,2,1")[1]
    )


def test_age_samples_from_a_workbook_are_corrected_in_place(biologist):
    for fish in (5, 6):
        load(
            biologist.project,
            xlsx(
                {
                    "Ages": [
                        ["Date", 1.1, 1.3, "Total", "Size selected"],
                        [DAY, fish, 9, 0, "no"],
                        [DAY, 0, 4, 4, "yes"],
                    ]
                }
            ),
        )
    assert "“1.33” is not an age" in asked(biologist.project, f"date,1.2,1.33,2.3\n{DAY},1,2,3")[1]
    assert listed(biologist, "age-samples", "ages", "size_selected") == [
        ({"1.1": 6, "1.3": 9}, False),
        ({"1.1": 0, "1.3": 4}, True),
    ]


def test_catches_down_across_and_on_arrival_dates(biologist):
    project = biologist.project
    post(biologist, "stock-settings", year=2020, weir_days=2)
    post(biologist, "travel-times", district="Cape", days=1)
    landings = f"date,district,boat,catch\n{DAY},Bay,seine,5\n{DAY},bay,seine,7"
    assert asked(project, landings)[0] == ["repeats"]
    load(project, landings, repeats="add")
    assert "no travel time for “Tide”" in asked(project, f"date,Cape,Tide\n{DAY},3,9")[1]
    load(
        project, "date,CAPE.,Permits,Total\n2021-06-16,3,7,3", "lagoon_date,escapement,Cape\n2021-06-17,40,0"
    )
    assert listed(biologist, "district-catches", "district", "catch", "shifted") == [
        ("Bay", 12, False),
        ("Cape", 3, False),
        ("Cape", 0, True),
    ]
    assert counts(project) == [("2021-06-19", "chinook", 40)]


def test_undoing_takes_back_the_stocks_and_the_tab_and_the_file_can_come_again(biologist):
    project, file = biologist.project, f"date,n,early share,late share\n{DAY},50,0.4,0.6"
    done = undo_import(project.imports.get(pk=load(project, file).id))
    project.refresh_from_db()
    assert (done["kept"], project.stocks.count(), project.seasons.count(), project.separates_stocks) == (
        [],
        0,
        0,
        False,
    )
    load(project, file)
    [(key, version)] = listed(biologist, "stock-shares", "id", "version")
    biologist.put("stock-shares", key, version, removed=True)
    assert "stored before and has been removed" in " ".join(load(project, file).notes)


@given(
    st.lists(st.floats(0.001, 999), min_size=1, max_size=40), st.sampled_from([" ", ", ", ";", "\t", "\n"])
)
def test_spacings_read_the_same_however_they_are_written(numbers, between):
    stored = SPACINGS.read(between.join(map(str, numbers)))
    assert SPACINGS.unpacked(stored) == approx(numbers)
    assert SPACINGS.read(stored) == SPACINGS.read(numbers) == SPACINGS.read(str(numbers)) == stored


@given(st.one_of(st.text("ab=;1. \n", max_size=12), st.dictionaries(st.text(max_size=3), st.floats())))
def test_named_numbers_are_refused_or_read_back_the_same(raw):
    try:
        stored = MEASURES.read(raw)
    except ValueError as error:
        stored = None if str(error).endswith(".") else error
    assert MEASURES.read(stored) == MEASURES.read(MEASURES.unpacked(stored or "")) == stored


@pytest.mark.parametrize(
    ("file", "kind"),
    [
        ("Sample Date,Species,District,Harvest,Sex,Length,Age\n{},chinook,1,5,F,700,1.3", "fish-samples"),
        ("Capture date,Species,Origin,Sex,Length,Age\n{},chinook,Wild,F,700,1.3", "fish-samples"),
        ("Date,Species,Sex,C1,C2,C3,C4\n{},chinook,F,1,2,3,4", "fish-samples"),
        ("Date,Chinook,Age 1.2,Age 1.3\n{},9,1,2", "daily-counts"),
        ("Date,Chinook,5:00,6:00\n{},9,1,2", "daily-counts"),
        ("Date,Chinook,District,Harvest\n{},9,1,2", "daily-counts"),
        ("Date,Chinook,N,Female %,Jack %\n{},9,3,33,10", "daily-counts"),
        ("Date,Gear,District,Catch,Chinook kept\n{},rod,1,2,2", "interviews"),
    ],
)
def test_other_kinds_with_a_district_or_an_origin_stay_what_they_are(project, file, kind):
    assert load(project, file.format(DAY)).tables[0]["kind"] == kind
    assert not project.separates_stocks


def test_a_file_that_could_be_either_is_asked_about_where_stocks_are_separated(biologist):
    add_stocks(biologist)
    assert asked(biologist.project, f"Date,Chinook,Age 1.2,Age 1.3\n{DAY},9,1,2")[0] == ["kind"]


def test_scales_numbered_alike_are_kept_apart_and_corrected_ones_are_not_doubled(biologist):
    def file(stock, age, first):
        rows = (f"{DAY},{stock},{age},A,{at},{first + at},3,2,1" for at in (1, 2))
        return "\n".join(["date,stock,age,card,fish #,c1,c2,c3,c4", *rows])

    add_stocks(biologist)
    for one in (file("early", 1.3, 5), file("late", 1.3, 8), file("late", 2.3, 8)):
        load(biologist.project, one)
    assert listed(biologist, "scale-measurements", "stock", "age", "scale") == [
        (stock, age, name) for stock, age in (("early", "1.3"), ("late", "2.3")) for name in ("A-1", "A-2")
    ]
    assert asked(biologist.project, file("late", 2.3, 11))[0] == ["same_day"]


def test_scales_with_a_row_for_each_circulus(biologist):
    rows = (f"{DAY},{scale},2.3,{at},{at * scale + 4}" for at in range(1, 6) for scale in (1, 2))
    load(biologist.project, "\n".join(["Date,Scale ID,Age,Circulus,Distance", *rows]))
    assert listed(biologist, "scale-measurements", "scale", "spacings") == [
        ("1", [5, 1, 1, 1, 1]),
        ("2", [6, 2, 2, 2, 2]),
    ]
