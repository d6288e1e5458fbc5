"""The ways in which field tools lose or double an entry, each in a real browser behind a link that fails."""

import json
import re
import shutil
import threading
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from playwright.sync_api import expect

from tests.browser.steps import (
    NOT_SENT,
    chinook,
    enter,
    give_password,
    kept_on_device,
    length,
    press,
    send,
    status,
    tally,
    wait_until_ready,
)
from tests.servers import ROOT, Installation, wait_for

once = pytest.mark.same_in_both_modes
REPORT, FISH = "reports/2021-06-15/", "fish/2021-06-15/"
FILL_LOCAL_STORAGE = """() => {
    for (let size = 1 << 22, at = 0; size >= 1; ) {
        try { localStorage.setItem(`${at++}`, "0".repeat(size)); } catch { size >>= 1; }
    }
}"""
WATCH_CONNECTIONS = """
    const open = indexedDB.open.bind(indexedDB);
    window.connections = [];
    indexedDB.open = (...given) => {
        const request = open(...given);
        request.addEventListener("success", () => connections.push(request.result));
        return request;
    };
"""


def go(site, page, route):
    page.goto(f"{site.url}/{route}")
    expect(page.locator("fieldset:disabled")).to_have_count(0)


def report_unsent(site, page, fish, route=REPORT):
    go(site, page, route)
    chinook(page).fill(str(fish))
    send(page, NOT_SENT)


def site_day(days=0):
    return datetime.now(ZoneInfo("America/Anchorage")).date() + timedelta(days=days)


def all_sent(site, page):
    go(site, page, "outbox/")
    status(page).to_contain_text("Nothing is waiting")


@once
def test_the_browser_finds_nothing_to_stop_it_installing_and_is_asked_to_keep_its_storage(site):
    device = site.device(360)
    device.add_init_script(
        "if (isSecureContext) navigator.storage.persist = async () => (window.asked = true)"
    )
    page = site.sign_in("crew", "reports/", device=device)
    wait_until_ready(page)
    assert page.evaluate("window.asked")
    devtools = device.new_cdp_session(page)
    assert devtools.send("Page.getAppManifest")["errors"] == []
    errors = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}
    site.cut()
    page.goto(f"{site.root}/field/")
    expect(page.get_by_role("heading", name="Daily reports")).to_be_visible()
    page.get_by_role("link", name="Dashboard").click()
    expect(page.get_by_role("heading")).to_have_text("This page needs a link")


@once
def test_reloading_or_closing_the_tab_without_a_link_loses_nothing(site, tablet):
    tablet.context.set_offline(True)
    site.cut()
    go(site, tablet, FISH)
    length(tablet).fill("715")
    go(site, tablet, "interviews/2021-06-15/")
    tablet.get_by_label("People").fill("3")
    go(site, tablet, REPORT)
    tally(tablet, 3)
    tablet.reload()
    expect(chinook(tablet)).to_have_value("3")
    status(tablet).to_contain_text("On this device only")
    send(tablet, NOT_SENT)
    tablet.get_by_label("Comments").fill("Bear")
    again = tablet.context.new_page()
    tablet.close()
    for route, label, typed in ((FISH, "Mid-eye to fork", "715"), ("interviews/2021-06-15/", "People", "3")):
        go(site, again, route)
        expect(again.get_by_label(label)).to_have_value(typed)
    go(site, again, REPORT)
    expect(again.get_by_label("Comments")).to_have_value("Bear")
    send(again, NOT_SENT)
    assert site.link.writes == []
    site.restore()
    again.context.set_offline(False)
    status(again).to_contain_text("Received by the office")
    assert (site.report()["chinook"]["upstream"], site.report()["comments"]) == (3, "Bear")


