"""The commands as a user runs them, each time from an empty installation."""

import json
import re
from uuid import uuid4

import pytest
import requests
from pytest import approx

from tests.servers import free_port, wait_for

ESTIMATE = ("estimate", "projection", "--project", "deshka", "--year", "2021", "--species", "chinook")
HISTORY = "date,chinook\n2020-06-15,40\n2020-06-16,60\n"


def small_project(installation):
    (installation.directory / "history.csv").write_text(HISTORY)
    installation.weir(
        "import_data", installation.directory / "history.csv", "--project", "deshka", "--complete"
    )
    return installation.add_user("kim", "crew", "deshka")[1]


def send_report(api, url):
    body = {
        "submission_id": str(uuid4()),
        "base_version": None,
        "counts": [{"species": "chinook", "upstream": 200}],
    }
    assert (
        api.put(f"{url}/api/v1/projects/deshka/reports/2021-06-15/", json=body, timeout=30).status_code == 200
    )


def overview_run(api, url):
    """The overview only reads stored results, so anything in it came from a worker."""
    return api.get(f"{url}/api/v1/overview/", timeout=30).json()["projects"][0]["runs"][0]


def test_31_real_seasons_give_the_published_projection_by_command_and_api(installation, shared):
    files = sorted((shared / "real/fish-counts/deshka-chinook").glob("*.json"))
    imported = installation.weir("import_data", *files, "--project", "deshka", "--complete")
    assert len(re.findall(r"^\d{4} chinook: ", imported.stdout, re.MULTILINE)) == 31
    table = installation.weir(*ESTIMATE, "--set", "as_of=2021-06-15").stdout
    assert re.search(r"^cumulative +7,788$", table, re.MULTILINE)
    assert re.search(r"^mean timing +22,624$", table, re.MULTILINE)
    printed = json.loads(installation.weir(*ESTIMATE, "--set", "as_of=2021-06-15", "--json").stdout)
    token = installation.add_user("script", "viewer", "deshka")[1]
    installation.serve()
    with installation.api(token) as api:
        route = "api/v1/projects/deshka/seasons/2021/estimates/projection/?species=chinook&as_of=2021-06-15"
        served = api.get(f"{installation.url}/{route}", timeout=30).json()
    assert (served["cumulative"], served["mean_timing"]["value"]) == (7788, approx(22_624, abs=0.5))
    assert served | {"meta": None} == printed | {"meta": None}


def test_a_failed_or_dry_import_leaves_no_project(installation):
    path = installation.directory / "counts.csv"
    path.write_text(HISTORY + "2020-06-17,x\n")
    failed = installation.weir("import_data", path, "--project", "deshka", check=False)
    assert (failed.returncode, failed.stdout) == (1, "")
    assert "counts.csv, row 4" in failed.stderr
    path.write_text(HISTORY)
    assert (
        "Nothing is saved yet"
        in installation.weir("import_data", path, "--project", "deshka", "--dry-run").stdout
    )
    assert "no project “deshka”" in installation.weir(*ESTIMATE, check=False).stderr


@pytest.mark.same_in_both_modes
def test_serve_on_an_empty_installation_leads_to_the_first_admin(installation):
    installation.serve()
    assert "/welcome/?code=" in installation.log("web")
    assert "Create the admin" in requests.get(installation.url, timeout=30).text
    taken = installation.weir("serve", "--port", installation.url.rpartition(":")[2], check=False)
    assert "Try another --port" in taken.stderr


@pytest.mark.same_in_both_modes
def test_starting_loads_no_large_library(installation):
    """Each costs every process up to a second and tens of megabytes, so they load on first use."""
    script = "import sys, weirapp.urls; print(*sys.modules)"
    loaded = set(installation.weir("shell", "-c", script).stdout.split())
    assert "estimates.transition" in loaded
    assert not loaded & {"scipy.optimize", "scipy.special", "scipy.stats", "sklearn", "pandas"}


def test_a_report_is_saved_with_the_broker_down_and_worked_in_when_a_worker_starts(installation):
    token, working = small_project(installation), dict(installation.env)
    installation.env["REDIS_URL"] = f"redis://127.0.0.1:{free_port()}/0"
    installation.serve()
    with installation.api(token) as api:
        send_report(api, installation.url)
        assert overview_run(api, installation.url)["stale"]
        installation.stop("web")
        installation.env = working
        installation.start_all()
        wait_for(lambda: not overview_run(api, installation.url)["stale"], "the sweep")
        assert overview_run(api, installation.url)["mean_timing"]["value"] == approx(500)


def test_a_running_server_takes_up_what_a_command_imports(installation):
    token = small_project(installation)
    installation.start_all()
    path = installation.directory / "today.csv"
    path.write_text("date,chinook\n2021-06-15,80\n")
    installation.weir("import_data", path, "--project", "deshka")
    with installation.api(token) as api:
        wait_for(lambda: not overview_run(api, installation.url)["stale"], "the worker")
        assert overview_run(api, installation.url)["mean_timing"]["value"] == approx(200)
