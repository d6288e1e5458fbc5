"""Small projects whose numbers can be worked out by hand, and people to use them."""

import csv
import io
from datetime import date
from uuid import uuid4

from django.test import Client
from rest_framework.test import APIClient

from weirapp.accounts.models import Token, User
from weirapp.counts.write import write_reports
from weirapp.imports.findings import Options
from weirapp.imports.load import import_files
from weirapp.projects.models import Goal, Membership, Project
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.structure import add_known_species, update_run
from weirapp.records.write import save_record
from weirapp.results import compute
from weirapp.samples.fish import FISH

DAY = "2021-06-15"


def make_project(slug="river", **settings):
    project = save_record(Project(slug=slug, name=slug.title(), **settings), Author())
    for species in ("chinook", "coho", "pink", "steelhead"):
        add_known_species(project, species, Author(), managed=species == "chinook")
    return project


def add_counts(project, first_day, counts, *, complete=False, species="chinook"):
    """Counts on consecutive days. None leaves a day without a report."""
    first = date.fromisoformat(first_day)
    days = {date.fromordinal(first.toordinal() + offset): fish for offset, fish in enumerate(counts)}
    changes = {day: {f"counts.{species}.upstream": fish} for day, fish in days.items() if fish is not None}
    write_reports(project, changes, Author())
    if complete:
        update_run(project.species.get(slug=species), first.year, Author(), complete=True)


def add_fish(project, day, *fish, species="chinook"):
    write_records(
        project, FISH, {str(uuid4()): {"date": day, "species": species, **one} for one in fish}, Author()
    )


def import_paths(project, paths, **options):
    return import_files(project, [(path.name, path.read_bytes()) for path in paths], Options(**options))


def add_history(project):
    """By 14, 15 and 16 June these have passed 10%, 30%, 60% and 30%, 50%, 80%: means of 20%, 40% and 70%."""
    add_counts(project, "2019-06-14", [10, 20, 30, 40], complete=True)
    add_counts(project, "2020-06-14", [300, 200, 300, 200], complete=True)


def add_goal(project, lower, upper=None, first_year=2000, **more):
    chinook = project.species.get(slug="chinook")
    goal = Goal(project=project, species=chinook, lower=lower, upper=upper, first_year=first_year, **more)
    return save_record(goal, Author())


def work(project):
    """Do what the worker's task does, until nothing is stale."""
    while compute.refresh_next(project.pk):
        pass


def csv_rows(response):
    assert response.status_code == 200, response.content
    return list(csv.DictReader(io.StringIO(response.content.decode())))


def chinook(**fields):
    return [{"species": "chinook", **fields}]


class Person:
    """Someone with a role in a project, a signed-in browser and an API token."""

    def __init__(self, project, role, name=None, **account):
        self.project = project
        self.user = User.objects.create_user(
            name or f"{project.slug}-{role}", is_superuser=role == "admin", **account
        )
        if role != "admin":
            Membership.objects.create(project=project, user=self.user, role=role)
        self.browser = Client()
        self.browser.force_login(self.user)
        self.api = APIClient(headers={"Authorization": f"Token {Token.issue(self.user, 'test')}"})

    def call(self, method, route, body=None, **options):
        return getattr(self.api, method)(f"/api/v1/projects/{self.project.slug}/{route}", body, **options)

    def get(self, route, **query):
        return self.call("get", route, query)

    def send(self, day=DAY, base=None, **body):
        return self.call(
            "put", f"reports/{day}/", {"submission_id": str(uuid4()), "base_version": base, **body}
        )

    def put(self, route, key=None, base=None, **body):
        envelope = {"submission_id": str(uuid4()), "base_version": base}
        return self.call("put", f"{route}/{key or uuid4()}/", envelope | body)

    def fish(self, **body):
        return self.put("fish", **{"date": DAY, "species": "chinook"} | body)

    def party(self, kept=None, released=None, **body):
        catches = [{"species": "chinook", "kept": kept, "released": released}]
        return self.put(
            "interviews", **{"date": DAY, "gear": "rod", "place": "above", "catches": catches} | body
        )

    def estimate(self, name, year=2021, species="chinook", **query):
        work(self.project)
        response = self.get(f"seasons/{year}/estimates/{name}/", species=species, **query)
        assert response.status_code == 200, response.content
        return response.json()

    def report(self, day=DAY):
        return self.get(f"reports/{day}/").json()

    def count(self, species="chinook", day=DAY):
        return next(count for count in self.report(day)["counts"] if count["species"] == species)

    def projection(self, year=2021, species="chinook", **query):
        return self.estimate("projection", year, species, **query)

    def page(self, route="", **query):
        response = self.browser.get(f"/projects/{self.project.slug}/{route}", query)
        assert response.status_code == 200, response
        return response.text

    def post(self, route, **form):
        return self.browser.post(f"/projects/{self.project.slug}/{route}", form)
