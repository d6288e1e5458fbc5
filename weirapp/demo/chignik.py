"""The `chignik` demo: the set-up and the published tables of 2002. Its curves are Weir's own fits."""

from weirapp.demo.published_studies import import_published
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.structure import add_known_species, save_in_season
from weirapp.records.write import save_record
from weirapp.stocks.models import Curve, PostWeir, Stock, StockGoal, StockSettings

FILES = ("travel_times", "fifty_fifty_dates", "2002_age_samples", "2002_scale_results", "2002_daily_run")


def fill(project: Project, author: Author) -> None:
    run = {"project": project, "species": add_known_species(project, "sockeye", author, managed=True)}
    for record in (
        Stock(**run, slug="black-lake", name="Black Lake", position=1),
        Stock(**run, slug="chignik-lake", name="Chignik Lake", position=2),
        StockGoal(**run, stock="black-lake", lower=350_000, upper=400_000, first_year=2002),
        # In season the report drew its curve to 100% by 31 July.
        StockSettings(**run, year=2002, weir_days=1, inseason_curve=Curve.ANCHORED),
    ):
        save_record(record, author)
    save_in_season(
        PostWeir(**run, year=2002, post_weir=55_600, source="Published, for 4–30 September"), author
    )
    import_published(project, *(f"chignik_{name}.csv" for name in FILES), species="sockeye")
