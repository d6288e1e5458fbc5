"""Which length-weight coefficients a taxon takes."""

from weirapp.lakes.models import LengthWeight, taxon_key
from weirapp.projects.models import Project

UNCONFIRMED = "Starting value, unconfirmed against Koenings et al. (1987)"
STARTING = {
    "Epischura": (0.0045, 2.82),
    "Diaptomus": (0.0043, 2.91),
    "Cyclops": (0.0036, 2.10),
    "Bosmina": (0.0102, 2.11),
    "Daphnia": (0.0046, 2.17),
}
YOUNG = {"nauplii", "nauplius", "immature", "egg", "eggs"}

Weights = dict[str, LengthWeight]


def weights_of(project: Project) -> Weights:
    """The project's own, and as unsaved records the starting values that it has not replaced."""
    starting = [
        LengthWeight(project=project, taxon=name, a=a, b=b, source=UNCONFIRMED)
        for name, (a, b) in STARTING.items()
    ]
    return {taxon_key(one.taxon): one for one in (*starting, *project.length_weights.all())}


def weight_for(taxon: str, weights: Weights) -> LengthWeight | None:
    """Its own, or else its genus's, as for "Ovigerous Daphnia rosea". The young do not take the adults'."""
    words = (key := taxon_key(taxon)).split()
    of_genus = (weights[word] for word in words if word in weights and YOUNG.isdisjoint(words))
    return weights.get(key) or next(of_genus, None)
