"""Expected values are those given with the files, and those of the published method."""

from contextlib import suppress

import pytest
from django.db.models import Sum
from pytest import approx

from tests.helpers import import_paths, work
from weirapp.core.errors import Refused


@pytest.mark.parametrize(
    ("pattern", "species", "totals"),
    [
        ("real/fish-counts/deshka-chinook/*", "chinook", {2004: 57_934, 2020: 10_638, 2023: 3_741}),
        ("real/kenai_2014*", "sockeye", {2014: 1_524_706}),
        ("real/deshka_2023_weir.csv", "chinook", {2023: 3_741}),
        ("real/deshka_2023_weir_worksheet.csv", "chinook", {2023: 3_741}),
        ("real/situk_sockeye*", "sockeye", {1988: 46_404}),
        ("real/chilkoot_sockeye_1976*", "sockeye", {1976: 71_291, 2022: 57_176}),
    ],
)
def test_totals(project, shared, pattern, species, totals):
    import_paths(project, shared.glob(pattern), species=species if "deshka_2023" in pattern else None)
    counts = project.species.get(slug=species).counts.filter(report__date__year__in=totals)
    assert dict(counts.values_list("report__date__year").annotate(Sum("upstream"))) == totals


@pytest.mark.parametrize(("folder", "seasons"), [("deshka-coho", 30), ("karluk-chinook", 33)])
def test_the_other_fish_counts_series_load(project, shared, folder, seasons):
    outcome = import_paths(project, (shared / "real/fish-counts" / folder).iterdir())
    assert len(outcome.runs) == seasons
    assert [note for note in outcome.notes if "metadata" in note] == []


@pytest.mark.parametrize(
    "name",
    [
        "situk_all*",
        "klag*",
        "deshka_2023_asl*",
        "*by_year.csv",
        "*.xlsx",
        "beaver*",
        "southeast*",
        "chignik*",
    ],
)
def test_other_kinds_of_file_are_never_mistaken_for_daily_counts(project, shared, name):
    paths = list((shared / "real").glob(name))
    assert paths
    for path in paths:
        with suppress(Refused):
            import_paths(project, [path], species="sockeye")
        with pytest.raises(Refused, match=path.name):
            import_paths(project, [path], species="sockeye", kind="daily-counts")
    assert not project.reports.exists()
    assert name in ("klag*", "deshka_2023_asl*") or not (project.fish.exists() or project.interviews.exists())


def test_deshka_chinook_by_mean_timing(crew, project, shared):
    import_paths(project, (shared / "real/fish-counts/deshka-chinook").iterdir(), complete=True)
    work(project)
    for as_of, cumulative, share, projected, final in (
        ("2021-06-15", 7_788, 0.34423, 22_624, 18_583),
        ("2023-06-20", 1_298, 0.58293, 2_227, 3_741),
    ):
        found = crew.projection(as_of[:4], as_of=as_of)
        assert (found["cumulative"], found["mean_share"]) == (cumulative, approx(share, abs=5e-6))
        assert found["mean_timing"]["value"] == approx(projected, abs=0.5)
        assert crew.projection(as_of[:4])["cumulative"] == final
        page = crew.page(as_of=as_of)
        assert f'id="cumulative">{cumulative:,}<' in page
        assert f'id="projection">{projected:,}<' in page
