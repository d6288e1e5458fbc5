"""Sending each morning email at most once, however many workers try."""

import logging
import smtplib
from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db.models import Q, QuerySet
from django.utils import timezone

from weirapp.mail.message import compose
from weirapp.mail.models import Subscription
from weirapp.projects.access import visible_projects
from weirapp.projects.models import Project
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.overview import Glance, glances
from weirapp.runs.projection import PROJECTION

logger = logging.getLogger(__name__)

RETRY = timedelta(minutes=15)
REFUSALS = (smtplib.SMTPRecipientsRefused, smtplib.SMTPResponseException)
"""The server answered no, so nothing was sent."""


def send_due() -> tuple[int, int]:
    """How many emails were sent, and how many failed."""
    if not settings.EMAIL_IS_SET_UP:
        return 0, 0
    due = _due()
    if not due:
        return 0, 0
    connection = get_connection()
    try:
        connection.open()
    except OSError as error:
        _failed(Subscription.objects.filter(pk__in=[one.pk for one, _ in due]), error, retry=True)
        return 0, len(due)
    try:
        outcomes = [_send(subscription, glance, connection) for subscription, glance in due]
    finally:
        with suppress(OSError):
            connection.close()
    return outcomes.count(True), outcomes.count(False)


def _due() -> list[tuple[Subscription, Glance]]:
    """For each project in season whose hour has come, those of its people who have not had today's."""
    due = []
    for glance in glances(list(Project.objects.filter(subscriptions__active=True).distinct())):
        project = glance.project
        hour = project.report_due if project.email_at is None else project.email_at
        if not glance.in_season or timezone.now().astimezone(project.zone).time() < hour:
            continue
        waiting = [
            one
            for one in _unsent(glance.today).filter(project=project).select_related("user")
            if one.user.is_active and one.user.email and visible_projects(one.user).contains(project)
        ]
        if waiting:
            fresh = _brought_up_to_date(glance)
            due += [(one, fresh) for one in waiting]
    return due


def _unsent(day: date) -> QuerySet[Subscription]:
    not_waiting = Q(retry_at=None) | Q(retry_at__lte=timezone.now())
    return Subscription.objects.filter(not_waiting, active=True).exclude(claimed_for__gte=day)


def _brought_up_to_date(glance: Glance) -> Glance:
    """A projection that cannot be worked out must not hold back the alerts. The email says it is stale."""
    for run in glance.runs:
        if run.stale and glance.season:
            try:
                read.stored(PROJECTION, Subject(glance.project, run.species, glance.season.year), fresh=True)
            except Exception:
                logger.exception(
                    "Could not refresh %s %s for its email", glance.project.slug, run.species.slug
                )
    return glances([glance.project])[0]


def _send(subscription: Subscription, glance: Glance, connection: Any) -> bool | None:
    """None if another worker got there first. The claim comes before the sending."""
    row = Subscription.objects.filter(pk=subscription.pk)
    try:
        message = EmailMessage(*compose(glance), to=[subscription.user.email], connection=connection)
        message.message()
        connection.open()
    except Exception as error:  # one that cannot be made must not hold up the rest
        _failed(row, error, retry=True)
        return False
    if not _unsent(glance.today).filter(pk=subscription.pk).update(claimed_for=glance.today):
        return None
    try:
        message.send()
    except OSError as error:
        # A link that breaks while sending may have delivered it, so only a refusal is tried again.
        refused = isinstance(error, REFUSALS)
        _failed(row, error, retry=refused)
        if refused:
            row.update(claimed_for=None)
        with suppress(OSError):
            connection.close()
        return False
    row.update(sent_at=timezone.now(), failure="", retry_at=None)
    return True


def _failed(rows: QuerySet[Subscription], error: Exception, *, retry: bool) -> None:
    logger.warning("A morning email could not be sent: %s", error)
    rows.update(
        failure=f"{type(error).__name__}: {error}"[:500], retry_at=timezone.now() + RETRY if retry else None
    )
