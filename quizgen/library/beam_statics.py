"""A beam's reactions, internal forces and displacements."""

import math
from collections.abc import Sequence
from typing import Literal

from quizgen.errors import FormulaError
from quizgen.formulas.blocks import Equation, Working
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function, working_of
from quizgen.formulas.values import Force, Length, Measure, Moment
from quizgen.library.beam_workings import Blackboard, Term, loads_between, written_sum
from quizgen.library.beams import BeamModel
from quizgen.mechanics import beams
from quizgen.mechanics.piecewise import Diagram, Ordinate, Side
from quizgen.quantities.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER

Bending = Literal["either", "sagging", "hogging"]


@function(returns=FORCE)
def reaction(beam: BeamModel, support: str, *others: Force) -> float:
    """The upward reaction at a support, such as "A". Given all the others, it rests on them."""
    index = beam.restraint(support, beams.Force)
    if not others:
        return beam.beam.reactions[index]
    if len(others) != len(beam.beam.supports) - 1:
        raise FormulaError("give reaction() the reactions of all the other supports, or of none.")
    return sum(load.resultant for load in beam.beam.loads) - sum(each.value for each in others)


@function(returns=MOMENT)
def reaction_moment(beam: BeamModel, support: str) -> float:
    """The couple that a clamp, such as "A", puts on a beam: positive anticlockwise."""
    return beam.beam.reactions[beam.restraint(support, beams.Couple)]


@function(returns=FORCE)
def shear_at(beam: BeamModel, x: Length, *reactions: Force | Moment, side: Side = "right") -> float:
    """The shear force V = dM/dx just to one side of x. For the reactions, see `moment_at`."""
    beam.beam.check_place(x.value)
    return _internal_forces(beam, reactions).shear.at(x.value, side)


@function(returns=MOMENT)
def moment_at(
    beam: BeamModel, x: Length, *reactions: Force | Moment, side: Side = "right"
) -> float:
    """The bending moment just to one side of x, positive when sagging.

    List the reactions that earlier steps found, from left to right and a clamp's force before its
    couple, and a student's slip in them is carried forward.
    """
    beam.beam.check_place(x.value)
    return _internal_forces(beam, reactions).moment.at(x.value, side)


@function(returns=FORCE)
def peak_shear(beam: BeamModel, *reactions: Force | Moment) -> float:
    """The largest magnitude of the shear force. For the reactions, see `moment_at`."""
    return abs(_internal_forces(beam, reactions).shear.peak.value)


@function(returns=MOMENT)
def peak_moment(beam: BeamModel, *reactions: Force | Moment, of: Bending = "either") -> float:
    """The largest magnitude of the bending moment, or of its sagging or hogging part alone."""
    peak = _peak(_internal_forces(beam, reactions).moment, of).value
    return max(0.0, {"either": abs(peak), "sagging": peak, "hogging": -peak}[of])


@function(returns=LENGTH)
def peak_moment_place(beam: BeamModel, *reactions: Force | Moment, of: Bending = "either") -> float:
    """Where `peak_moment` occurs, from the left end; of several places, the leftmost."""
    return _peak(_internal_forces(beam, reactions).moment, of).x


@function(returns=NUMBER)
def slope_at(beam: BeamModel, x: Length) -> float:
    """The rotation at x, positive clockwise, of a beam that has a `bending_stiffness`."""
    beam.beam.check_place(x.value)
    return _elastic_line(beam).slope.at(x.value)


@function(returns=LENGTH)
def deflection_at(beam: BeamModel, x: Length) -> float:
    """The deflection at x, positive downwards, of a beam that has a `bending_stiffness`."""
    beam.beam.check_place(x.value)
    return _elastic_line(beam).deflection.at(x.value)


@function(returns=LENGTH)
def peak_deflection(beam: BeamModel) -> float:
    """The largest magnitude of the deflection of a beam that has a `bending_stiffness`."""
    return abs(_elastic_line(beam).deflection.peak.value)


def _elastic_line(model: BeamModel) -> beams.ElasticLine:
    if not model.stiffnesses:
        raise FormulaError("this beam has no stiffness: add bending_stiffness(E * I) to its parts.")
    return model.beam.elastic_line


def _peak(moment: Diagram, of: Bending) -> Ordinate:
    if of == "either":
        return moment.peak
    return moment.maximum if of == "sagging" else moment.minimum


def _reactions(model: BeamModel, found: Sequence[Measure]) -> list[float]:
    """The reactions that earlier steps found, and the true ones for the rest."""
    wanted = [FORCE if isinstance(unit, beams.Force) else MOMENT for unit in model.beam.restraints]
    if len(found) > len(wanted) or not all(map(Measure.fits, found, wanted)):
        order = ", ".join("a force" if each is FORCE else "a moment" for each in wanted)
        raise FormulaError(f"from left to right, this beam's reactions are: {order}.")
    return [each.value for each in found] + list(model.beam.reactions[len(found) :])


def _internal_forces(model: BeamModel, found: Sequence[Measure]) -> beams.InternalForces:
    """As a student draws them: from the left, but past the last support from the free end."""
    beam = model.beam
    if not found:
        return beam.internal_forces
    held = sum(x < beam.supports[-1].x - beam.slack for x in beam.stations)
    pairs = zip(
        beam.internal_forces_with(_reactions(model, found)), beam.internal_forces, strict=True
    )
    return beams.InternalForces(
        *(Diagram(drawn.pieces[:held] + true.pieces[held:]) for drawn, true in pairs)
    )


