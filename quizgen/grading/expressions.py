"""Read a formula as a student writes it, with products that have no sign. Nothing is run."""

import re
from collections.abc import Mapping
from functools import lru_cache, reduce
from typing import Literal, get_args

from quizgen import limits
from quizgen.errors import UnreadableError
from quizgen.formulas import tree
from quizgen.formulas.algebra import EXPRESSION_FUNCTIONS
from quizgen.formulas.tree import Binary, Node
from quizgen.quantities.reading import without_label
from quizgen.quantities.reading_numbers import normalised
from quizgen.quantities.units import DEGREE

# What a `/` divides by, in `3/4qL/EI`: the whole product after it, as on paper; that, unless it
# starts with a number, which makes a coefficient such as 3/4; one factor, as on a calculator;
# or the rest of the term, signs and all, as `E.I` is meant in `q.L/E.I`.
_Divisor = Literal["product", "coefficient", "factor", "rest"]
_Token = tuple[Literal["number", "name", "function", "sign"], str]

_FUNCTIONS = {name: name for name in EXPRESSION_FUNCTIONS}
_FUNCTIONS |= {"sen": "sin", "tg": "tan", "raiz": "sqrt", "√": "sqrt"}
_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron
pi rho sigma sigma tau upsilon phi chi psi omega"""
_GREEK = {chr(0x3B1 + place): name for place, name in enumerate(_GREEK_NAMES.split())}
_SPELT_OUT = str.maketrans(
    _GREEK
    | {letter.upper(): name.title() for letter, name in _GREEK.items()}
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
    | dict.fromkeys("_\\$", "")
)
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?(?:e[-+]?[0-9]{1,2}|E[-+][0-9]{1,2})?")


def read_expression(text: str, symbols: Mapping[str, str]) -> list[Node]:
    """The ways to read `text`, the usual one first. `symbols` gives the name for each spelling."""
    plain = re.sub(r"_\{(\w+)\}", r"\1", without_label(normalised(text)))
    tokens = _tokens(plain.translate(_SPELT_OUT), tuple(symbols.items()))
    readings = [_Parser(tokens, divisor).whole() for divisor in get_args(_Divisor)]
    return list(dict.fromkeys(readings))


@lru_cache(maxsize=256)
def _words(symbols: tuple[tuple[str, str], ...]) -> list[tuple[re.Pattern[str], _Token]]:
    """Longer words are tried first. Letter case counts only where it tells two symbols apart."""
    words: dict[str, _Token] = {word: ("function", name) for word, name in _FUNCTIONS.items()}
    words |= {"pi": ("name", "pi")}
    words |= {spelling.translate(_SPELT_OUT): ("name", name) for spelling, name in symbols}
    names = {word.lower() for word in words if words[word][0] == "name"}
    patterns = []
    for word in sorted(filter(None, words), key=len, reverse=True):
        has_twin = any(own.lower() == word.lower() and words[own] != words[word] for own in words)
        # In P·I, the letters of pi are two symbols.
        is_product = len(word) > 1 and set(word.lower()) <= names
        # The one symbol EI is also written E·I.
        joint = "[ *.]?" if word.isupper() and word.isalpha() else ""
        flags = re.NOFLAG if has_twin or is_product else re.IGNORECASE
        patterns.append((re.compile(joint.join(map(re.escape, word)), flags), words[word]))
    return patterns


def _tokens(text: str, symbols: tuple[tuple[str, str], ...]) -> list[_Token]:
    tokens: list[_Token] = []
    position = 0
    while position < len(text):
        token, end = _token_at(text, position, symbols)
        # L3 is a power that has lost its raising, since a coefficient would come first.
        if (
            token[0] == "number"
            and tokens
            and tokens[-1][0] == "name"
            and text[position - 1] != " "
        ):
            tokens.append(("sign", "^"))
        if token[1] != " ":
            tokens.append(token)
        position = end
    return tokens


def _token_at(text: str, position: int, symbols: tuple[tuple[str, str], ...]) -> tuple[_Token, int]:
    character = text[position]
    if character in " +-*/^()°.":
        is_decimal = character == "." and text[position + 1 : position + 2].isdigit()
        if is_decimal and not text[:position][-1:].isalpha() and text[:position][-1:] != ")":
            raise UnreadableError("bad_number")
        return ("sign", character.replace(".", "*")), position + 1
    if number := _NUMBER.match(text, position):
        return ("number", number[0].replace(",", ".")), number.end()
    for pattern, token in _words(symbols):
        if word := pattern.match(text, position):
            return token, word.end()
    if character == "x":
        return ("sign", "*"), position + 1
    raise UnreadableError("unknown_symbol" if character.isalpha() else "bad_expression")


class _Parser:
    """Recursive descent, loosest first: sums, products with a sign, products without, powers."""

    def __init__(self, tokens: list[_Token], divisor: _Divisor) -> None:
        self.tokens: list[_Token] = [("sign", ""), *reversed(tokens)]
        self.divisor = divisor
        self.depth = 0

    def whole(self) -> Node:
        node = self._sum()
        if len(self.tokens) > 1:
            raise UnreadableError("bad_expression")
        level = [node]
        for _ in range(limits.FORMULA_DEPTH - 1):
            level = [child for parent in level for child in tree.children(parent)]
        if level:
            raise UnreadableError("too_long")
        return node

    def _take(self, *signs: str) -> str:
        kind, text = self.tokens[-1]
        return self.tokens.pop()[1] if kind == "sign" and text in signs else ""

    def _sum(self) -> Node:
        node = self._term()
        while sign := self._take("+", "-"):
            node = Binary(sign, node, self._term())
        return node

    def _term(self) -> Node:
        if self._take("+", "-") == "-":
            return tree.Unary("-", self._quotient())
        return self._quotient()

    def _quotient(self) -> Node:
        node = _product(self._factors())
        while sign := self._take("*", "/"):
            factors = self._factors()
            while sign == "/" and self.divisor == "rest" and self._take("*"):
                factors += self._factors()
            is_coefficient = self.divisor == "coefficient" and isinstance(factors[0], tree.Number)
            taken = 1 if sign == "*" or self.divisor == "factor" or is_coefficient else len(factors)
            node = _product([Binary(sign, node, _product(factors[:taken])), *factors[taken:]])
        return node

    def _factors(self, stop: str = "") -> list[Node]:
        factors = [self._power()]
        while (kind := self.tokens[-1][0]) != stop and (
            kind != "sign" or self.tokens[-1][1] == "("
        ):
            if kind == "number" and isinstance(factors[-1], tree.Number):
                raise UnreadableError("bad_expression")
            factors.append(self._power())
        return factors

    def _power(self) -> Node:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise UnreadableError("too_long")
        node = tree.Unary("-", self._power()) if self._take("-") else self._atom()
        if self._take("^"):
            node = Binary("^", node, self._power())
        self.depth -= 1
        return node

    def _atom(self) -> Node:
        if self._take("("):
            node = self._sum()
            if not self._take(")"):
                raise UnreadableError("bad_expression")
            return node
        kind, text = self.tokens.pop()
        if kind == "sign" or (kind == "number" and len(text) > 30):
            raise UnreadableError("bad_expression")
        if kind == "number":
            return tree.Number(float(text) * (DEGREE.size if self._take("°") else 1))
        return tree.Name(text) if kind == "name" else self._call(text)

    def _call(self, name: str) -> Node:
        """`cos²(a)` is a power of the cosine, `sin 2a` the sine of a product, and `√3a` is a√3."""
        exponent = self._power() if self._take("^") else None
        if self.tokens[-1] == ("sign", "("):
            argument = self._atom()
        else:
            argument = self._power() if name == "sqrt" else _product(self._factors("function"))
        call = tree.Call(name, (argument,))
        return Binary("^", call, exponent) if exponent else call


def _product(factors: list[Node]) -> Node:
    return reduce(lambda left, right: Binary("*", left, right), factors)
