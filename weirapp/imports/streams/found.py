"""The streams that an import's rows name, and what they say of each."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

from estimates.escapement_index import SCALES
from weirapp.core.fields import Text
from weirapp.core.numbers import quoted
from weirapp.imports.matching import Read
from weirapp.imports.rows import as_typed, plain_values, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.streams.names import tidy_code

TEXTS = dict.fromkeys(("name", "code"), Text("Stream", 100)) | dict.fromkeys(
    (*SCALES, "subdistrict"), Text("Grouping", 60)
)


@dataclass(frozen=True)
class Named:
    """A stream as one row gives it."""

    species: str
    code: str
    name: str
    groupings: tuple[tuple[str, str], ...]
    in_index: bool | None = None


@dataclass
class StreamRows:
    listed: list[tuple[Named, str]] = field(default_factory=list)
    """Those in lists of streams, each with its row."""
    mentioned: dict[Named, str] = field(default_factory=dict)
    """Those in other files, each with its first row."""
    mentions: Counter[Named] = field(default_factory=Counter)
    surveys: list[tuple[Named, Read]] = field(default_factory=list)
    blanks: list[tuple[Named, int]] = field(default_factory=list)
    """The years for which a table of peaks has none."""
    with_peaks: dict[str, set[Named]] = field(default_factory=lambda: defaultdict(set))
    """By species, those in tables of peaks."""

    def species(self) -> set[str]:
        return {one.species for one in self.mentioned} | {one.species for one, _ in self.listed}

    def mention(self, stream: Named, origin: str) -> None:
        self.mentioned.setdefault(stream, origin)
        self.mentions[stream] += 1


def stream_in(sheet: Sheet, cells: Cells, species: str) -> Named:
    """A code such as 04C is only the last part of a stream's number, if the row has the other two."""
    texts = {
        name: as_typed(text, name.replace("_", " "))
        for name, text in plain_values(sheet, cells, TEXTS).items()
        if text
    }
    if broken := next((text for text in texts.values() if re.fullmatch(r"#[A-Z/0]+[!?]", text)), None):
        raise ValueError(f"{quoted(broken)} is a spreadsheet’s error.")
    if not any(map(str.isalnum, texts.get("name", "") + texts.get("code", ""))):
        raise ValueError("It names no stream.")
    code = texts.get("code", "")
    if 0 < len(code) <= 3 and texts.keys() >= {"district", "subdistrict"}:
        code = f"{texts['district']}-{texts['subdistrict']}-{code}"
    groupings = tuple((scale, texts[scale]) for scale in SCALES if scale in texts)
    return Named(
        species, tidy_code(code), texts.get("name", ""), groupings, sheet.value("in_index", cells, yes_or_no)
    )
