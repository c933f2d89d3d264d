import re
import signal
import socket
import subprocess
import sys
import webbrowser
from pathlib import Path

import pypdfium2
import pytest
from click.testing import CliRunner
from drilling import coaching, scaled, tie_answers

from quizgen.cli import main
from quizgen.markup import to_text
from quizgen.practice.store import OWNER


def practise(*arguments, typed=()):
    lines = "".join(f"{line}\n" for line in typed)
    return CliRunner().invoke(main, ["practice", *map(str, arguments)], input=lines)


def open_tie(names, data):
    """Sets a problem, which the terminal then takes up, and gives its answers."""
    with coaching(names, data) as coach:
        work_id = coach.set_problem(OWNER, "tie")
        with coach.drill(OWNER, work_id, "en") as drill:
            return tie_answers(to_text(drill.statement.text))


def test_a_problem_is_worked_through_in_the_terminal(names, data):
    right = open_tie(names, data)
    typed = scaled(right["A"], 4), "p", right["A"], "h", right["sigma"], right["safe"], "m", "q"
    result = practise(*names, "--data", data, typed=typed)
    assert result.exit_code == 0
    story = "Not right.*Halve the diameter.*1x Tie.*Correct.*σ = F/A.*Solved.*25%.*A tie of"
    assert re.search(story, result.output, re.DOTALL)


def test_the_end_of_input_keeps_the_work_for_next_time(names, data):
    right = open_tie(names, data)
    assert practise(*names, "--data", data, typed=[right["A"]]).exit_code == 0
    output = practise(*names, "--data", data).output
    assert "Correct." in output and "b) [MPa] >" in output and "a) [mm²] >" not in output


def test_a_topic_is_chosen_and_its_figure_opened_with_one_key(names, data, monkeypatch):
    opened = []
    monkeypatch.setattr(webbrowser, "open", opened.append)
    arguments = *names, "beams/diagrams", "--data", data, "--lang", "pt-BR"
    output = practise(*arguments, typed=["99", "1", "f", "r"]).output
    assert (
        "(Vigas)" in output and "Respostas" in output and "\\" not in output.replace(str(data), "")
    )
    page = data / "figure.html"
    assert opened == [page.resolve().as_uri()]
    # The beam, and the four diagrams to choose from.
    assert page.read_text(encoding="utf-8").count("<svg") == 5


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process")
@pytest.mark.parametrize(
    ("options", "sign"), [((), "Enter alone"), (("--web", "--no-browser", "--port", "0"), "Ctrl-C")]
)
def test_ctrl_c_leaves_cleanly(names, data, options, sign):
    command = [sys.executable, "-m", "quizgen", "practice", *names, "--data", data, *options]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)

    def heed_ctrl_c():  # A job in the background inherits a signal that is ignored.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(command, text=True, preexec_fn=heed_ctrl_c, **pipes) as process:
        assert any(sign in line for line in process.stdout)
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (0, "")


def test_a_port_in_use_is_explained(names, data):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = practise(*names, "--data", data, "--web", "--port", taken.getsockname()[1])
    assert result.exit_code == 2 and "in use" in result.output


@pytest.mark.parametrize("options", ["--web --pdf a.pdf", "--port 0", "--web --seed 0"])
def test_options_that_do_not_go_together_are_refused(options):
    result = practise(*options.split())
    assert result.exit_code == 2 and "--" in result.output


def test_a_practice_set_has_its_answers_and_then_its_solutions_at_the_back(names, tmp_path):
    path = tmp_path / "set.pdf"
    assert practise(names[0], "--pdf", path, "--count", 2, "--seed", 1).exit_code == 0
    with pypdfium2.PdfDocument(path) as pdf:
        problems, answers, solutions = (page.get_textpage().get_text_range() for page in pdf)
    area = f"{float(tie_answers(problems)['A']):.4g}"
    assert "Problem 2" in problems and area not in problems
    assert "Answers" in answers and area in answers
    assert "Worked solutions" in solutions and area in solutions


def test_a_class_loses_no_try_when_the_server_is_killed(names):
    script = Path(__file__).parents[2] / "benchmarks" / "classroom.py"
    options = "--students", "8", "--seconds", "2", "--pause", "0.02"
    result = subprocess.run(
        [sys.executable, script, *names, *options], capture_output=True, text=True
    )
    assert re.search(r"[1-9]\d* tries acknowledged, 0 lost, 0 errors", result.stdout), result
