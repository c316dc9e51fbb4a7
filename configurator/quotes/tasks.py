from configurator.celery import app
from configurator.quotes.answers import expire_overdue
from configurator.quotes.notices import forget_old_guest_mail
from configurator.quotes.privacy import delete_past_retention


@app.task
def expire_quotes() -> None:
    expire_overdue()


@app.task
def purge_quotes() -> None:
    delete_past_retention()
    forget_old_guest_mail()
