"""Reading a file of the aerial index as the kind that it is, and writing what such files hold."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any
from uuid import uuid4

from estimates import peaks
from weirapp.core.formats import listing, plural, year_spans
from weirapp.imports.field_records import write_kind
from weirapp.imports.findings import Findings
from weirapp.imports.identity import WAS_REMOVED, Stored, stored_around
from weirapp.imports.matching import Read
from weirapp.imports.streams import columns, readers
from weirapp.imports.streams.found import StreamRows
from weirapp.imports.streams.listing import StreamList
from weirapp.projects.models import Project, Species
from weirapp.records.history import Author
from weirapp.records.kinds import Listed
from weirapp.records.merge import Document
from weirapp.records.models import Source
from weirapp.streams.inputs import frozen_years, read_surveys
from weirapp.streams.models import Stream
from weirapp.streams.survey import COUNTS, SURVEY

Held = list[dict[str, Any]]

READERS = {
    columns.STREAMS: readers.read_streams,
    columns.PEAKS: readers.read_peaks,
    columns.SURVEYS: readers.read_surveys,
}


def write_streams(
    project: Project,
    found: StreamRows,
    same_day: str | None,
    species: Listed,
    author: Author,
    findings: Findings,
) -> tuple[Held, Held]:
    """What happened to each kind of record, and what the files hold for each species."""
    lists = {slug: StreamList(species[slug], findings) for slug in sorted(found.species())}
    for one in lists.values():
        one.take(found)
    findings.stop_if_problems()
    counts = Counter(dict.fromkeys(("added", "changed", "unchanged", "removed"), 0))
    for one in lists.values():
        counts.update(one.save(author))
        findings.notes += _still_stored(found, one)
    written: Held = [{"kind": Stream.record_kind, **counts}]
    rows = [
        replace(row, document=row.document | {"stream": lists[named.species].codes[named]})
        for named, row in found.surveys
    ]
    if rows and (rows := list(_keyed(project, rows, same_day, findings))):
        written.append(
            {"kind": SURVEY.name, **write_kind(project, SURVEY, [rows], same_day, author, findings)[1]}
        )
    return written, [_held(one, [row.document for row in rows], findings) for one in lists.values()]


def _mark(document: Document) -> tuple[Any, ...]:
    """The decision to impute a peak is not that stream's peak."""
    return *(SURVEY.mark(document) or ()), document.get("year_only"), not document.keys() & {*COUNTS}


def _keyed(project: Project, rows: list[Read], same_day: str | None, findings: Findings) -> Iterator[Read]:
    """An observer can survey a stream twice in a day, so rows are paired first by their counts.

    Those left over correct the stored ones that are left over, unless `same_day` says to add them.
    """
    live, removed = stored_around(project, SURVEY, rows)
    stored, first_codes = live | removed, _codes_before_deciding(project)
    free, groups = defaultdict[object, list[str]](list), defaultdict[object, list[Read]](list)
    claimed = {row.key for row in rows}
    for key, one in stored.items():
        free[_mark(one)] += [key] if key not in claimed else []
    for row in rows:
        groups[row.key or _mark(row.document)].append(row)
    for mark, own in groups.items():
        if own[0].key or own[0].document.get("year_only"):
            own = list(_once(own, findings))
        for row, key in _pairs(own, free.get(mark, []), stored, first_codes, corrects=same_day != "add"):
            if key in removed and not row.key:
                findings.notes.append(f"{row.origin}: {WAS_REMOVED}")
            elif key in first_codes and _stays(
                stored.get(key, {}), row.document.get("usage_code"), first_codes[key]
            ):
                yield replace(
                    row,
                    key=key,
                    document=row.document | {"usage_code": stored.get(key, {}).get("usage_code")},
                )
            else:
                yield replace(row, key=key)


def _stays(stored: Document, given: str | None, first: str | None) -> bool:
    """Whether a code that a person set outlasts the file's."""
    return given == first or (stored.get("usage_code") in peaks.PEAKS and given not in peaks.PEAKS)


def _still_stored(found: StreamRows, streams: StreamList) -> Iterator[str]:
    species = streams.species
    blank = {(streams.codes[named], year) for named, year in found.blanks if named in streams.codes}
    given = species.stream_surveys.filter(year_only=True, removed=False, usage_code__in=peaks.PEAKS)
    if blank and (kept := sorted(blank & {*given.values_list("stream", "date__year")})):
        cells = listing([f"{code} in {year}" for code, year in kept], 5)
        yield (
            f"Blank in the table, but a peak is stored and stays: {cells}. To impute one, say so under Peaks."
        )


