"""Recomputing a study of 100,000 captures from the database: `python -m benchmarks.large_study`."""

import json
import tempfile

from tests.servers import Installation

FILL = """
import numpy as np
from itertools import islice
from uuid import uuid4
from tests.helpers import make_project
from tests.studies.simulated import Closed, Open
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.write import save_record
from weirapp.studies.capture import CAPTURE
for slug, design in (
    ("closed", Closed(220_000, (0.35,) * 3, (0.35,) * 3, small=(0.35, 0.35), tag_loss=0.1)),
    ("open", Open(240_000, tag_loss=0.1)),
):
    project, sent = make_project(slug), islice(design.catch(np.random.default_rng(1)), 100_000)
    captures = {str(uuid4()): {"species": "chinook"} | {k: v for k, v in one.items() if v} for one in sent}
    write_records(project, CAPTURE, captures, Author())
    study = project.studies.get()
    study.design = design.design
    save_record(study, Author())
    for event, role in zip(study.events.all(), design.roles):
        event.role = role
        save_record(event, Author())
"""
RECOMPUTE = """
import json, resource, time
from weirapp.projects.models import Project
from weirapp.results import compute, read
project, times = Project.objects.get(slug={slug!r}), []
for _ in range(3):
    start = time.perf_counter()
    result = compute.compute(read.find_declaration({name!r}), read.find_subject(project, None, 2021), {{}})
    compute.store(project.results.get(name={name!r}, species="chinook").pk, result)
    times.append(time.perf_counter() - start)
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
print(json.dumps([project.captures.count(), times, peak, result.summary["sentence"]]))
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as directory, Installation(directory) as installation:
        installation.follow_environment()
        installation.weir("migrate")
        installation.weir("shell", "--command", FILL)
        for slug, name in (("closed", "mark-recapture"), ("open", "jolly-seber")):
            output = installation.weir("shell", "--command", RECOMPUTE.format(slug=slug, name=name)).stdout
            captures, times, peak, sentence = json.loads(output.splitlines()[-1])
            print(
                f"{name}, {captures:,} captures: "
                f"{', '.join(f'{one:.2f}' for one in times)} s (target under 3); "
                f"peak {peak / 1e6:.0f} MB (target under 500). {sentence}"
            )


if __name__ == "__main__":
    main()
