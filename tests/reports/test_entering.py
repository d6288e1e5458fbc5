from datetime import date

import pytest

from tests.helpers import DAY, chinook

WHOLE_REPORT = {
    "stage_cm": 41.5,
    "clarity": "acceptable",
    "water_temp_am_c": 11,
    "water_temp_pm_c": 14,
    "air_temp_c": -2,
    "boats": 12,
    "rafts": 1,
    "canoes": 0,
    "condition": "partial",
    "comments": "Panel 4 sank.\nRaised by noon.",
}
WHOLE_COUNT = {
    "upstream": 120,
    "downstream": 2,
    "jacks": 7,
    "harvest_above": 3,
    "sampled": 6,
    "sampled_female": 4,
    "mortalities": 1,
}
OUTAGE = {"id": "o1", "kind": "submerged", "start": "04:30", "end": "11:00", "percent": 25}


def period(id, species="chinook", **fields):
    return {"id": id, "species": species, **fields}


def test_the_smallest_body_makes_version_one_and_its_season(crew, project):
    response = crew.send(counts=chinook(upstream=17))
    assert (response.status_code, response.json()["version"]) == (200, 1)
    assert crew.count()["upstream"] == 17
    assert project.seasons.get().year == 2021


def test_everything_on_the_deshka_form_is_kept(crew):
    crew.send(**WHOLE_REPORT, counts=chinook(**WHOLE_COUNT), outages=[OUTAGE])
    assert crew.report().items() >= WHOLE_REPORT.items()
    assert crew.count().items() >= WHOLE_COUNT.items()
    assert crew.report()["outages"] == [OUTAGE | {"removed": False}]


def test_fields_left_out_keep_their_values_and_null_blanks_one(crew):
    crew.send(stage_cm=40, boats=3, counts=chinook(upstream=17, sampled=2))
    crew.send(base=1, boats=None, counts=chinook(sampled=3))
    assert (crew.report()["stage_cm"], crew.report()["boats"]) == (40, None)
    assert (crew.count()["upstream"], crew.count()["sampled"]) == (17, 3)


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ({"counts": chinook(upstream=0)}, "counted"),
        ({"counts": chinook(upstream=4), "condition": "partial"}, "partial"),
        ({"condition": "not_counted"}, "not_counted"),
        ({"stage_cm": 40}, "no_record"),
    ],
)
def test_blank_is_not_zero(crew, body, status):
    assert crew.send(**body).json()["status"] == status


def test_a_day_without_a_report_is_not_found(crew):
    assert crew.get(f"reports/{DAY}/").status_code == 404


def test_periods_add_up_and_a_removed_one_drops_out(crew):
    crew.send(periods=[period("a", upstream=10, downstream=1), period("b", upstream=5, method="tally")])
    assert (crew.count()["upstream"], crew.count()["downstream"]) == (15, 1)
    crew.send(base=1, periods=[{"id": "a", "removed": True}])
    assert (crew.count()["upstream"], crew.count()["downstream"]) == (5, None)


def test_one_minute_counts_are_kept_raw_and_expanded(crew):
    minutes = [period(id, "pink", method="one_minute", upstream=fish) for id, fish in (("a", 30), ("b", 42))]
    crew.send(periods=[*minutes, period("c", "pink", upstream=100)])
    assert (crew.count("pink")["upstream"], crew.count("pink")["expanded"]) == (1180, True)
    assert [one["upstream"] for one in crew.report()["periods"]] == [30, 42, 100]


def test_a_fetched_report_can_be_edited_and_sent_back(crew):
    crew.send(**WHOLE_REPORT, periods=[period("a", upstream=10)], outages=[OUTAGE])
    fetched = crew.report()
    assert crew.send(base=1, **fetched).json()["version"] == 1
    fetched["periods"][0]["upstream"] = 12
    assert crew.send(base=1, **fetched).json()["counts"][0]["upstream"] == 12


