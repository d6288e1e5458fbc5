from django.urls import include, path

from weirapp.separation import catch_views, setup_views, views

of_stocks = [
    path("", views.in_season, name="stocks"),
    path("release/", views.release_page, name="stock-release"),
    path("run/", views.whole_run, name="stock-run"),
    path("models/", views.models, name="stock-models"),
    path("catch/", catch_views.catch_of_a_day, name="stock-catch"),
    path("setup/", setup_views.setup, name="stock-setup"),
    path("setup/<slug:table>/", setup_views.edit, name="stock-setup-add"),
    path("setup/<slug:table>/<int:pk>/", setup_views.edit, name="stock-setup-edit"),
]

urlpatterns = [path("stocks/", include(of_stocks))]
