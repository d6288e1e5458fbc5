"""The Django project: settings, Celery, and one small app per subject."""

import os

# The matrices are small. A pool of BLAS threads in every process would only spin against the other processes.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
