from django.urls import path

from weirapp.desk import views

urlpatterns = [
    path("records/<slug:kind>/", views.listed, name="desk-list"),
    path("records/<slug:kind>/new/", views.edit, name="desk-add"),
    path("records/<slug:kind>/<uuid:id>/", views.edit, name="desk-edit"),
]
