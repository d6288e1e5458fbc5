"""Settling a question about a capture."""

from dataclasses import replace

from weirapp.core.errors import Refused
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.write import writing
from weirapp.studies import questions
from weirapp.studies.capture import CAPTURE
from weirapp.studies.models import Study
from weirapp.studies.results import rows_of


def answer(study: Study, key: str, given: str, author: Author) -> None:
    """It is a change to the capture like any other, so it can be put back."""
    with writing(study.project):
        causes = [row["cause"] for row in rows_of(study, "questions") if row["capture"] == key]
        offered = list(dict.fromkeys(one for cause in causes for one in questions.offered(cause)))
        if not offered:
            raise Refused(fields={"capture": "No question about that capture is open."})
        if given not in offered:
            raise Refused(fields={"answer": f"The answers to this question are: {', '.join(offered)}."})
        changes = questions.changes_for(given, CAPTURE.document(CAPTURE.rows(study.project).get(key=key)))
        reason = f"{questions.ANSWERS[given]}. {author.reason}".strip()
        write_records(study.project, CAPTURE, {key: changes}, replace(author, reason=reason))
