from django.urls import path

from weirapp.counts import views

urlpatterns = [
    path("reports/", views.reports, name="reports"),
    path("reports/<date:day>/", views.report, name="report"),
    path("conflicts/<uuid:pk>/", views.conflict, name="conflict"),
    path("changes/", views.changes, name="changes"),
]
