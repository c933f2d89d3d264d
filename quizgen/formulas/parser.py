"""Read a formula as a template's author writes it. Nothing is ever run as Python."""

import math
import re
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import NoReturn

from quizgen import limits
from quizgen.errors import FormulaError, UnitError
from quizgen.formulas import tree
from quizgen.formulas.tree import Binary, Node
from quizgen.quantities.units import SYMBOLS, parse_unit

_SYMBOL = "(?:" + "|".join(sorted(map(re.escape, SYMBOLS), key=len, reverse=True)) + r")(?!\w)"
_FACTOR = rf"{_SYMBOL}(?:\^-?\d(?![\d.]))?"
# A unit is written without spaces, which is what tells `2 kN*m` from `2 kN * m`.
_UNIT = rf"(?:1/)?{_FACTOR}(?:\*{_FACTOR})*(?:/{_FACTOR})?"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:[ ]+(?P<unit>{_UNIT}))?
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | (?P<word>"[^"]*"|'[^']*')
      | (?P<sign><=|>=|==|!=|\*\*|\S)
    )""",
    re.VERBOSE,
)
_TYPOGRAPHIC = str.maketrans({"−": "-", "×": "*", "·": "*", "²": "^2", "³": "^3", "⁴": "^4"})
KEYWORDS = frozenset({"and", "or", "not", "if"})


@lru_cache(maxsize=8192)
def parse_formula(text: str) -> Node:
    if len(text) > limits.FORMULA_LENGTH:
        raise FormulaError(f"a formula has at most {limits.FORMULA_LENGTH} characters.")
    node = _Parser(text.translate(_TYPOGRAPHIC)).whole()
    level = [node]
    for _ in range(limits.FORMULA_DEPTH):
        level = [child for parent in level for child in tree.children(parent)]
    if level:
        raise _too_deep()
    return node


def _too_deep() -> FormulaError:
    return FormulaError(
        f"a formula is at most {limits.FORMULA_DEPTH} operations deep. Split it into steps."
    )


class _Parser:
    """Recursive descent, one method for each level of precedence, loosest first."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = list(_TOKEN.finditer(text))
        self.position = 0
        self.depth = 0

    def whole(self) -> Node:
        node = self._either()
        if self._peek() == ",":
            self._fail("Numbers in a formula take a decimal point, as in 1.5")
        if self._peek() == "=":
            self._fail("Compare with <=, >= or ==, and leave out the name that is being defined")
        if self._peek():
            self._fail("An operator is missing: write 2 * a for a product")
        return node

    def _peek(self, ahead: int = 0) -> str:
        index = self.position + ahead
        return self.tokens[index][0].strip() if index < len(self.tokens) else ""

    def _take(self, *wanted: str) -> str:
        found = self._peek()
        if found not in wanted:
            return ""
        self.position += 1
        return found

    def _fail(self, remedy: str) -> NoReturn:
        place = f"at '{self._peek()}'" if self._peek() else "at its end"
        raise FormulaError(f'cannot read "{self.text.strip()}" {place}. {remedy}.')

    def _chain(self, operand: Callable[[], Node], *operators: str) -> Node:
        node = operand()
        while operator := self._take(*operators):
            node = Binary(operator, node, operand())
        return node

    def _nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise _too_deep()
        node = rule()
        self.depth -= 1
        return node

    def _either(self) -> Node:
        return self._chain(lambda: self._chain(self._negation, "and"), "or")

    def _negation(self) -> Node:
        if self._take("not"):
            return tree.Unary("not", self._nested(self._negation))
        left = self._sum()
        links: list[Node] = []
        while operator := self._take(*tree.COMPARISONS):
            right = self._sum()
            links.append(Binary(operator, left, right))
            left = right
        return reduce(lambda a, b: Binary("and", a, b), links) if links else left

    def _sum(self) -> Node:
        return self._chain(lambda: self._chain(self._signed, "*", "/"), "+", "-")

    def _signed(self) -> Node:
        if sign := self._take("-", "+"):
            operand = self._nested(self._signed)
            return tree.Unary("-", operand) if sign == "-" else operand
        node = self._atom()
        while self._take("."):
            node = tree.Attribute(node, self._name())
        return Binary("^", node, self._nested(self._signed)) if self._take("^", "**") else node

    def _name(self) -> str:
        name = self._peek()
        if not name or not self.tokens[self.position]["name"] or name in KEYWORDS - {"if"}:
            self._fail("A number, a name or a bracket is needed here")
        self.position += 1
        return name

    def _atom(self) -> Node:
        if self._take("("):
            node = self._nested(self._either)
            self._close(")")
            return node
        if self._take("["):
            items, keywords = self._items("]")
            return self._fail("A list holds no names with =") if keywords else tree.ListOf(items)
        token = self.tokens[self.position] if self._peek() else None
        if token and token["number"]:
            return self._number(token["number"], token["unit"] or "")
        if token and token["word"]:
            self.position += 1
            return tree.Word(token["word"][1:-1])
        name = self._name()
        return self._call(name) if self._take("(") else tree.Name(name)

    def _number(self, digits: str, unit: str) -> Node:
        if not math.isfinite(float(digits)):
            self._fail("The number is too large")
        try:
            number = tree.Number(float(digits), parse_unit(unit))
        except UnitError as error:
            self._fail(str(error).rstrip("."))
        self.position += 1
        return number

    def _call(self, name: str) -> Node:
        arguments, keywords = self._items(")")
        if name != "if":
            return tree.Call(name, arguments, keywords)
        if len(arguments) != 3 or keywords:
            self._fail("Write if(condition, value if so, value if not)")
        return tree.If(*arguments)

    def _items(self, closing: str) -> tuple[tuple[Node, ...], tuple[str, ...]]:
        items: list[Node] = []
        keywords: list[str] = []
        while self._peek() != closing:
            if self._peek(1) == "=" and self._peek() not in keywords:
                keywords.append(self._name())
                self._take("=")
            elif keywords:
                self._fail("Values given by name come last, each once")
            items.append(self._nested(self._either))
            if not self._take(","):
                break
        self._close(closing)
        return tuple(items), tuple(keywords)

    def _close(self, bracket: str) -> None:
        if not self._take(bracket):
            self._fail(f"An operator or a closing {bracket} is missing")
