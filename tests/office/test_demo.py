import csv
import io
import re
from collections import Counter
from datetime import date
from importlib.resources import files

from django.core.management import call_command
from django.test import Client
from pytest import approx

from tests.helpers import Person, chinook, csv_rows, make_project
from weirapp.accounts.models import User
from weirapp.counts.models import Count
from weirapp.demo import deshka
from weirapp.projects.models import Project, Season
from weirapp.records.models import Change


def load_demo():
    out = io.StringIO()
    call_command("demo", stdout=out, stderr=io.StringIO())
    return dict(line.split() for line in out.getvalue().splitlines()[1:])


def test_the_demo(db):
    """One test, because loading takes seconds."""
    first, admin = load_demo(), Person(Project.objects.get(slug="deshka-demo"), "admin")

    totals = Counter()
    for year, slug, fish in Count.objects.filter(species__project=admin.project).values_list(
        "report__date__year", "species__slug", "upstream"
    ):
        totals[year, slug] += fish or 0
    published = list(
        csv.DictReader((files("weirapp.demo") / "published/deshka_season_totals.csv").open(encoding="utf-8"))
    )
    assert [totals[int(row["year"]), row["species"]] for row in published] == [
        int(row["count"]) for row in published
    ]
    assert (len(published), totals[2004, "chinook"]) == (52, 57_934)
    assert admin.project.reports.filter(status="not_counted").exists()

    for route in (
        "",
        "reports/",
        "reports/2021-06-16/",
        "worksheet/",
        *(
            "fish/2021-06-16/",
            "interviews/2021-06-16/",
            "sampling/",
            "ages/",
            "asl/",
            "asl/years/",
            "harvest/",
        ),
        *("outbox/", "review/", "review/paper/", "review/lock/"),
        *("studies/", "tags/", "surveys/", "redds/", "escapement/", "captures/2020-06-10/"),
        "gaps/",
        "hindcast/",
        "actions/",
        "seasons/",
        "changes/",
        "import/",
        "setup/",
        "setup/people/",
    ):
        assert "<b>Simulated data.</b>" in admin.page(route)
    assert "Simulated data" in admin.browser.get("/").text
    assert csv_rows(admin.get("counts/", format="csv", year=2021))[0]["simulated"] == "true"

    assert re.search(r"Sample \d+ Chinook today", admin.get("sampling-targets/2021-06-16/").text)
    for year, species in ((2021, "chinook"), (2020, "chinook"), (2020, "coho")):
        found = admin.get(f"seasons/{year}/estimates/asl/", species=species).json()
        assert (found["simulated"], found["flagged"], found["sampled"] > 50) == (True, [], True)
        harvest = admin.get(f"seasons/{year}/estimates/harvest/", species=species).json()
        assert harvest["places"][0]["reported"] == harvest["harvest_above"] > 0

    assert admin.get("field-copy/").json()["today"] == "2021-06-16"
    before = admin.get("seasons/2021/estimates/projection/", species="chinook").json()
    assert 0.25 < before["mean_share"] < 0.75
    admin.send("2021-06-16", counts=chinook(upstream=1500))
    after = admin.get("seasons/2021/estimates/projection/", species="chinook", as_of="2021-06-16").json()
    assert after["mean_timing"]["value"] > before["mean_timing"]["value"]

    admin.project = Project.objects.get(slug="falls-lake")
    assert admin.projection(2008, "sockeye")["cumulative"] == 415
    admin.project = Project.objects.get(slug="twelve-mile")
    steelhead = admin.projection(2004, "steelhead")
    assert (steelhead["cumulative"], steelhead["kelts"], steelhead["escapement"]) == (87, 84, 87)
    assert "Simulated" not in admin.page()
    check_the_published_studies(admin)
    check_chignik(admin)
    check_the_index_and_the_lake(admin)

    changes, second = Change.objects.count(), load_demo()
    assert Change.objects.count() == changes
    assert len({*first.values(), *second.values()}) == 8
    assert Client().login(username="demo-crew", password=second["demo-crew"])


def check_the_published_studies(admin):
    """Each figure is in its report, or worked out from the report's tables."""
    for slug, route, query, figures in (
        ("twelve-mile", "studies/", {"study": 1}, ["97.17<", ">1.72<"]),
        ("twelve-mile", "studies/", {"study": 2}, ["292.0<", ">128.8<", ">145<"]),
        (
            "twelve-mile",
            "surveys/",
            {},
            [">1.270<", "of 66 Steelhead expands to 84", ">14 of 14<", "79% of the fish"],
        ),
        ("twelve-mile", "redds/", {}, [">63<", ">10<", "1.54 fish per redd (SE 0.03)"]),
        (
            "falls-lake",
            "studies/",
            {"year": 2008},
            [">749.6<", "CV 4.6%", ">14.58<", ">7.46<", ">6.79<", ">732.5<"],
        ),
        ("falls-lake", "studies/", {"year": 2007}, [">2,651.6<", "0.894 of the fish", ">2,966<"]),
        ("falls-lake", "seasons/", {}, [">2,966<", ">750<"]),
    ):
        admin.project = Project.objects.get(slug=slug)
        page = admin.page(route, **query)
        assert [figure for figure in figures if figure not in page] == [], (slug, route)


def check_chignik(admin):
    admin.project = Project.objects.get(slug="chignik")
    found = admin.estimate("run-apportionment", 2002, "sockeye")
    totals = [row[part] for row in found["stocks"] for part in ("escapement", "catch")]
    published = [380_701, 684_715, 344_519, 565_351]
    assert [one["value"] for one in totals] == approx(published, rel=0.02)
    assert all(one["lower"] < fish < one["upper"] for one, fish in zip(totals, published, strict=True))
    assert (found["curve"], found["fifty_fifty"]["date"], found["notes"]) == ("logistic", "2002-07-08", [])
    assert not any("curves" in file.name for file in (files("weirapp.demo") / "published").iterdir())


def check_the_index_and_the_lake(admin):
    admin.project = Project.objects.get(slug="southeast-pink")
    found = admin.get("estimates/escapement-index/").json()
    assert [row["streams"] for row in found["index"] if row["year"] == 2008] == [307, 41, 366]
    assert (found["simulated"], found["last_frozen_year"], found["status"]) == (True, 2007, "provisional")
    assert {row["state"] for row in found["undecided"]} == {"rivals", "uncoded", "suggested"}
    assert all(row["scaled_index"] for row in found["all_scales"])
    assert "<b>Simulated data.</b>" in admin.page("index/")
    admin.project = Project.objects.get(slug="falls-lake")
    assert all(figure in admin.page("lake/") for figure in ("lake in 2008", ">10.1 m<", ">44.6<", ">5.1<"))


def test_the_simulation_is_seeded():
    plan = deshka.Plan(
        Season(year=2010, installed=date(2010, 5, 20), removed=date(2010, 9, 6)), {"chinook": 9000}, None
    )
    assert deshka.simulate_season(plan) == deshka.simulate_season(plan)


def test_the_demo_leaves_real_projects_and_accounts_of_the_same_name_alone(db):
    real = make_project("deshka-demo")
    User.objects.create_user("demo-crew", password="kept")
    assert "demo-crew" not in load_demo()
    assert (real.reports.count(), real.members.count()) == (0, 0)
    assert Client().login(username="demo-crew", password="kept")
