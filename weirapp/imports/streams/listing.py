"""Adding the streams that an import names, and finding which each row means."""

from collections import Counter

from estimates.escapement_index import SCALES
from weirapp.core.formats import listing, plural
from weirapp.core.numbers import quoted
from weirapp.imports.findings import Findings
from weirapp.imports.streams.found import Named, StreamRows
from weirapp.projects.models import Species
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.models import Source
from weirapp.records.write import delete_record, save_all
from weirapp.streams.models import Stream
from weirapp.streams.names import Finder, folded, usual_spelling
from weirapp.streams.survey import SURVEY


class StreamList:
    """One species' streams, as the import leaves them."""

    def __init__(self, species: Species, findings: Findings) -> None:
        self.species, self.findings = species, findings
        self.streams = {one.code: one for one in species.streams.all()}
        self.finder = Finder((one.code, one.name) for one in self.streams.values())
        self.codes: dict[Named, str] = {}
        self._touched: dict[str, Stream] = {}
        self._replaced: dict[str, str] = {}
        """Streams that went by their names, and the codes that they are now given."""

    def take(self, found: StreamRows) -> None:
        listed = [one for one in found.listed if one[0].species == self.species.slug]
        mentioned = [one for one in found.mentioned.items() if one[0].species == self.species.slug]
        coded = {(folded(one.name), one.code) for one, _ in (*listed, *mentioned) if one.code}
        self._codes_of_name = Counter(name for name, _ in coded)
        self._take_list(listed)
        # Once there is a list of the index's streams, a survey of another does not change the index.
        is_first, before = not self.streams, {*self.streams}
        mentioned.sort(key=lambda one: (not one[0].code, -found.mentions[one[0]]))
        for named, origin in mentioned:
            if stream := self._find(named, origin, is_first or named in found.with_peaks[named.species]):
                self._fill(stream, named, is_new=stream.code not in before)
        new = [
            one
            for code, one in self.streams.items()
            if code not in before and code not in self._replaced.values()
        ]
        if outside := [str(one) for one in new if not one.in_index]:
            self.findings.notes.append(
                f"New streams, which are not in the index: {listing(outside, 5)}. Tick any that belong in "
                "it under Index, in Set-up."
            )
        if inside := [str(one) for one in new if one.in_index]:
            self.findings.notes.append(
                f"{plural(len(inside), 'new index stream')}: {listing(inside, 5)}. Choose among them "
                "under Index, in Set-up."
            )

    def _take_list(self, listed: list[tuple[Named, str]]) -> None:
        met: dict[str, tuple[Named, str]] = {}
        by_hand = self.species.project.changes.filter(kind=Stream.record_kind).exclude(source=Source.IMPORT)
        unticked = {*by_hand.filter(after__in_index=False).values_list("key", flat=True)}
        for named, origin in sorted(listed, key=lambda one: not one[0].code):
            if not (stream := self._find(named, origin, True)):
                continue
            earlier, where = met.setdefault(stream.code, (named, origin))
            if earlier != named:
                self.findings.problems.append(
                    f"{origin}: {where} gives {stream} with other values. If they are two streams, give "
                    "each its code."
                )
            elif where != origin:
                self.findings.notes.append(f"{origin}: Left out, as it repeats {where}.")
            stream.name = named.name if named.code and named.name else stream.name
            if named.in_index is not None or str(stream.pk) not in unticked:
                stream.in_index = named.in_index is not False
            for scale, unit in named.groupings:
                setattr(stream, scale, self._spelt(scale, unit))
            self._touched[stream.code] = stream

    def _spelt(self, scale: str, unit: str) -> str:
        return usual_spelling(unit, (getattr(one, scale) for one in self.streams.values()))

    def _fill(self, stream: Stream, named: Named, *, is_new: bool) -> None:
        """Only a list of streams changes those that are stored. A new one takes what most of its rows say."""
        for scale, unit in named.groupings if is_new else ():
            if not getattr(stream, scale):
                setattr(stream, scale, self._spelt(scale, unit))

    def _find(self, named: Named, origin: str, in_index: bool) -> Stream | None:
        try:
            code = self.finder.by_code(named.code) if named.code else self.finder.find(named.name)
        except ValueError as error:
            self.findings.add(origin, error)
            return None
        self.codes[named] = code = code or self._add(named, in_index)
        return self.streams[code]

    def _add(self, named: Named, in_index: bool) -> str:
        stream = Stream(
            project=self.species.project,
            species=self.species,
            code=named.code,
            name=named.name or named.code,
            in_index=in_index,
        )
        stream.clean()
        old = self.finder.by_code(named.name)
        if named.code and old and self._codes_of_name[folded(named.name)] == 1:
            self._replace(self.streams.pop(old), stream)
        self.streams[stream.code] = self._touched[stream.code] = stream
        self.finder.add(stream.code, stream.name)
        return stream.code

    def _replace(self, old: Stream, new: Stream) -> None:
        if old.is_in_frozen_years():
            self.findings.problems.append(
                f"{quoted(old.name)} is in frozen years under its name, so it cannot be given the code "
                f"{new.code}. Reopen them first."
            )
        for name in ("in_index", *SCALES):
            setattr(new, name, getattr(old, name))
        self._replaced[old.code] = new.code
        self.finder = Finder((one.code, one.name) for one in self.streams.values())
        self.findings.notes.append(f"{quoted(old.name)}, which had no code, is taken to be {new.code}.")

    def save(self, author: Author) -> dict[str, int]:
        project = self.species.project
        written = save_all(project, list(self._touched.values()), author)
        for old, new in self._replaced.items():
            keys = self.species.stream_surveys.filter(stream=old, removed=False).values_list("key", flat=True)
            write_records(project, SURVEY, {key: {"stream": new} for key in keys}, author)
            delete_record(self.species.streams.get(code=old), author)
        return {name: len(getattr(written, name)) for name in ("added", "changed", "unchanged")}
