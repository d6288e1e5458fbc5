from django.urls import path

from weirapp.field import views

urlpatterns = [
    path("field/", views.start, name="field"),
    path("service-worker.js", views.service_worker, name="service-worker"),
    path("manifest.webmanifest", views.manifest, name="manifest"),
    path("projects/<slug:slug>/outbox/", views.outbox, name="outbox"),
    path("projects/<slug:slug>/offline-pages/", views.pages, name="offline-pages"),
]
