from django.urls import path

from weirapp.asl import fish_views, plan_views, views

urlpatterns = [
    path("fish/<date:day>/", fish_views.fish, name="fish"),
    path("ages/", fish_views.age_grid, name="ages"),
    path("sampling/", plan_views.sampling, name="sampling"),
    path("sampling/<year:year>/<slug:species>/", plan_views.edit_plan, name="sampling-plan"),
    path("sampling/ratios/new/", plan_views.add_ratio, name="add-ratio"),
    path("sampling/ratios/<int:pk>/", plan_views.edit_ratio, name="edit-ratio"),
    path("asl/", views.composition, name="asl"),
    path("asl/<year:year>/<slug:species>/", views.edit_settings, name="asl-settings"),
    path("asl/years/", views.years, name="asl-years"),
]
