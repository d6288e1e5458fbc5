from typing import Any

from django.conf import settings
from django.core.management import CommandError

from weirapp.core.commands import WeirCommand
from weirapp.core.formats import plural
from weirapp.mail.sending import send_due


class Command(WeirCommand):
    help = "Send the morning emails that are due, as a worker does every minute. None is sent twice."

    def run(self, **options: Any) -> None:
        if not settings.EMAIL_IS_SET_UP:
            raise CommandError("No mail server is set. Set WEIR_EMAIL_URL, such as smtp://localhost:25.")
        sent, failed = send_due()
        self.stdout.write(f"Sent {plural(sent, 'email')}.")
        if failed:
            raise CommandError(f"{plural(failed, 'email')} could not be sent.")
