"""1,000 submissions from five devices, over a network that drops, repeats and reorders them."""

import random
from collections import Counter
from datetime import date, timedelta
from uuid import UUID

import pytest

from tests.helpers import Person
from weirapp.counts.models import Count
from weirapp.interviews.models import Catch

DAYS = [str(date(2021, 6, 1) + timedelta(days=at)) for at in range(40)]


class Device:
    """It makes its entries without a link, and keeps its own account of what they come to."""

    def __init__(self, person, rng):
        self.person, self.rng, self.outbox, self.last = person, rng, [], {}
        self.periods, self.fish, self.parties = {}, {}, {}

    def new_id(self):
        return str(UUID(int=self.rng.getrandbits(128), version=4))

    def add(self, route, **body):
        body |= {"submission_id": self.new_id(), "base_version": None, "follows": self.last.get(route)}
        self.last[route] = body["submission_id"]
        self.outbox.append((self, route, body))

    def work(self):
        rng, day, number = self.rng, self.rng.choice(DAYS), self.rng.randint(1, 9)
        job = rng.choice(["tally", "tally", "fish", "party"])
        own = {"tally": self.periods, "fish": self.fish, "party": self.parties}[job]
        correcting = bool(own) and rng.random() < 0.3
        key = rng.choice(sorted(own)) if correcting else (day, self.new_id())
        own[key] = number
        if job == "tally":
            new = {} if correcting else {"species": "chinook"}
            self.add(f"reports/{key[0]}/", periods=[{"id": key[1], "upstream": number, **new}])
        elif job == "fish":
            new = {} if correcting else {"date": day, "species": "chinook"}
            self.add(f"fish/{key[1]}/", metf_mm=700 + number, **new)
        else:
            new = {} if correcting else {"date": day, "gear": "rod", "place": "below"}
            self.add(f"interviews/{key[1]}/", catches=[{"species": "chinook", "kept": number}], **new)


@pytest.mark.timeout(900)  # its thousands of requests come near the usual limit on a slow, busy machine
@pytest.mark.same_in_both_modes  # they arrive one at a time; the browser tests send two at once
def test_each_is_stored_exactly_once(project):
    rng = random.Random(20210615)
    devices = [Device(Person(project, "crew", f"crew{at}"), rng) for at in range(5)]
    for _ in range(1000):
        rng.choice(devices).work()
    entries = [entry for device in devices for entry in device.outbox]
    unreceived, befell = {body["submission_id"] for *_, body in entries}, Counter()
    while unreceived:
        # Each is delayed by up to 30 places, and a repeat by far more.
        due = [entry for entry in entries if entry[2]["submission_id"] in unreceived]
        flight = [(at + rng.uniform(0, 30), entry) for at, entry in enumerate(due)]
        flight += [(at + rng.uniform(0, 300), entry) for at, entry in enumerate(due) if rng.random() < 0.1]
        befell["repeated"] += len(flight) - len(due)
        for _, (device, route, body) in sorted(flight, key=lambda pair: pair[0]):
            if rng.random() < 0.1:
                befell["request dropped"] += 1
                continue
            answer = device.person.call("put", route, body)
            if answer.status_code != 200:
                assert list(answer.json()["fields"]) == ["follows"]
                befell["came too early"] += 1
            elif rng.random() < 0.1:
                befell["answer dropped"] += 1
            else:
                unreceived.discard(answer.json()["receipt"])
    assert len(befell) == 4
    assert min(befell.values()) > 50

    assert sorted(
        map(str, project.submissions.filter(status="applied").values_list("pk", flat=True))
    ) == sorted(body["submission_id"] for *_, body in entries)
    totals = Counter()
    for device in devices:
        for (day, _), fish in device.periods.items():
            totals[day] += fish
    assert {str(day): fish for day, fish in Count.objects.values_list("report__date", "upstream")} == totals
    lengths = {key: 700 + number for device in devices for (_, key), number in device.fish.items()}
    assert sorted(project.fish.values_list("key", "metf_mm")) == sorted(lengths.items())
    kept = {key: number for device in devices for (_, key), number in device.parties.items()}
    assert sorted(Catch.objects.values_list("interview__key", "kept")) == sorted(kept.items())
