import gc
import os
from datetime import UTC, datetime

import pytest
from hypothesis import settings as hypothesis_settings

from tests.helpers import Person, make_project
from tests.servers import SHARED, Installation

hypothesis_settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None
)
hypothesis_settings.load_profile("seeded")
gc.set_threshold(50_000)  # by default, collecting keeps walking all of Django, SciPy and pytest


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"A skip is a failure in CI. {report.longrepr[-1]}"
    return report


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "real").is_dir():
        pytest.skip("The real files are not in a `shared` folder beside the checkout.")
    return SHARED


@pytest.fixture
def project(db):
    return make_project()


@pytest.fixture
def crew(project):
    return Person(project, "crew")


@pytest.fixture
def biologist(project):
    return Person(project, "biologist")


@pytest.fixture
def manager(project):
    return Person(project, "manager")


@pytest.fixture
def set_clock(monkeypatch):
    def set_to(utc):
        monkeypatch.setattr(
            "django.utils.timezone.now", lambda: datetime.fromisoformat(utc).replace(tzinfo=UTC)
        )

    return set_to


@pytest.fixture
def installation(tmp_path):
    """An empty installation, in whichever mode the suite is running."""
    with Installation(tmp_path) as made:
        made.follow_environment()
        yield made
