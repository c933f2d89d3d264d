"""How an entry is read. That comes before marking, so that unreadable is never taken for wrong."""

import re
from typing import assert_never

from quizgen import limits
from quizgen.errors import UnreadableError
from quizgen.formulas.algebra import plain_formula
from quizgen.grading.equivalence import Sample
from quizgen.grading.expressions import read_expression
from quizgen.grading.verdicts import Reading
from quizgen.grading.words import read_letter, read_profile, read_yes_or_no
from quizgen.languages import Language, phrases
from quizgen.markup import math_to_text, to_text
from quizgen.problems.plan import Part
from quizgen.problems.variant import Variant
from quizgen.problems.wording import Wording
from quizgen.quantities.printing import EXACT, format_quantity
from quizgen.quantities.reading import Sense, read_quantity
from quizgen.quantities.reading_numbers import DecimalMark
from quizgen.tables.cells import DateCell, NumberCell, folded

_BLANK = re.compile(
    r"[-–—−_?./\s]*|n ?[/.] ?[ad]\.?|na|blank|em branco|sem resposta|no answer|n[aã]o sei",
    re.IGNORECASE,
)
_MONTH = (
    r"(jan(uary|eiro)?|feb(ruary)?|fev(ereiro)?|mar(ch|ço)?|a[pb]r(il)?|may|maio?|jun(e|ho)?"
    r"|jul(y|ho)?|aug(ust)?|ago(sto)?|sept?(ember)?|set(embro)?|oct(ober)?|out(ubro)?"
    r"|nov(ember|embro)?|dec(ember)?|dez(embro)?)\.?"
)
_DATE = re.compile(
    rf"""(?: \d\d?([-/. ]|[ ]de[ ]){_MONTH}(([-/. ]|[ ]de[ ])\d+)? | {_MONTH}[-/. ]\d+(,?[-/ ]\d+)?
    | \d\d?[-/]\d\d?[-/](\d\d){{1,2}} | \d\d?\.\d\d?\.(19|20)\d\d | \d{{4}}[-/]\d\d?[-/]\d\d?
    | 0\d/\d\d | \d\d/0\d | \d\d?:\d\d(:\d\d)? )([ T]\d\d?:\d\d.*)?""",
    re.IGNORECASE | re.VERBOSE,
)
_SPREADSHEET_ERROR = re.compile(r"#[\w/.]+[!?]?|#+|Err:\d+")


def is_blank(text: str) -> bool:
    return bool(_BLANK.fullmatch(text.strip()))


def read_entry(
    variant: Variant, part: Part, text: str, lang: Language, mark: DecimalMark = ""
) -> list[Reading]:
    """The ways to read an entry: the first counts, and a blank or a manual part has none.

    `mark` is the writer's decimal mark, if it is known. Raises `UnreadableError`.
    """
    if part.kind == "manual" or is_blank(text):
        return []
    _refuse_damaged(text)
    match part.kind:
        case "number" | "angle" | "integer":
            return _quantities(variant, part, text, lang, mark)
        case "yesno":
            answer = read_yes_or_no(text)
            return [Reading(answer, phrases("problems", lang)["yes" if answer else "no"])]
        case "choice":
            return _options(variant, part, text, lang)
        case "profile":
            name = read_profile(text, str(variant.answers[part.name].value))
            return [Reading(name, name)]
        case "expression":
            return _expressions(variant, part, text, lang)
        case _:
            assert_never(part.kind)


def _refuse_damaged(text: str) -> None:
    if len(text) > limits.ANSWER_LENGTH:
        raise UnreadableError("too_long")
    if isinstance(text, DateCell) or _DATE.fullmatch(text.strip()):
        raise UnreadableError("date")
    if _SPREADSHEET_ERROR.fullmatch(text.strip()):
        raise UnreadableError("spreadsheet_error")


def _quantities(
    variant: Variant, part: Part, text: str, lang: Language, mark: DecimalMark
) -> list[Reading]:
    asked = variant.plan.unit_of(part.ask)
    typed = read_quantity(text, asked, lang, mark)
    numbers = typed.numbers
    if isinstance(text, NumberCell):
        # A cell that shows 0.2% holds 0.002.
        is_share = asked.ascii in ("%", "permille", "microstrain")
        numbers = [float(text), *[float(text) / asked.size] * is_share]
    unit = typed.unit or asked
    is_foreign = unit.dimension is not asked.dimension
    key = variant.answers[part.name].value
    is_signed = part.sign == "signed" or (isinstance(key, float) and key < 0)
    return [
        Reading(
            number * (asked if is_foreign else unit).size,
            format_quantity(number * unit.size, unit, lang, EXACT),
            has_unit=typed.unit is not None,
            wrong_dimension=is_foreign,
        )
        for number in (_in_sense(own, typed.sense, is_signed) for own in numbers)
    ]


def _in_sense(number: float, sense: Sense, is_signed: bool) -> float:
    """A word such as "compression" gives the sign where one is asked, and else only describes."""
    if not sense:
        return number
    if sense == "positive" and number < 0:
        raise UnreadableError("two_signs")
    if not is_signed:
        return abs(number)
    if sense == "direction":
        raise UnreadableError("direction")
    return -abs(number) if sense == "negative" else number


def _options(variant: Variant, part: Part, text: str, lang: Language) -> list[Reading]:
    """By its letter first, and then by its text, which can be a letter too: that of a point."""
    options = variant.options(part)
    letter = read_letter(text)
    letters = [letter] * (letter in options)
    words = variant.template.texts(variant.plan, lang).words
    if not letters or any(len(folded(words.get(own, own))) == 1 for own in options.values()):
        wording = Wording(variant, lang)
        texts = {own: _bare(to_text(wording.word(word))) for own, word in options.items()}
        named = [own for own in options if _bare(text) in (texts[own], _bare(own) + texts[own])]
        letters += named * (len(named) == 1)
    if not letters:
        raise UnreadableError("unknown_option")
    return [Reading(options[own], f"({own})") for own in dict.fromkeys(letters)]


def _bare(text: str) -> str:
    """Signs are kept, since two options may differ in nothing else."""
    return folded(text).replace(" ", "") + "".join(re.findall("[-+<>=]", text.replace("−", "-")))


def _expressions(variant: Variant, part: Part, text: str, lang: Language) -> list[Reading]:
    printed = variant.template.texts(variant.plan, lang).spellings
    symbols = {
        re.sub(r"[\W_]", "", math_to_text(printed[name])): name
        for name in part.symbols
        if name in printed
    }
    nodes = read_expression(text, {name: name for name in part.symbols} | symbols)
    formulas = [plain_formula(node) for node in nodes]
    if any(len(formula) > limits.FORMULA_LENGTH for formula in formulas):
        raise UnreadableError("too_long")
    if all(value is None for value in Sample(variant, part).values(formulas[0])):
        raise UnreadableError("not_finite")
    return [Reading(formula, formula.replace("*", "·")) for formula in formulas]
