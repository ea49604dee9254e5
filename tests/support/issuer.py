"""An OpenID Connect issuer, as far as a service that checks its tokens sees one."""

import json
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import jwt
from cryptography.hazmat.primitives.asymmetric import ec

AUDIENCE = "openstope"


class Issuer(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.settings = {"oidc_issuer": self.url, "oidc_audience": AUDIENCE}
        self.is_down = False
        self.asked = 0
        self.key_id = 0
        self.rotate()

    def rotate(self):
        """The old key is withdrawn."""
        self.key, self.key_id = ec.generate_private_key(ec.SECP256R1()), self.key_id + 1

    def claims(self, **changes):
        usual = {"iss": self.url, "aud": AUDIENCE, "sub": "ana", "exp": time.time() + 600}
        claims = usual | {"tenant": "north", "roles": ["writer"]} | changes
        return {name: value for name, value in claims.items() if value is not None}

    def headers(self, **changes):
        token = jwt.encode(self.claims(**changes), self.key, "ES256", {"kid": str(self.key_id)})
        return {"Authorization": f"Bearer {token}"}

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        issuer = self.server
        issuer.asked += 1
        key = jwt.algorithms.ECAlgorithm.to_jwk(issuer.key.public_key(), as_dict=True) | {"kid": str(issuer.key_id)}
        body = {"keys": [key]} if self.path == "/keys" else {"issuer": issuer.url, "jwks_uri": f"{issuer.url}/keys"}
        self.send_response(500 if issuer.is_down else 200)
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *_):
        pass
