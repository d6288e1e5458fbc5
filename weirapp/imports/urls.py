from django.urls import path

from weirapp.imports import views

urlpatterns = [path("import/", views.upload, name="import")]
