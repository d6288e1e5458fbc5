"""Setting studies up, starting them from summaries, and choosing their strata."""

import pytest
from pytest import approx

from tests.helpers import csv_rows
from tests.studies.tagging import add_study, catch, counts, found, simple_study, tagged

pytestmark = pytest.mark.same_in_both_modes

# All three tests reject it. By hand, the odds against capture are 1 and 9, so it has 400 + 2,000 fish.
UNEVEN = "stratum,marked,A,B\nEarly,200,90,10\nLate,200,5,25\nexamined,,230,270"
SINGULAR = "stratum,marked,A,B,C\n1,200,40,20,0\n2,100,20,10,0\n3,600,0,10,40\nexamined,,120,160,400"


def test_a_study_from_three_numbers_says_how_many_more_fish_it_needs(biologist):
    add_study(biologist, marked=99, examined=59, recaptured=5)
    result = biologist.estimate("mark-recapture")
    assert (result["abundance"]["value"], result["objective"]["met"]) == (999, False)
    assert "5 recaptures, fewer than 10" in result["notes"][0]

    def cv(examined):
        back = examined * 5 / 59
        ratio = 100 * (examined + 1) / (back + 1)
        return (ratio * (99 - back) * (examined - back) / ((back + 1) * (back + 2))) ** 0.5 / (ratio - 1)

    more = result["objective"]["more_to_examine"]
    assert cv(59 + more) < 0.15 <= cv(58 + more)
    assert f"Examine about {more} more fish" in biologist.page("studies/")


def test_the_form_makes_a_study_with_its_events_or_from_pasted_cells(biologist):
    biologist.call("post", "seasons/", {"year": 2021})
    form = {"design": "two_event", "cv_percent": 15}
    assert biologist.post("studies/2021/chinook/new/", **form).status_code == 302
    pasted = biologist.post("studies/2021/chinook/new/", **form, summary=UNEVEN.replace(",", "\t"))
    assert pasted.url.endswith("study=2")
    first, second = biologist.project.studies.all()
    assert ([one.role for one in first.events.all()], second.summary) == (["mark", "recapture"], UNEVEN)
    assert "No fish has been marked" in biologist.page("studies/", study=1)
    assert biologist.estimate("mark-recapture")["study"] == 2
    biologist.post(f"studies/{first.pk}/", **form, remove="")
    assert (biologist.project.studies.get(), biologist.project.events.count()) == (second, 0)


def test_what_has_captures_cannot_be_removed(biologist):
    study = simple_study(biologist.project)
    for route in (f"studies/{study.pk}/", f"events/{study.events.first().pk}/", "seasons/2021/"):
        assert "as it has captures" in biologist.call("delete", route).json()["detail"]


@pytest.mark.parametrize(
    ("settings", "says"),
    [
        ({"marked": 5, "examined": 50, "recaptured": 6}, "more recaptures (6) than marks (5)"),
        ({"examined": 50}, "Give both"),
        (
            {"summary": UNEVEN.replace("200,5", "20,5")},
            "In the stratum “Late”: There are more recaptures (30)",
        ),
        ({"summary": UNEVEN.replace("90", "x")}, "Row 2: “x” is not a number"),
        ({"summary": UNEVEN.rpartition("\n")[0]}, "a last row, “examined”"),
        ({"summary": "history,fish\n101,4"}, "need the design “Open"),
        ({"summary": "history,fish\n011,4\n11,2", "design": "open"}, "Row 3: “11” is shorter"),
        ({"summary": UNEVEN, "marked": 4}, "Leave the three numbers blank"),
        ({"release_strata": "June"}, "is not a date"),
        ({"length_breaks": "600,big"}, "“big” is not a number"),
    ],
)
def test_a_summary_or_setting_that_cannot_be_is_refused(biologist, settings, says):
    response = biologist.call("post", "studies/", {"species": "chinook", "year": 2021, **settings})
    assert response.status_code == 400
    assert says in " ".join(response.json()["fields"].values())


@pytest.mark.parametrize(
    ("name", "settings", "says"),
    [
        ("mark-recapture", {"marked": 50, "examined": 80, "recaptured": 0}, "There are no recaptures"),
        ("jolly-seber", {"design": "open", "summary": "history\n10\n11\n01"}, "too few events"),
        ("jolly-seber", {"summary": UNEVEN}, "too few events"),
        ("mark-recapture", {"design": "open"}, "Its estimate is “jolly-seber”"),
    ],
)
def test_a_study_without_an_estimate_says_why(biologist, name, settings, says):
    add_study(biologist, **settings)
    result = biologist.estimate(name)
    assert (result["abundance"]["value"], says in result["reason"]) == (None, True)
    assert 'id="verdict"' in biologist.page("studies/")


def test_more_recaptures_than_marks_among_captures_says_so(crew):
    catch(crew.project, 1, *tagged(1, 2))
    catch(crew.project, 2, {"fish": 3, "tag_problem": "lost"})
    assert "more recaptures (3) than marks (2)" in crew.page("studies/")


def test_histories_of_two_events_are_a_closed_study(biologist):
    add_study(biologist, summary="history,fish\n10,30\n10,-5\n11,19\n01,80")
    assert counts(biologist) == (49, 99, 19)


