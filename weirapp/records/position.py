"""Where a field record was made, in decimal degrees."""

from weirapp.core.fields import Field, Measure
from weirapp.records.merge import Document

POSITION: dict[str, Field] = {
    "latitude": Measure("Latitude", -90, 90, "degrees"),
    "longitude": Measure("Longitude", -180, 180, "degrees"),
}


def position_problems(document: Document) -> dict[str, str]:
    missing = POSITION.keys() - document.keys()
    return (
        dict.fromkeys(missing, "Give both latitude and longitude, or neither.") if len(missing) == 1 else {}
    )
