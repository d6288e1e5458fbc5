from django.urls import path

from weirapp.public import views

urlpatterns = [
    path("public/", views.index, name="public"),
    path("public/<slug:name>/", views.site, name="public-site"),
    path("projects/<slug:slug>/review/publishing/", views.publishing, name="publishing"),
]
