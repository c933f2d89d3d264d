import pint
import pytest

from quizgen.errors import UnitError
from quizgen.quantities.printing import format_number, tex_quantity
from quizgen.quantities.units import SYMBOLS, parse_unit


@pytest.mark.parametrize(
    ("value", "lang", "printed"),
    [
        (12.5, "en", "12.5"),
        (-12.5, "pt-PT", "-12,5"),
        (1664.04, "pt-BR", "1664"),
        (125004, "en", "125\u202f000"),
        (9999.9, "en", "10\u202f000"),
        (0.00123456, "en", "0.001235"),
        (1.2e-5, "pt-PT", "1,2×10⁻⁵"),
        (-0.0, "en", "0"),
    ],
)
def test_numbers_are_printed_in_each_languages_way(value, lang, printed):
    assert format_number(value, lang) == printed


def test_a_decimal_comma_leaves_no_gap_in_maths():
    assert tex_quantity(4500, parse_unit("kN*m"), "pt-BR") == r"4{,}5\,\mathrm{kN{\cdot}m}"


def test_every_unit_has_the_size_that_pint_gives_it():
    registry = pint.UnitRegistry()
    theirs = {
        "tf": "metric_ton_force",
        "cv": "metric_horsepower",
        "rpm": "1/min",
        "degC": "delta_degC",
        "degF": "delta_degF",
        "microstrain": "ppm",
    }
    for symbol, (size, _) in SYMBOLS.items():
        expected = registry.Quantity(1, theirs.get(symbol, symbol)).to_base_units().magnitude
        assert size == pytest.approx(expected, rel=1e-9), symbol


@pytest.mark.parametrize("text", ["kNm", "frogs", "m/s/s", "kN m", "m^", "*"])
def test_an_unknown_unit_is_refused(text):
    with pytest.raises(UnitError):
        parse_unit(text)
