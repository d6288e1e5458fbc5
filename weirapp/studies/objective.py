"""A study's answer in a sentence, and how it stands against its precision objective."""

from collections.abc import Callable

from estimates.quantity import Estimate
from weirapp.core.formats import about, percent
from weirapp.projects.models import Species
from weirapp.studies.inputs import Row, with_cv
from weirapp.studies.models import Study


def verdict(study: Study, species: Species, found: Estimate, more_for: Callable[[float, float], Row]) -> Row:
    """`more_for` is given the CV and the objective, and says how many more fish would meet it."""
    abundance, most = with_cv(found), study.cv_percent / 100
    cv = abundance["cv"]
    objective = {"cv": most, "met": None if cv is None else cv < most, "more_to_examine": None}
    if cv is not None:
        objective |= more_for(cv, most) if cv >= most else {"more_to_examine": 0}
    interval = (
        f" (95% interval {about(found.lower)}–{about(found.upper)}; CV {percent(cv)})" if found.upper else ""
    )
    return {
        "abundance": abundance,
        "objective": objective,
        "sentence": f"About {about(found.value)} {species}{interval}.",
    }
