from datetime import datetime, timedelta

import pytest

from tests.helpers import DAY, add_counts, csv_rows
from tests.imports.files import asked, load, xlsx

# 10 °C at midnight, rising by half a degree an hour: 10 to 21.5, with a mean of 15.75.
HOURS = [(datetime.fromisoformat(DAY) + timedelta(hours=hour), 10 + hour / 2) for hour in range(24)]
SUMMARY = {"date": DAY, "readings": 24, "hours": 24, "min_c": 10, "mean_c": 15.75, "max_c": 21.5}
PLAIN = "date,time,temp_c\n" + "".join(f"{at:%Y-%m-%d,%H:%M},{value}\n" for at, value in HOURS)
HOBO = (
    '"Plot Title: Trap"\n"#","Date Time, GMT-09:00","Temp, °F (LGR S/N: 2041, SEN S/N: 2041)",'
    '"Stopped (LGR S/N: 2041)"\n'
    + "".join(
        f"{n},{at - timedelta(hours=1):%m/%d/%y %I:%M:%S %p},{value * 1.8 + 32:.3f},\n"
        for n, (at, value) in enumerate(HOURS)
    )
    + "25,06/15/21 11:10:00 PM,,Logged\n"
)


def days(person):
    return person.get("seasons/2021/temperatures/").json()["days"]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        HOBO,
        "Date;Water temperature\n"
        + "".join(
            f"{at:%d.%m.%Y %H:%M};{value:.3f}\n".replace(f"{value:.3f}", f"{value:.3f}".replace(".", ","))
            for at, value in HOURS
        ),
        "timestamp,temp\n"
        + "".join(f"{at + timedelta(hours=8):%Y-%m-%dT%H:%M:%S}Z,{value}\n" for at, value in HOURS),
        xlsx({"Data": [["Date-Time (AKDT)", "Temperature , °C"], *map(list, HOURS)]}),
    ],
    ids=["plain", "hobo", "decimal commas", "utc", "xlsx"],
)
@pytest.mark.same_in_both_modes
def test_a_loggers_file_is_summarised_by_day(crew, content):
    load(crew.project, content)
    [day] = days(crew)
    assert day.items() >= SUMMARY.items()
    assert not crew.project.reports.exists()


def test_two_downloads_share_a_day_and_it_shows_on_the_dashboard(crew):
    header, *rows = PLAIN.splitlines()
    add_counts(crew.project, DAY, [5])
    load(crew.project, "\n".join([header, *rows[:13]]))
    assert "(13 of 24 hours)" in crew.page()
    load(crew.project, "\n".join([header, *rows[12:]]))
    assert "10.0 to 21.5 °C on 15 June, with a mean of 15.8" in crew.page()
    assert "from the loggers" not in crew.page(as_of="2021-06-14")
    assert "23:00<dd>21.5 °C" in crew.page(f"temperatures/{DAY}/")
    assert csv_rows(crew.get("seasons/2021/temperatures/", format="csv"))[0]["mean_c"] == "15.75"
    assert "temperatures" not in crew.get("field-copy/").json()["records"]


@pytest.mark.same_in_both_modes
def test_what_is_unclear_in_a_loggers_file_is_asked(crew):
    warm = "datetime,temperature\n2021-06-15 01:00,50\n2021-06-15 02:00,59\n"
    assert asked(crew.project, warm)[0] == ["temperature_unit"]
    assert asked(crew.project, warm + "2021-06-15 02:00,41", temperature_unit="f")[0] == ["repeats"]
    assert (
        "row 4: In “temperature”"
        in asked(crew.project, warm + "2021-06-15 03:00,-888", temperature_unit="f")[1]
    )
    load(crew.project, warm, temperature_unit="f", logger="Trap")
    assert [(one["logger"], one["mean_c"]) for one in days(crew)] == [("Trap", 12.5)]


@pytest.mark.same_in_both_modes
def test_midnight_as_24_and_a_column_of_am_and_pm(project):
    load(
        project,
        "Date Time (GMT - 08:00),temp_c\n2021-06-14 24:00,4",
        "date,time,AM/PM,temp_c\n2021-06-15,1:00,PM,9",
    )
    assert list(project.logger_days.values_list("date__day", "readings")) == [(15, {"0000": 4, "1300": 9})]


@pytest.mark.same_in_both_modes
def test_one_temperature_a_day_is_still_a_daily_report(crew):
    load(crew.project, "date,time,water temp\n2021-06-15,09:00,11\n2021-06-16,09:00,12")
    assert (crew.report()["water_temp_c"], days(crew)) == (11, [])


def test_a_program_sends_readings(crew):
    assert crew.put("temperatures", date=DAY, readings=[{"id": "2500", "temp_c": 4}]).status_code == 400
    assert crew.put("temperatures", date=DAY, readings=[{"id": "0900", "temp_c": 4}]).status_code == 200
    assert (days(crew)[0]["max_c"], "Temperature at 09:00" in crew.page("changes/")) == (4, True)
