from django.urls import include, path

from weirapp.setup import first_run, people_views, views

in_project = [
    path("", views.setup, name="setup"),
    path("start/", first_run.first_goals, name="first-goals"),
    path("project/", views.edit_project, name="edit-project"),
    path("alerts/", views.edit_alerts, name="edit-alerts"),
    path("measuring/", views.edit_measuring, name="edit-measuring"),
    path("features/", views.edit_features, name="edit-features"),
    path("species/", views.edit_species, name="add-species"),
    path("species/<slug:species>/", views.edit_species, name="edit-species"),
    path("species/<slug:species>/complete/", views.mark_complete, name="mark-complete"),
    path("species/<slug:species>/total/", views.add_total, name="add-total"),
    path("goals/", views.edit_goal, name="add-goal"),
    path("goals/<int:pk>/", views.edit_goal, name="edit-goal"),
    path("seasons/", views.edit_season, name="add-season"),
    path("seasons/<year:year>/", views.edit_season, name="edit-season"),
    path("seasons/<year:year>/runs/<slug:species>/", views.edit_run, name="edit-run"),
    path("people/", people_views.members, name="people"),
    path("people/<int:pk>/", people_views.change_member, name="change-member"),
]

urlpatterns = [
    path("welcome/", first_run.first_admin, name="first-admin"),
    path("new-project/", first_run.new_project, name="new-project"),
    path("admins/", people_views.admins, name="admins"),
    path("projects/<slug:slug>/setup/", include(in_project)),
]
