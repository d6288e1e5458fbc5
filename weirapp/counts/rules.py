"""What cannot be true of a day, whoever says so. Each field's own range is in `fields`."""

from collections.abc import Collection, Iterator

from weirapp.counts import fields
from weirapp.counts.document import end_of, entries, live, period_totals, with_totals
from weirapp.counts.models import Status
from weirapp.projects.catalog import unknown_species
from weirapp.records.merge import Document

MOST_SPANS = 1000

Problems = Iterator[tuple[str, str]]


def impossibilities(document: Document, species: Collection[str]) -> dict[str, str]:
    """What is wrong with a whole report, by the path of the field to mend."""
    return dict([*_counts(document, species), *_spans(document, species), *_condition(document)])


def _counts(document: Document, species: Collection[str]) -> Problems:
    for slug, count in entries(document, "counts").items():
        if slug not in species:
            yield f"counts.{slug}.species", unknown_species(slug, species)
        if count.get("sampled_female", 0) > count.get("sampled", 0):
            sampled = count.get("sampled", "blank")
            yield f"counts.{slug}.sampled_female", f"More females than fish sampled ({sampled})."
    for path, total in period_totals(document).items():
        if path in document:
            yield (
                path,
                f"This day has both a typed total ({document[path]:,}) and counting periods ({total:,}). "
                "Change the periods, or clear the typed total.",
            )
        elif total > fields.MOST_FISH:
            yield (
                path,
                f"The periods add up to {total:,}, and a day cannot be more than {fields.MOST_FISH:,}.",
            )


def _spans(document: Document, species: Collection[str]) -> Problems:
    for key, period in entries(document, "periods").items():
        if "species" not in period:
            yield f"periods.{key}.species", "A counting period needs its species."
        elif period["species"] not in species:
            yield f"periods.{key}.species", unknown_species(period["species"], species)
    for key, outage in entries(document, "outages").items():
        if "kind" not in outage:
            yield f"outages.{key}.kind", "Say whether the weir was submerged or not counting."
    for group in ("periods", "outages"):
        if len(entries(document, group)) > MOST_SPANS:
            yield group, f"A day can hold at most {MOST_SPANS:,} {group}."
        for key, span in live(document, group).items():
            if end_of(span) < span.get("start", "00:00"):
                yield (
                    f"{group}.{key}.end",
                    "This ends before it starts. Enter time after midnight on the next day.",
                )


def _condition(document: Document) -> Problems:
    if "condition" not in document and live(document, "outages"):
        yield "condition", "A day with an outage is partly counted or not counted. Choose one."
    if document.get("condition") == Status.NOT_COUNTED:
        for slug, count in entries(with_totals(document), "counts").items():
            for name in fields.PASSAGE.keys() & count.keys():
                yield (
                    f"counts.{slug}.{name}",
                    "A day that was not counted has no count, not even 0. Clear it, or say partly counted.",
                )
