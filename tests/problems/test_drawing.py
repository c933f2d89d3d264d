import math

import pytest
from solving import template_from
from sources import EVERY_KIND, TIE, changed

from quizgen.errors import InputError
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.wording import Wording


def variants(source, count, **options):
    drawer = Drawer(template_from(source), **options)
    return [drawer.draw(stream(seed)) for seed in range(count)]


def pinned(source, **values):
    return Drawer(template_from(source), pinned=values).draw_pinned(stream(0))


def test_givens_are_on_their_grid_and_reach_both_its_ends():
    diameters = {round(each.givens["d"].value * 1000, 9) for each in variants(TIE, 300)}
    assert diameters == set(range(12, 33))


def test_no_verdict_hangs_on_less_than_the_tolerance():
    for variant in variants(TIE, 400):
        assert abs(variant.scope["sigma"].value / variant.givens["f"].value - 1) > 0.014


def test_a_draw_is_dropped_if_a_mistake_would_pass():
    source = changed(TIE, '"pi * d^2"', '"pi * d * 5 mm"')
    assert 0.020 not in {round(each.givens["d"].value, 6) for each in variants(source, 200)}


def test_a_draw_is_dropped_if_rounding_would_fail_it():
    source = changed(TIE, '"F / A"', '"F / (A - 310 mm^2)"', 'ask = "sigma"', 'ask = "sigma"')
    _, warnings = pinned(source, d="20 mm", F="1 kN")
    assert warnings[0].startswith("rounding each step to 3 figures takes 'sigma'")


def test_the_edges_of_the_tolerance_are_included():
    variant, _ = pinned(changed(TIE, "require", 'tolerance = "10 %"\nrequire'), d="2 m", F="7 kN")
    key = variant.answers["A"]
    assert key.accepts(0.9 * math.pi) and key.accepts(1.1 * math.pi)
    assert not key.accepts(1.10001 * math.pi)


def test_a_key_of_zero_has_a_floor_scaled_to_the_problem():
    source = changed(TIE, '"F / A"', '"F * sin(pi + 1e-14)"', '"MPa"', '"kN"', "900 MPa", "9 kN")
    variant, _ = pinned(changed(source, "<= f", "<= F"), F="20 kN")
    key = variant.answers["sigma"]
    assert (key.value, key.tolerance) == (0, pytest.approx(10))


def test_every_number_in_the_printed_range_is_accepted():
    for variant in variants(TIE, 50):
        low, high = Wording(variant, "en").key(variant.parts[1]).accepted.split(" to ")
        for edge in (low.strip("$"), high.strip("$").split("\\")[0]):
            assert variant.answers["sigma"].accepts(float(edge) * 1e6)


def test_a_lines_angle_is_right_half_a_turn_away():
    (variant,) = variants(EVERY_KIND, 1)
    key = variant.answers["theta"]
    assert key.accepts(key.value - math.radians(180.5))
    assert not key.accepts(key.value + math.radians(90))


def test_a_mistake_carries_into_later_parts():
    (variant,) = variants(TIE, 1)
    key = variant.answers["sigma"]
    assert key.mistakes["radius"] == pytest.approx(key.value / 4)


def test_options_are_shuffled_and_cases_vary():
    drawn = variants(EVERY_KIND, 60)
    assert len({variant.orders["section"] for variant in drawn}) == 6
    keys = {variant.answers["sigma_expression"].value for variant in drawn}
    assert keys == {"-F/a^2", "-4*F/(pi*a^2)"}


def test_a_derived_given_is_exactly_what_is_printed():
    source = changed(TIE, '"60 to 180 step 5 MPa"', '{ is = "sigma * 1.3", unit = "MPa" }')
    (variant,) = variants(source, 1)
    printed = Wording(variant, "en").notation.value_of("f").split("\\")[0]
    assert variant.givens["f"].value == float(printed) * 1e6


def test_a_pinned_value_may_break_a_requirement_with_a_warning():
    variant, warnings = pinned(TIE, d="0,2 cm", F="50")
    assert variant.answers["sigma"].value == pytest.approx(50e3 / (math.pi * 1e-6))
    assert warnings == ['the requirement "sigma <= 900 MPa" is not met']


@pytest.mark.parametrize(
    ("values", "message"), [({"D": "2 mm"}, "Did you mean 'd'"), ({"d": "2 kN"}, "is force")]
)
def test_a_wrong_pin_is_refused(values, message):
    with pytest.raises(InputError, match=message):
        pinned(TIE, **values)
