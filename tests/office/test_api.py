import re

import pytest
from django.core.management import call_command

from tests.helpers import DAY, add_counts, add_history, chinook, csv_rows, work

MARKUP = "<img src=x onerror=alert(1)>"


def test_lists_are_paged_but_csv_is_whole(crew, project):
    add_counts(project, "2021-05-01", range(130))
    first = crew.get("counts/").json()
    second = crew.api.get(first["next"]).json()
    assert [row["upstream"] for row in first["results"] + second["results"]] == list(range(130))
    assert (first["count"], len(first["results"]), second["next"]) == (130, 100, None)
    assert len(csv_rows(crew.get("counts/", format="csv"))) == 130
    assert [row["upstream"] for row in csv_rows(crew.get("counts/", format="csv", page=2, page_size=2))] == [
        "2",
        "3",
    ]


def test_filters(crew, project):
    add_history(project)
    add_counts(project, "2020-06-15", [7], species="coho")

    def counts(**query):
        return [row["upstream"] for row in crew.get("counts/", **query).json()["results"]]

    assert counts(year=2019) == [10, 20, 30, 40]
    assert counts(species="coho") == [7]
    assert counts(species="chinook", date_from="2019-06-17", date_to="2020-06-14") == [40, 300]
    assert crew.get("reports/", year=2020, status="counted").json()["count"] == 4


@pytest.mark.parametrize(
    "query",
    [
        {"yeer": 2020},
        {"species": "chinok"},
        {"year": "soon"},
        {"year": 10**12},
        {"date_from": "6/1/2020"},
        {"species": "a\x00"},
    ],
)
def test_a_bad_filter_is_refused_by_name(crew, query):
    response = crew.get("counts/", format="csv", **query)
    assert (response.status_code, response.json()["fields"].keys()) == (400, query.keys())


def test_an_empty_csv_still_has_its_header(crew):
    assert crew.call("get", "counts/", HTTP_ACCEPT="text/csv").text.startswith("date,species,status,upstream")


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)"])
def test_text_is_not_a_formula_in_csv_but_a_negative_number_is_a_number(crew, text):
    crew.send(comments=text, air_temp_c=-2, counts=chinook(upstream=1))
    for route in ("reports/", "seasons/2021/worksheet/"):
        [row] = csv_rows(crew.get(route, format="csv"))
        assert (row["comments"], row["air_temp_c"], row["chinook_upstream"]) == (f"'{text}", "-2.0", "1")
    assert crew.report()["comments"] == text


def test_text_is_not_markup_on_any_page(manager, project):
    add_history(project)
    manager.call("patch", "", {"name": MARKUP, "description": MARKUP})
    manager.call("patch", "species/chinook/", {"name": MARKUP})
    manager.send(comments=f"</script>{MARKUP}", reported_by=MARKUP, reason=MARKUP, counts=chinook(upstream=1))
    conflict = manager.send(comments=MARKUP).json()["conflict"]
    manager.call(
        "post", "actions/", {"date": DAY, "species": "chinook", "kind": "other", "description": MARKUP}
    )
    manager.call("patch", "seasons/2020/runs/chinook/", {"note": MARKUP})
    work(project)
    routes = (
        "",
        "reports/",
        f"reports/{DAY}/",
        f"conflicts/{conflict}/",
        "worksheet/",
        "actions/",
        "seasons/",
        "changes/",
        "setup/",
        "setup/goals/",
    )
    for page in (manager.browser.get("/").text, *map(manager.page, routes)):
        assert "&lt;img src=x" in page
        assert "<img src=x" not in page


@pytest.mark.parametrize("body", ["{", "[]", "null", '{"boats": NaN}', "[" * 100_000, b"\xff"])
def test_a_malformed_body_is_a_400(crew, body):
    response = crew.call("put", f"reports/{DAY}/", body, content_type="application/json")
    assert (response.status_code, set(response.json())) == (400, {"code", "detail", "fields"})


@pytest.mark.parametrize(
    "route",
    [
        "reports/2021-02-30/",
        "seasons/1999/estimates/projection/",
        "estimates/projection/",
        "estimates/guess/",
        "nothing/",
    ],
)
def test_what_is_not_there_is_a_404_in_json(crew, route):
    assert (crew.get(route).status_code, crew.get(route).json()["code"]) == (404, "not_found")


def test_records_are_added_changed_and_checked(biologist):
    goal = {"species": "chinook", "lower": 9000, "upper": 18000, "first_year": 2020}
    made = biologist.call("post", "goals/", goal)
    assert (made.status_code, made.json()["basis"]) == (201, "weir_count")
    assert "already has a goal" in biologist.call("post", "goals/", goal).json()["detail"]
    assert list(biologist.call("patch", f"goals/{made.json()['id']}/", {"upper": 5}).json()["fields"]) == [
        "upper"
    ]
    assert list(biologist.call("patch", "", {"slug": "other"}).json()["fields"]) == ["slug"]
    assert list(biologist.call("patch", "", {"nmae": "x"}).json()["fields"]) == ["nmae"]
    assert list(biologist.call("patch", "", {"time_zone": "Mars"}).json()["fields"]) == ["time_zone"]


def test_the_schema_is_valid_and_has_the_designs_routes(db, tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yml")
    schema = (tmp_path / "schema.yml").read_text()
    for route in ("reports/{date}/", "seasons/{year}/estimates/{name}/", "estimates/{name}/"):
        assert f"/api/v1/projects/{{slug}}/{route}:" in schema


def test_the_docs_load_everything_from_this_server(client):
    links = re.findall(r'(?:src|href)="(.*?)"', client.get("/api/v1/docs/").text)
    assert len(links) >= 4
    assert [link for link in links if not link.startswith("/") or link.startswith("//")] == []


def test_healthz(client, db, monkeypatch):
    assert client.get("/healthz").status_code == 200
    monkeypatch.setattr("weirapp.core.database.needs_migrating", lambda: True)
    assert client.get("/healthz").status_code == 503


def test_odd_requests_get_an_answer_and_not_a_fault(crew):
    assert crew.call("options", f"reports/{DAY}/").status_code == 405
    assert crew.get("changes/", since="0001-01-01T00:00:00+14:00").status_code == 400
    body = '{"\\ud800": 1, "clarity": "\\ud800"}'
    assert crew.call("put", f"reports/{DAY}/", body, content_type="application/json").status_code == 400
