"""Every year's figures: a frozen year's as they were kept, and the others' from the surveys."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from math import isnan

import numpy as np

from estimates.escapement_index import SCALES, SUB_REGION, PeakTable
from estimates.peaks import IMPUTED, Standing, Survey, standing
from weirapp.core.formats import listing, plural, year_spans
from weirapp.streams.frozen import Figures, Peak, Range
from weirapp.streams.inputs import Inputs
from weirapp.streams.models import Stream
from weirapp.streams.names import UNGROUPED, folded


class Working:
    def __init__(self, inputs: Inputs, chosen: Sequence[str] | None = None) -> None:
        """An index of `chosen` streams is another index, so none of its years is frozen."""
        self.inputs, self.frozen = inputs, {} if chosen else inputs.frozen
        wanted = {*(chosen or (one.code for one in inputs.streams if one.in_index))}
        self.streams: list[Stream] = [one for one in inputs.streams if one.code in wanted]
        self.standings: dict[tuple[str, int], Standing] = {
            cell: standing(surveys) for cell, surveys in inputs.surveys.items() if cell[0] in wanted
        }
        used = {year for _, year in self.standings} | self.frozen.keys()
        self.years = range(min(used, default=0), max(used, default=-1) + 1)
        self.open_years = [year for year in self.years if year not in self.frozen]

    @cached_property
    def table(self) -> PeakTable:
        peaks = np.full((len(self.streams), len(self.years)), np.nan)
        counted, rows = np.zeros(peaks.shape, bool), {one.code: at for at, one in enumerate(self.streams)}
        for (code, year), (_, peak) in self.standings.items():
            if peak and year not in self.frozen:
                cell = rows[code], year - self.years.start
                peaks[cell], counted[cell] = peak.fish, True
        for year, figures in self.frozen.items():
            for code, kept in figures.peaks.items():
                if code in rows and kept.fish is not None:
                    cell = rows[code], year - self.years.start
                    peaks[cell], counted[cell] = kept.fish, kept.code != IMPUTED
        return PeakTable(
            peaks, counted, {scale: [one.unit(scale) for one in self.streams] for scale in SCALES}
        )

    @cached_property
    def figures(self) -> dict[int, Figures]:
        if not self.open_years:
            return {year: self.frozen[year] for year in self.years}
        sums = {(scale, unit): own for scale in SCALES for unit, own in self.table.sums(scale)}
        return {
            year: self.frozen.get(year)
            or Figures(
                dict(self._peaks(year, at)),
                {unit: own[at] for unit, own in sums.items()},
                self.goals(year, sums),
            )
            for at, year in enumerate(self.years)
        }

    def goals(self, year: int, units: Iterable[tuple[str, str]]) -> dict[tuple[str, str], Range]:
        """As they stand today."""
        begun = {
            (goal.scale, folded(goal.unit or UNGROUPED)): (goal.lower, goal.upper)
            for goal in self.inputs.goals
            if (goal.first_year or 0) <= year
        }
        return {(scale, unit): goal for scale, unit in units if (goal := begun.get((scale, folded(unit))))}

    def has_other_goals(self, year: int) -> bool:
        kept = self.frozen[year].goals
        return self.goals(year, kept) != kept

    @cached_property
    def _in_sums(self) -> list[tuple[int, str, tuple[str, ...]]]:
        return [(at, one.code, one.units) for at, one in enumerate(self.streams) if self.table.has_data[at]]

    def _peak_now(self, code: str, year: int) -> Survey | None:
        found = self.standings.get((code, year))
        return found.peak if found else None

    def _peaks(self, year: int, column: int) -> Iterator[tuple[str, Peak]]:
        filled = self.table.filled[:, column].tolist()
        for at, code, units in self._in_sums:
            if peak := self._peak_now(code, year):
                yield code, Peak(peak.fish, peak.code, peak.id, units)
            else:
                yield code, Peak(None if isnan(filled[at]) else filled[at], IMPUTED, None, units)

    @property
    def without_data(self) -> list[Stream]:
        return [one for one, has in zip(self.streams, self.table.has_data, strict=True) if not has]

    def changed_since(self, year: int) -> list[str]:
        """The streams whose peak, grouping or place in the index is not as the frozen year has it."""
        kept, now = self.frozen[year].peaks, {code: units for _, code, units in self._in_sums}
        changed = kept.keys() ^ now.keys()
        changed |= {one.code for one in self.without_data if self._peak_now(one.code, year)}
        for code in kept.keys() & now.keys():
            peak, was = self._peak_now(code, year), kept[code]
            if was.units != now[code] or (peak and peak.fish) != (None if was.code == IMPUTED else was.fish):
                changed.add(code)
        return sorted(changed)

    def gaps(self) -> Iterator[tuple[set[int], str]]:
        """Years that have no index in some sub-region, and why."""
        for year, figures in self.frozen.items():
            regions = [
                unit
                for (scale, unit), one in figures.sums.items()
                if scale == SUB_REGION and one.streams and one.index.value is None
            ]
            if regions:
                yield {year}, f"No stream in {listing(regions)} had a peak in {year} when it was frozen."
        table, is_open = self.table, np.isin(self.years, self.open_years)
        for region, own in table.regions.items() if self.open_years else ():
            of = "" if region == UNGROUPED and len(table.regions) == 1 else f" in {region}"
            peaks, years = table.peaks[own & table.has_data], np.array(self.years)
            empty = np.isnan(peaks).all(axis=0)
            if len(peaks) and (found := {*years[empty & is_open].tolist()}):
                yield found, f"No stream{of} has a peak in {year_spans(found)}, so nothing is imputed then."
            unfilled = np.isnan(table.filled[own & table.has_data]).any(axis=0)
            if found := {*years[unfilled & is_open & ~empty].tolist()}:
                yield found, self._why_unlinked(table.unlinked(own), of, found)

    def _why_unlinked(self, parts: list[tuple[list[int], list[int]]], of: str, years: set[int]) -> str:
        if not parts:
            return (
                f"Some streams{of} cannot be imputed in {year_spans(years)}: only zeros link them with "
                "the rest."
            )
        told = [
            f"{listing([str(self.streams[at]) for at in streams], 3)} in "
            f"{year_spans(self.years[at] for at in own)}"
            for streams, own in parts[:4]
        ]
        return (
            f"The peaks{of} fall into {plural(len(parts), 'part')} that share no stream or year with "
            "fish, so "
            f"none can be imputed from another: {'; '.join(told)}{'; and more' * (len(parts) > 4)}. "
            "Add a peak that links them, or take a part’s streams out of the index."
        )
