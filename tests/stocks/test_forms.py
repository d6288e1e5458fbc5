import re

import pytest

from tests.helpers import DAY, add_counts
from tests.stocks.runs import add_stocks, post, share

pytestmark = pytest.mark.same_in_both_modes


def hidden(page):
    return dict(re.findall(r'name="(key|submission_id|base_version)" value="([^"]*)"', page))


def test_the_pages_appear_only_once_they_are_turned_on(biologist):
    add_counts(biologist.project, DAY, [5])
    assert not any(
        word in biologist.page("export/") for word in (">Stocks<", "run-apportionment", "age-samples")
    )
    biologist.post("setup/features/", separates_stocks="on")
    assert all(word in biologist.page("export/") for word in (">Stocks<", "run-apportionment", "age-samples"))
    assert biologist.browser.get("/projects/river/stocks/").url.endswith("/stocks/setup/")


def test_setting_up_by_form(biologist):
    add_counts(biologist.project, DAY, [5])
    settings = {"weir_days": 1, "curve": "anchored", "inseason_curve": "logistic", "early_until": "May 20"}
    for table, form in (
        ("stocks", {"name": "<b>Black</b> Lake", "position": 1}),
        ("stocks", {"name": "Late", "position": 2}),
        ("stock-goals", {"stock": "late", "lower": "350,000", "first_year": 2020}),
        ("travel-times", {"district": "Cape", "days": 5, "ends": "7/25"}),
        ("stock-settings", settings | {"year": 2021, "late_from": "4 Aug", "age-1.4": "1.3"}),
        (
            "model-settings",
            {
                "discriminant": "linear",
                "selection": "all",
                "score": "resubstitution",
                "earlier_knowns": "never",
            },
        ),
        ("post-weir-estimates", {"year": 2021, "post_weir": 50}),
        ("fifty-fifty-dates", {"fifty_fifty": "1999-07-09"}),
    ):
        assert "<form" in biologist.page(f"stocks/setup/{table}/")
        assert biologist.post(f"stocks/setup/{table}/", **form).status_code == 302, table
    page = biologist.page("stocks/setup/")
    shown = (
        "&lt;b&gt;Black",
        "350,000 or more",
        "Through 25 July",
        "4 August",
        "1.4 follows the 1.3",
        "9 Jul 1999",
    )
    assert [text for text in shown if text not in page] == []
    assert biologist.project.seasons.count() == 1
    for table, form, words in (
        ("travel-times", {"district": "cape", "days": 1}, "already has a travel time"),
        ("travel-times", {"district": "Bay", "days": 1, "ends": "31 June"}, "not a day that every year has"),
        ("stock-goals", {"stock": "other", "lower": 5, "first_year": 2020}, "There is no stock"),
        ("stocks", {"name": "late", "position": 3}, "already a stock"),
    ):
        assert words in biologist.post(f"stocks/setup/{table}/", **form).text


def test_a_record_is_added_corrected_and_removed_by_form(crew, biologist):
    add_stocks(biologist)
    route = "records/stock-shares/new/"
    form = hidden(crew.page(route)) | {
        "date": DAY,
        "sample_size": 190,
        "shares:early": "0,7",
        "shares:late": "0.8",
    }
    refused = crew.post(route, **form).text
    assert ("These add up to 1.5" in refused, 'value="0,7"' in refused) == (True, True)
    form["shares:late"] = ""
    assert [crew.post(route, **form).status_code for _ in range(2)] == [302, 302]
    [saved] = crew.get("stock-shares/").json()["results"]
    assert (saved["shares"], saved["updated_by"]) == ({"early": 0.7, "late": 0.3}, "river-crew")
    assert "saved once already" in crew.post(route, **form | {"sample_size": 5}).text

    another = form | hidden(crew.page(route))
    warning = re.search(r'name="confirmed" value="([^"]+)"', crew.post(route, **another).text)[1]
    assert crew.post(route, **another, confirmed=warning, another="").url.count(f"date={DAY}") == 1

    route = f"records/stock-shares/{saved['id']}/"
    mine, theirs = (form | hidden(crew.page(route)) for _ in range(2))
    biologist.post(route, **theirs | {"sample_size": 200})
    clash = crew.post(route, **mine | {"sample_size": 180})
    assert "records/stock-shares/?date=2021-06-15" in crew.browser.get(clash.url).text
    crew.post(route, **form | hidden(crew.page(route)), remove="")
    assert crew.page("records/stock-shares/", date=DAY).count("Early\u00a070%") == 1


@pytest.mark.parametrize(
    ("route", "body", "words"),
    [
        ("scale-measurements", {}, "Give its circulus spacings"),
        ("scale-measurements", {"spacings": [1, None, 2]}, "Number 2 is blank"),
        ("scale-measurements", {"spacings": "1 -2"}, "Number 2: This must be between"),
        ("scale-measurements", {"measures": {"a": 1}, "stock": "middle"}, "There are: early, late."),
        ("age-samples", {"ages": {"1.3": 1, "13": 2}}, "given twice"),
        ("age-samples", {"ages": {"9.9": 1}}, "is not an age"),
        ("age-samples", {"ages": {"1.3": 0}}, "It has no fish"),
        ("stock-shares", {"sample_size": 0, "shares": {"late": 1}}, "at least one fish"),
        ("stock-shares", {"sample_size": 9, "shares": {"late": 72}}, "write 72% or 0.72"),
        ("stock-shares", {"sample_size": 9, "shares": {"late": 1}, "knowns": 5}, "A correction needs"),
        ("district-catches", {"district": "Bay"}, "catch: This is needed"),
    ],
)
def test_what_cannot_be_is_refused_with_its_cause(biologist, route, body, words):
    add_stocks(biologist)
    response = biologist.put(route, date=DAY, species="chinook", **body)
    assert (response.status_code, words in response.json()["detail"]) == (400, True), response.json()


def test_a_days_catch_in_every_district(crew, biologist):
    add_stocks(biologist)
    share(biologist, "06-10", 0.2)
    for district in ("Bay", "Cape"):
        post(biologist, "travel-times", district=district, days=1)

    def send(**boxes):
        return crew.post(
            f"stocks/catch/?date={DAY}", **{name.replace("_", ":"): one for name, one in boxes.items()}
        )

    def caught():
        return {row["district"]: row["catch"] for row in crew.get("district-catches/").json()["results"]}

    assert ("is not a number" in send(catch_bay="1,200", catch_cape="x").text, caught()) == (True, {})
    assert [send(catch_bay="1,200").status_code for _ in range(2)] == [302, 302]
    assert "Someone has since made this 1200" in send(catch_bay="5").text
    send(catch_cape="0")
    assert caught() == {"Bay": 1200, "Cape": 0}
    assert (
        "has no travel time"
        in crew.put(
            "district-catches", date=DAY, species="chinook", district="Bey", catch=1, ask_first=True
        ).text
    )
    send(was_bay="1200", catch_bay="")
    assert caught() == {"Cape": 0}
