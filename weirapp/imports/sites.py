"""Keeping one river's counts out of another's project, and an early run apart from a late one."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from weirapp.core.numbers import quoted
from weirapp.imports.findings import Findings, listing
from weirapp.imports.names import RUN_IN_NAME
from weirapp.imports.sheet import Cells
from weirapp.projects.models import Species
from weirapp.records.history import Author
from weirapp.records.write import save_record


@dataclass
class Sites:
    """For each species, the sites that the files name, and where each is first named."""

    named: dict[str, dict[str, tuple[str, str]]] = field(default_factory=dict)

    def add(self, slug: str, cells: Cells, origin: str) -> None:
        run = RUN_IN_NAME.search(cells.get("species", ""))
        if site := ", ".join(filter(None, (cells.get("location"), run and run[0].lower())))[:100]:
            self.named.setdefault(slug, {}).setdefault(_key(site), (site, origin))

    def check(self, species: Mapping[str, Species], author: Author, findings: Findings) -> None:
        """The first import that names a site is remembered, and later ones must agree with it."""
        for slug, sites in self.named.items():
            one, (site, origin) = species[slug], next(iter(sites.values()))
            if len(sites) > 1:
                several = listing([f"{quoted(name)} in {where}" for name, where in sites.values()], 3)
                findings.problems.append(f"A project is one site and run, but {one} has several: {several}.")
            elif _key(site) == _key(one.project.name) and not one.file_site:
                continue  # as Weir's own export names it
            elif not one.file_site:
                one.file_site = site
                save_record(one, author)
            elif _key(one.file_site) != _key(site):
                findings.problems.append(
                    f"{origin}: This is {quoted(site)}, but the project’s {one} came from "
                    f"{quoted(one.file_site)}. "
                    f"If they are the same, change “Site named in files” for {one} under Set-up."
                )


def _key(site: str) -> str:
    return re.sub(r"\W+", " ", site.casefold()).strip()
