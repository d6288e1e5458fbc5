"""A database made by an earlier release opens whole."""

import json

FIRST_RELEASE = """
from datetime import date
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
executor = MigrationExecutor(connection)
apps = ("accounts", "projects", "results", "records", "counts", "runs")
model = executor.migrate([(app, "0001_initial") for app in apps]).apps.get_model
project = model("projects.Project").objects.create(slug="old", name="Old", data_version=1)
species = model("projects.Species").objects.create(project=project, slug="coho", name="Coho", managed=True)
for year, counts in ((2020, (10, 30)), (2021, (50,))):
    season = model("projects.Season").objects.create(project=project, year=year)
    model("projects.Run").objects.create(season=season, species=species, complete=year == 2020)
    for day, fish in enumerate(counts, 1):
        report = project.reports.create(date=date(year, 8, day), version=1, status="counted")
        report.counts.create(species=species, upstream=fish)
project.results.create(name="projection", year=2021, species="coho", data_version=1, method_version=1)
"""


def test_the_first_releases_database_is_upgraded_and_its_results_made_anew(installation):
    installation.weir("shell", "-c", FIRST_RELEASE)
    installation.weir("migrate")
    found = json.loads(installation.weir("estimate", "projection", "--project", "old", "--json").stdout)
    assert (found["cumulative"], found["mean_timing"]["value"]) == (50, 200)
    assert found["best"]["upper"] > 50
