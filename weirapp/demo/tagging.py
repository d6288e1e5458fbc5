"""A simulated mark-recapture study for `deshka-demo`, fish by fish."""

from collections.abc import Iterator
from datetime import date, timedelta
from uuid import UUID

import numpy as np

from weirapp.projects.models import Project
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.write import save_record, writing
from weirapp.studies.capture import CAPTURE
from weirapp.studies.models import Event, Study
from weirapp.studies.write import save_study

SEED = 2020
FIRST_DAY = date(2020, 6, 1)
FISH = 1200
TAG_LOSS = 0.06
CLIP = "left axillary clip"


def fill(project: Project, author: Author) -> None:
    rng, run = (
        np.random.default_rng(SEED),
        {"species": project.species.get(slug="chinook"), "year": FIRST_DAY.year},
    )
    with writing(project):
        study = save_study(Study(project=project, name="A simulated tributary", **run), author)
        for event in (
            Event(number=1, role=Event.Role.MARK, place="Mouth", gear="Seine", mark=CLIP),
            Event(number=2, role=Event.Role.RECAPTURE, place="Spawning grounds", gear="Dip net"),
        ):
            event.project, event.study = project, study
            save_record(event, author)
        captures = {str(UUID(bytes=rng.bytes(16), version=4)): one for one in _captures(rng)}
        write_records(project, CAPTURE, captures, author)


def _captures(rng: np.random.Generator) -> Iterator[Document]:
    """Both gears favour large fish, which the tests should find."""
    tags = 0
    for arrival in np.sort(rng.triangular(0, 12, 28, FISH)).tolist():
        is_female = rng.random() < 0.45
        length = 5.0 * round(rng.normal(780 if rng.random() < 0.35 + 0.35 * is_female else 600, 45) / 5)
        fish = {"species": "chinook", "sex": "female" if is_female else "male", "length_mm": length}
        is_marked, is_examined = (rng.random(2) < (0.34 if length > 690 else 0.12)).tolist()
        tags += is_marked
        if is_marked:
            day = FIRST_DAY + timedelta(arrival)
            yield fish | {
                "date": str(day),
                "event": 1,
                "new_tag": f"{tags:04}",
                "new_colour": "yellow",
                "marks_given": CLIP,
            }
        if is_examined:
            found = (
                {"tag_problem": "lost"}
                if rng.random() < TAG_LOSS
                else {"tag": f"{tags:04}", "colour": "yellow"}
            )
            day = FIRST_DAY + timedelta(45 + arrival / 2 + rng.uniform(0, 8))
            yield fish | {"date": str(day), "event": 2} | (found | {"marks_seen": CLIP} if is_marked else {})
