from django.urls import path

from weirapp.mail import views

urlpatterns = [path("account/morning-email/", views.morning_email, name="morning-email")]
