"""Expected values are those given with the files, and those of the published method."""

import csv
from contextlib import suppress

import pytest
from django.db.models import Sum
from pytest import approx

from tests.helpers import import_paths, work
from weirapp.core.errors import Refused
from weirapp.counts.models import Count

pytestmark = pytest.mark.same_in_both_modes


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
    "name", ["klag_2024_[ai]*", "deshka_2023_asl*", "beaver*", "southeast*", "chignik*", "coho_s*"]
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
    assert name.startswith(("klag", "deshka")) or not (project.fish.exists() or project.interviews.exists())


def asked(project, paths, **options):
    with pytest.raises(Refused) as refusal:
        import_paths(project, paths, **options)
    return [one["option"] for one in refusal.value.extra["questions"]], refusal.value.detail


def total(project, species, year, field="upstream"):
    counts = project.species.get(slug=species).counts.filter(report__date__year=year)
    return counts.aggregate(fish=Sum(field))["fish"]


def test_chilkoot_with_years_across(project, shared):
    import_paths(project, [shared / "real/chilkoot_sockeye_by_year.csv"])
    assert (total(project, "sockeye", 2000), project.seasons.count()) == (43_555, 23)


def test_the_chilkoot_workbook_asks_which_sheet(project, shared):
    paths = [shared / "real/chilkoot_sockeye_workbook.xlsx"]
    assert asked(project, paths, year=1976)[0] == ["sheets"]
    outcome = import_paths(project, paths, sheets=["No Interpolations"])
    assert total(project, "sockeye", 1976) == 71_192
    assert any("rows 169, 170, 171, 172: a total" in note for note in outcome.notes)
    import_paths(project, paths, sheets=["Interpolations"], year=1976)
    assert total(project, "sockeye", 1976) == 71_291


def test_the_situk_export_asks_about_its_four_repeats(project, shared):
    paths = [shared / "real/situk_all_species_1988-2018.csv"]
    questions, detail = asked(project, paths)
    assert (questions, detail.count("is given twice")) == (["repeats"], 4)
    import_paths(project, paths, repeats="add")
    assert total(project, "sockeye", 1988) == 46_404
    assert project.species.get(slug="sockeye").counts.get(report__date="2010-06-22").upstream == 657
    with paths[0].open(encoding="utf-8-sig") as file:
        in_the_file = sum(int(row["count"] or 0) for row in csv.DictReader(file))
    fields = ("upstream", "downstream", "kelts", "jacks", "mortalities", "calculated")
    assert sum(Count.objects.aggregate(*map(Sum, fields)).values()) == in_the_file


def test_klag_periods_need_their_sockeye_columns_mapped_once(project, shared):
    paths = [shared / "real/klag_2024_counting_periods.csv"]
    questions, detail = asked(project, paths)
    assert (questions, "“sock_samp_um”" in detail) == (["columns"], True)
    columns = dict.fromkeys(("sock_pass_um", "sock_pass_m", "sock_samp_um", "sock_samp_m"), "sockeye")
    import_paths(project, paths, columns=columns)
    assert total(project, "sockeye", 2024) == 7_262
    assert project.species.get(slug="sockeye").periods.count() == 188
    assert import_paths(project, paths).sentence.startswith("Nothing to change")


@pytest.mark.parametrize(
    ("name", "holds"),
    [
        ("deshka_season_totals", "1995 chinook: 10048"),
        ("falls_lake_2007_capture_histories", "724 fish in 4 events"),
        ("falls_lake_2007_visual_surveys", "4 surveys"),
        ("falls_lake_2008_daily", "2008 sockeye: {sockeye}"),
        ("falls_lake_2008_recovery_matrix", "292 marked, 373 examined and 145 recaptured"),
        ("twelve_mile_2004_daily", "2004 steelhead: {steelhead_upstream}"),
        ("twelve_mile_2004_redds", "73 redds in 5 surveys"),
        ("twelve_mile_2004_snorkel", "14 surveys"),
    ],
)
def test_the_published_tables_import_without_any_choice(project, shared, name, holds):
    path = shared / f"published/{name}.csv"
    outcome = import_paths(project, [path])
    with path.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    sums = {key: sum(int(row[key]) for row in rows if row[key].isdigit()) for key in rows[0]}
    said = [f"{run['year']} {run['species']}: {run['total']}" for run in outcome.runs]
    assert any(line.endswith(holds.format(**sums)) for line in said + [one["text"] for one in outcome.held])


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
