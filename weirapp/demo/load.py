"""Loading the demo projects and their accounts."""

from collections.abc import Callable
from dataclasses import dataclass

from django.db import transaction

from weirapp.accounts.models import User
from weirapp.counts.schedule import received
from weirapp.demo import chignik, deshka, field_work, pink, published_studies, tagging
from weirapp.projects.models import Membership, Project, Role
from weirapp.records.history import Author
from weirapp.records.models import Source
from weirapp.records.structure import add_known_species, update_run
from weirapp.records.write import save_record

AUTHOR = Author(source=Source.IMPORT, reason="Demo data")
ROLES = (Role.CREW, Role.MANAGER, Role.BIOLOGIST, Role.VIEWER)
AGENCY = "Alaska Department of Fish and Game"


@dataclass(frozen=True)
class Demo:
    slug: str
    name: str
    description: str
    file: str | None
    finish: Callable[[Project], None]
    time_zone: str = "America/Anchorage"
    simulated: bool = False
    studies: Callable[[Project, Author], None] | None = None
    lake: Callable[[Project], None] | None = None


def _simulate(project: Project) -> None:
    for slug in deshka.OTHER_TOTALS:
        add_known_species(project, slug, AUTHOR, managed=False)
    deshka.fill(project, AUTHOR)
    field_work.fill(project, AUTHOR)


def _whole_run(slug: str) -> Callable[[Project], None]:
    def finish(project: Project) -> None:
        season, days = (
            project.seasons.get(),
            list(received().filter(project=project).values_list("date", flat=True)),
        )
        season.installed, season.removed = days[0], days[-1]
        save_record(season, AUTHOR)
        update_run(project.species.get(slug=slug), season.year, AUTHOR, complete=True)
        for other in project.species.exclude(slug=slug):
            other.managed = False
            save_record(other, AUTHOR)

    return finish


def _two_runs(project: Project) -> None:
    chignik.fill(project, AUTHOR)
    _whole_run("sockeye")(project)


DEMOS = (
    Demo(
        "deshka-demo",
        "Deshka demo (simulated)",
        "Every daily figure, fish, tag and interview here is simulated. "
        "Chinook and coho for 1995–2020 are scaled to the season "
        f"totals in Lescanec (2022), {AGENCY}, Regional Operational Plan ROP.SF.2A.2022.10. "
        "The 2021 season is made up.",
        "deshka_season_totals.csv",
        _simulate,
        simulated=True,
        studies=tagging.fill,
    ),
    Demo(
        "falls-lake",
        "Falls Lake",
        f"Real trap counts, surveys, mark-recapture summaries and lake samples from the {AGENCY}’s report on "
        "Falls Lake sockeye in 2007 and 2008. Fish can pass the falls uncounted.",
        "falls_lake_2008_daily.csv",
        _whole_run("sockeye"),
        "America/Sitka",
        studies=published_studies.falls_lake,
        lake=published_studies.rearing_in_falls_lake,
    ),
    Demo(
        "twelve-mile",
        "Twelve Mile Creek",
        f"Real weir counts, surveys and mark-recapture summaries from the {AGENCY}’s report on "
        "Twelve Mile Creek steelhead in 2004.",
        "twelve_mile_2004_daily.csv",
        _whole_run("steelhead"),
        "America/Sitka",
        studies=published_studies.twelve_mile,
    ),
    Demo(
        "chignik",
        "Chignik",
        f"Real counts, catches, ages and scale classifications from the {AGENCY}’s report on the "
        "apportionment of Chignik sockeye in 2002. The curves, and so the totals by stock, are fitted here, "
        "and are not the published ones.",
        None,
        _two_runs,
    ),
    Demo(
        "southeast-pink",
        "Southeast pink index (simulated)",
        f"The 714 streams and their groupings are real, from the {AGENCY}’s report on the 2009 pink salmon "
        "escapement index. Every survey, observer, goal and target here is simulated.",
        None,
        lambda project: pink.fill(project, AUTHOR),
        "America/Juneau",
        simulated=True,
    ),
)


def load_projects(progress: Callable[[str], None]) -> None:
    """A project that is already there keeps whatever visitors have entered."""
    for demo in DEMOS:
        if existing := Project.objects.filter(slug=demo.slug).first():
            if not existing.is_demo:
                progress(f"Skipped the demo {demo.slug}: a project of your own has that name.")
                continue
            if demo.finish is _simulate and not field_work.has_any(existing):
                progress(f"Adding samples and interviews to {demo.slug}…")
                field_work.fill(existing, AUTHOR)
            if demo.studies and not published_studies.has_any(existing):
                progress(f"Adding studies to {demo.slug}…")
                with transaction.atomic():
                    demo.studies(existing, AUTHOR)
            if demo.lake and not published_studies.has_had_a_lake(existing):
                progress(f"Adding lake samples to {demo.slug}…")
                demo.lake(existing)
            continue
        progress(f"Loading {demo.slug}…")
        settings = {
            name: getattr(demo, name) for name in ("slug", "name", "description", "time_zone", "simulated")
        }
        with transaction.atomic():
            project = save_record(Project(is_demo=True, **settings), AUTHOR)
            if demo.file:
                published_studies.import_published(project, demo.file)
            demo.finish(project)
            if demo.studies:
                demo.studies(project, AUTHOR)
            if demo.lake:
                demo.lake(project)


@transaction.atomic
def new_sign_ins(progress: Callable[[str], None]) -> list[tuple[str, str]]:
    """One account for each role, with a new password each time, as only its hash is kept."""
    sign_ins = []
    for role in ROLES:
        user, _ = User.objects.get_or_create(username=f"demo-{role}", defaults={"is_demo": True})
        if not user.is_demo:
            progress(f"Skipped the demo account {user}: an account of your own has that name.")
            continue
        for project in Project.objects.filter(is_demo=True).exclude(members__user=user):
            save_record(Membership(project=project, user=user, role=role), AUTHOR)
        sign_ins.append((user.username, user.generate_password()))
    return sign_ins
