"""Where the rows of a regional database's export go, by their count type and maturity."""

from weirapp.imports.fish import read_direction
from weirapp.imports.names import synonyms
from weirapp.imports.rows import one_of
from weirapp.imports.sheet import Cells, Sheet

CLOSED, NONE_SEEN = "closed", "none_seen"
COLUMNS = ("count_type", "maturity", "direction")

read_type = one_of(
    synonyms(
        upstream="counted live, live, counted, count, live count, observed, upstream, upstream migration",
        none_seen="zero fish observed",
        closed="weir closed on this date, weir closed, closed",
        downstream="downstream migration, downstream",
        calculated="calculated value, calculated, estimated live, estimated, estimate, interpolated",
        mortalities="carcass count, carcass, carcasses, weir mortalities, mortality, mortalities",
    ),
    "a count type: live, downstream, calculated, carcass or closed",
)
read_is_jack = one_of(
    {"adult": False, "adults": False} | dict.fromkeys(("jack", "jacks", "l jck", "large jack"), True),
    "adult or jack",
)
PLACES = {
    "upstream": "the weir count",
    "jacks": "jacks, apart from the weir count",
    "downstream": "fish going downstream",
    "calculated": "estimates, apart from the fish counted",
    "mortalities": "mortalities",
}


def field_of(sheet: Sheet, number: int, cells: Cells) -> tuple[str, str]:
    """The field that a row's count belongs to, and the words for its type. Types in one field are added."""
    name = sheet.value("count_type", cells, read_type) or "upstream"
    name = "upstream" if name in (CLOSED, NONE_SEEN) else name
    if name == "upstream" and sheet.value("direction", cells, read_direction) == "downstream":
        name = "downstream"
    if sheet.value("maturity", cells, read_is_jack) and name in ("upstream", "calculated"):
        name = "jacks"
    words = ", ".join(cells[one].lower() for one in COLUMNS if one in cells)
    if name == "upstream":
        return name, ""
    sheet.remarks[f"Counts of the type “{words}” are stored as {PLACES[name]}"].append(number)
    return name, words
