from collections.abc import Mapping
from typing import Any

from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from weirapp.core.spreadsheet import to_csv


class CSVRenderer(BaseRenderer):
    media_type = "text/csv"
    format = "csv"

    def render(
        self, data: Any, media_type: str | None = None, context: Mapping[str, Any] | None = None
    ) -> str:
        view = (context or {})["view"]
        rows = [data] if isinstance(data, Mapping) else data or []
        access = getattr(view, "access", None)
        if access and access.project.simulated:
            rows = [{**row, "simulated": True} for row in rows]
        return to_csv(rows, view.csv_columns(empty=not rows))


def wants_csv(request: Request) -> bool:
    return isinstance(getattr(request, "accepted_renderer", None), CSVRenderer)
