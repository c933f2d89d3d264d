"""Run the pages under waitress."""

import errno
import logging
import socket
from collections.abc import Callable
from contextlib import suppress

from waitress.server import create_server

from quizgen import limits
from quizgen.errors import InputError
from quizgen.practice.coach import Coach
from quizgen.practice.visitors import is_loopback
from quizgen.practice.web import create_app

USUAL_PORT = 8517
_THREADS = 4
_HEADER_BYTES = 32_000


def serve(coach: Coach, host: str | None, port: int | None, ready: Callable[[str], None]) -> None:
    """Serve until Ctrl-C. With a `host`, each browser has its own progress.

    `ready` is given the address as soon as it can be opened.
    """
    with _listener(host or "127.0.0.1", port) as listener:
        address, port = listener.getsockname()[:2]
        app = create_app(coach, is_shared=bool(host), is_local=is_loopback(address))
        # A short queue is normal when a class presses "check" together.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(
            app,
            sockets=[listener],
            threads=_THREADS,
            ident="quizgen",
            connection_limit=limits.PRACTICE_CONNECTIONS,
            channel_timeout=30,
            max_request_header_size=_HEADER_BYTES,
            # Up to here it is the application that refuses a request, in the student's language.
            max_request_body_size=10 * limits.PRACTICE_REQUEST_BYTES,
        )
        name = socket.gethostname() if address in ("0.0.0.0", "::") else host or address
        with suppress(KeyboardInterrupt):
            ready(f"http://[{name}]:{port}/" if ":" in name else f"http://{name}:{port}/")
            server.run()


def _listener(host: str, port: int | None) -> socket.socket:
    """With no `port`, the usual one or else any that is free."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, USUAL_PORT if port is None else port), family=family)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) not in (errno.EADDRINUSE, errno.EACCES):
            raise InputError(
                f"--host {host}: this is not an address of this computer. "
                "Use --host 0.0.0.0 for all that it has."
            ) from None
        if port is None:
            return _listener(host, 0)
        raise InputError(f"--port {port}: it is in use or not allowed. Choose another.") from None
