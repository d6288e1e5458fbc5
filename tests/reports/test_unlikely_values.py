import pytest

from tests.helpers import add_counts, chinook


def questions(response):
    return {warning["field"]: warning["message"] for warning in response.json()["warnings"]}


@pytest.mark.parametrize(
    ("yesterday", "today", "asked"),
    [(17, 170, True), (17, 169, False), (1, 10, False), (2, 20, True), (0, 99, False), (0, 100, True)],
)
def test_ten_times_yesterdays_count(crew, project, yesterday, today, asked):
    add_counts(project, "2021-06-14", [yesterday])
    assert bool(questions(crew.send(counts=chinook(upstream=today)))) == asked


def test_a_new_record_day(crew, project):
    add_counts(project, "2020-03-01", [50] * 200)
    assert (
        "highest day on record (50)"
        in questions(crew.send(counts=chinook(upstream=51)))["counts.chinook.upstream"]
    )


def test_fahrenheit_is_converted_in_the_question(crew):
    asked = questions(crew.send(water_temp_am_c=54, water_temp_pm_c=22, air_temp_c=68))
    assert "12.2 °C" in asked["water_temp_am_c"]
    assert "20.0 °C" in asked["air_temp_c"]
    assert "water_temp_pm_c" not in asked


@pytest.mark.parametrize(
    ("coho", "asked"), [(1, {"counts.coho.upstream": "Coho in May is unusual here."}), (0, {})]
)
def test_coho_in_may(crew, coho, asked):
    counts = [*chinook(upstream=0), {"species": "coho", "upstream": coho}]
    assert questions(crew.send("2021-05-25", counts=counts)) == asked


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"counts": chinook(upstream=2, sampled=3)}, "counts.chinook.sampled"),
        ({"counts": [{"species": "pink", "upstream": 2}]}, "counts.chinook.upstream"),
        (
            {"counts": [*chinook(upstream=0), {"species": "steelhead", "downstream": 2}]},
            "counts.steelhead.downstream",
        ),
    ],
)
def test_other_slips(crew, body, field):
    assert list(questions(crew.send(**body))) == [field]


@pytest.mark.parametrize(("start", "asked"), [("09:59", 2), ("10:00", 0)])
def test_overlapping_periods(crew, start, asked):
    spans = [{"id": "a", "start": "09:00", "end": "10:00"}, {"id": "b", "start": start, "end": "11:00"}]
    assert (
        len(questions(crew.send(periods=[span | {"species": "chinook", "upstream": 1} for span in spans])))
        == asked
    )


def test_asking_first_saves_nothing_until_that_very_value_is_confirmed(crew, project):
    refused = crew.send(ask_first=True, water_temp_am_c=54)
    assert (refused.status_code, project.reports.count()) == (422, 0)
    confirmed = [warning["id"] for warning in refused.json()["warnings"]]
    assert crew.send(ask_first=True, water_temp_am_c=64, confirmed=confirmed).status_code == 422
    assert crew.send(ask_first=True, water_temp_am_c=54, confirmed=confirmed).status_code == 200
    assert crew.send(base=1, ask_first=True, boats=2).status_code == 200


@pytest.mark.parametrize(("start", "asked"), [("09:14", 2), ("09:15", 0)])
def test_two_one_minute_counts_in_one_quarter_hour(crew, start, asked):
    minutes = [
        {"id": id, "species": "chinook", "method": "one_minute", "start": at, "upstream": 1}
        for id, at in (("a", "09:02"), ("b", start))
    ]
    assert len(questions(crew.send(periods=minutes))) == asked
