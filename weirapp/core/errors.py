"""The ways in which a write is turned down. Each has a stable code for programs."""

from collections.abc import Mapping
from typing import Any


class Refused(Exception):
    """`fields` maps a field's path to what is wrong with it. `extra` goes to the caller as it is."""

    code = "invalid"

    def __init__(self, detail: str = "", fields: Mapping[str, str] | None = None, **extra: Any) -> None:
        self.fields = dict(fields or {})
        self.detail = detail or " ".join(self.fields.values())
        self.extra = extra
        super().__init__(self.detail)


class NeedsConfirmation(Refused):
    code = "needs_confirmation"


class Conflict(Refused):
    code = "conflict"


class SubmissionReused(Conflict):
    code = "submission_reused"


class Held(Conflict):
    """A field submission to a locked season. It is kept, and waits for a biologist."""

    code = "held"


class Rejected(Conflict):
    """A repeat of a held submission that was discarded."""

    code = "rejected"


class Locked(Conflict):
    code = "locked"


def by_path(problems: Mapping[str, str]) -> str:
    return " ".join(f"{path}: {why}" for path, why in problems.items())
