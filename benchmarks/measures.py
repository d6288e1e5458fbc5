"""Each measurement, against a running installation that holds the real Deshka Chinook history."""

import json
import re
import sys
import time
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from functools import partial
from typing import Any
from urllib.parse import urljoin
from uuid import uuid4

import psutil
import requests

from tests.servers import Installation, wait_for

OTHER_SPECIES = (
    "coho",
    "sockeye",
    "chum",
    "pink",
    "pike",
    "rainbow-trout",
    "sucker",
    "lamprey",
    "grayling",
    "whitefish",
)
COUNT_QUERIES = """
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from weirapp.accounts.models import User
client = Client(SERVER_NAME="localhost")
client.force_login(User.objects.get(username="bench"))
with CaptureQueriesContext(connection) as queries:
    assert client.get({route!r}).status_code == 200
print(len(queries))
"""


def seconds(work: Callable[[], Any]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def fetch(session: requests.Session, url: str) -> requests.Response:
    response = session.get(url, timeout=60, allow_redirects=False)
    if response.status_code != 200:
        raise RuntimeError(f"{url} gave {response.status_code}.")
    return response


def sign_in(url: str, username: str, password: str) -> requests.Session:
    browser = requests.Session()
    fetch(browser, f"{url}/sign-in/")
    form = {"username": username, "password": password, "csrfmiddlewaretoken": browser.cookies["csrftoken"]}
    browser.post(f"{url}/sign-in/", form, timeout=60).raise_for_status()
    return browser


def until_fresh(api: requests.Session, url: str, cumulative: int) -> None:
    def is_fresh() -> bool:
        found = fetch(api, url).json()
        return not found["meta"]["stale"] and found.get("cumulative") == cumulative

    wait_for(is_fresh, "a fresh projection", pause=0.02)


def until_idle(installation: Installation) -> None:
    script = "from weirapp.results.compute import waiting; print(waiting().count())"
    wait_for(lambda: _shell(installation, script) == 0, "the worker to catch up", seconds=300, pause=2)


def _shell(installation: Installation, script: str) -> Any:
    return json.loads(installation.weir("shell", "-v", "0", "-c", script).stdout)


def report_to_projection(api: requests.Session, project: str, year: int, days: int) -> Iterator[float]:
    """Whole reports, one straight after another, each timed from sending until the stored result holds it."""
    for slug in OTHER_SPECIES:
        api.post(
            f"{project}/species/", json={"slug": slug, "name": slug.title()}, timeout=60
        ).raise_for_status()
    api.post(f"{project}/seasons/", json={"year": year}, timeout=60).raise_for_status()

    def send(number: int) -> None:
        counts = [{"species": slug, "upstream": 100} for slug in ("chinook", *OTHER_SPECIES)]
        body = {"submission_id": str(uuid4()), "base_version": None, "stage_cm": 40, "counts": counts}
        day = date(year, 6, 1) + timedelta(days=number)
        api.put(f"{project}/reports/{day}/", json=body, timeout=60).raise_for_status()
        until_fresh(
            api, f"{project}/seasons/{year}/estimates/projection/?species=chinook", 100 * (number + 1)
        )

    for number in range(days):
        yield seconds(partial(send, number))


def page_times(browser: requests.Session, url: str, times: int) -> list[float]:
    return [seconds(partial(fetch, browser, url)) for _ in range(times)]


def query_count(installation: Installation, route: str) -> int:
    return _shell(installation, COUNT_QUERIES.format(route=route))


def wire_bytes(browser: requests.Session, url: str) -> int:
    with browser.get(url, stream=True, timeout=60) as response:
        response.raise_for_status()
        return len(response.raw.read())


def offline_weight(browser: requests.Session, url: str, slug: str, year: int) -> tuple[int, int]:
    """Bytes to make a device ready with one season, and for a later check that finds no change."""
    pages, copy = (
        f"{url}/projects/{slug}/offline-pages/",
        f"{url}/api/v1/projects/{slug}/field-copy/?year={year}",
    )
    files = [pages, copy, *(url + asset for asset in fetch(browser, pages).json()["assets"])]
    again = f"{copy}&cursor={fetch(browser, copy).json()['cursor']}"
    return sum(wire_bytes(browser, one) for one in files), wire_bytes(browser, again)


def lock_and_reproduce(api: requests.Session, project: str, year: int) -> Iterator[float]:
    def post(route: str) -> None:
        api.post(f"{project}/{route}", json={}, timeout=120).raise_for_status()

    yield seconds(partial(post, f"seasons/{year}/lock/"))
    lock = fetch(api, f"{project}/seasons/{year}/lock/").json()["locks"][0]["id"]
    yield seconds(partial(post, f"locks/{lock}/reproduce/"))


def page_weight(browser: requests.Session, url: str) -> int:
    """Bytes on the wire for a page, its styles, images and scripts, and the modules that they import."""
    waiting, seen, total = [url], {url}, 0
    while waiting:
        current = waiting.pop()
        total += wire_bytes(browser, current)
        links = re.findall(r'(?:src|href)="(/app/[^"]+)"|from "(\./[^"]+)"', fetch(browser, current).text)
        found = {urljoin(current, static or module) for static, module in links} - seen
        seen |= found
        waiting += found
    return total


def memory(installation: Installation) -> int:
    """Resident bytes of every process, with pages that they share counted once where the system can tell."""
    parents = [psutil.Process(process.pid) for process in installation.processes.values()]
    family = [*parents, *(child for parent in parents for child in parent.children(recursive=True))]
    if sys.platform == "linux" and len(family) > 1:
        return sum(process.memory_full_info().pss for process in family)
    return sum(process.memory_info().rss for process in family)
