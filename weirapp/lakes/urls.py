from django.urls import include, path

from weirapp.lakes import entry_views, views

of_the_lake = [
    path("", views.season, name="lake"),
    path("years/", views.across_years, name="lake-years"),
    path("profile/", entry_views.profile, name="lake-profile"),
    path("tow/", entry_views.tow, name="lake-tow"),
    path("coefficients/", views.coefficients, name="lake-coefficients"),
    path("coefficients/new/", views.edit_coefficients, name="lake-weight-add"),
    path("coefficients/<int:pk>/", views.edit_coefficients, name="lake-weight-edit"),
]

urlpatterns = [path("lake/", include(of_the_lake))]
