"""Runs that are killed, starved of disk, or in each other's way."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from running import COMMAND, contents, run, run_apart
from sources import TIE, changed, write_bank

from quizgen import folders, limits

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's signals and limits")

# Runs a job once for each of its changes to the disk, and cuts it short at that change.
SABOTEUR = """
import errno, os, shutil, sys
from quizgen.cli import main
import quizgen.jobs.generate, quizgen.jobs.grade, quizgen.jobs.rekey

how, start, *arguments = sys.argv[1:]

def sabotage(left):
    def hook(event, details):
        nonlocal left
        is_write = event == "open" and details[2] & (os.O_WRONLY | os.O_RDWR)
        if is_write or event in ("os.rename", "os.mkdir", "os.remove", "os.rmdir"):
            left -= 1
            if left < 0 and how == "kill":
                os._exit(9)
            if left < 0 and (event == "os.mkdir" or (is_write and details[2] & os.O_TRUNC)):
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    sys.addaudithook(hook)

for step in range(1000):
    shutil.copytree(start, f"cut-{step}")
    if not os.fork():
        sabotage(step)
        main([own.replace("EXAM", f"cut-{step}") for own in arguments])
    if not os.wait()[1]:
        break
"""


@pytest.fixture
def exam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_bank(tmp_path, TIE)
    run("generate", "bank.toml", "--count", 2, "--seed", 1, "--out", "exam", "--no-pdf")
    for seed in (1, 2):
        run("simulate", "exam", "--out", f"{seed}.csv", "--seed", seed)
    run("grade", "exam", "1.csv", "--no-pdf")
    return Path("exam")


def outcome(folder):
    """Without the lists of changes and the old keys, which depend on how many runs it took."""
    files = contents(folder).items()
    return {k: v for k, v in files if "changes" not in k and not k.startswith("old-keys")}


@pytest.mark.parametrize("how", ["kill", "full"])
@pytest.mark.parametrize(
    "job",
    [
        "generate bank.toml --count 3 --out EXAM --no-pdf",
        "generate bank.toml --count 2 --out EXAM --no-pdf --seed 2 --force",
        "grade EXAM 2.csv --no-pdf",
        "rekey EXAM --template new/t1.toml --no-pdf",
    ],
)
def test_a_job_cut_short_anywhere_leaves_whole_files_and_can_be_finished(exam, job, how):
    Path("new").mkdir()
    Path("new/t1.toml").write_text(changed(TIE, "F / A", "F / A / 2"))
    shutil.copytree(exam, "whole")
    run(*job.replace("EXAM", "whole").split())
    old, new = outcome(exam), outcome(Path("whole"))
    said = subprocess.run(
        [sys.executable, "-B", "-c", SABOTEUR, how, "exam", *job.split()],
        capture_output=True,
        text=True,
        check=True,
    ).stderr
    assert "Traceback" not in said
    assert ("Free some space" in said) == (how == "full")
    cuts = sorted(Path().glob("cut-*"))
    assert len(cuts) > 5
    for cut in cuts:
        assert all(data in (old.get(name), new.get(name)) for name, data in outcome(cut).items())
        keys = [path.read_bytes() for path in cut.rglob("key.json")]
        assert old["key.json"] in keys or "--count 3" in job
        run(*job.replace("EXAM", str(cut)).split())
        assert outcome(cut) == new, cut


def fake_engine(script):
    Path("engine").write_text(f"#!/bin/sh\n{script}\n")
    Path("engine").chmod(0o755)
    return "./engine"


def is_running(pid):
    status = Path(f"/proc/{pid}/stat")
    return status.exists() and status.read_text().split()[2] != "Z"


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.parametrize("count", [3, 20])
@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_no_latex_behind(exam, count, sign):
    before, engine = contents(exam), fake_engine(f"echo $$ >> {Path.cwd()}/pids; exec sleep 100")
    job = f"generate bank.toml --count {count} --out exam --engine {engine}"
    with subprocess.Popen([*COMMAND, *job.split()], stderr=subprocess.PIPE) as process:
        wait_until(Path("pids").exists)
        process.send_signal(sign)
        assert b"Traceback" not in process.communicate(timeout=60)[1]
    wait_until(lambda: not any(map(is_running, Path("pids").read_text().split())))
    assert contents(exam) == before


@pytest.mark.parametrize(
    ("script", "message"),
    [("exec sleep 100", "seems to hang"), ("echo '! Out of ink.'; exit 1", "Out of ink")],
)
def test_an_engine_that_hangs_or_fails_changes_nothing(exam, monkeypatch, script, message):
    monkeypatch.setattr(limits, "LATEX_SECONDS", 1)
    before, engine = contents(exam), fake_engine(script)
    said = run("generate", "bank.toml", "--count", 3, "--out", exam, "--engine", engine, status=1)
    assert message in said.stderr
    assert contents(exam) == before


def test_a_second_run_keeps_out(exam):
    with folders.locked(exam):
        done = run_apart("generate", "bank.toml", "--count", 3, "--out", exam, "--no-pdf")
    assert (done.returncode, b"another run" in done.stderr) == (1, True)


def test_a_read_only_result_is_named_and_nothing_changes(exam):
    before = contents(exam)
    (exam / "results" / "grades.csv").chmod(0o444)
    said = run("grade", exam, "2.csv", "--no-pdf", status=1).stderr
    assert "grades.csv" in said
    assert "open in Excel" in said
    assert contents(exam) == before


@pytest.mark.parametrize("encoding", ["ascii", "cp850", "cp1252"])
def test_a_console_that_is_not_utf8(encoding):
    env = os.environ | {"PYTHONIOENCODING": encoding}
    done = run_apart("show", "stress/tresca", "--lang", "pt-PT", env=env)
    assert (done.returncode, b"Tresca" in done.stdout) == (0, True)
