"""A browser that can always be got rid of."""

import threading
from contextlib import suppress

import psutil
from playwright.sync_api import Error

from tests.servers import BROWSER_FLAGS

SECONDS_TO_CLOSE = 5


class Chromium:
    def __init__(self, playwright, path):
        self.playwright, self.path, self.browser = playwright, path, None

    def new_context(self, **options):
        if not (self.browser and self.browser.is_connected()):
            self.browser = self.playwright.chromium.launch(executable_path=self.path, args=BROWSER_FLAGS)
            processes = self.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")[
                "processInfo"
            ]
            self.process = psutil.Process(next(one["id"] for one in processes if one["type"] == "browser"))
        return self.browser.new_context(**options)

    def close(self, context):
        """Closing has no time limit, and never ends if it catches a page in the middle of a navigation."""
        watchdog = threading.Timer(SECONDS_TO_CLOSE, self.process.kill)
        watchdog.start()
        with suppress(Error):
            context.close()
        watchdog.cancel()
