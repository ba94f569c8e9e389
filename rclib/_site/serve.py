"""Serve the built book on this computer."""

from __future__ import annotations

import os
import socket
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from .._core.errors import InputError
from .._core.messages import _
from .build import publish, working_folder

# Windows takes these from its registry, where they are often wrong.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml"}


class _Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: str | os.PathLike[str]) -> str:
        return _TYPES.get(Path(path).suffix) or super().guess_type(path)

    def list_directory(self, path: str | os.PathLike[str]) -> None:
        self.send_error(404)

    def translate_path(self, path: str) -> str:
        """Nothing hidden, and nothing that a link leads to outside the site."""
        root, target = Path(self.directory).resolve(), super().translate_path(path.replace("%00", ""))
        real = Path(target).resolve()
        inside = real.is_relative_to(root) and not any(part.startswith(".") for part in real.relative_to(root).parts)
        return target if inside else str(root / "absent" / "file")

    def send_response(self, code: int, message: str | None = None) -> None:
        self._found = code == HTTPStatus.OK
        super().send_response(code, message)

    def end_headers(self) -> None:
        """An asset's folder is named after its content, so a browser may keep it."""
        lasting = self._found and "/assets/" in self.path
        self.send_header("Cache-Control", "max-age=31536000, immutable" if lasting else "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Keep the terminal for the address."""


class _Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # on Windows it would share a port that is in use
    request_queue_size = 64


def open_server(folder: Path, port: int, *, lan: bool = False) -> ThreadingHTTPServer:
    """A server for the files in `folder`, on the loopback address only unless `lan` is set."""
    try:
        return _Server(("0.0.0.0" if lan else "127.0.0.1", port), partial(_Handler, directory=str(folder)))
    except OSError as error:
        message = _("Port {port} cannot be used ({why}). Choose another.", port=port, why=error.strerror)
        raise InputError("--port", message) from None


def _own_address() -> str:
    """The address that the network knows this computer by. Pointing a UDP socket somewhere sends nothing."""
    with suppress(OSError), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect(("192.0.2.1", 9))  # reserved for documentation
        return str(probe.getsockname()[0])
    return socket.gethostname()


def serve(port: int, chapters: Sequence[str], exercises: Path | None = None, *, lan: bool = False) -> None:
    """Build what is stale, then serve until interrupted."""
    site = working_folder(chapters) / "site"
    with open_server(site, port, lan=lan) as server:
        publish(site, chapters, exercises)
        print(f"The book is at http://127.0.0.1:{server.server_port}/  (Ctrl+C stops it)")
        if lan:
            print(f"Anyone on this network can open it at http://{_own_address()}:{server.server_port}/")
        with suppress(KeyboardInterrupt):
            server.serve_forever()
