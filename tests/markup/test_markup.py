import re
from xml.etree import ElementTree

import pytest

from quizgen.errors import MarkupError
from quizgen.markup import check_markup, escape_latex, to_html, to_latex, to_text, transliterated
from quizgen.problems.catalogue import builtin_templates
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.loading import load_template
from quizgen.problems.wording import Wording


@pytest.mark.parametrize(
    ("markdown", "text"),
    [
        (r"$\theta = 3{,}5^{\circ}$", "θ = 3,5°"),
        (r"$12\,500{,}5\,\mathrm{kN}$", "12 500,5 kN"),
        (r"$(u;\ v)$, $(u, v)$, $1:2$ and $3!$", "(u; v), (u,v), 1:2 and 3!"),
        (r"$\frac{q\,L^{2}}{8}$", "q L²/8"),
        (r"$\frac{a + b}{c\,d}$", "(a + b)/(c d)"),
        (r"$2\frac{1}{3}$", "2(1/3)"),
        (r"$I_{x,1} = -4$", "I_x,1 = -4"),
        ("*one*\ntwo\n\n- three\n- four", "one two\n\n- three\n- four"),
    ],
)
def test_plain_text(markdown, text):
    assert to_text(markdown).replace("\u2009", " ") == text


@pytest.mark.parametrize("name", builtin_templates())
def test_every_decimal_of_a_statement_reaches_the_terminal_and_the_browser(name):
    variant = Drawer(load_template(name)).draw(stream(1))
    statement = Wording(variant, "pt-PT").statement
    markdown = " ".join([statement.text, *(own.prompt for own in statement.questions)])
    wanted = [own.replace("{,}", ",") for own in re.findall(r"\d+\{,\}\d+", markdown)]
    page = "".join(ElementTree.fromstring(f"<div>{to_html(markdown)}</div>").itertext())
    assert [own for own in wanted if own not in to_text(markdown) or own not in page] == []
    assert "\\" not in page + to_text(markdown)


@pytest.mark.parametrize(
    ("markdown", "message"),
    [
        (r"$\input{secret}$", "not among the maths commands"),
        (r"$\text{\input{secret}}$", "cannot stand inside"),
        (r"$\csname input\endcsname$", "not among the maths commands"),
        (r"$^^5cinput$", "not allowed"),
        (r"$\sigam$", "sigma"),
        ("costs $5", "never closed"),
        (r"the stress \sigma", "between dollars"),
        (r"$\frac{1}{2$", "is missing"),
        ("$" + "{" * 500 + "}" * 500 + "$", "too deeply"),
    ],
    ids=lambda own: own[:20],
)
def test_refusals(markdown, message):
    with pytest.raises(MarkupError, match=message):
        check_markup(markdown)


def test_words_stay_words():
    assert to_latex(r"50% of \input{x} & _", "en") == r"50\% of \textbackslash{}input\{x\} \& \_"
    assert "<script" not in to_html(r"<script>x</script> $\text{<script>}$")


def test_a_decimal_comma_is_set_with_no_gap_in_portuguese():
    assert [to_latex("$0,5$", lang) for lang in ("pt-BR", "en")] == ["$0{,}5$", "$0,5$"]


def test_letters_that_the_fonts_lack_are_spelt_in_latin_ones():
    assert (transliterated("Conceição Łukasz"), transliterated("Nguyễn")) == (None, "Nguyen")
    assert escape_latex("Иван") == "Ivan"
