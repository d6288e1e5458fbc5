"""Making a release, which fixes each stock's escapement through a day."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from datetime import date

from weirapp.core.errors import Conflict, Refused
from weirapp.core.formats import day_month
from weirapp.records.history import Author
from weirapp.records.write import save_record, writing
from weirapp.results import read
from weirapp.results.models import Result
from weirapp.results.registry import Subject
from weirapp.separation.inseason import SEPARATION
from weirapp.stocks.models import Release


def draft(subject: Subject, result: Result, through: date | None = None) -> Release:
    """Unsaved: the days not yet released, and corrections to those that were. Raises Refused."""
    summary, rows = result.summary, result.tables["daily"]
    known = [date.fromisoformat(day) for day in (summary["through"], summary["released_through"]) if day]
    if not known:
        raise Refused(summary["reason"])
    through = through or max(known)
    if through > max(known):
        raise Refused(fields={"through": f"The last day with a count is {day_month(max(known))}."})
    if str(through) < (summary["released_through"] or ""):
        raise Refused(
            fields={"through": f"Days through {day_month(summary['released_through'])} are released."}
        )
    days, is_new = defaultdict[str, dict[str, int]](dict), set()
    shares = defaultdict[str, dict[str, float]](dict)
    for row in (row for row in rows if row["date"] <= str(through)):
        if row["unreleased"] is None:
            raise Refused(f"There is no curve to divide the fish by. {summary['reason']}")
        days[row["date"]][row["stock"]] = row["unreleased"]
        if row["todays_share"] is not None and not row["release"]:
            shares[row["date"]][row["stock"]] = row["todays_share"]
        is_new |= {row["date"]} if row["unreleased"] or not row["release"] else set()
    if not is_new:
        raise Refused(f"There is nothing to release through {day_month(through)} that has not been released.")
    return Release(
        project=subject.project,
        species=subject.species,
        year=subject.year,
        number=1 + max((row["number"] for row in result.tables["releases"]), default=0),
        through=through,
        days={day: days[day] for day in sorted(is_new)},
        shares=dict(shares),
        curve=summary["curve"],
        released_on=subject.project.today(),
    )


def release(
    subject: Subject, author: Author, through: date | None = None, expected: Mapping[str, int] | None = None
) -> Release:
    """`expected` is what the manager saw each stock gain. If that has moved since, nothing is released."""
    read.stored(SEPARATION, subject, fresh=True)  # so that little is left to work out while writers wait
    with writing(subject.project):
        made = draft(subject, read.stored(SEPARATION, subject, fresh=True), through)
        if expected is not None and made.totals != Counter(expected):
            raise Conflict(
                "The figures have changed since you saw them, so nothing was released. Look at them again.",
                totals=dict(made.totals),
            )
        made.released_by, made.note = author.user.username if author.user else "", author.reason[:300]
        return save_record(made, author)
