from dataclasses import asdict

from django.core.exceptions import ValidationError
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from api import schema
from api.base import ProjectView
from weirapp.imports.forms import UploadForm

BODY = {
    "type": "object",
    "required": ["files"],
    "properties": {
        "files": {"type": "array", "items": {"type": "string", "format": "binary"}},
        **{
            name: {"type": "string", "description": str(field.help_text or field.label)}
            for name, field in UploadForm.base_fields.items()
            if name != "files"
        },
    },
}


class Imports(ProjectView):
    """Import files, all or none. Importing the same files again changes nothing."""

    parser_classes = [MultiPartParser]

    @extend_schema(
        request={"multipart/form-data": BODY}, responses={200: OpenApiTypes.OBJECT, 400: schema.ERROR}
    )
    def post(self, request: Request, slug: str) -> Response:
        form = UploadForm(request.POST, request.FILES)
        if unknown := request.POST.keys() - form.fields.keys():
            raise ValidationError(
                dict.fromkeys(unknown, f"There is no such field. There are: {', '.join(form.fields)}.")
            )
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        return Response(asdict(form.run(self.access)))
