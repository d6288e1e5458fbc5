from django.urls import path

from weirapp.exports import views

urlpatterns = [
    path("export/", views.downloads, name="export"),
    path("export/summary/", views.summary, name="export-summary"),
    path("export/season/", views.report, name="export-season"),
]
