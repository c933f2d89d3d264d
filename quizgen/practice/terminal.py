"""The drill in text. A line with one of the keys on it is a command, and any other an answer."""

import webbrowser
from collections.abc import Iterable
from contextlib import suppress
from itertools import groupby
from pathlib import Path

import click

from quizgen.files import write_atomically
from quizgen.languages import phrases
from quizgen.markup import to_text
from quizgen.practice.coach import Coach
from quizgen.practice.drill import Drill, Feedback
from quizgen.practice.rendering import render
from quizgen.practice.store import OWNER
from quizgen.practice.syllabus import topic_name
from quizgen.problems import plaintext
from quizgen.problems.content import Question, SolutionStep

_COLOURS = {"correct": "green", "carried": "cyan", "wrong": "red", "unclear": "yellow"}
_BAR = 20


class Terminal:
    """`folder` is where the page of figures is written for the browser."""

    def __init__(self, coach: Coach, folder: Path) -> None:
        self.coach, self.folder, self.lang = coach, folder, coach.syllabus.lang
        self.say = phrases("practice", self.lang)

    def run(self) -> None:
        with suppress(EOFError, KeyboardInterrupt):
            scope = self._choose_topic()
            work_id = self._unfinished(scope) or self.coach.set_problem(OWNER, scope)
            while True:
                with self.coach.drill(OWNER, work_id, self.lang) as drill:
                    like = self._work_on(drill)
                work_id = self.coach.set_problem(OWNER, scope, like)
        click.echo(f"\n{self.say['goodbye']}")

    def _choose_topic(self) -> str:
        topics = list(self.coach.syllabus.topics)
        if len(topics) == 1:
            return ""
        self._show_mastery()
        choices = {"": ""}
        for number, topic in enumerate(topics, 1):
            names = (str(number), topic, topic_name(topic, self.lang))
            choices |= dict.fromkeys(map(str.casefold, names), topic)
        while (line := _ask(f"\n{self.say['ask_topic']} ").casefold()) not in choices:
            if line == "p":
                self._show_progress()
        return choices[line]

    def _unfinished(self, scope: str) -> str:
        work = self.coach.unfinished(OWNER)
        wanted = [template.id for template in self.coach.syllabus.within(scope)]
        return work.id if work and work.template in wanted else ""

    def _work_on(self, drill: Drill) -> str:
        """Gives the id of the template if the student wants another like it."""
        self._show_problem(drill)
        while drill.can_check:
            if not all(self._ask_part(drill, question) for question in drill.unsettled()):
                return ""
        if drill.work.is_solved:
            click.secho(f"\n{self.say['solved']}", fg="green", bold=True)
        elif drill.is_out_of_tries:
            click.echo(self.say["out_of_tries"])
        while True:
            standing = self.coach.standing(OWNER, drill.template)
            click.echo(f"\n{self.say['mastery_here']}: {standing.mastery:.0%}")
            line = _ask(f"{self.say['ask_next']} ").lower()
            if line in ("", "x", "m"):
                return drill.template.id if line == "m" else ""
            self._obey(drill, line)

    def _ask_part(self, drill: Drill, question: Question) -> bool:
        """Until the part is right or left for later. False if the whole problem is left."""
        unit = f" [{question.unit.plain}]" if question.unit.plain else ""
        while drill.can_check and question in drill.unsettled():
            line = _ask(f"{question.letter}){unit} > ")
            if line in ("", "x"):
                return not line
            if self._obey(drill, line):
                continue
            drill.check({question.name: line})
            if feedback := drill.feedback().get(question.name):
                _show_feedback(feedback)
                if feedback.status in ("correct", "carried"):
                    break
                click.secho(f"   {self.say['try_again']}", dim=True)
        return True

    def _obey(self, drill: Drill, key: str) -> bool:
        """False if `key` is no command. None of them is y, n, s or the letter of a usual option."""
        match key:
            case "f":
                self._open_figures(drill)
            case "h":
                self._show_hint(drill)
            case "r":
                self._show_solution(drill)
            case "p":
                self._show_progress()
            case "?":
                click.echo(plaintext.paragraphs(self.say["keys"]))
            case _:
                return False
        return True

    def _show_problem(self, drill: Drill) -> None:
        statement = drill.statement
        topic = topic_name(drill.template.topic, self.lang)
        click.secho(f"\n{statement.title} ({topic})\n", bold=True)
        click.echo(plaintext.statement_text(statement) + "\n")
        feedback = drill.feedback()
        for question in statement.questions:
            click.echo(plaintext.question_text(question))
            if question.kind == "manual":
                click.echo(plaintext.paragraphs(self.say["manual"], "   ", "   "))
            elif question.name in feedback:
                _show_feedback(feedback[question.name])
        _show_steps(drill.steps)
        click.secho(f"\n{plaintext.paragraphs(self.say['keys'])}\n", dim=True)

    def _show_hint(self, drill: Drill) -> None:
        if not drill.can_hint:
            click.echo(self.say["no_more_hints"])
            return
        shown = len(drill.steps)
        drill.hint({})
        _show_steps(drill.steps[shown:])
        click.echo()

    def _show_solution(self, drill: Drill) -> None:
        drill.reveal({})
        click.secho(f"\n{self.say['solution']}", bold=True)
        _show_steps(drill.steps)
        click.secho(f"\n{self.say['answers']}", bold=True)
        keys = drill.keys
        for question in drill.statement.questions:
            if question.name in keys:
                click.echo(f"{question.letter}) {to_text(keys[question.name])}")

    def _open_figures(self, drill: Drill) -> None:
        path = (self.folder / "figure.html").resolve()
        style = (Path(__file__).parent / "static" / "style.css").read_text(encoding="utf-8")
        write_atomically(path, render("sheet", self.lang, drill=drill, style=style).encode())
        click.echo(self.say["figure_at"].format(path=path))
        webbrowser.open(path.as_uri())

    def _show_mastery(self) -> None:
        topics = self.coach.progress(OWNER)
        names = [topic_name(each.topic, self.lang) for each in topics]
        width = max(map(len, names))
        for number, (name, each) in enumerate(zip(names, topics, strict=True), 1):
            bar = ("#" * round(_BAR * each.mastery)).ljust(_BAR, ".")
            click.echo(f"{number:>2}  {name:<{width}}  {bar} {each.mastery:>4.0%}")

    def _show_progress(self) -> None:
        click.secho(f"\n{self.say['mastery_by_topic']}", bold=True)
        self._show_mastery()
        click.secho(f"\n{self.say['habits']}", bold=True)
        habits = self.coach.habits(OWNER, self.lang)
        for habit in habits:
            click.echo(f"{habit.problems:>2}x {habit.title}")
            click.echo(plaintext.paragraphs(habit.advice, "    ", "    "))
        click.echo("" if habits else f"{self.say['no_habits']}\n")


def _ask(prompt: str) -> str:
    try:
        line = input(prompt).strip()
    except UnicodeDecodeError:
        return "?"
    if line == "q":
        raise EOFError
    return line


def _show_feedback(feedback: Feedback) -> None:
    label = click.style(feedback.label, fg=_COLOURS[feedback.status], bold=True)
    click.echo(f"   {label}  {feedback.reading}".rstrip())
    if feedback.advice:
        click.echo(plaintext.paragraphs(feedback.advice, "   ", "   "))


def _show_steps(steps: Iterable[SolutionStep]) -> None:
    for letter, own in groupby(steps, key=lambda step: step.letter):
        click.secho(f"\n{letter})", bold=True)
        click.echo("\n".join(plaintext.blocks_text(step.blocks) for step in own))