def test_darroch_is_recommended_when_all_three_tests_reject(biologist):
    study = add_study(biologist, summary=UNEVEN)
    result = biologist.estimate("mark-recapture")
    assert (result["recommended"], result["abundance"]["value"]) == ("darroch", approx(2400))
    assert "All three consistency tests are rejected" in result["reasons"][0]
    biologist.call("patch", f"studies/{study['id']}/", {"estimator": "chapman"})
    chosen = biologist.estimate("mark-recapture")
    assert chosen["abundance"]["value"] == approx(401 * 501 / 131 - 1)
    assert chosen["reasons"][0] == "Chapman was chosen in place of Darroch."


def test_a_singular_matrix_is_named_and_its_suggested_pooling_can_be_tried_and_saved(biologist):
    add_study(biologist, summary=SINGULAR)
    result = biologist.estimate("mark-recapture")
    assert "The matrix is singular" in result["darroch_problem"]
    assert result["suggested_pooling"] == {"pool_releases": "1,1,2", "pool_recoveries": "1,2,3"}
    # Pooled, odds of 1 and 9 fit every column exactly.
    assert result["abundance"]["value"] == approx(300 * 2 + 600 * 10, rel=1e-4)
    tried = biologist.estimate("mark-recapture", pool_releases="a,a,b")
    assert (tried["darroch"]["value"], tried["meta"]["what_if"]) == (approx(6600, rel=1e-4), True)
    assert "Nothing is saved" in biologist.page("studies/", pool_releases=["1", "1", "2"])
    assert biologist.project.studies.get().pool_releases == ""
    biologist.post("studies/", pool_releases="1,1,2", pool_recoveries="1,2,3", reason="Alike")
    assert biologist.estimate("mark-recapture")["darroch_problem"] is None
    wrong = biologist.get("seasons/2021/estimates/mark-recapture/", pool_releases="1,1")
    assert (wrong.status_code, "there are 3 release strata" in wrong.json()["detail"]) == (400, True)


def test_strata_can_be_dates_weeks_or_places(biologist):
    for day, first in (("2021-06-04", 1), ("2021-06-07", 11), ("2021-06-08", 21)):
        catch(biologist.project, 1, *tagged(first, first + 9, date=day))
    catch(biologist.project, 2, *found(6, 15), {"fish": 20})
    biologist.call("patch", f"events/{biologist.project.events.first().pk}/", {"place": "Mouth"})

    def releases(strata):
        rows = biologist.estimate("mark-recapture", release_strata=strata)["strata"]
        return [(row["stratum"], row["fish"], row["recaptured"]) for row in rows if row["side"] == "release"]

    assert releases("weeks") == [("4 Jun", 10, 5), ("7 Jun–8 Jun", 20, 5)]
    assert releases("2021-06-08") == [("4 Jun–7 Jun", 20, 10), ("8 Jun", 10, 0)]
    assert releases("places") == [("Mouth", 30, 10)]


def test_a_saved_pooling_that_no_longer_fits_is_set_aside(biologist):
    add_study(biologist, summary=UNEVEN, pool_releases="1,1,2")
    result = biologist.estimate("mark-recapture")
    assert (result["darroch"]["value"], "pooling is not used" in result["notes"][0]) == (approx(2400), True)


def test_case_four_stratifies_the_abundance_and_the_composition(biologist):
    project, small, large = biologist.project, {"length_mm": 500, "sex": "male"}, {"length_mm": 800}
    catch(project, 1, *tagged(1, 99, **small), *tagged(101, 299, **large, sex="female"))
    catch(project, 2, *found(1, 9), *[small] * 90, *found(101, 199), *[large | {"sex": "female"}] * 100)
    for length, age in ((510, "1.1"), (790, "1.3"), (810, "1.3"), (820, "1.3"), (830, "1.4")):
        biologist.fish(metf_mm=length, final_age=age, sex="male" if length < 600 else "female")
    result = biologist.estimate("mark-recapture")
    assert (result["length_case"], result["recommended"], result["abundance"]["value"]) == (
        "IV",
        "stratified",
        999 + 399,
    )
    fish = {row["class"]: row["fish"]["value"] for row in result["composition"]}
    assert [fish[name] for name in ("male", "female", "1.1", "1.3")] == approx([999, 399, 999, 399 * 0.75])
    assert "Length: Case IV" in biologist.page("studies/")
    assert csv_rows(
        biologist.get("seasons/2021/estimates/mark-recapture/", format="csv", table="cumulative_lengths")
    )[0]["recaptured"].startswith("0.083")
    unsplit = biologist.estimate("mark-recapture", length_breaks="900")
    assert "Among 900 mm or more: No fish has been marked" in unsplit["stratified_problem"]


def test_a_locked_seasons_study_is_final_and_reproduced(biologist):
    study = simple_study(biologist.project)
    biologist.call("post", "seasons/2021/lock/", {})
    assert biologist.call("patch", f"studies/{study.pk}/", {"marked": 5}).json()["code"] == "locked"
    biologist.call("post", "seasons/2021/reopen/", {"reason": "More fish"})
    catch(study.project, 3, {"tag": "0030"})
    biologist.call("patch", f"events/{study.events.get(number=2).pk}/", {"role": "mark"})
    add_study(biologist, summary=UNEVEN)
    rows = biologist.call("post", f"locks/{study.project.locks.get().pk}/reproduce/").json()["results"]
    assert [row for row in rows if not row["same"]] == []
    assert "mark-recapture" in {row["estimate"] for row in rows}
