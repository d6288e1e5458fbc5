from datetime import UTC, datetime, timedelta

import pytest

from tests.helpers import Person, add_counts, add_goal, add_history, make_project
from tests.servers import free_port, wait_for
from tests.stocks.runs import add_stocks, post, share
from weirapp.mail import sending
from weirapp.mail.tasks import morning_emails

ROUTE = "/api/v1/me/morning-email/"


@pytest.fixture
def reader(settings, mailbox, project, manager, set_clock):
    """It is 08:00 on 16 June. The worker has not caught up with the counts."""
    settings.EMAIL_IS_SET_UP, settings.EMAIL_BACKEND = True, "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT, settings.SITE_URL = (
        "127.0.0.1",
        mailbox.port,
        "https://weir.test",
    )
    set_clock("2021-06-16T16:00")
    add_history(project)
    add_counts(project, "2021-06-14", [50, 150])
    manager.browser.post("/account/morning-email/", {"email": "office@weir.test", "projects": "river"})
    return manager


def test_it_has_the_alerts_and_both_projections_as_plain_text(reader, mailbox, project):
    add_goal(project, 150)
    reader.call("patch", "", {"name": "Fish & <b>River</b>\nBcc: x@weir.test"})
    morning_emails()
    [message] = mailbox.messages
    assert (message["To"], message["Bcc"], message.get_content_type()) == (
        "office@weir.test",
        None,
        "text/plain",
    )
    assert message["Subject"] == "Fish & <b>River</b> Bcc: x@weir.test, 16 June: 1 alert"
    for words in (
        "Fish & <b>River</b>",
        "Chinook reached the lower goal of 150 on 15 June.",
        "(80% range ",
        "Mean timing gives 500.",
        "Yesterday: 150. Through 15 June: 200.",
        "https://weir.test/projects/river/",
    ):
        assert words in message.get_content()


@pytest.mark.same_in_both_modes
def test_it_has_each_stock_against_its_goal(reader, mailbox):
    """The late run is 20% of 14 June's 50 fish and 40% of 15 June's 150."""
    add_stocks(reader, inseason_curve="straight_lines", weir_days=0)
    post(reader, "stock-goals", stock="early", lower=200, first_year=2020)
    share(reader, "06-14", 0.2)
    share(reader, "06-15", 0.4)
    morning_emails()
    assert "Early is at 130, 70 short of its goal" in mailbox.messages[0].get_content()


def test_it_goes_once_a_day_from_the_set_hour_while_the_weir_runs(reader, mailbox, set_clock):
    for utc, sent in (
        ("06-16T15:59", 0),
        ("06-16T16:00", 1),
        ("06-17T07:59", 1),
        ("06-17T16:00", 2),
        ("09-01T16:00", 2),
    ):
        set_clock(f"2021-{utc}")
        morning_emails()
        reader.api.put(ROUTE, {"email": "", "projects": []})
        reader.api.put(ROUTE, {"email": "office@weir.test", "projects": ["river"]})
        morning_emails()
        assert len(mailbox.messages) == sent


def test_two_workers_that_both_find_it_due_send_one(reader, mailbox, monkeypatch):
    due = sending._due()
    monkeypatch.setattr(sending, "_due", lambda: due)
    assert [sending.send_due(), sending.send_due(), len(mailbox.messages)] == [(1, 0), (0, 0), 1]


@pytest.mark.parametrize("fault", ["down", "refused", "cut off"])
def test_a_fault_is_shown_and_neither_loses_nor_doubles_it(reader, mailbox, settings, set_clock, fault):
    settings.EMAIL_PORT = free_port() if fault == "down" else mailbox.port
    mailbox.answer = "451 Try later" if fault == "refused" else None
    assert sending.send_due() == (0, 1)
    assert "The last email for River failed" in reader.browser.get("/account/morning-email/").text
    settings.EMAIL_PORT, mailbox.answer = mailbox.port, "250 OK"
    assert sending.send_due() == (0, 0)
    set_clock("2021-06-16T16:15")
    morning_emails()
    assert len(mailbox.messages) == 1


def test_someone_taken_off_the_project_gets_no_more(reader, mailbox, project):
    project.members.get(user=reader.user).delete()
    morning_emails()
    assert (mailbox.messages, reader.api.get(ROUTE).json()["projects"]) == ([], [])


@pytest.mark.parametrize(
    ("email", "slug", "demo", "why"),
    [
        ("nobody", "river", False, "valid email"),
        ("", "river", False, "Give an address"),
        ("a@weir.test", "other", False, "not in it"),
        ("a@weir.test", "river", True, "Demo accounts"),
    ],
)
def test_a_bad_subscription_is_refused(project, email, slug, demo, why):
    make_project("other")
    person = Person(project, "viewer", is_demo=demo)
    assert why in person.api.put(ROUTE, {"email": email, "projects": [slug]}).json()["detail"]
    assert not person.user.subscriptions.exists()


def test_a_server_sends_it_from_its_settings_and_the_command_does_not_repeat_it(installation, mailbox):
    assert "WEIR_EMAIL_URL" in installation.weir("send_emails", check=False).stderr
    installation.env |= {
        "WEIR_EMAIL_URL": f"smtp://127.0.0.1:{mailbox.port}",
        "WEIR_EMAIL_FROM": "w@weir.test",
    }
    yesterday = datetime.now(UTC).date() - timedelta(days=1)
    script = f"""
from datetime import time
from tests.helpers import Person, add_counts, make_project
project = make_project(time_zone="UTC", email_at=time(0))
add_counts(project, "{yesterday}", [7])
user = Person(project, "viewer", email="office@weir.test").user
user.subscriptions.create(project=project)
"""
    installation.weir("shell", "-c", script)
    # Beat's first call comes after a minute, so the deployed worker is called as beat would call it.
    if "REDIS_URL" in installation.env:
        installation.start_celery("worker")
        installation.weir("shell", "-c", "from weirapp.mail.tasks import *; morning_emails.delay()")
    else:
        installation.serve()
    wait_for(lambda: mailbox.messages, "the morning email")
    assert installation.weir("send_emails").stdout == "Sent 0 emails.\n"
    assert [message["From"] for message in mailbox.messages] == ["w@weir.test"]
