"""A real Celery worker and its timer, as threads of the web process, for running without Redis."""

import threading
import time
from functools import cache

from django.conf import settings

from weirapp.celery import app
from weirapp.results.tasks import sweep


@cache
def start() -> None:
    app.set_default()
    # No prefetch limit: this pool acknowledges between messages, so a limit would stall a burst.
    worker = app.WorkController(
        pool="solo",
        concurrency=1,
        prefetch_multiplier=0,
        without_heartbeat=True,
        without_mingle=True,
        without_gossip=True,
    )
    threading.Thread(target=worker.start, name="celery-worker", daemon=True).start()
    threading.Thread(target=_sweep_forever, name="celery-sweep", daemon=True).start()


def _sweep_forever() -> None:
    while True:
        sweep.apply_async(expires=2 * settings.SWEEP_SECONDS)
        time.sleep(settings.SWEEP_SECONDS)
