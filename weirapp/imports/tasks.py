from weirapp.celery import app
from weirapp.imports import jobs


@app.task(name="weir.import")
def run(pk: int) -> None:
    jobs.run(pk)


@app.task(name="weir.sweep_imports")
def sweep() -> None:
    jobs.sweep()
