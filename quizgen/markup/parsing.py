"""Read TeX maths into a tree, refusing whatever is not on the list of commands."""

import re
import unicodedata
from typing import NamedTuple

from quizgen import limits
from quizgen.errors import MarkupError, suggestion
from quizgen.markup import commands
from quizgen.markup.commands import LOWERED, RAISED, SYMBOLS, SYNONYMS, TYPED


class Node(NamedTuple):
    """`name` is a character, a command with its backslash, `{` for a group, or an environment.

    Only `\\text` and its kin have `words`, which are plain text.
    """

    name: str
    arguments: tuple[tuple["Node", ...], ...] = ()
    words: str = ""

    @property
    def symbol(self) -> str:
        """A character stands for itself, and a command for its sign: only `\\,` is a space."""
        name = self.name.removeprefix("\\")
        return name if name == self.name else SYMBOLS.get(name, name)


Nodes = tuple[Node, ...]

_WORDS = rf"\\(?:{'|'.join(commands.TEXTS)})\s*\{{(?:\\.|[^{{}}\\]|\{{[^{{}}]*\}})*\}}"
_TOKEN = re.compile(
    rf"{_WORDS}|\\(?:begin|end)\s*\{{\w*\}}|\\[a-zA-Z]+|\\.|[{''.join(RAISED.values())}]+"
    rf"|[{''.join(LOWERED.values())}]+|[\u00a0\u2009\u202f]|\S",
    re.DOTALL,
)
_LEVELLED = {ord(script): plain for plain, script in (*RAISED.items(), *LOWERED.items())}
_TYPED = TYPED | {"%": r"\%", "#": r"\#", "~": "\\ ", "\\\n": "\\ ", "\u00a0": "\\ "}
_TYPED |= {"\u2009": r"\,", "\u202f": r"\,"} | {f"\\{a}": b for a, b in SYNONYMS.items()}
_FENCES = frozenset([*"()[]|/.<>", *(f"\\{name}" for name in commands.DELIMITERS)])
_CLOSERS = ("}", r"\right", r"\end")


def parse_math(tex: str) -> Nodes:
    try:
        if "^^" in tex:
            raise MarkupError("^^ is not allowed.")
        return _Reader(_tokens(unicodedata.normalize("NFC", tex))[::-1]).until("")
    except MarkupError as error:
        shown = tex if len(tex) < 70 else tex[:66] + " ..."
        raise MarkupError(f"in ${shown}$: {error}") from None


def _tokens(tex: str) -> list[str]:
    """Typed symbols and synonyms come out as the commands that they stand for."""
    tokens = []
    for token in _TOKEN.findall(tex):
        if token in _TYPED:
            tokens += _TOKEN.findall(_TYPED[token])
        elif ord(token[0]) in _LEVELLED:
            tokens += ("_" if token[0] in LOWERED.values() else "^", "{")
            tokens += (*token.translate(_LEVELLED), "}")
        else:
            tokens.append(
                token.replace(" ", "") if token.startswith((r"\begin", r"\end")) else token
            )
    return tokens


def _words(tex: str) -> str:
    """The plain text of the argument of `\\text`, in which symbols may be named."""

    def plain(match: re.Match[str]) -> str:
        name = match[1] or match[2]
        if name and name not in SYMBOLS:
            raise MarkupError(rf"\{name} cannot stand inside \text{{...}}.")
        return SYMBOLS[name] if name else " " * (match[0] == "~")

    return re.sub(r"\\([a-zA-Z]+) ?|\\(.)|[{}$~]", plain, tex)


class _Reader:
    """Takes tokens from the end of `pending`."""

    def __init__(self, pending: list[str]) -> None:
        self.pending = pending
        self.open: list[str] = []

    def until(self, closer: str) -> Nodes:
        self._enter(closer)
        nodes: list[Node] = []
        while (token := self._take()) != closer:
            if not token:
                raise MarkupError(f"a {closer} is missing.")
            if token in ("^", "_") and _has_script(nodes, token):
                raise MarkupError(
                    f"{token} comes twice in a row. Group with braces: x{token}{{ab}}."
                )
            nodes.append(self._node(token))
        self.open.pop()
        return tuple(nodes)

    def _enter(self, closer: str) -> None:
        self.open.append(closer)
        if len(self.open) > limits.MATHS_DEPTH:
            raise MarkupError("it is nested too deeply.")

    def _take(self) -> str:
        return self.pending.pop() if self.pending else ""

    def _node(self, token: str) -> Node:
        if token == "{":
            return Node("{", (self.until("}"),))
        if token in ("^", "_"):
            return Node(token, (self._argument(token),))
        if token in ("&", "\\\\"):
            if not self.open[-1].startswith(r"\end"):
                raise MarkupError(rf"{token} belongs inside \begin{{aligned}} or the like.")
            return Node(token)
        if token in _CLOSERS or token.startswith(r"\end{"):
            raise MarkupError(f"{token} closes nothing.")
        return self._command(token) if token[0] == "\\" else self._character(token)

    def _character(self, token: str) -> Node:
        if token == "$":
            raise MarkupError(r"a $ is out of place. For the sign itself write \$.")
        is_maths = "!" <= token <= "~" and token not in '"`'
        return Node(token) if is_maths else Node(r"\text", words=token)

    def _command(self, token: str) -> Node:
        name, _, rest = token[1:].partition("{") if token != r"\{" else ("{", "", "")
        if name in SYMBOLS or name in commands.FUNCTIONS:
            return Node(token)
        if rest and name.strip() in commands.TEXTS:
            return Node("\\" + name.strip(), words=_words(rest[:-1]))
        if name == "begin" and rest[:-1] in commands.ENVIRONMENTS:
            return Node(rest[:-1], (self.until(rf"\end{{{rest}"),))
        if name == "left":
            return Node(token, (self._fence(token), self.until(r"\right"), self._fence(r"\right")))
        if name in commands.SIZES:
            return Node(token, (self._fence(token),))
        if name not in commands.ARGUMENTS:
            raise MarkupError(_refusal(token, name))
        index = (self.until("]"),) if name == "sqrt" and self._skip("[") else ()
        return Node(
            token, (*(self._argument(token) for _ in range(commands.ARGUMENTS[name])), *index)
        )

    def _skip(self, token: str) -> bool:
        return self.pending[-1:] == [token] and bool(self.pending.pop())

    def _argument(self, command: str) -> Nodes:
        token = self._take()
        if token == "{":
            return self.until("}")
        if token in ("", "^", "_", *_CLOSERS):
            raise MarkupError(f"{command} needs something after it, in braces.")
        self._enter("")
        node = self._node(token)
        self.open.pop()
        return (node,)

    def _fence(self, command: str) -> Nodes:
        token = self._take()
        if token not in _FENCES:
            raise MarkupError(f"{command} needs a bracket after it.")
        return (Node(token),)


def _has_script(nodes: list[Node], script: str) -> bool:
    last = [node.name for node in nodes[-2:]]
    return last[-1:] == [script] or (last[:1] == [script] and last[-1] in ("^", "_"))


def _refusal(token: str, name: str) -> str:
    if name in commands.TEXTS:
        return f"{token} needs its words in braces."
    if name == "begin":
        return rf"\begin can open only {', '.join(commands.ENVIRONMENTS)}."
    hint = suggestion(name, sorted(commands.NAMES))
    return f"{token} is not among the maths commands allowed.{hint}"
