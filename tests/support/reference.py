"""The reference cases, and the decorator that makes a test of one."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

_FILE = Path(__file__).parents[1] / "validation" / "reference_cases.json"
CASES = {case["id"]: case for case in json.loads(_FILE.read_text(encoding="utf-8"))["cases"]}
_NUMBER = re.compile(r"(-?[\d.]+(?:e[-+]?\d+)?)(?: (\S+))?")


@cache
def _units():
    import pint

    return pint.UnitRegistry()


def si(text):
    """`"45 kN*m"` in SI, by pint and so not by our own table of units."""
    number, unit = _NUMBER.fullmatch(text).groups()
    return _units().Quantity(float(number), unit or "").to_base_units().magnitude


def same_formula(found, expected, **renamed):
    """Whether two formulas agree, where `renamed` gives our names in terms of the case's."""
    import sympy

    def parse(text):
        names = set(re.findall(r"[A-Za-z]\w*", text)) - {"sqrt", "pi"}
        return sympy.sympify(text, {name: sympy.Symbol(name) for name in names})

    ours = {sympy.Symbol(name): parse(text) for name, text in renamed.items()}
    return sympy.simplify(parse(found).subs(ours, simultaneous=True) - parse(expected)) == 0


def reference(*case_ids):
    """Make a test of `solve(given)`, which returns every key that the cases expect.

    Numbers are in SI and must agree to 0.1 %; "yes" and "no" are booleans. For a formula, return
    a function that is handed the expected text and says if it holds.
    """

    def make_test(solve):
        @pytest.mark.parametrize("case_id", case_ids)
        def test(case_id):
            case = CASES[case_id]
            found = solve(case["given"])
            assert found.keys() == case["expect"].keys()
            for key, expected in case["expect"].items():
                _compare(key, found[key], expected)

        return test

    return make_test


def _compare(key, found, expected):
    if callable(found):
        assert found(expected), key
    elif _NUMBER.fullmatch(expected):
        assert found == pytest.approx(si(expected), rel=1e-3), key
    else:
        assert found == {"yes": True, "no": False}.get(expected, expected), key