def _once(rows: list[Read], findings: Findings) -> Iterator[Read]:
    yield rows[0]
    for row in rows[1:]:
        if row.document == rows[0].document:
            findings.notes.append(f"{row.origin}: Left out, as it repeats {rows[0].origin}.")
        else:
            of = f"{row.document['stream']} in {row.document['date'][:4]}"
            findings.problems.append(
                f"{row.origin}: {rows[0].origin} gives {of} another value. If they are two streams, give "
                "each its code."
            )


def _pairs(
    rows: list[Read], free: list[str], stored: Stored, first_codes: dict[str, Any], *, corrects: bool
) -> Iterator[tuple[Read, str]]:
    def as_imported(key: str) -> Document:
        return stored[key] | ({"usage_code": first_codes[key]} if key in first_codes else {})

    for names in ((*COUNTS, "usage_code", "area", "visibility", "comments"), (*COUNTS, "usage_code"), COUNTS):
        for row in list(rows) if free else ():
            if key := next(
                (
                    key
                    for key in free
                    if all(as_imported(key).get(name) == row.document.get(name) for name in names)
                ),
                None,
            ):
                free.remove(key)
                rows.remove(row)
                yield row, key
    for row in rows:
        left = (
            key
            for key in free
            if not stored[key].get("removed") and (corrects or row.document.get("year_only"))
        )
        if key := next(left, None):
            free.remove(key)
            row = replace(row, document=dict.fromkeys(COUNTS) | row.document)
        yield row, row.key or key or str(uuid4())


def _codes_before_deciding(project: Project) -> dict[str, Any]:
    """The same file again must not undo the peaks that were chosen since."""
    decided = project.changes.filter(kind=SURVEY.name, action="changed", after__has_key="usage_code")
    return {
        key: before["usage_code"]
        for key, before in decided.exclude(source=Source.IMPORT).values_list("key", "before")
    }


def _held(streams: StreamList, documents: list[Document], findings: Findings) -> dict[str, Any]:
    species, own = streams.species, [one for one in documents if one["species"] == streams.species.slug]
    years, named = {int(one["date"][:4]) for one in own}, {*streams.codes.values()}
    text = f"{species}: {plural(len(named), 'stream')}"
    if own:
        dated = sum(not one.get("year_only") for one in own)
        parts = (
            plural(dated, "survey") * bool(dated),
            plural(len(own) - dated, "yearly peak") * (len(own) > dated),
        )
        text += f", with {' and '.join(filter(None, parts))} in {year_spans(years)}"
        findings.notes += _worth_a_look(species, streams, years, named)
    return {"species": species.slug, "text": text, "page": "index"}


def _worth_a_look(species: Species, streams: StreamList, years: set[int], named: set[str]) -> Iterator[str]:
    surveys = {
        cell: own for cell, own in read_surveys(species, date__year__in=years).items() if cell[0] in named
    }
    coded = {cell: sum(one.code in peaks.PEAKS for one in own) for cell, own in sorted(surveys.items())}
    if rivals := [
        f"{streams.streams[code]} in {year}" for (code, year), number in coded.items() if number > 1
    ]:
        further = plural(sum(number - 1 for number in coded.values() if number), "survey")
        yield (
            f"Rival peaks, to be decided under Index, in Peaks: {plural(len(rivals), 'case')}, with "
            f"{further} "
            f"beyond one peak for a stream and year. They are {listing(rivals, 5)}."
        )
    if others := sorted(
        {
            one.observer or "none given"
            for own in surveys.values()
            for one in own
            if not one.is_of_index_observer
        }
    ):
        yield f"Surveys by those who are not index observers are kept, but do not count: {listing(others)}."
    if without := sorted(
        named
        - {
            *species.stream_surveys.filter(removed=False)
            .values_list("stream", flat=True)
            .order_by()
            .distinct()
        }
    ):
        yield (
            "With no survey or peak in any year, and so not imputed: "
            f"{listing([str(streams.streams[code]) for code in without])}."
        )
    if frozen := years & frozen_years(species):
        yield f"The index of {year_spans(frozen)} is frozen, so it moves only if it is reopened."
