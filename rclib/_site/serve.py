"""Serve the built book on this computer."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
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

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Keep the terminal for the address."""


class _Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # on Windows it would share a port that is in use
    request_queue_size = 64


def open_server(folder: Path, port: int) -> ThreadingHTTPServer:
    """A server for the files in `folder`, on the loopback address only."""
    try:
        return _Server(("127.0.0.1", port), partial(_Handler, directory=str(folder)))
    except OSError as error:
        message = _("Port {port} cannot be used ({why}). Choose another.", port=port, why=error.strerror)
        raise InputError("--port", message) from None


def serve(port: int, chapters: Sequence[str], exercises: Path | None = None) -> None:
    """Build what is stale, then serve until interrupted."""
    site = working_folder(chapters) / "site"
    with open_server(site, port) as server:
        publish(site, chapters, exercises)
        print(f"The book is at http://127.0.0.1:{server.server_port}/  (Ctrl+C stops it)")
        with suppress(KeyboardInterrupt):
            server.serve_forever()
