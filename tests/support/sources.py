"""Small templates and banks for tests to vary."""

TIE = """
require = ["sigma <= 900 MPa"]

[given]
F = "10 to 90 step 1 kN"
d = "12 to 32 step 1 mm"
f = "60 to 180 step 5 MPa"

[step.A]
is = "pi * d^2 / 4"
unit = "mm^2"
mistakes.radius = "pi * d^2"

[step.sigma]
is = "F / A"
unit = "MPa"

[step.safe]
is = "sigma <= f"

[[part]]
ask = "A"

[[part]]
ask = "sigma"

[[part]]
ask = "safe"
kind = "yesno"

[text.en]
title = "Tie"
statement = "A tie of diameter {{ d }} carries $F = {{ F }}$ and can take {{ f }}."
ask.A = "Find the area."
ask.sigma = "Find the stress."
ask.safe = "Is it safe?"
advice.radius = "Halve the diameter."
"""

EVERY_KIND = """
[case]
shape = ["square", "round"]

[given]
F = "10 to 90 step 1 kN"
a = "12 to 32 step 1 mm"
H = "5 to 60 step 1 kN"
beam = "IPN 100 to IPN 300"

[step.A]
is.square = "a^2"
is.round = "pi * a^2 / 4"
unit = "mm^2"

[step.sigma]
is = "-F / A"
unit = "MPa"
mistakes.halved = "sigma / 2"

[step]
theta = { is = "atan(H / F)", unit = "deg" }
n = { is = "round_up(F / 9.7 kN)" }
steep = { is = "H > F" }
section = { is = "shape" }
profile = { is = "beam" }
sketch = {}

[[part]]
ask = "sigma"
sign = "signed"
weight = 1.5

[[part]]
ask = "sigma"
kind = "expression"
symbols = ["F", "a"]

[[part]]
ask = "theta"
modulo = 180

[[part]]
ask = "n"
kind = "integer"

[[part]]
ask = "steep"
kind = "yesno"

[[part]]
ask = "section"
options = ["square", "round", "hollow"]

[[part]]
ask = "profile"
kind = "profile"

[[part]]
ask = "sketch"
kind = "manual"

[text.en]
title = "Strut"
statement = "A {{ shape }} strut, {{ a }} across, on an {{ beam }}, carries {{ F }} and {{ H }}."
ask.sigma = "Find the stress."
ask.sigma_expression = "Write the stress."
ask.theta = "Find the direction of the resultant."
ask.n = "How many bolts?"
ask.steep = "Is it steep?"
ask.section = "What is its shape?"
ask.profile = "Name the profile."
ask.sketch = "Sketch the strut."
advice.halved = "Do not halve it."
explain.sketch = "A straight line."
"""


def changed(source, *replacements):
    """`source` with each old text, which must be there, replaced by the text after it."""
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in source, old
        source = source.replace(old, new)
    return source


def write_bank(folder, *sources, top="", entry=""):
    """A bank with a problem for each template, named t1, t2 and so on."""
    bank = f'title = "Test"\n{top}\n'
    for number, source in enumerate(sources, 1):
        (folder / f"t{number}.toml").write_text(source, encoding="utf-8")
        bank += f'[[problem]]\nfrom = ["t{number}.toml"]\npoints = 10\n{entry}\n'
    path = folder / "bank.toml"
    path.write_text(bank, encoding="utf-8")
    return path
