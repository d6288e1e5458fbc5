from django.urls import include, path

from weirapp.runs import action_views, dashboard, views

in_project = [
    path("", dashboard.dashboard, name="dashboard"),
    path("worksheet/", views.worksheet_page, name="worksheet"),
    path("seasons/", views.history, name="history"),
    path("actions/", action_views.actions, name="actions"),
    path("actions/new/", action_views.edit_action, name="add-action"),
    path("actions/<int:pk>/", action_views.edit_action, name="edit-action"),
]

urlpatterns = [
    path("", views.overview_page, name="overview"),
    path("projects/<slug:slug>/", include(in_project)),
]
