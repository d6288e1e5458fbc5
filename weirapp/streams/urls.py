from django.urls import include, path

from weirapp.streams import flight_views, peak_views, setup_views, views

of_the_index = [
    path("", views.index, name="index"),
    path("year/", views.streams_of_a_year, name="index-year"),
    path("years/", views.years, name="index-years"),
    path("peaks/", peak_views.to_decide, name="index-peaks"),
    path("stream/", peak_views.one_stream, name="index-stream"),
    path("flight/", flight_views.flight, name="index-flight"),
    path("setup/", setup_views.setup, name="index-setup"),
    path("setup/streams/", setup_views.streams, name="index-setup-streams"),
    path("setup/observers/", setup_views.observers, name="index-setup-observers"),
    path("setup/<slug:table>/", setup_views.edit, name="index-setup-add"),
    path("setup/<slug:table>/<int:pk>/", setup_views.edit, name="index-setup-edit"),
]

urlpatterns = [path("index/", include(of_the_index))]
