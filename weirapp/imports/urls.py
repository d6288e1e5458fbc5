from django.urls import path

from weirapp.imports import views

urlpatterns = [
    path("import/", views.upload, name="import"),
    path("import/<int:pk>/", views.one_import, name="one-import"),
]