@working_of(reaction)
def _show_reaction(notation: Notation, beam: BeamModel, support: str, *others: Measure) -> Working:
    board, solved = Blackboard(notation, beam), beam.beam
    if others or len(solved.supports) == 1:
        known = [Term(-each.value, board.size(each.value, FORCE)) for each in others]
        terms = [Term(-1, f"R_{{{support}}}"), *known, *board.forces(solved.loads)]
        return _balance(r"\sum F_{y}", written_sum(terms, -1))
    if not solved.is_determinate:
        return Working()
    index = beam.restraint(support, beams.Force)
    here, pivot = solved.supports[index].x, solved.supports[1 - index].x
    unknown = Term(pivot - here, rf"R_{{{support}}} \cdot {board.length(abs(pivot - here))}")
    terms = [unknown, *board.moments(solved.loads, pivot)]
    return _balance(rf"\sum M_{{{beam.letters[pivot]}}}", written_sum(terms, -1 if index else 1))


@working_of(reaction_moment)
def _show_reaction_moment(notation: Notation, beam: BeamModel, support: str) -> Working:
    if not beam.beam.is_determinate:
        return Working()
    moments = Blackboard(notation, beam).moments(beam.beam.loads, beam.beam.supports[0].x)
    terms = [Term(-1, f"M_{{{support}}}"), *moments]
    return _balance(rf"\sum M_{{{support}}}", written_sum(terms, -1))


def _balance(total: str, terms: str) -> Working:
    return Working(before=(Equation((total, terms, "0")),))


@working_of(shear_at)
def _show_shear(
    notation: Notation, beam: BeamModel, x: Measure, *reactions: Measure, side: Side = "right"
) -> Working:
    return Working("", _shear_sum(Blackboard(notation, beam), x.value, side, reactions), (), True)


@working_of(moment_at)
def _show_moment(
    notation: Notation, beam: BeamModel, x: Measure, *reactions: Measure, side: Side = "right"
) -> Working:
    return Working("", _moment_sum(Blackboard(notation, beam), x.value, side, reactions), (), True)


@working_of(peak_shear)
def _show_peak_shear(notation: Notation, beam: BeamModel, *reactions: Measure) -> Working:
    board, shear = Blackboard(notation, beam), _internal_forces(beam, reactions).shear
    peak = shear.peak
    terms = _shear_sum(board, peak.x, _side_of(shear, peak), reactions)
    return _magnitude(f"V({board.length(peak.x)})", terms, peak.value)


@working_of(peak_moment)
def _show_peak_moment(
    notation: Notation, beam: BeamModel, *reactions: Measure, of: Bending = "either"
) -> Working:
    board, moment = Blackboard(notation, beam), _internal_forces(beam, reactions).moment
    peak = _peak(moment, of)
    terms = _moment_sum(board, peak.x, _side_of(moment, peak), reactions)
    return _magnitude(f"M({board.length(peak.x)})", terms, peak.value)


@working_of(peak_moment_place)
def _show_peak_place(
    notation: Notation, beam: BeamModel, *reactions: Measure, of: Bending = "either"
) -> Working:
    """Under a uniform load, the distance that the shear force takes to fall to zero."""
    board, (shear, moment) = Blackboard(notation, beam), _internal_forces(beam, reactions)
    x, slack = _peak(moment, of).x, beam.beam.slack
    for piece in shear.pieces:
        if piece.start + slack < x < piece.end - slack and piece.is_straight:
            force, intensity = piece.polynomial[:2]
            run = rf"\frac{{{board.size(force, FORCE)}}}{{{board.size(intensity, LINE_LOAD)}}}"
            terms = [Term(piece.start, board.length(piece.start)), Term(1, run)]
            return Working("", written_sum(terms), is_sum=True)
    return Working()


def _magnitude(symbols: str, terms: str, value: float) -> Working:
    if value < 0:
        return Working(f"|{symbols}|", f"|{terms}|")
    return Working(symbols, terms, is_sum=True)


def _side_of(diagram: Diagram, point: Ordinate) -> Side:
    return "right" if math.isclose(diagram.at(point.x), point.value, rel_tol=1e-3) else "left"


def _shear_sum(board: Blackboard, x: float, side: Side, found: Sequence[Measure]) -> str:
    loads, sign = _cut_off(board.model, x, side, found)
    return written_sum(board.forces(loads), -sign)


def _moment_sum(board: Blackboard, x: float, side: Side, found: Sequence[Measure]) -> str:
    loads, sign = _cut_off(board.model, x, side, found)
    return written_sum(board.moments(loads, x), sign)


def _cut_off(
    model: BeamModel, x: float, side: Side, found: Sequence[Measure]
) -> tuple[list[beams.Load], int]:
    """All that acts on one side of a cut, and 1 if that is its left side or -1 if its right."""
    beam = model.beam
    cut = x + (beam.slack if side == "right" else -beam.slack)
    cut = min(max(cut, beam.slack), beam.length - beam.slack)
    if cut > beam.supports[-1].x:
        return list(loads_between(beam.loads, cut, math.inf, beam.slack)), -1
    loads = [*beam.as_loads(_reactions(model, found)), *beam.loads]
    return list(loads_between(loads, -math.inf, cut, beam.slack)), 1
