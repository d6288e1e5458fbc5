"""The real settings with a quick password hash, as every browser test makes an account and signs in."""

from weirapp.settings import *  # noqa: F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
