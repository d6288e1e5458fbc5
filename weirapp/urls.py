from django.urls import include, path

from weirapp.core import views

urlpatterns = [
    path("healthz", views.healthz, name="healthz"),
    path("api/v1/", include("api.urls")),
    path("", include("weirapp.accounts.urls")),
    path("", include("weirapp.setup.urls")),
    path("", include("weirapp.mail.urls")),
    path("", include("weirapp.runs.urls")),
    path("projects/<slug:slug>/", include("weirapp.counts.urls")),
    path("projects/<slug:slug>/", include("weirapp.asl.urls")),
    path("projects/<slug:slug>/", include("weirapp.harvest.urls")),
    path("projects/<slug:slug>/", include("weirapp.imports.urls")),
]
