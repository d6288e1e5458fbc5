import pytest
from django.db import transaction

from tests.exports.seasons import full_project


@pytest.fixture(scope="module")
def made(django_db_setup, django_db_blocker):
    """Made once, in a transaction within which each test has its own."""
    with django_db_blocker.unblock(), transaction.atomic():
        yield full_project()
        transaction.set_rollback(True)


@pytest.fixture
def staff(made, db):
    made.project.refresh_from_db()
    return made