def test_a_week_without_a_link(site):
    days = [site_day(at) for at in range(-8, 0)]
    if days[0].year != site_day().year:  # a season is one calendar year
        days = [day - timedelta(days=9) for day in days]
    site.call("patch", "species/chinook/", json={"first_month": None, "last_month": None})
    site.send(days[0], counts=[{"species": "chinook", "upstream": 40}])
    site.call("post", "sampling-plans/", json={"species": "chinook", "year": days[0].year, "one_in": 30})
    page = site.sign_in("crew", f"reports/{days[0]}/", width=360)
    expect(chinook(page)).to_have_value("40")
    go(site, page, "reports/")
    wait_until_ready(page)
    site.cut()
    for number, day in enumerate(days[1:], 1):
        report_unsent(site, page, 40 + number, f"reports/{day}/")
    expect(page.locator("[data-species=chinook] small")).to_have_text("Day before 46Season to date 348")
    chinook(page).fill("470")
    send(page, "Check the marked field")
    expect(chinook(page)).to_have_accessible_description(re.compile("10 times the count"))
    chinook(page).fill("49")
    send(page, NOT_SENT)
    go(site, page, f"fish/{days[-1]}/")
    expect(page.locator("#tally-line")).to_contain_text("10 to go")  # 301 fish through the day before
    enter(page, "700f")
    expect(page.locator("#tally-line")).to_contain_text("1 listed; 9 to go")
    go(site, page, f"interviews/{days[-1]}/")
    page.get_by_text("Above the weir").tap()
    press(page, "Missed party")
    status(page).to_contain_text("10 on this device")

    page.clock.install(time=datetime.now(UTC) + timedelta(days=7))
    go(site, page, "reports/")
    expect(page.locator("#days .badge", has_text="On this device")).to_have_count(7)
    site.restore()
    page.clock.run_for(15_000)
    expect(page.locator("#outbox-link")).to_have_text("Outbox")
    sent = [path.split("/")[5:7] for path, _ in site.link.writes]
    assert sent[:8] == [["reports", str(day)] for day in (*days[1:], days[-1])]
    assert [route for route, _ in sent[8:]] == ["fish", "interviews"]
    counts = site.stored(f"counts/?year={days[0].year}", "upstream")
    assert counts == [(40,), (41,), (42,), (43,), (44,), (45,), (46,), (49,)]
    assert (site.stored("fish/", "metf_mm"), site.stored("conflicts/", "id")) == ([(700,)], [])
    assert kept_on_device(page) == []


@once
def test_the_home_page_without_a_link_has_todays_target_and_the_running_total(site):
    site.call("patch", "species/chinook/", json={"first_month": None, "last_month": None})
    today = site_day()
    site.send(today, counts=[{"species": "chinook", "upstream": 30}])
    plan = {"rule": "fixed", "per_period": 5, "first_day": str(today), "period_days": 1, "periods": 1}
    site.call("post", "sampling-plans/", json={"species": "chinook", "year": today.year, **plan})
    page = site.sign_in("crew", "reports/", width=360)
    wait_until_ready(page)
    site.cut("silent")
    page.get_by_role("link", name="Sample 5 Chinook today").click()
    expect(length(page)).to_be_focused()
    site.cut()
    enter(page, "700f")
    report_unsent(site, page, 36, f"reports/{today}/")
    go(site, page, "reports/")
    expect(page.locator("#targets")).to_contain_text("Sample 4 more Chinook today")
    expect(page.locator("#running-total td").first).to_have_text("36")
    expect(page.locator("#days tr").nth(1)).to_contain_text("14 Jun 2021")


def test_the_server_saved_but_its_answer_was_lost(site, phone):
    site.cut("deaf")
    tally(phone, 2)
    send(phone, NOT_SENT)
    assert site.report()["chinook"]["upstream"] == 2
    site.send("2021-06-15", base=1, stage_cm=41)
    phone.reload()
    expect(chinook(phone)).to_have_value("2")
    phone.get_by_role("textbox", name="Upstream", exact=True).fill("3")
    send(phone, NOT_SENT)
    site.restore(phone)
    status(phone).to_contain_text("Received by the office")
    assert (site.report()["chinook"]["upstream"], site.report()["version"]) == (3, 3)
    expect(phone.get_by_label("Stage (cm)")).to_have_value("41")


