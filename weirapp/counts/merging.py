"""Laying a submission over a report that others may have changed since it was begun."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from weirapp.counts.document import document_of, period_totals, reports_with_parts, without_restated_totals
from weirapp.counts.rules import impossibilities
from weirapp.records.merge import Document, Overlay, difference, merge, patched
from weirapp.records.models import Submission
from weirapp.records.submissions import base_of


@dataclass(frozen=True)
class Merged(Overlay):
    problems: dict[str, str]
    """What is wrong with the submission in itself, whatever others have done."""
    species: Collection[str]

    def favouring(self, winner: Document, loser: Document) -> Document:
        """One side whole, with each of the other's changes that neither clashes nor makes it impossible."""
        pieces: dict[str, Document] = defaultdict(dict)
        for path, value in difference(self.base, loser)[1].items():
            pieces[_piece(path)][path] = value
        clashing = {_piece(path) for path in self.clashes}
        # Twice, as a piece may be possible only after a later one: females after the sample, say.
        for piece in [changes for name, changes in pieces.items() if name not in clashing] * 2:
            if not impossibilities(patched(winner, piece), self.species):
                winner = patched(winner, piece)
        return winner


def merged(submission: Submission) -> Merged:
    project, species = submission.project, list(submission.project.species.all())
    report = reports_with_parts(project).filter(date=submission.key).first()
    current, slugs = document_of(report, species), [one.slug for one in species]
    base = base_of(submission, current, report.version if report else 0, "report", _laid_over)
    changes = without_restated_totals(submission.changes, base)
    edits, clashes = merge(base, current, changes)
    clashes |= _removed_meanwhile(base, current, edits)
    # Two edits that are each sound can be impossible together, such as a typed total and a tally.
    clashes |= impossibilities(patched(current, edits), slugs).keys()
    problems = impossibilities(patched(base, changes), slugs) | _totals_left_behind(base, changes)
    return Merged(base, current, edits, clashes, problems, slugs)


def _laid_over(document: Document, changes: Document) -> Document:
    return patched(document, without_restated_totals(changes, document))


def _piece(path: str) -> str:
    """A period or an outage stands or falls whole. Any other field does so alone."""
    return path.rpartition(".")[0] if path.startswith(("periods.", "outages.")) else path


def _removed_meanwhile(base: Document, current: Document, edits: Document) -> set[str]:
    """Edits to a period or outage that one side removed while the other changed it."""
    theirs = difference(base, current)[1].keys()
    mine = {path for path, value in edits.items() if value != current.get(path)}
    touched = {_piece(path) for path in theirs}
    return {path for path in mine if _piece(path) in touched and f"{_piece(path)}.removed" in mine | theirs}


def _totals_left_behind(base: Document, changes: Document) -> dict[str, str]:
    """A fetched report, sent back with its last period removed, still holds that period's fish as a total."""
    return {
        path: f"{total:,} is the sum of periods that are being removed. Blank it, or enter it afterwards."
        for path, total in period_totals(base).items()
        if changes.get(path) == total
    }
