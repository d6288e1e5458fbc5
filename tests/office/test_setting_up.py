import re

import pytest
from django.test import Client

from tests.helpers import Person, add_counts, add_goal, add_history, make_project
from weirapp.accounts.models import User
from weirapp.projects.models import Membership, Project
from weirapp.setup.first_run import setup_code

ADMIN = {"username": "ada", "password1": "tight-weir-7", "password2": "tight-weir-7"}


def shown_secret(response):
    return re.search(r'class="secret">(.*?)<', response.text)[1]


def test_a_first_user_is_led_from_nothing_to_a_project_with_goals(db, set_clock):
    set_clock("2026-05-01T20:00")
    browser = Client(SERVER_NAME="localhost")
    assert browser.get("/", follow=True).request["PATH_INFO"] == "/welcome/"
    assert browser.post("/welcome/", ADMIN).url == "/new-project/"
    goals = browser.post(
        "/new-project/",
        {
            "name": "Deshka River",
            "time_zone": "America/Anchorage",
            "managed": ["chinook", "coho"],
            "counted": ["pike"],
        },
    ).url
    form = {"year": 2026, "installed": "2026-05-20", "chinook-lower": "9,000", "chinook-upper": "1,800"}
    form |= {
        f"{slug}-{name}": value
        for slug in ("chinook", "coho")
        for name, value in (("basis", "weir_count"), ("first_year", 2026))
    }
    assert "upper bound is below" in browser.post(goals, form).text
    assert browser.post(goals, form | {"chinook-upper": "18,000"}).status_code == 302
    project = Project.objects.get(slug="deshka-river")
    assert list(project.goals.values_list("species__slug", "lower", "upper")) == [("chinook", 9000, 18000)]
    assert list(project.species.values_list("slug", "managed")) == [
        ("chinook", True),
        ("coho", True),
        ("pike", False),
    ]
    assert str(project.seasons.get().installed) == "2026-05-20"


@pytest.mark.parametrize("afar", [{"REMOTE_ADDR": "192.0.2.7"}, {"HTTP_X_FORWARDED_FOR": "192.0.2.7"}])
def test_from_elsewhere_the_first_admin_needs_the_code_and_there_is_no_second(db, afar):
    browser = Client(SERVER_NAME="localhost", **afar)
    assert "not the code" in browser.post("/welcome/", ADMIN | {"code": "guess"}).text
    browser.post("/welcome/", ADMIN | {"code": setup_code()})
    browser.post("/welcome/", ADMIN | {"code": setup_code(), "username": "second"})
    assert list(User.objects.values_list("username", "is_superuser")) == [("ada", True)]


def test_every_page_of_an_empty_project_opens(db):
    admin = Person(Project.objects.create(slug="bare", name="Bare"), "admin")
    for route in ("", "worksheet/", "seasons/"):
        assert "Nothing has been counted yet" in admin.page(route)
    for route in (
        "reports/",
        "reports/2021-06-15/",
        "actions/",
        "actions/new/",
        "changes/",
        "setup/",
        "setup/start/",
    ):
        assert "Bare" in admin.page(route)
    assert "No reports yet" in admin.browser.get("/").text


def test_a_species_of_ones_own_goes_on_the_report(biologist):
    biologist.post("setup/species/", name="Burbot", slug="burbot", on_report="on", position=500)
    assert 'name="counts.burbot.upstream"' in biologist.page("reports/2021-06-15/")
    assert (
        "already has a species"
        in biologist.post("setup/species/", name="Burbot", slug="burbot", position=5).text
    )


def test_what_holds_counts_cannot_be_removed(biologist, project):
    add_counts(project, "2021-06-15", [5])
    assert "has daily counts" in biologist.call("delete", "species/chinook/").json()["detail"]
    assert "has daily reports" in biologist.call("delete", "seasons/2021/").json()["detail"]
    assert biologist.call("delete", "species/pink/").status_code == 204


