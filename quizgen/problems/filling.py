"""Fill `{{ name }}` and `{% if %}` in an author's text, with a Jinja2 that can do nothing else."""

import re
from collections.abc import Callable
from functools import lru_cache

import jinja2
from jinja2 import nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from quizgen import limits
from quizgen.errors import TemplateError

# With no call, attribute, filter, loop or arithmetic, a text cannot run code or run for long.
_ALLOWED = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.Name, nodes.Const),
    *(nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not),
)
_OPEN, _CLOSE, _MARK = "\ue000", "\ue001", "\ue002"
_DOLLARS = re.compile(r"((?<!\\)\$\$?)")


class Maths(float):
    """A number that a text can compare in SI, and that prints as TeX maths."""

    tex: str

    def __new__(cls, value: float, tex: str) -> "Maths":
        number = super().__new__(cls, value)
        number.tex = tex
        return number

    def __str__(self) -> str:
        return f"{_OPEN}{self.tex}{_CLOSE}"


_ENVIRONMENT = ImmutableSandboxedEnvironment(
    undefined=jinja2.StrictUndefined, comment_start_string="{##", comment_end_string="##}"
)
_ENVIRONMENT.globals.clear()


class Fillable:
    """`names` are those that the text mentions, and `printed` those whose values it shows."""

    def __init__(self, source: str) -> None:
        if len(source) > limits.TEXT_LENGTH:
            raise TemplateError(f"a text has at most {limits.TEXT_LENGTH} characters.")
        self.source = source.strip()
        self.names: frozenset[str] = frozenset()
        self.printed: frozenset[str] = frozenset()
        self._compiled: jinja2.Template | None = None
        if "{{" in source or "{%" in source:
            self._compile()

    def _compile(self) -> None:
        try:
            parsed = _ENVIRONMENT.parse(self.source)
            _refuse_programs(parsed)
            self._compiled = _ENVIRONMENT.from_string(parsed)
        except jinja2.TemplateSyntaxError as error:
            raise TemplateError(
                f"line {error.lineno}: {error.message} Values go in as {{{{ name }}}}; "
                "where TeX needs two braces in a row, put a space between them."
            ) from None
        except (RecursionError, SyntaxError, ValueError, MemoryError):
            raise TemplateError("the conditions are nested too deeply.") from None
        self.names = frozenset(node.name for node in parsed.find_all(nodes.Name))
        outputs = (node for output in parsed.find_all(nodes.Output) for node in output.nodes)
        self.printed = frozenset(node.name for node in outputs if isinstance(node, nodes.Name))

    def fill(self, value_of: Callable[[str], object]) -> str:
        """Markdown. `value_of` gives None for a name that this variant does not have."""
        if self._compiled is None:
            return self.source
        values = {name: value for name in self.names if (value := value_of(name)) is not None}
        try:
            return _set_values(self._compiled.render(values).strip())
        except jinja2.UndefinedError as error:
            raise TemplateError(f"{error.message} in this case.") from None
        except (jinja2.TemplateError, TypeError, NameError) as error:
            raise TemplateError(f"a condition cannot be worked out ({error}).") from None

    def prints(self, name: str, value_of: Callable[[str], object]) -> bool:
        """Whether the value of `name` stands in a branch that these values select."""
        value = value_of(name)
        marked = Maths(value if isinstance(value, float) else 0.0, _MARK)
        return _MARK in self.fill(lambda own: marked if own == name else value_of(own))


@lru_cache(maxsize=8192)
def fillable(source: str) -> Fillable:
    return Fillable(source)


def _refuse_programs(parsed: nodes.Template) -> None:
    for node in parsed.find_all(nodes.Node):
        if not isinstance(node, _ALLOWED) or getattr(node, "name", "") == "self":
            raise TemplateError(
                f"line {node.lineno}: a text can hold {{{{ name }}}} and {{% if %}} only: no "
                "loops, calls, dots or sums. Make the value a given or a step, and name that."
            )


def _set_values(text: str) -> str:
    """Put each value that stands outside maths between dollars of its own."""
    pieces = _DOLLARS.split(text)
    for index in range(0, len(pieces), 2):
        fence = "" if index % 4 else "$"
        pieces[index] = pieces[index].replace(_OPEN, fence).replace(_CLOSE, fence)
    return "".join(pieces)
