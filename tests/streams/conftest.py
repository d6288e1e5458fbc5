import pytest

from tests.streams.region import set_up


@pytest.fixture
def region(project):
    set_up(project)
    return project
