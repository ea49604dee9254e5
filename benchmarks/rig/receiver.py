"""A webhook receiver."""

import base64
import json
import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any, Self

from standardwebhooks import Webhook, WebhookVerificationError


@dataclass(frozen=True)
class Letter:
    path: str
    headers: dict[str, str]
    event: dict[str, Any]
    verified: bool


class Receiver(ThreadingHTTPServer):
    request_queue_size = 512

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.secret = "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()
        self.letters: list[Letter] = []
        self.answer: Callable[[Letter], int] = lambda _: 204
        self.reply_headers = {"Location": f"{self.url}/moved"}

    def webhook(self, path: str = "/hook") -> dict[str, Any]:
        return {"url": self.url + path, "secret": self.secret}

    def about(self, job_id: str) -> list[Letter]:
        return [letter for letter in self.letters if letter.event["data"]["id"] == job_id]

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    server: Receiver

    def do_POST(self) -> None:
        length = int(self.headers["Content-Length"])
        if len(body := self.rfile.read(length)) < length:
            return  # Its sender was killed.
        headers = {name.lower(): value for name, value in self.headers.items()}
        try:
            verified = bool(Webhook(self.server.secret).verify(body, headers))
        except WebhookVerificationError:
            verified = False
        letter = Letter(self.path, headers, json.loads(body), verified)
        self.server.letters.append(letter)
        self.send_response(self.server.answer(letter))
        for name, value in self.server.reply_headers.items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, *_: Any) -> None:
        pass
