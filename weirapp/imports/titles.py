"""What a sheet's name, its titles or its file's name say of its species and its year."""

import re
from collections.abc import Iterator

from weirapp.imports.names import SpeciesNames
from weirapp.imports.table import Table, header_key
from weirapp.projects import catalog

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_PRINTED = re.compile(r"\d+[-/.]\d+[-/.]\d+|\b(printed|exported|updated|revised|generated|created)\b.*", re.I)


def species_in_titles(table: Table, known: SpeciesNames) -> tuple[str | None, str]:
    """Streams have the nicknames too, so one counts only before "salmon" or as a sheet's whole name."""
    whole = _YEAR.sub("", table.sheet).strip(" -_")
    if whole and not whole.isdigit() and (species := known.find(whole)):
        return species, "sheet’s name"
    return _agreed(
        {
            where: {
                known.find(word) or ""
                for word in _without_places(text)
                if word in catalog.BY_SLUG or word.endswith(" salmon")
            }
            - {""}
            for where, text in _texts(table)
        }
    )


def year_in_titles(table: Table) -> tuple[str | None, str]:
    """The date on which a sheet was printed is not its year."""
    return _agreed({where: {*_YEAR.findall(_PRINTED.sub("", text))} for where, text in _texts(table)})


def _without_places(text: str) -> list[str]:
    rest = re.sub(r"\w+( salmon)? (creek|river|lake|bay|cove|cr)\b", "", header_key(text))
    return re.findall(r"[^\W\d]+(?: salmon)?", rest)


def _texts(table: Table) -> Iterator[tuple[str, str]]:
    yield "sheet’s name", table.sheet
    yield "title", "\n".join(" ".join(cells) for cells in table.above)
    yield "name", table.file or table.name


def _agreed(found: dict[str, set[str]]) -> tuple[str | None, str]:
    """One sheet of several may differ from its file's name. Otherwise all that speak must agree."""
    every = set().union(*found.values())
    for where, own in found.items():
        if len(own) == 1 and (where == "sheet’s name" or len(every) == 1):
            return min(own), where
    return None, ""
