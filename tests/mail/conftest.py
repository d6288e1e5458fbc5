from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller

from tests.servers import free_port


class Mailbox:
    """A real SMTP server on loopback. `answer` is what it says to a message, and None hangs up."""

    def __init__(self):
        self.messages, self.answer, self.port = [], "250 OK", free_port()

    async def handle_DATA(self, server, session, envelope):
        if not self.answer or self.answer.startswith("250"):
            self.messages.append(message_from_bytes(envelope.content, policy=policy.default))
        if not self.answer:
            server.transport.abort()
        return self.answer or "250 OK"


@pytest.fixture
def mailbox():
    box = Mailbox()
    controller = Controller(box, hostname="127.0.0.1", port=box.port)
    controller.start()
    yield box
    controller.stop()