def test_two_retries_at_once(site, tablet):
    site.cut()
    go(site, tablet, REPORT)
    tally(tablet, 2)
    send(tablet, NOT_SENT)
    other = tablet.context.new_page()
    go(site, other, REPORT)
    status(other).to_contain_text(NOT_SENT)
    site.link.gate = threading.Barrier(2)
    site.restore(tablet, other)
    status(tablet).to_contain_text("Received by the office")
    status(other).to_have_text("The office has this report.")
    wait_for(lambda: len(site.link.writes) == 2, "both retries")
    assert site.link.writes[0] == site.link.writes[1]
    assert (site.report()["chinook"]["upstream"], site.report()["version"]) == (2, 1)


@once
def test_one_draft_in_two_tabs(site, phone):
    other = phone.context.new_page()
    go(site, other, REPORT)
    tally(phone, 2)
    expect(chinook(other)).to_have_value("2")
    other.get_by_label("Stage (cm)").fill("55")
    expect(phone.get_by_label("Stage (cm)")).to_have_value("55")
    send(other)
    status(phone).to_have_text("The office has this report.")
    send(phone, "The office has this report.")
    assert [site.report()[name] for name in ("stage_cm", "version")] == [55, 1]
    assert site.report()["chinook"]["upstream"] == 2

    for page in (phone, other):
        go(site, page, FISH)
    length(phone).fill("715")
    expect(length(other)).to_have_value("715")
    other.get_by_text("Female", exact=True).tap()
    press(other, "Save fish")
    expect(length(phone)).to_have_value("")
    expect(phone.get_by_label("Position")).to_have_value("2")
    status(phone).to_contain_text("All received")
    assert site.stored("fish/", "metf_mm") == [(715,)]


@once
def test_the_login_expired_overnight(site, tablet):
    tablet.context.clear_cookies()
    go(site, tablet, REPORT)
    expect(tablet.locator("#notices")).to_contain_text("You are signed out")
    chinook(tablet).fill("17")
    send(tablet, "You are signed out")
    assert site.stored("reports/?year=2021", "date") == [("2021-06-14",)]
    tablet.locator("#status").get_by_role("link", name="Sign in").click()
    expect(tablet.locator("#unsent")).to_contain_text("1 entry on this device")
    give_password(tablet, *tablet.person)
    status(tablet).to_have_text("The office has this report.")
    assert (site.report()["chinook"]["upstream"], site.report()["updated_by"]) == (17, tablet.person[0])


@once
def test_another_person_signs_in_on_the_same_tablet(site, tablet):
    site.cut()
    report_unsent(site, tablet, 17)
    tablet.get_by_label("Comments").fill("Half a thought")
    tablet.route("**/api/v1/**", lambda route: route.abort())
    tablet.context.clear_cookies()
    site.restore()
    second = site.sign_in("crew", REPORT, device=tablet.context)
    expect(second.locator("#notices")).to_contain_text(f"1 entry by {tablet.person[0]} on this device")
    status(second).to_have_text("Nothing entered yet.")
    expect(second.get_by_label("Comments")).to_have_value("")

    tablet.unroute("**/api/v1/**")
    site.restore(tablet)
    expect(tablet.locator("#notices")).to_contain_text("Someone else has signed in")
    wait_for(lambda: site.link.writes, "the first person's page to try")
    assert site.stored("reports/?year=2021", "date") == [("2021-06-14",)]

    go(site, second, "reports/")
    wait_until_ready(second)
    site.cut()
    go(site, second, "outbox/")
    expect(second.locator(".me")).to_have_text(second.person[0])
    site.restore()
    press(second, "Send them in my name")
    expect(second.locator("#others-outcome")).to_have_text("1 received now.")
    expect(second.locator("#others")).to_be_hidden()
    [change] = site.stored("changes/?kind=report&key=2021-06-15", "user", "reason")
    assert change == (second.person[0], f"Sent for {tablet.person[0]}, who typed it.")
    expect(tablet.get_by_label("Comments")).to_have_value("Half a thought")


