"""Celery tasks. The database says what is stale; a message only says when to look."""

import logging
from typing import Any

from celery.signals import worker_ready

from weirapp.celery import app
from weirapp.results import compute

logger = logging.getLogger(__name__)

RESULTS_PER_TASK = 10


@app.task(name="weir.refresh")
def refresh(project_id: int) -> None:
    """Recompute a few of a project's stale results, then go to the back of the queue if more remain."""
    if all(compute.refresh_next(project_id) for _ in range(RESULTS_PER_TASK)):
        nudge(project_id)


@app.task(name="weir.sweep")
def sweep() -> None:
    """Make up for lost messages, dead workers and new method versions."""
    for project_id in compute.waiting().values_list("project_id", flat=True).distinct():
        nudge(project_id)


@worker_ready.connect
def sweep_at_start(**_: Any) -> None:
    sweep.delay()


def nudge(project_id: int) -> None:
    try:
        refresh.delay(project_id)
    except Exception as error:
        # The write is already committed, so no broker fault may turn it into an error for the crew.
        logger.warning("The broker could not be reached (%s). The next sweep will catch up.", error)
