"""A camp's link, as a proxy on loopback between one test's browsers and the server."""

import http.client
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

STAND_INS = {
    "portal": ("text/html", b"<h1>Buy more data</h1>"),
    "mimic": ("application/json", b'{"version": 1, "ok": true}'),
}


class Link(ThreadingHTTPServer):
    """`state` is up, down, silent, portal, mimic, or deaf, which delivers writes and loses their answers."""

    def __init__(self, server_url):
        super().__init__(("127.0.0.1", 0), _Relay)
        self.to, self.state = server_url, "up"
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.writes = []
        """The path and body of each write that reached the server."""
        self.gate = None
        """A barrier at which writes wait, so that they reach the server together."""
        self.closing = threading.Event()
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()

    def handle_error(self, request, client_address):
        """A browser hangs up whenever a page is closed."""


class _Relay(BaseHTTPRequestHandler):
    def relay(self):
        link, state = self.server, self.server.state
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        is_write = self.command != "GET" and self.path.startswith("/api/")
        if state == "silent":
            link.closing.wait(60)
        elif state in STAND_INS:
            self.answer(200, [("Content-Type", STAND_INS[state][0])], STAND_INS[state][1])
        if state not in ("up", "deaf"):
            return
        if is_write and (gate := link.gate):
            gate.wait(20)
        onward = http.client.HTTPConnection(urlsplit(link.to).netloc, timeout=60)
        try:
            onward.request(self.command, self.path, body, dict(self.headers))
            response = onward.getresponse()
            content = response.read()
        finally:
            onward.close()
        if is_write:
            link.writes.append((self.path, body))
        if not (state == "deaf" and is_write):
            self.answer(response.status, response.getheaders(), content)

    do_GET = do_PUT = do_POST = relay

    def answer(self, status, headers, content):
        self.send_response_only(status)
        for name, value in headers:
            if name.lower() not in ("connection", "transfer-encoding", "content-length"):
                self.send_header(name, value)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *_):
        pass
