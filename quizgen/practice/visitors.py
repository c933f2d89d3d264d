"""Who a request comes from, and whether it comes from one of our own pages."""

import hashlib
import hmac
import re
import secrets
from dataclasses import dataclass
from ipaddress import ip_address

from flask import Request, Response

from quizgen.languages import LANGUAGES, Language

_ID_COOKIE, _LANG_COOKIE = "quizgen_student", "quizgen_lang"
# The longest that browsers keep a cookie. Every visit starts it again.
_COOKIE_SECONDS = 400 * 24 * 3600


@dataclass(frozen=True)
class Visitor:
    """`secret` stays in the browser's cookie: only digests of it are stored or put in a page."""

    secret: str
    chosen_lang: Language | None

    @classmethod
    def of(cls, request: Request) -> "Visitor":
        secret = request.cookies.get(_ID_COOKIE, "")
        asked = (request.args.get("lang"), request.cookies.get(_LANG_COOKIE))
        return cls(
            secret if re.fullmatch("[0-9a-f]{32}", secret) else secrets.token_hex(16),
            next((lang for text in asked for lang in LANGUAGES if lang == text), None),
        )

    @property
    def student(self) -> str:
        return self._digest("student")

    @property
    def form_token(self) -> str:
        return self._digest("form")

    def _digest(self, purpose: str) -> str:
        return hashlib.sha256(f"{purpose}:{self.secret}".encode()).hexdigest()[:32]

    def sent(self, request: Request) -> bool:
        """Whether the form in `request` is one that we gave to this browser."""
        # Cookies are shared among the ports of a host, so the token alone would trust them all.
        own_origins = (f"{scheme}://{request.host}" for scheme in ("http", "https"))
        if site := request.headers.get("Sec-Fetch-Site"):
            is_ours = site == "same-origin"
        else:
            is_ours = request.origin in (None, *own_origins)
        token = request.form.get("token", "").encode(errors="replace")
        return is_ours and hmac.compare_digest(token, self.form_token.encode())

    def remember(self, response: Response) -> None:
        for name, value in ((_ID_COOKIE, self.secret), (_LANG_COOKIE, self.chosen_lang)):
            if value:
                response.set_cookie(name, value, _COOKIE_SECONDS, httponly=True, samesite="Lax")


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def names_this_computer(request: Request) -> bool:
    """Another site can point its own name at 127.0.0.1, but the browser then sends that name."""
    return is_loopback(re.sub(r":\d+$", "", request.host))
