from django.urls import path

from weirapp.review import views

urlpatterns = [
    path("review/", views.review, name="review"),
    path("review/lock/", views.lock, name="lock"),
    path("changes/<int:pk>/put-back/", views.put_change_back, name="put-back"),
    path("reports/<date:day>/remove/", views.remove, name="remove-report"),
]
