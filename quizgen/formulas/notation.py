"""Typeset a variant's formulas, in symbols or with the numbers put in."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import IntEnum

from quizgen.figures.captions import Caption
from quizgen.formulas import tree
from quizgen.formulas.algebra import difference
from quizgen.formulas.blocks import Working
from quizgen.formulas.registry import find_function, find_property
from quizgen.formulas.scope import Scope
from quizgen.formulas.symbols import symbol_of
from quizgen.formulas.tree import Binary, Node
from quizgen.formulas.values import Measure, Quantity
from quizgen.languages import Language
from quizgen.quantities.dimensions import Dimension
from quizgen.quantities.printing import EXACT, FIGURES, tex_number, tex_quantity
from quizgen.quantities.units import NO_UNIT, Unit, parse_unit

_RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_USUAL_UNITS = ("", "m", "m^2", "m^3", "m^4", "kN", "kN*m", "kN/m", "MPa", "kN*m^2", "1/m", "K")


class Binding(IntEnum):
    """How tightly a typeset piece holds together, which decides where brackets go."""

    SUM = 0
    NEGATIVE = 1
    PRODUCT = 2
    FRACTION = 3
    ATOM = 4


_Piece = tuple[str, Binding]


def _within(piece: _Piece, least: Binding) -> str:
    tex, binding = piece
    if binding >= least:
        return tex
    # Plain brackets let a long line break inside them; tall contents need ones that grow.
    is_tall = r"\frac" in tex or r"\sum" in tex or r"\sqrt" in tex
    return rf"\left({tex}\right)" if is_tall else f"({tex})"


def _signed(tex: str, binding: Binding) -> _Piece:
    return tex, min(binding, Binding.NEGATIVE) if tex.startswith("-") else binding


@dataclass(slots=True)
class Notation:
    """How one variant is written in one language. Every method returns TeX maths.

    `units` holds the unit of each given and step. A name with neither a unit nor an entry in
    `spellings` is only a shorthand of the author's, and its formula is shown in its place.
    """

    scope: Scope
    lang: Language
    units: Mapping[str, Unit] = field(default_factory=dict)
    givens: Collection[str] = ()
    spellings: Mapping[str, str] = field(default_factory=dict)
    words: Mapping[str, str] = field(default_factory=dict)
    _workings: dict[tree.Call, Working] = field(default_factory=dict)
    _values: dict[str, str] = field(default_factory=dict)

    def symbol(self, name: str) -> str:
        return self.spellings.get(name) or symbol_of(name)

    def word(self, key: str) -> str:
        """The template's text for a word that a formula quotes, or else the word (not maths)."""
        return self.words.get(key, key)

    def relation(self, operator: str) -> str:
        return _RELATIONS[operator]

    def number(self, value: float, figures: int = FIGURES) -> str:
        return tex_number(value, self.lang, figures)

    def quantity(self, value: float, unit: Unit | str, figures: int = FIGURES) -> str:
        """An SI `value` with `unit` after it."""
        unit = parse_unit(unit) if isinstance(unit, str) else unit
        return tex_quantity(value, unit, self.lang, figures)

    def value_of(self, name: str) -> str:
        if name not in self._values:
            self._values[name] = self._value_of(name)
        return self._values[name]

    def _value_of(self, name: str) -> str:
        value = self.scope[name]
        if not isinstance(value, Quantity):
            return self.symbol(name)
        unit = self.units.get(name) or self.unit_for(value.dimension)
        return self.quantity(value.value, unit, EXACT if name in self.givens else FIGURES)

    def unit_for(self, dimension: Dimension) -> Unit:
        """A unit for a value that has none of its own: the first that the problem uses."""
        if dimension is NO_UNIT.dimension:
            return NO_UNIT
        candidates = (*self.units.values(), *map(parse_unit, _USUAL_UNITS))
        return next((unit for unit in candidates if unit.dimension is dimension), NO_UNIT)

    def unit_of(self, measure: Measure) -> Unit:
        """The unit that the author gave to what `measure` was made from."""
        for node in tree.walk(self.expanded(measure.source)):
            unit = self.units.get(node.name) if isinstance(node, tree.Name) else None
            unit = node.unit if isinstance(node, tree.Number) else unit
            if unit and unit.dimension is measure.dimension:
                return unit
        return self.unit_for(measure.dimension)

    def caption(self, measure: Measure) -> Caption:
        """Only a given shows its value, so that a figure cannot give an answer away."""
        node = self._shown(measure.source)
        if isinstance(node, tree.Unary):
            node = self._shown(node.operand)
        short = self.symbols(node, flat=True)
        if isinstance(node, tree.Name) and node.name in self.givens:
            return Caption(f"{short} = {self.value_of(node.name)}", short)
        return Caption(short, short)

    def distance(self, start: Measure, end: Measure) -> Measure:
        """`end - start`, simplified: from `a` to `a + b` is `b`."""
        source = difference(self.expanded(end.source), self.expanded(start.source))
        return Measure(end.value - start.value, end.dimension, source)

    def symbols(self, what: Node | Measure, *, factor: bool = False, flat: bool = False) -> str:
        """A formula in symbols. `factor` brackets it to stand in a product; `flat` writes a/b."""
        piece = _Setter(self, numbers=False, flat=flat).set(_node_of(what))
        return _within(piece, Binding.PRODUCT if factor else Binding.SUM)

    def numbers(self, what: Node | Measure, *, factor: bool = False) -> str:
        """A formula with each name replaced by its value and unit."""
        piece = _Setter(self, numbers=True, flat=False).set(_node_of(what))
        return _within(piece, Binding.PRODUCT if factor else Binding.SUM)

    def working(self, call: tree.Call) -> Working:
        if call not in self._workings:
            show = find_function(call.name).working
            unnamed, named = self.scope.arguments(call)
            self._workings[call] = show(self, *unnamed, **named) if show else Working()
        return self._workings[call]

    def expanded(self, node: Node) -> Node:
        """`node` as the reader sees it: each `if` decided and each shorthand written out."""
        return tree.map_children(self._shown(node), self.expanded)

    def _shown(self, node: Node) -> Node:
        node = self.scope.branch(node)
        if isinstance(node, tree.Name) and self._is_shorthand(node.name):
            return self._shown(self.scope.formulas[node.name])
        return node

    def _is_shorthand(self, name: str) -> bool:
        if name in self.units or name in self.spellings or name not in self.scope.formulas:
            return False
        return isinstance(self.scope[name], Quantity | bool)


