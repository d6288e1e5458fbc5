import pytest

from tests.helpers import DAY, Person, make_project
from tests.imports.test_files import load
from weirapp.core.errors import Refused

CLEAN = f"date,species,sex,length,age\n{DAY},chinook,F,725,1.3\n{DAY},chinook,M,500,E3\n"
EXPECTED = [("female", 725, 1, 3, ""), ("male", 500, None, None, "regenerated")]
PARTIES = (
    "date,gear,place,people,hours,coho,coho "
    f"released,missed\n{DAY},rod,above,2,3.5,4,1,no\n{DAY},Beach seine,below,,,,,yes\n"
)


def stored(project):
    return list(
        project.fish.filter(removed=False).values_list("sex", "metf_mm", "freshwater", "ocean", "unreadable")
    )


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace("1.3", "13.0").replace("E3", "3.0"),
        CLEAN.replace("725", "7.25e2").replace("500", "5e2"),
        "Sample Date;Species Code;Sex Code;METF (cm);Age "
        "European\n6/15/2021;410;02;72,5;13\n6/15/2021;410;01;50;3\n6/15/2021;410;;;\n",
        "date,species,sex,length mm,age,age "
        f"error\n{DAY},king,2,725.0,1.3000000000000001,\n{DAY},king,1.0,500,,3.0\n",
        "date,species,sex,mef,fw age,sw "
        f"age,comments\n{DAY},king,female,725,1,3,\n{DAY},king,male,500,,,Scales regenerated\n",
        f'date,species,sex,length,age 1,age 2\n{DAY},king,f,725,"1,3",13\n{DAY},king,m,500,regenerated,\n',
    ],
)
@pytest.mark.same_in_both_modes
def test_every_form_gives_the_same_fish(project, content):
    load(project, content)
    assert stored(project) == EXPECTED


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"date,sex\n{DAY},F\n", "does not say which species"),
        (f"date,species,sex\n{DAY},coho,J\n", "row 2: In “sex”: “J” is not a sex"),
        (f"date,species,sex,sex code\n{DAY},coho,F,1\n", "but its code is"),
        (f"date,species,length\n{DAY},coho,55.5\n", "End the column’s name with its unit"),
        (f"date,species,length,length type\n{DAY},coho,555,4\n", "not a length that Weir stores"),
        (f"date,species,age\n{DAY},chum,3\n", "could be age 0.3 or an error code"),
        (f"date,species,age\n{DAY},chinook,3.0\n", "could be an error code or an age"),
        (f"date,species,age,fw age,sw age\n{DAY},coho,2.1,1,1\n", "years give 1.1"),
        (f"date,species,sex,tag\n{DAY},coho,F,1.2E+10\n", "Format its column as text"),
        (f"date,species,sex,stream\n{DAY},coho,F,Klag\n{DAY},coho,F,Falls\n", "A project is one site"),
        ("date,species,sex\n2121-06-01,coho,F\n", "row 2: 1 June 2121 has not come yet"),
        (f"date,gear,coho\n{DAY},dynamite,1\n{DAY},rod,1\n", "row 2: In “gear”"),
        (f"date,gear,coho\n{DAY},,1\n{DAY},rod,1\n", "row 2: Say which gear"),
        (f"date,gear,coho\n{DAY},rod,\n", "say that it was missed"),
        (f"date,gear,coho,interview\n{DAY},rod,2,0\n", "row 2: A missed party has no known catch"),
        (f"date,gear,species,kept\n{DAY},rod,coho,2\n", "one row for each party"),
    ],
)
@pytest.mark.same_in_both_modes
def test_a_problem_names_its_cause_and_nothing_is_written(project, content, cause):
    with pytest.raises(Refused) as refusal:
        load(project, CLEAN, content)
    assert cause in refusal.value.detail
    assert not project.fish.exists()


def test_a_file_can_be_imported_again_with_ages_and_more_fish(project):
    twins = f"date,species,sex,length,age\n{DAY},chinook,F,725,\n{DAY},chinook,F,725,\n"
    load(project, twins)
    assert load(project, twins, twins).sentence.startswith("Nothing to change")
    outcome = load(project, twins.replace("725,\n", "725,1.3\n", 1) + f"{DAY},chinook,M,500,E3\n")
    assert outcome.sentence == "Imported: 1 fish added, 1 fish changed, 1 fish already there."
    assert sorted(stored(project), key=str) == [EXPECTED[0], ("female", 725, None, None, ""), EXPECTED[1]]