@once
def test_signing_out_clears_the_offices_records_from_the_device_but_not_what_is_unsent(site, tablet):
    go(site, tablet, REPORT)
    chinook(tablet).fill("17")
    tablet.goto(f"{site.root}/account/")
    press(tablet, "Sign out")
    tablet.wait_for_url("**/sign-in/")
    wait_for(lambda: not tablet.evaluate("caches.has('weir')"), "the pages to go")
    give_password(tablet, *tablet.person)
    tablet.wait_for_url(f"{site.root}/")
    tablet.route("**/field-copy/**", lambda route: route.abort())
    go(site, tablet, REPORT)
    expect(tablet.locator("#notices")).to_contain_text("no copy of 2021")
    expect(chinook(tablet)).to_have_value("17")


@once
def test_the_app_was_updated_while_entries_waited(site, server, tablet, tmp_path):
    for folder in ("api", "estimates", "static", "templates", "tests", "weirapp"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copy(ROOT / "manage.py", tmp_path)
    with (tmp_path / "static/outbox.js").open("a") as script:
        script.write("window.updated = true;\n")
    with (tmp_path / "static/service_worker.js").open("a") as script:
        script.write("// updated\n")
    site.cut()
    report_unsent(site, tablet, 17)
    tablet.get_by_label("Stage (cm)").fill("41")
    tablet.goto("about:blank")
    with Installation(tmp_path, checkout=tmp_path) as updated:
        updated.env = server.env
        updated.serve()
        site.link.to = updated.url
        site.cut("deaf")
        go(site, tablet, "reports/")
        wait_until_ready(tablet)
        site.cut()
        go(site, tablet, REPORT)
        assert tablet.evaluate("window.updated")
        expect(chinook(tablet)).to_have_value("17")
        site.restore()
        send(tablet)
    assert [site.report()[name] for name in ("stage_cm", "version")] == [41, 2]
    releases = tablet.evaluate("async () => (await (await caches.open('weir')).keys()).map(({ url }) => url)")
    assert len({url.split("/")[4] for url in releases if "/app/" in url}) == 1


@once
def test_entries_left_by_the_releases_before_this_one_are_sent(site, phone):
    """As those releases wrote them. The report and the first fish had arrived, unknown to the device."""
    ids = [f"00000000-0000-4000-8000-{site.link.server_port:010}{at:02}" for at in range(5)]
    fish = {"date": "2021-06-15", "species": "chinook", "sex": "female", "metf_mm": "700"}
    site.call("put", f"fish/{ids[4]}/", json={"submission_id": ids[0], "base_version": None, **fish})
    counts = [{"species": "chinook", "upstream": "17"}]
    site.call("put", REPORT, json={"submission_id": ids[3], "base_version": None, "counts": counts})
    owner = f"{phone.locator('body').get_attribute('data-user')}.{site.slug}"
    entry = {"format": 1, "route": "fish", "record": ids[4], "date": "2021-06-15", "baseVersion": None}
    typed = {"counts.chinook.upstream": "17"}
    unanswered = {"id": ids[3], "baseVersion": None, "changes": typed, "reason": "", "confirmed": []}
    draft = {"format": 1, "baseVersion": None, "saved": {}, "reason": ""}
    left = {
        f"weir.outbox.{owner}.{ids[at]}": entry | {"id": ids[at], "order": at, "changes": changes}
        for at, changes in enumerate((fish, {"metf_mm": "710"}, {"metf_mm": "720"}))
    } | {
        f"weir.draft.{owner}.2021-06-15": draft
        | {"changes": {"counts.chinook.upstream": "18"}, "unanswered": unanswered},
        f"weir.draft.{owner}.2021-06-16": draft | {"changes": {"stage_cm": "44"}, "unanswered": None},
    }
    phone.goto(f"{site.root}/healthz")
    phone.evaluate(
        "(left) => Object.assign(localStorage, left)", {key: json.dumps(one) for key, one in left.items()}
    )
    go(site, phone, REPORT)
    expect(chinook(phone)).to_have_value("18")
    send(phone)
    go(site, phone, "reports/2021-06-16/")
    send(phone)
    assert (site.report()["chinook"]["upstream"], site.report("2021-06-16")["stage_cm"]) == (18, 44)
    assert site.stored("fish/", "metf_mm", "version") == [(720, 3)]


@once
def test_one_store_is_full_and_then_both(site, tablet):
    site.cut()
    go(site, tablet, REPORT)
    tablet.evaluate(FILL_LOCAL_STORAGE)
    chinook(tablet).fill("17")
    send(tablet, NOT_SENT)
    go(site, tablet, REPORT)
    expect(chinook(tablet)).to_have_value("17")

    # The browser counts a database's free space only now and then, so its refusal is made here.
    tablet.evaluate("() => { IDBObjectStore.prototype.put = function () { this.transaction.abort(); }; }")
    tablet.get_by_label("Stage (cm)").fill("41")
    status(tablet).to_contain_text("storage is full")
    send(tablet, "Keep it open")
    status(tablet).not_to_contain_text("On this device")
    site.restore(tablet)
    status(tablet).to_contain_text("Received by the office")
    assert (site.report()["chinook"]["upstream"], site.report()["stage_cm"]) == (17, 41)


@once
def test_the_database_was_closed_in_the_background_and_then_the_other_store_was_lost(site, tablet):
    tablet.add_init_script(WATCH_CONNECTIONS)
    site.cut()
    go(site, tablet, REPORT)
    assert tablet.evaluate("connections.map((one) => one.close()).length") == 1
    chinook(tablet).fill("17")
    send(tablet, NOT_SENT)
    tablet.evaluate("localStorage.clear()")  # as a flat battery does, before the browser has written it out
    tablet.reload()
    expect(chinook(tablet)).to_have_value("17")
    site.restore(tablet)
    status(tablet).to_have_text("The office has this report.")
    assert site.report()["chinook"]["upstream"] == 17
    all_sent(site, tablet)


@once
@pytest.mark.parametrize(
    ("zone", "days_out"), [("Pacific/Kiritimati", 0), ("Pacific/Pago_Pago", 3), ("UTC", -400)]
)
def test_the_day_is_the_sites_in_any_zone_and_by_any_clock(site, zone, days_out):
    device = site.device(360, timezone_id=zone)
    device.clock.set_system_time(datetime.now(UTC) + timedelta(days=days_out))
    earliest = datetime.now(ZoneInfo("America/Anchorage")) - timedelta(minutes=1)
    page = site.sign_in("crew", "reports/", device=device)
    wait_until_ready(page)
    site.cut()
    page.reload()
    expect(page.locator("#running-total")).to_contain_text("so far")
    expect(page.get_by_text("clock is wrong")).to_have_count(int(bool(days_out)))
    page.get_by_role("link", name="Today").click()
    tally(page, 1)
    moments = [earliest + timedelta(minutes=minutes) for minutes in range(5)]
    shown = page.url.split("/")[-2], page.get_by_label("From").input_value()
    assert shown in [(f"{one:%Y-%m-%d}", f"{one:%H:%M}") for one in moments]


@once
def test_an_entry_dated_by_a_clock_that_jumped_ahead_is_refused_alone_and_can_be_moved(site, tablet):
    site.cut()
    tablet.context.clock.set_system_time(datetime.now(UTC) + timedelta(days=30))
    go(site, tablet, f"reports/{site_day(30)}/")
    tablet.get_by_label("Stage (cm)").fill("41")
    send(tablet, NOT_SENT)
    report_unsent(site, tablet, 17)
    site.restore()
    go(site, tablet, "outbox/")
    expect(tablet.locator("#entries li")).to_have_count(1)
    expect(tablet.locator("#entries")).to_contain_text("has not come yet at the site")
    assert site.report()["chinook"]["upstream"] == 17
    tablet.get_by_label("The right day").fill("2021-06-16")
    press(tablet, "Send for this day")
    status(tablet).to_contain_text("Nothing is waiting")
    assert site.report("2021-06-16")["stage_cm"] == 41


@once
def test_a_refused_report_returns_to_its_form_with_the_cause(site, phone):
    site.cut()
    chinook(phone).fill("17")
    phone.get_by_label("Pink upstream").fill("0")
    send(phone, NOT_SENT)
    phone.get_by_label("Stage (cm)").fill("41")
    send(phone, NOT_SENT)
    site.call("delete", "species/pink/")
    site.restore(phone)
    status(phone).to_contain_text(re.compile("the office refused it.*“pink”"))
    phone.get_by_label("Pink upstream").fill("")
    send(phone)
    assert (site.report()["chinook"]["upstream"], site.report()["stage_cm"]) == (17, 41)


@once
@pytest.mark.parametrize("proxy", ["portal", "mimic"])
def test_a_proxy_answers_200_with_its_own_page(site, tablet, proxy):
    site.cut(proxy)
    report_unsent(site, tablet, 17)
    go(site, tablet, "reports/")
    expect(tablet.locator("#readiness")).to_contain_text("last heard from")
    site.cut()
    go(site, tablet, REPORT)
    status(tablet).to_contain_text(NOT_SENT)
    site.restore(tablet)
    status(tablet).to_have_text("The office has this report.")
    assert site.report()["chinook"]["upstream"] == 17


@once
def test_two_devices_tallying_different_periods_add_up(site, tablet):
    other = site.sign_in("crew", "reports/", width=360)
    wait_until_ready(other)
    site.cut()
    for page, taps in ((tablet, 3), (other, 4)):
        go(site, page, REPORT)
        tally(page, taps)
        send(page, NOT_SENT)
    for page in (tablet, other):
        site.restore(page)
        status(page).to_contain_text("Received by the office")
    assert (site.report()["chinook"]["upstream"], site.stored("conflicts/", "id")) == (7, [])


@once
def test_the_outbox_is_carried_out_as_a_file_and_the_day_as_text(site, tablet):
    tablet.context.grant_permissions(["clipboard-read", "clipboard-write"])
    go(site, tablet, REPORT)
    site.cut()
    go(site, tablet, FISH)
    enter(tablet, "700f")
    report_unsent(site, tablet, 17)
    chinook(tablet).fill("18")
    tablet.get_by_label("Pink upstream").fill("0")
    tablet.get_by_label("Stage (cm)").fill("41")
    send(tablet, NOT_SENT)
    tablet.get_by_text("As text").click()
    press(tablet, "Copy")
    expect(tablet.locator("#summary-length")).to_have_text("Copied.")
    text = f"{site.slug} 15 Jun 2021. Chinook 18 (season 68, 1 sampled). 0 Pink. Stage 41cm"
    assert tablet.evaluate("navigator.clipboard.readText()") == text
    go(site, tablet, "outbox/")
    with tablet.expect_download() as download:
        press(tablet, "Save to a file")
    tablet.goto("about:blank")

    site.restore()
    office = site.sign_in("biologist", "outbox/")
    office.get_by_label("Outbox file").set_input_files(download.value.path())
    for outcome in ("3 received now.", "3 already with the office."):
        press(office, "Upload")
        expect(office.locator("#outcome")).to_have_text(outcome)
    all_sent(site, tablet)
    assert (site.report()["chinook"]["upstream"], site.report()["version"]) == (18, 2)
    assert site.stored("fish/", "metf_mm", "version") == [(700, 1)]
