from weirapp.celery import app
from weirapp.mail.sending import send_due


@app.task(name="weir.morning_emails")
def morning_emails() -> None:
    send_due()