def test_a_removed_goal_stays_in_the_change_log(biologist, project):
    goal = add_goal(project, 9000)
    biologist.post(
        f"setup/goals/{goal.pk}/",
        species=goal.species_id,
        lower=1,
        basis="weir_count",
        first_year=2000,
        remove="",
    )
    change = project.changes.first()
    assert (project.goals.count(), change.action, change.before["lower"]) == (0, "removed", 9000)


def test_operating_dates_must_be_in_order_and_in_their_year(biologist):
    assert "not in 2021" in biologist.post("setup/seasons/", year=2021, installed="2020-05-20").text
    assert (
        "before it is installed"
        in biologist.post("setup/seasons/", year=2021, installed="2021-05-20", removed="2021-05-01").text
    )


def test_only_the_boxes_clicked_change_which_seasons_are_complete(biologist, project):
    add_history(project)
    add_counts(project, "2021-06-15", [5])
    # This page was opened before 2020 was marked.
    biologist.post("setup/species/chinook/complete/", was_complete=[2019], complete=[2021])
    assert [run["year"] for run in biologist.get("runs/", complete="true").json()["results"]] == [2021, 2020]


def test_a_season_can_have_only_a_published_total(biologist):
    biologist.post("setup/species/chinook/total/", year=1995, published_total="10,048")
    assert "10,048" in biologist.page("seasons/")
    assert "only a published total: 10,048 Chinook" in biologist.page(year=1995)


def test_a_new_person_signs_in_with_the_password_shown(manager):
    password = shown_secret(manager.post("setup/people/", username="kim", role="crew"))
    assert Client().login(username="kim", password=password)
    assert manager.call("patch", "members/kim/", {"role": "viewer"}).json()["role"] == "viewer"
    assert manager.call("patch", "members/kim/", {"role": "admin"}).status_code == 400


def test_a_manager_cannot_take_over_an_account_that_reaches_another_project(manager, crew):
    outsider, admin = Person(make_project("creek"), "manager"), Person(manager.project, "admin")
    for target in (outsider, admin):
        manager.post("setup/people/", username=target.user.username, role="viewer")
    resets = [
        manager.post(
            f"setup/people/{Membership.objects.get(project=manager.project, user=one.user).pk}/", reset=""
        )
        for one in (outsider, admin, crew)
    ]
    assert [reset.status_code for reset in resets] == [403, 403, 200]
    assert (crew.get("").status_code, outsider.get("").status_code) == (401, 200)


def test_a_manager_cannot_lock_themselves_out(manager):
    assert "your own role" in manager.call("delete", "members/river-manager/").json()["detail"]


def test_demo_accounts_make_only_demo_accounts(manager):
    demo = Person(make_project("demo", is_demo=True), "manager", is_demo=True)
    assert "password" in demo.call("post", "members/", {"username": "guest", "role": "manager"}).json()
    assert (
        "demo projects only"
        in manager.call("post", "members/", {"username": "guest", "role": "crew"}).json()["detail"]
    )
    assert demo.call("post", "members/", {"username": "river-manager", "role": "crew"}).status_code == 400


def test_a_token_works_until_it_is_revoked_and_is_not_stored(crew):
    key = shown_secret(crew.browser.post("/account/", {"name": "R script"}))
    script, token = Client(headers={"Authorization": f"Token {key}"}), crew.user.tokens.get(name="R script")
    assert script.get("/api/v1/me/").json()["roles"] == {"river": "crew"}
    assert key not in str(vars(token))
    crew.browser.post(f"/account/tokens/{token.pk}/revoke/")
    assert script.get("/api/v1/me/").status_code == 401


def test_an_old_form_does_not_undo_what_was_changed_since(biologist, project):
    add_history(project)
    assert 'name="initial-complete" value="True"' in biologist.page("setup/seasons/2019/runs/chinook/")
    biologist.call("patch", "seasons/2019/runs/chinook/", {"complete": False})
    biologist.post(
        "setup/seasons/2019/runs/chinook/", complete="on", note="Flood", **{"initial-complete": "True"}
    )
    assert (
        biologist.get("seasons/2019/runs/chinook/").json().items()
        >= {"complete": False, "note": "Flood"}.items()
    )