def _node_of(what: Node | Measure) -> Node:
    return what.source if isinstance(what, Measure) else what


@dataclass(slots=True)
class _Setter:
    notation: Notation
    numbers: bool
    flat: bool

    def set(self, node: Node) -> _Piece:
        node = self.notation._shown(node)
        match node:
            case tree.Name(name) if self.numbers and name != "pi":
                return self._value(self.notation.value_of(name))
            case tree.Name(name):
                return self.notation.symbol(name), Binding.ATOM
            case Binary():
                return self._binary(node)
            case tree.Number(value, unit):
                return self._value(self.notation.quantity(value * unit.size, unit, EXACT))
            case tree.Unary("-", operand):
                return "-" + _within(self.set(operand), Binding.PRODUCT), Binding.NEGATIVE
            case tree.Attribute():
                return self._attribute(node)
            case tree.Call():
                return self._call(node)
        return "", Binding.ATOM

    def _value(self, tex: str) -> _Piece:
        is_bare = not any(mark in tex for mark in (r"\mathrm", "^"))
        return _signed(tex, Binding.ATOM if is_bare else Binding.PRODUCT)

    def _attribute(self, node: tree.Attribute) -> _Piece:
        owner = self.notation.scope.evaluate(node.owner)
        offered = find_property(owner, node.name)
        if not self.numbers:
            return offered.symbol, Binding.ATOM
        return self._value(self.notation.quantity(offered.read(owner), offered.unit, 6))

    def _call(self, node: tree.Call) -> _Piece:
        working = self.notation.working(node)
        if tex := working.numbers if self.numbers else working.symbols:
            is_simple = tex.endswith(("|", ")")) and tex.startswith((r"\left|", "|"))
            is_simple = is_simple or tex.replace("_", "").replace("{", "").rstrip("}").isalnum()
            binding = Binding.ATOM if is_simple else Binding.PRODUCT
            return _signed(tex, Binding.SUM if working.is_sum else binding)
        value = self.notation.scope.evaluate(node)
        if not isinstance(value, Quantity):
            return "", Binding.ATOM
        unit = self.notation.unit_for(value.dimension)
        return self._value(self.notation.quantity(value.value, unit))

    def _binary(self, node: Binary) -> _Piece:
        operator = node.operator
        if operator == "/":
            # A fraction within a fraction would be too small to read.
            inner = _Setter(self.notation, self.numbers, flat=True)
            return self._quotient(inner.set(node.left), inner.set(node.right))
        left = self.set(node.left)
        if operator == "^":
            exponent = _Setter(self.notation, self.numbers, flat=True).set(node.right)[0]
            least = Binding.ATOM + ("^" in left[0] or "'" in left[0])
            base = _within((left[0], Binding.SUM), Binding.ATOM) if left[1] < least else left[0]
            return f"{base}^{{{exponent}}}", Binding.FRACTION
        right = self.set(node.right)
        if operator == "*":
            return self._product(left, right)
        if operator in _RELATIONS:
            return f"{left[0]} {_RELATIONS[operator]} {right[0]}", Binding.SUM
        if operator in ("and", "or"):
            return rf"{left[0]},\; {right[0]}", Binding.SUM
        if operator == "+" and right[1] is Binding.NEGATIVE and self._is_negated(node.right):
            return f"{left[0]} - {right[0][1:]}", Binding.SUM
        is_plain_sum = operator == "+" and not right[0].startswith("-")
        after = _within(right, Binding.SUM if is_plain_sum else Binding.PRODUCT)
        return f"{left[0]} {operator} {after}", Binding.SUM

    def _is_negated(self, node: Node) -> bool:
        """Whether the minus is the formula's own, and not that of a value put into it."""
        return not self.numbers or isinstance(self.notation._shown(node), tree.Unary)

    def _product(self, left: _Piece, right: _Piece) -> _Piece:
        first, second = _within(left, Binding.NEGATIVE), _within(right, Binding.PRODUCT)
        needs_dot = self.numbers or second[:1].isdigit() or second.startswith(r"\frac")
        if self.flat and "/" in re.sub(r"\\mathrm\{\S*\}", "", first):
            first = f"({first})"
        return _signed(first + (r" \cdot " if needs_dot else r"\,") + second, Binding.PRODUCT)

    def _quotient(self, left: _Piece, right: _Piece) -> _Piece:
        if self.flat:
            above, below = _within(left, Binding.NEGATIVE), _within(right, Binding.FRACTION)
            return _signed(f"{above}/{below}", Binding.PRODUCT)
        if left[1] is Binding.NEGATIVE and not self.numbers:
            return rf"-\frac{{{left[0][1:]}}}{{{right[0]}}}", Binding.NEGATIVE
        return rf"\frac{{{left[0]}}}{{{right[0]}}}", Binding.FRACTION
