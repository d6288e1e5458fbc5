"""What the morning email says. It is plain text, so that nothing a person typed is read as markup."""

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse

from weirapp.core.formats import day_month, plural
from weirapp.runs.alerts import alerts
from weirapp.runs.overview import Glance


def compose(glance: Glance) -> tuple[str, str]:
    """The subject and the body."""
    project, raised = glance.project, alerts(glance)
    count = plural(len(raised), "alert") if raised else "no alerts"
    subject = f"{project}, {day_month(glance.today)}: {count}{' (simulated data)' * project.simulated}"
    context = {
        "glance": glance,
        "alerts": raised,
        "not_yet_due": glance.last_due < glance.yesterday
        and (glance.last_report or glance.last_due) < glance.yesterday,
        "site": settings.SITE_URL,
        "dashboard": reverse("dashboard", args=[project.slug]),
    }
    return " ".join(subject.split()), render_to_string("mail/morning.txt", context).strip() + "\n"
