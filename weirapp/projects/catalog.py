"""The species that a project can start from, and the names and codes by which files call them.

These are starting values. Each project keeps its own copy, which a biologist can change.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from weirapp.core.numbers import quoted


@dataclass(frozen=True)
class Known:
    slug: str
    name: str
    aliases: tuple[str, ...] = ()
    usual_months: tuple[int, int] | tuple[None, None] = (None, None)
    usually_managed: bool = False

    def settings(self) -> dict[str, Any]:
        return {
            "slug": self.slug,
            "name": self.name,
            "first_month": self.usual_months[0],
            "last_month": self.usual_months[1],
            "has_kelts": self.slug == "steelhead",
            "one_minute_counts": self.slug == "pink",
            "position": 10 * (CATALOG.index(self) + 1),
        }


CATALOG = (
    Known("chinook", "Chinook", ("king", "410", "411", "412"), (5, 9), usually_managed=True),
    Known("coho", "Coho", ("silver", "430"), (7, 11), usually_managed=True),
    Known("sockeye", "Sockeye", ("red", "sock", "420", "421", "422"), (5, 10), usually_managed=True),
    Known("chum", "Chum", ("dog", "450"), (6, 10), usually_managed=True),
    Known("pink", "Pink", ("humpy", "humpie", "440"), (6, 9), usually_managed=True),
    Known("steelhead", "Steelhead", ("steelhead trout", "540"), usually_managed=True),
    Known("pike", "Northern pike"),
    Known("rainbow-trout", "Rainbow trout", ("rainbow",)),
    Known("sucker", "Longnose sucker"),
    Known("lamprey", "Lamprey", ("pacific lamprey",)),
    Known("grayling", "Arctic grayling"),
    Known("whitefish", "Whitefish", ("humpback whitefish",)),
    Known("dolly-varden", "Dolly Varden", ("dolly", "general dolly varden")),
    Known("cutthroat-trout", "Cutthroat trout", ("cutthroat",)),
    Known("atlantic", "Atlantic salmon"),
)
BY_SLUG = {known.slug: known for known in CATALOG}


def name_key(name: str) -> str:
    """What the spellings of one name share: "King Salmon", "kings" and "KING" all give "king"."""
    words = [word for word in re.findall(r"[^\W_]+", name.casefold()) if word != "salmon"]
    return " ".join(words).removesuffix("s")


SLUG_BY_NAME = {
    name_key(name): known.slug for known in CATALOG for name in (known.slug, known.name, *known.aliases)
}


def unknown_species(slug: object, species: Collection[str]) -> str:
    return (
        f"{quoted(slug)} is not among this project’s species, which are: {', '.join(species) or 'none yet'}."
    )
