"""Evaluate formulas that refer to each other by name."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from quizgen.errors import DomainError, FormulaError, suggestion
from quizgen.formulas import tree
from quizgen.formulas.operators import ARITHMETIC, compare
from quizgen.formulas.registry import CONSTANTS, find_function, find_property
from quizgen.formulas.tree import Node
from quizgen.formulas.values import Measure, Quantity, as_quantity, as_truth


class Scope:
    """Named `values`, and named `formulas` that are worked out when first needed."""

    def __init__(self, formulas: Mapping[str, Node], values: Mapping[str, object]) -> None:
        self.formulas = formulas
        self.values = dict(values)

    def __getitem__(self, name: str) -> object:
        if name not in self.values:
            self.values[name] = self.work_out(name)
        return self.values[name]

    def work_out(self, name: str) -> object:
        if name in self.formulas:
            return self.evaluate(self.formulas[name])
        if name in CONSTANTS:
            return CONSTANTS[name]
        hint = suggestion(name, [*self.formulas, *self.values])
        raise FormulaError(f"'{name}' is not defined.{hint}")

    def evaluate(self, node: Node) -> object:
        return _RULES[type(node)](self, node)

    def quantity(self, node: Node) -> Quantity:
        return as_quantity(self.evaluate(node))

    def holds(self, node: Node) -> bool:
        return as_truth(self.evaluate(node))

    def branch(self, node: Node) -> Node:
        """`node`, or for an `if` the branch that is taken."""
        while isinstance(node, tree.If):
            node = node.then if self.holds(node.condition) else node.otherwise
        return node

    def arguments(self, call: tree.Call) -> tuple[list[object], dict[str, object]]:
        """The arguments of `call`, as its function takes them."""
        signature = find_function(call.name).signature
        values = [self._argument(node) for node in call.arguments]
        count = len(values) - len(call.keywords)
        signature.check_call(count, call.keywords)
        named = dict(zip(call.keywords, values[count:], strict=True))
        return signature.convert(values[:count], named)

    def _argument(self, node: Node) -> object:
        value = self.evaluate(node)
        if isinstance(value, Quantity):
            return Measure(value.value, value.dimension, node)
        return value

    def _number(self, node: tree.Number) -> object:
        return _finite(Quantity(node.value * node.unit.size, node.unit.dimension))

    def _attribute(self, node: tree.Attribute) -> object:
        owner = self.evaluate(node.owner)
        offered = find_property(owner, node.name)
        try:
            return Quantity(offered.read(owner), offered.unit.dimension)
        except (ValueError, ArithmeticError) as error:
            raise DomainError(f".{node.name}: {error}.") from None

    def _unary(self, node: tree.Unary) -> object:
        if node.operator == "not":
            return not self.holds(node.operand)
        operand = self.quantity(node.operand)
        return Quantity(0.0 - operand.value, operand.dimension)

    def _binary(self, node: tree.Binary) -> object:
        operator = node.operator
        if operator == "and":
            return self.holds(node.left) and self.holds(node.right)
        if operator == "or":
            return self.holds(node.left) or self.holds(node.right)
        left, right = self.evaluate(node.left), self.evaluate(node.right)
        if operator in ARITHMETIC:
            return _finite(ARITHMETIC[operator](as_quantity(left), as_quantity(right)))
        if (
            operator in ("==", "!=")
            and type(left) is type(right)
            and not isinstance(left, Quantity)
        ):
            return (left == right) == (operator == "==")
        return compare(operator, as_quantity(left), as_quantity(right))

    def _call(self, node: tree.Call) -> object:
        function = find_function(node.name)
        unnamed, named = self.arguments(node)
        try:
            result = function.run(*unnamed, **named)
        except (ValueError, ArithmeticError, LookupError) as error:
            raise DomainError(f"{node.name}(): {str(error).rstrip('.')}.") from None
        if function.returns is not None:
            result = Quantity(float(result), function.returns)
        return _finite(result) if isinstance(result, Quantity) else result


def _finite(quantity: Quantity) -> Quantity:
    if not math.isfinite(quantity.value):
        raise DomainError("its value is not finite.")
    return quantity


_RULES: dict[type, Callable[[Scope, Any], object]] = {
    tree.Number: Scope._number,
    tree.Word: lambda scope, node: node.text,
    tree.Name: lambda scope, node: scope[node.name],
    tree.Attribute: Scope._attribute,
    tree.Unary: Scope._unary,
    tree.Binary: Scope._binary,
    tree.If: lambda scope, node: scope.evaluate(scope.branch(node)),
    tree.Call: Scope._call,
    tree.ListOf: lambda scope, node: tuple(map(scope._argument, node.items)),
}
