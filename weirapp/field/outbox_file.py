"""Taking in an outbox that was saved to a file. Its layout is in docs/offline.md."""

import json
from collections import Counter
from dataclasses import replace
from datetime import date
from typing import Any

from django.http import Http404

from weirapp.core.errors import Conflict, Held, Refused, Rejected, SubmissionReused
from weirapp.core.fields import Day, Identifier
from weirapp.core.numbers import quoted
from weirapp.counts.payload import LAYOUT, read_entry
from weirapp.counts.submit import submit
from weirapp.projects.models import Project
from weirapp.records.field_submit import submit_record
from weirapp.records.history import Author
from weirapp.records.kinds import KINDS
from weirapp.records.models import Submission
from weirapp.records.payload import nested

FORMAT = 1
MOST_BYTES = 20_000_000
MOST_ENTRIES = 5000
OUTCOMES = ("saved", "already_there", "conflict", "held", "refused")


def read_file(content: bytes) -> Any:
    if len(content) > MOST_BYTES:
        raise Refused(f"An outbox file can be at most {MOST_BYTES // 1_000_000} MB.")
    try:
        return json.loads(content)
    except (ValueError, RecursionError) as error:
        raise Refused(
            "This is not an outbox file, or it was cut short or edited. Save it from the device again."
        ) from error


def take_in(project: Project, outbox: Any, author: Author) -> dict[str, Any]:
    """Each entry stands alone, in order, exactly as if its device had sent it. The device still can."""
    if (
        not isinstance(outbox, dict)
        or "weir_outbox" not in outbox
        or not isinstance(outbox.get("entries"), list)
    ):
        raise Refused("This is not an outbox file. One is made with “Save to a file” on the crew’s device.")
    if str(outbox["weir_outbox"]) != str(FORMAT):
        raise Refused(
            f"This file is in format {quoted(outbox['weir_outbox'])}, and this release reads {FORMAT}."
        )
    if outbox.get("project") != project.slug:
        raise Refused(f"This file is for the project {quoted(outbox.get('project'))}. Upload it there.")
    if len(outbox["entries"]) > MOST_ENTRIES:
        raise Refused(f"An outbox file can hold at most {MOST_ENTRIES:,} entries.")
    rows = [
        _outcome(project, entry if isinstance(entry, dict) else {}, author) for entry in outbox["entries"]
    ]
    tally = Counter(row["outcome"] for row in rows)
    return {**{name: tally[name] for name in OUTCOMES}, "entries": rows}


def _outcome(project: Project, entry: dict[str, Any], author: Author) -> dict[str, Any]:
    row = {name: str(entry.get(name, ""))[:64] for name in ("id", "route", "date")}
    try:
        return row | {"outcome": _send(project, entry, author), "detail": None}
    except (SubmissionReused, Rejected, Http404, ValueError) as error:
        return row | {"outcome": "refused", "detail": str(error)}
    except Refused as refusal:
        kept = "held" if isinstance(refusal, Held) else "conflict" if isinstance(refusal, Conflict) else None
        return row | {"outcome": kept or "refused", "detail": refusal.detail}


def _send(project: Project, entry: dict[str, Any], author: Author) -> str:
    kinds, route = {kind.page: kind for kind in KINDS.values()}, str(entry.get("route"))
    if route not in ("reports", *kinds) or not isinstance(entry.get("changes"), dict):
        raise ValueError(f"An entry needs its changes, and a route: reports, {', '.join(kinds)}.")
    submission_id = Identifier("Id").convert(entry.get("id"))
    known = Submission.objects.filter(pk=submission_id).exists()
    reason, by = str(entry.get("reason") or ""), entry.get("by")
    if by and by != (author.user and author.user.username):
        author = replace(author, typed_by=quoted(by)[1:-1])
        reason = f"Sent for {author.typed_by}, who typed it. {reason}"[:500]
    body = nested(entry["changes"], kinds[route].layout if route in kinds else LAYOUT) | {
        "submission_id": submission_id,
        "base_version": entry.get("baseVersion"),
        "follows": entry.get("follows"),
        "reason": reason,
        "ask_first": False,
    }
    if route in kinds:
        submit_record(
            project, kinds[route], str(Identifier("Record").convert(entry.get("record"))), body, author
        )
    else:
        day = date.fromisoformat(Day("Record").convert(entry.get("record")))
        submit(project, day, read_entry(body, list(project.species.values_list("slug", flat=True))), author)
    return "already_there" if known else "saved"
