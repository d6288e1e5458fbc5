from django.urls import include, path

from weirapp.runs import (
    action_views,
    dashboard,
    forecast_views,
    gap_views,
    hindcast_views,
    temperatures,
    views,
)

in_project = [
    path("", dashboard.dashboard, name="dashboard"),
    path("worksheet/", views.worksheet_page, name="worksheet"),
    path("seasons/", views.history, name="history"),
    path("hindcast/", hindcast_views.hindcast, name="hindcast"),
    path("gaps/", gap_views.gaps, name="gaps"),
    path("temperatures/", temperatures.temperatures, name="logger-days"),
    path("temperatures/<date:day>/", temperatures.temperatures, name="temperatures"),
    path("forecasts/new/", forecast_views.edit_forecast, name="add-forecast"),
    path("forecasts/<int:pk>/", forecast_views.edit_forecast, name="edit-forecast"),
    path("actions/", action_views.actions, name="actions"),
    path("actions/new/", action_views.edit_action, name="add-action"),
    path("actions/<int:pk>/", action_views.edit_action, name="edit-action"),
]

urlpatterns = [
    path("", views.overview_page, name="overview"),
    path("projects/<slug:slug>/", include(in_project)),
]
