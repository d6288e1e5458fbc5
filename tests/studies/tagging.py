"""Entering the fish of small studies whose numbers can be worked out by hand."""

from uuid import uuid4

from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.studies.capture import CAPTURE


def day_of(event):
    return f"2021-06-{event + 9}"


def catch(project, event, *fish):
    documents = {
        str(uuid4()): {"date": day_of(event), "species": "chinook", "event": event, **one} for one in fish
    }
    write_records(project, CAPTURE, documents, Author())
    return list(documents)


def tagged(first, last, **more):
    return [{"new_tag": f"{number:04}", **more} for number in range(first, last + 1)]


def found(first, last, **more):
    return [{"tag": f"{number:04}", **more} for number in range(first, last + 1)]


def send(person, event, **fish):
    return person.put("captures", **{"date": day_of(event), "species": "chinook", "event": event} | fish)


def simple_study(project):
    """49 marked, 99 examined and 19 recaptured, for which Chapman gives 50 × 100 / 20 − 1 = 249."""
    catch(project, 1, *tagged(1, 49))
    catch(project, 2, *found(1, 19), {"fish": 80})
    return project.studies.get()


def add_study(person, **settings):
    response = person.call("post", "studies/", {"species": "chinook", "year": 2021, **settings})
    assert response.status_code == 201, response.content
    return response.json()


def counts(person, **query):
    result = person.estimate("mark-recapture", **query)
    return result["marked"], result["examined"], result["recaptured"]
