from django.urls import path

from weirapp.harvest import views

urlpatterns = [
    path("interviews/<date:day>/", views.interviews, name="interviews"),
    path("harvest/", views.harvest, name="harvest"),
    path("harvest/<year:year>/<slug:species>/permits/", views.edit_permits, name="permit-harvest"),
]
