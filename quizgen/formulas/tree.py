"""The tree that a formula is parsed into."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from quizgen.quantities.units import NO_UNIT, Unit

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True, slots=True)
class Number:
    """A number as written, in `unit`."""

    value: float
    unit: Unit = NO_UNIT


@dataclass(frozen=True, slots=True)
class Word:
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Attribute:
    owner: "Node"
    name: str


@dataclass(frozen=True, slots=True)
class Unary:
    """`-` or `not`."""

    operator: str
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Binary:
    """Arithmetic (`+ - * / ^`), a comparison, `and` or `or`."""

    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class If:
    condition: "Node"
    then: "Node"
    otherwise: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    """`keywords` names the last of the `arguments`."""

    name: str
    arguments: tuple["Node", ...]
    keywords: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class ListOf:
    items: tuple["Node", ...]


Node = Number | Word | Name | Attribute | Unary | Binary | If | Call | ListOf


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Attribute(child) | Unary(_, child):
            return (child,)
        case Binary(_, left, right):
            return left, right
        case If(condition, then, otherwise):
            return condition, then, otherwise
        case Call(_, items) | ListOf(items):
            return items
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def names_in(node: Node) -> set[str]:
    return {part.name for part in walk(node) if isinstance(part, Name)}


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """A copy of `node` with each of its direct children changed."""
    match node:
        case Attribute(owner, name):
            return Attribute(change(owner), name)
        case Unary(operator, operand):
            return Unary(operator, change(operand))
        case Binary(operator, left, right):
            return Binary(operator, change(left), change(right))
        case If():
            return If(*map(change, children(node)))
        case Call(name, arguments, keywords):
            return Call(name, tuple(map(change, arguments)), keywords)
        case ListOf(items):
            return ListOf(tuple(map(change, items)))
    return node


def terms(node: Node, sign: int = 1) -> list[tuple[int, Node]]:
    """The terms that `node` adds up, each with its sign."""
    match node:
        case Binary("+" | "-" as operator, left, right):
            return terms(left, sign) + terms(right, sign if operator == "+" else -sign)
        case Unary("-", operand):
            return terms(operand, -sign)
    return [(sign, node)]
