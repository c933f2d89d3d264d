"""Parse TOML, and say how to mend the slips that newcomers to it make."""

import re
import tomllib
from typing import Any

from quizgen.errors import InputError

_BACKSLASHES = "Put a text that has backslashes in 'single quotes'."
# The first whose pattern is found in the offending line applies.
_REMEDIES = {
    "[“”‘’]": "Use straight quotes (\" or '), not the curly ones of a word processor.",
    "\u00a0": "This line has a no-break space, as from a web page. Type its spaces again.",
    r"^[^=\"'#]*[^\0-\x7f]": "A name takes no accents or Greek letters: write tensao, or sigma.",
    r"\\": _BACKSLASHES,
    r"=\s*\d+,\d": "Write numbers with a decimal point here, as in 2.5.",
    r"""=\s*("[^"]*|'[^']*)$""": "Close the quote. A text of several lines goes in '''three'''.",
}
_QUOTED = re.compile(
    r"""\#[^\n]*|\'\'\'.*?\'\'\'|'[^']*'|(\"""(?:\\.|[^\\])*?\"""|"(?:\\.|[^"\\])*")""", re.DOTALL
)
# In double quotes, TOML takes the start of \tau, \nu or \frac for a control character.
_SWALLOWED = re.compile(r"\\\\|(\\(?:[bfrt][a-z]+|n(?:u|eq?|abla)(?![a-z])))")


def parse_toml(text: str, origin: str) -> dict[str, Any]:
    try:
        table = tomllib.loads(text)
    except ValueError as error:
        raise InputError(f"{origin}: {error}.{_help(text, str(error))}") from None
    except RecursionError:
        raise InputError(f"{origin}: brackets are nested too deeply.") from None
    for quoted in _QUOTED.finditer(text):
        if command := next(filter(None, _SWALLOWED.findall(quoted[1] or "")), ""):
            line = text.count("\n", 0, quoted.start()) + 1
            raise InputError(f"{origin}, line {line}: {command} would be garbled. {_BACKSLASHES}")
    return table


def _help(text: str, message: str) -> str:
    place = re.search(r"at line (\d+)", message)
    if not place:
        return " Look for a quote or a bracket that is never closed."
    line = text.split("\n")[int(place[1]) - 1].strip()[:200]
    if "overwrite" in message or "twice" in message:
        return f"\n    {line}\nEach name can be set only once."
    remedies = (remedy for pattern, remedy in _REMEDIES.items() if re.search(pattern, line))
    usual = 'Each line reads name = "text", name = number or [heading].'
    return f"\n    {line}\n{next(remedies, usual)}"