@pytest.mark.parametrize(("same_day", "lengths"), [("replace", [505, 725]), ("add", [500, 505, 725, 725])])
def test_a_day_with_other_fish_needs_a_choice(project, same_day, lengths):
    load(project, CLEAN)
    other = CLEAN.replace("500", "505")
    with pytest.raises(Refused, match=r"On 15 June 2021.*“replace”.*“add”"):
        load(project, other)
    for _ in range(2):
        load(project, other, same_day=same_day)
        assert sorted(row[1] for row in stored(project)) == lengths


def sexes(*letters):
    return "\n".join(["date,species,sex", *(f"{DAY},coho,{letter}" for letter in letters)])


def test_adding_takes_even_fish_that_are_alike_and_replacing_takes_a_shorter_list(project):
    load(project, sexes(*"FMF"))
    for _ in range(2):
        load(project, sexes(*"FM"), same_day="add")
        assert len(stored(project)) == 5
    load(project, sexes("M"), same_day="replace")
    assert [row[0] for row in stored(project)] == ["male"]


def test_a_removed_record_stays_removed(project, crew):
    load(project, CLEAN)
    crew.put("fish", project.fish.get(sex="male").key, 1, removed=True)
    outcome = load(project, CLEAN)
    assert stored(project) == EXPECTED[:1]
    assert any("row 3: Left out" in note for note in outcome.notes)


def test_ages_go_to_the_fish_that_are_most_alike(project):
    load(project, f"date,species,sex,length\n{DAY},chinook,F,800\n{DAY},chinook,F,\n")
    load(project, f"date,species,sex,length,age\n{DAY},chinook,F,,1.1\n{DAY},chinook,F,800,1.3\n")
    assert stored(project) == [("female", 800, 1, 3, ""), ("female", None, 1, 1, "")]


def test_a_labs_file_finds_a_downstream_fish_and_a_place_used_twice_is_listed(project, crew):
    crew.fish(sex="male", direction="downstream", card="1", position=1)
    ages = "date,species,card,position,age 1,age 2,age error\n{},chinook,1,1,13,13,3\n"
    load(project, ages.format(DAY))
    assert stored(project) == [("male", None, 1, 3, "")]
    assert "2 fish of 2021 share card 1, position 1" in load(project, ages.format("2021-06-16")).notes[-1]


def test_an_age_typed_into_an_exports_worked_out_column_is_not_dropped(project, crew):
    crew.fish(sex="male")
    head, row = crew.get("fish/", format="csv").text.splitlines()
    cells = row.split(",")
    cells[head.split(",").index("age")] = "1.3"
    with pytest.raises(Refused, match="Put it under “final_age”"):
        load(project, f"{head}\n{','.join(cells)}")


def test_daily_counts_with_a_column_named_missed_are_still_daily_counts(project):
    assert load(project, f"date,chinook,missed\n{DAY},17,1\n").days_added == 1


def test_a_place_on_a_card_finds_the_crews_fish(project, crew):
    crew.fish(sex="female", metf_mm=720, card="4", position=1)
    crew.fish(sex="male", metf_mm=600, card="4", position=2)
    outcome = load(
        project,
        f"date,species,card,position,length,age\n{DAY},chinook,4,1,725,13\n{DAY},chinook,5,1,600,12\n",
    )
    assert [row[:2] for row in stored(project)] == [("female", 725), ("male", 600), ("", 600)]
    assert "Mid-eye to fork was 720.0, and becomes 725.0" in outcome.replaced[0]


def test_a_party_is_not_taken_for_another_with_other_fish(project, crew):
    crew.party(kept=2)
    with pytest.raises(Refused, match="parties that are not stored"):
        load(project, f"date,gear,place,coho\n{DAY},rod,above,1\n")


@pytest.mark.parametrize("route", ["fish", "interviews"])
def test_an_export_imports_as_the_same_records(project, crew, route):
    load(project, CLEAN, PARTIES)
    crew.fish(fl_mm=80, direction="downstream", card="007", position=2, adipose_clip=True, reading_1="3.0")
    crew.fish(sex="male", tag="=1+1", reading_1="1.2", reading_2="1.2", comments="inverted")
    crew.fish(sex="male", comments="coho")
    exported, other = crew.get(f"{route}/", format="csv").content, Person(make_project("other"), "viewer")
    load(other.project, exported)

    def records(person):
        return [row | {"updated_at": 0, "updated_by": 0} for row in person.get(f"{route}/").json()["results"]]

    assert records(other) == records(crew) != []
    assert load(project, exported).sentence.startswith("Nothing to change")
