from typing import Any

from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request

from api.renderers import wants_csv


class Pagination(PageNumberPagination):
    """CSV has nowhere to say that there is more, so it is whole unless a page is asked for."""

    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> list[Any] | None:
        if wants_csv(request) and not {"page", "page_size"} & request.query_params.keys():
            return None
        return super().paginate_queryset(queryset, request, view)

    def get_paginated_response(self, data: Any) -> Any:
        response = super().get_paginated_response(data)
        if self.request and wants_csv(self.request):
            response.data = data
        return response
