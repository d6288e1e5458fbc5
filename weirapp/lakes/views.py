"""One season in the lake, the lake across years, and its length-weight coefficients."""

from functools import partial

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from weirapp.lakes import charts
from weirapp.lakes.estimate import LAKE
from weirapp.lakes.grouping import grouped
from weirapp.lakes.kinds import sampled_years
from weirapp.lakes.models import LengthWeight, taxon_key
from weirapp.lakes.weights import weight_for, weights_of
from weirapp.lakes.years import LAKE_HISTORY
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.records.pages import RecordForm, edit_page
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import shown

ACROSS_YEARS = {
    "biomass_mg_m2": "Zooplankton biomass (mg/m²)",
    "density_per_m2": "Zooplankton density (per m²)",
    "euphotic_m": "Euphotic depth (m)",
    "warmest_c": "Warmest water (°C)",
}


@project_page(Role.VIEWER)
def season(request: HttpRequest, access: Access) -> HttpResponse:
    project, years = access.project, sampled_years(access.project)
    if not years:
        return render(request, "lakes/season.html")
    year = next((one for one in years if str(one) == request.GET.get("year")), years[-1])
    context = shown(read.stored(LAKE, Subject.of_site(project, year), fresh=True))
    tables, figures, stations = context["tables"], dict[str, object](), []
    densities = partial(charts.densities, taxa=sorted({row["taxon"] for row in tables["taxa"]}))
    for at, station in enumerate(tables["stations"]):
        own = {
            name: [row for row in rows if row["station"] == station["station"]]
            for name, rows in tables.items()
        }
        drawn = {
            "light": charts.light(own["depths"], simulated=project.simulated),
            "temperature": charts.temperature(own["depths"], simulated=project.simulated),
            "densities": densities(own["tows"], simulated=project.simulated),
        }
        figures |= {f"{name}{at}": figure for name, figure in drawn.items() if figure}
        stations.append(station | own | {name: f"{name}{at}" for name, figure in drawn.items() if figure})
    context |= {
        "years": years[::-1],
        "year": year,
        "stations": stations,
        "figures": figures,
        "run_query": f"year={year}",
    }
    return render(request, "lakes/season.html", context)


@project_page(Role.VIEWER)
def across_years(request: HttpRequest, access: Access) -> HttpResponse:
    context = shown(read.stored(LAKE_HISTORY, Subject.of_site(access.project), fresh=True))
    stations = context["tables"]["stations"]
    drawn = {
        name: charts.across_years(stations, name, simulated=access.project.simulated) for name in ACROSS_YEARS
    }
    taxa = [row for row in context["tables"]["taxa"] if row["biomass_mg_m2"]]
    names = sorted({row["taxon"] for row in taxa})
    context |= {
        "figures": {name: figure for name, figure in drawn.items() if figure},
        "charts": [(name, title) for name, title in ACROSS_YEARS.items() if drawn[name]],
        "rows": sorted(stations, key=lambda row: -row["year"]),
        "taxa": names,
        "by_taxon": [
            (
                year,
                station,
                [next((row["biomass_mg_m2"] for row in own if row["taxon"] == name), None) for name in names],
            )
            for (year, station), own in sorted(
                grouped(taxa, "year", "station"), key=lambda group: -group[0][0]
            )
        ],
    }
    return render(request, "lakes/years.html", context)


@project_page(Role.VIEWER)
def coefficients(request: HttpRequest, access: Access) -> HttpResponse:
    weights, counted = weights_of(access.project), access.project.zooplankton.filter(removed=False)
    taxa = {
        taxon_key(name): name for name in counted.order_by("taxon").values_list("taxon", flat=True).distinct()
    }
    context = {
        "weights": sorted(weights.values(), key=lambda one: one.taxon.casefold()),
        "without": [name for name in taxa.values() if not weight_for(name, weights)],
    }
    return render(request, "lakes/coefficients.html", context)


class WeightForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = LengthWeight
        fields = ["taxon", "a", "b", "source"]
        labels = {"a": "a", "b": "b"}


@project_page(Role.BIOLOGIST)
def edit_coefficients(request: HttpRequest, access: Access, pk: int | None = None) -> HttpResponse:
    project, taxon = access.project, request.GET.get("taxon", "")
    if pk is not None:
        record = get_object_or_404(project.length_weights, pk=pk)
    else:
        record = weights_of(project).get(taxon_key(taxon)) or LengthWeight(project=project, taxon=taxon)
        record.source = record.source if record.pk else ""
    back = reverse("lake-coefficients", args=[project.slug])
    return edit_page(request, WeightForm, record, back, removable=True, title="Length-weight coefficients")
