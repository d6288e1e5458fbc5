from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from weirapp.accounts.views import signed_in
from weirapp.mail.message import compose
from weirapp.mail.subscribing import SubscriptionForm
from weirapp.runs.overview import overview


def morning_email(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = SubscriptionForm(user, request.POST or None)
    if form.is_valid():
        form.save()
        messages.success(request, "Your morning email is saved.")
        return redirect("morning-email")
    context = {
        "form": form,
        "set_up": settings.EMAIL_IS_SET_UP,
        "subscriptions": user.subscriptions.filter(project__slug__in=form.initial["projects"]).select_related(
            "project"
        ),
        "example": next((compose(glance) for glance in overview(user) if glance.in_season), None),
    }
    return render(request, "mail/morning_email.html", context)
