"""Short ways for a test to get at a template's results."""

from functools import cache

from pytest import approx

from quizgen.formulas.values import Quantity
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.loading import load_template
from quizgen.problems.template import Template

template = cache(load_template)


class Results:
    """`results.sigma` is a given, model or step of one variant; a quantity is a float in SI."""

    def __init__(self, variant):
        self.variant = variant

    def __getattr__(self, name):
        value = self.variant.scope[name]
        return value.value if isinstance(value, Quantity) else value

    def key(self, part):
        return self.variant.answers[part].value


def solve(template_id, **pinned):
    """The results with givens and cases pinned to texts, as by `show --set`."""
    drawer = Drawer(template(template_id), pinned={k: str(v) for k, v in pinned.items()})
    return Results(drawer.draw_pinned(stream(0))[0])


def draws(template_id, count):
    drawer = Drawer(template(template_id))
    return [Results(drawer.draw(stream(seed))) for seed in range(count)]


def template_from(source, name="own"):
    return Template(name, source, f"{name}.toml", {}.__getitem__)


def close(expected, **options):
    """As near as thin strips come to the exact value."""
    return approx(expected, **{"rel": 1e-3} | options)