@pytest.mark.parametrize(
    ("body", "field", "cause"),
    [
        ({"counts": chinook(upstream=-1)}, "counts.chinook.upstream", "negative"),
        ({"counts": chinook(upstream=1.5)}, "counts.chinook.upstream", "whole number"),
        ({"counts": chinook(upstream=True)}, "counts.chinook.upstream", "not a number"),
        ({"counts": chinook(upstream=10**30)}, "counts.chinook.upstream", "more than"),
        (
            {"counts": chinook(upstream=9, sampled=2, sampled_female=3)},
            "counts.chinook.sampled_female",
            "More females",
        ),
        ({"counts": chinook(upstreem=1)}, "counts.chinook.upstreem", "no such field"),
        ({"counts": chinook(upstream=1) * 2}, "counts.chinook.species", "twice"),
        ({"counts": [{"species": "tuna", "upstream": 1}]}, "counts.tuna.species", "not among"),
        ({"counts": {"chinook": 1}}, "counts", "list"),
        (
            {"counts": chinook(upstream=0), "condition": "not_counted"},
            "counts.chinook.upstream",
            "not counted",
        ),
        (
            {"counts": chinook(upstream=9), "periods": [period("a", upstream=1)]},
            "counts.chinook.upstream",
            "both",
        ),
        ({"periods": [period("a", start="10:00", end="09:00")]}, "periods.a.end", "before it starts"),
        ({"periods": [period("a", start="25:00")]}, "periods.a.start", "time of day"),
        ({"periods": [{"id": "a", "upstream": 1}]}, "periods.a.species", "needs its species"),
        ({"outages": [OUTAGE]}, "condition", "partly counted"),
        ({"outages": [OUTAGE | {"percent": 101}]}, "outages.o1.percent", "between 0 and 100"),
        ({"stage_cm": "NaN"}, "stage_cm", "not a number"),
        ({"water_temp_am_c": 120}, "water_temp_am_c", "between"),
        ({"clarity": "murky"}, "clarity", "excellent, acceptable, poor"),
        ({"comments": "a\x00b"}, "comments", "cannot be stored"),
        ({"submission_id": "7", "boats": 1}, "submission_id", "UUID"),
        ({"base_version": 3, "boats": 1}, "base_version", "no version 3"),
    ],
)
def test_the_impossible_is_refused_at_its_field_and_nothing_is_saved(crew, project, body, field, cause):
    response = crew.send(**body)
    assert (response.status_code, response.json()["code"]) == (400, "invalid")
    assert cause in response.json()["fields"][field]
    assert not project.reports.exists()


def test_every_bad_field_is_named_at_once(crew):
    answer = crew.send(
        boats=-1, water_temp_am_c=58, counts=chinook(upstream=9, sampled=3, sampled_female=5)
    ).json()
    assert answer["fields"].keys() == {"boats", "counts.chinook.sampled_female"}
    assert [warning["field"] for warning in answer["warnings"]] == ["water_temp_am_c"]


def test_an_outage_can_end_at_midnight(crew):
    assert (
        crew.send(condition="partial", outages=[OUTAGE | {"start": "22:00", "end": "00:00"}]).status_code
        == 200
    )


def test_a_removed_periods_fish_do_not_slip_back_as_a_typed_total(crew):
    crew.send(periods=[period("a", upstream=40)])
    fetched = crew.report()
    fetched["periods"][0]["removed"] = True
    assert "being removed" in crew.send(base=1, **fetched).json()["fields"]["counts.chinook.upstream"]


def test_an_empty_report_is_refused(crew):
    assert "empty" in crew.send().json()["detail"]


def test_today_is_the_date_at_the_site(crew, set_clock):
    set_clock("2021-06-16T07:59")  # 23:59 on the 15th in Anchorage
    assert crew.send("2021-06-15", boats=1).status_code == 200
    assert "has not come yet" in crew.send("2021-06-16", boats=1).json()["fields"]["date"]


def test_a_phoned_in_report_says_so_even_after_a_correction(biologist, crew):
    biologist.send(source="phone", reported_by="Camp", counts=chinook(upstream=17))
    crew.send(base=1, counts=chinook(upstream=18))
    assert (crew.report()["source"], crew.report()["reported_by"]) == ("phone", "Camp")
    assert [change["source"] for change in crew.get("changes/", key=DAY).json()["results"]] == [
        "api",
        "phone",
    ]


def test_each_change_keeps_who_before_after_and_why(crew, biologist):
    crew.send(stage_cm=40, counts=chinook(upstream=71))
    biologist.send(base=1, reason="Digits swapped", counts=chinook(upstream=17))
    latest = crew.get("changes/", kind="report").json()["results"][0]
    assert (latest["user"], latest["reason"], latest["version"]) == ("river-biologist", "Digits swapped", 2)
    assert (latest["before"], latest["after"]) == (
        {"counts.chinook.upstream": 71},
        {"counts.chinook.upstream": 17},
    )
    assert "Chinook upstream: 71 → <b>17</b>" in crew.page("changes/", date=date(2021, 6, 15))
