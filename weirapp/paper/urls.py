from django.urls import path

from weirapp.paper import views

urlpatterns = [
    path("review/paper/", views.reconciliation, name="reconciliation"),
    path("review/paper/<date:day>/", views.paper_form, name="paper-form"),
]
