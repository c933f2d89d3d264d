"""Decide whose each submission is, and which of a student's answers count."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from msgspec import structs

from quizgen.exams.exam import Exam, placed_parts
from quizgen.exams.record import Paper
from quizgen.grading.decisions import Decisions
from quizgen.grading.directory import Directory, is_well_formed, loose_id, plain_code, who
from quizgen.grading.entries import is_blank
from quizgen.grading.results import ReviewItem
from quizgen.grading.submissions import Entry, Sender, Submission
from quizgen.languages import Language, phrases
from quizgen.tables.cells import folded


@dataclass(slots=True)
class Script:
    """One student's answers, by label, to the paper that they sat. Empty if they sent none."""

    student_id: str
    name: str
    paper: Paper
    entries: dict[str, Entry] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class _Claim:
    submission: Submission
    is_sure: bool = True


class Matcher:
    """`scripts` does the work, and leaves what the instructor should know in the attributes."""

    def __init__(self, exam: Exam, decisions: Decisions, lang: Language) -> None:
        self.exam, self.decisions = exam, decisions
        self.directory, self.words = Directory(exam.papers), phrases("grading", lang)
        self.review: list[ReviewItem] = []
        self.notices: dict[str, None] = {}
        # The labels in rows that were left unmarked, by the code of their nearest match.
        self._astray: dict[str, set[str]] = defaultdict(set)

    def scripts(self, submissions: Sequence[Submission]) -> list[Script]:
        claims: dict[str, list[_Claim]] = defaultdict(list)
        for submission in submissions:
            paper, doubt = self._owner(submission)
            if paper:
                claims[paper.code].append(_Claim(submission, is_sure=not doubt))
            if doubt and not submission.is_empty:
                self._list(submission, doubt)
        # A long table need not have a row for a part that was left blank.
        optional = {label for own in submissions if own.is_long for label in own.entries}
        scripts = []
        for paper in self.exam.papers:
            for script, own in self._sitters(paper, claims[paper.code]):
                self._fill(script, own, optional - self._astray[paper.code])
                scripts.append(script)
        self._list_shared(scripts)
        return scripts

    def _list(self, submission: Submission, reason: str) -> None:
        sender = submission.sender
        self.review.append(ReviewItem(sender.id, sender.name, reason, submission.source))

    def _owner(self, submission: Submission) -> tuple[Paper | None, str]:
        """The student's own paper, and the reason if it is unknown or in doubt."""
        sender, directory = submission.sender, self.directory
        for typed in (f"{sender.id}/{sender.code}", self._typed(sender)):
            if typed in self.decisions.ids:
                return self.decisions.ids[typed], ""
        if self.exam.record.anonymous:
            paper = directory.by_code(sender.code) or directory.by_file_name(sender.file)
        elif sender.id:
            paper = directory.by_id(sender.id) or directory.by_email(sender.id)
        else:
            paper = (
                directory.by_code(sender.code)
                or directory.by_email(sender.email)
                or directory.by_name(sender.name)
                or directory.by_file_name(sender.file)
            )
        if submission.is_empty:
            return paper, ""
        if not paper:
            return None, self._unknown(submission)
        return paper, "" if self.exam.record.anonymous else self._doubt(sender, paper)

    def _typed(self, sender: Sender) -> str:
        """The text by which `decisions.toml` knows a sender."""
        first = sender.code if self.exam.record.anonymous else sender.id
        return first or sender.id or sender.code or sender.email or sender.name or sender.file

    def _unknown(self, submission: Submission) -> str:
        sender, words, is_anonymous = submission.sender, self.words, self.exam.record.anonymous
        student_id = "" if is_anonymous else sender.id
        cause = "unknown_id" if student_id else "unknown_code" if sender.code else "no_id"
        reason = words[cause].format(id=student_id, code=sender.code)
        meant = "..."
        if near := self.directory.nearest(student_id, sender.code, sender.name):
            meant = near.code if is_anonymous else near.student_id
            reason += " " + words["nearest"].format(who=meant if is_anonymous else who(near))
            self._astray[near.code].update(submission.entries)
        if sender.file:
            return reason
        return f"{reason} {words['decide'].format(line=_line('ids', self._typed(sender), meant))}"

    def _doubt(self, sender: Sender, paper: Paper) -> str:
        words, code = self.words, plain_code(sender.code)
        if sender.id not in ("", paper.student_id):
            self.notices[f"the id {sender.id} is taken for {who(paper)}."] = None
        if code == self.decisions.papers.get(paper.student_id, paper).code:
            return ""
        line = _line("ids", f"{sender.id}/{sender.code}", paper.student_id)
        settle = words["decide"].format(line=line)
        if other := self.directory.by_code(code):
            sat = words["sat_other"].format(line=_line("papers", paper.student_id, code))
            return f"{words['others_code'].format(code=code, who=who(other))} {settle} {sat}"
        if is_well_formed(code):
            return f"{words['foreign_code'].format(code=code)} {settle}"
        if (named := self.directory.by_name(sender.name)) and named is not paper:
            return f"{words['others_name'].format(who=who(named))} {settle}"
        if code:
            self.notices[f"{who(paper)} gave the code {sender.code} for {paper.code}."] = None
        elif not sender.id and sender.name and not self.directory.by_email(sender.email):
            self.notices[f"{who(paper)} is matched by name alone."] = None
        return ""

    def _sitters(self, paper: Paper, claims: list[_Claim]) -> Iterator[tuple[Script, list[_Claim]]]:
        """An anonymous paper that was photocopied has several."""
        if not self.exam.record.anonymous:
            sat = self.decisions.papers.get(paper.student_id, paper)
            sat = structs.replace(paper, code=sat.code, problems=sat.problems)
            yield Script(paper.student_id, paper.name, sat), claims
            return
        people: dict[str, list[_Claim]] = defaultdict(list)
        for claim in claims:
            sender = claim.submission.sender
            people[loose_id(sender.id) or folded(sender.name)].append(claim)
        nameless = people.pop("", [])
        for number, own in enumerate(people.values() or [[]]):
            senders = [claim.submission.sender for claim in own]
            student_id = senders[0].id if senders else ""
            name = next((sender.name for sender in senders if sender.name), "")
            yield Script(student_id or paper.student_id, name, paper), nameless * (not number) + own

    def _fill(self, script: Script, claims: list[_Claim], optional: set[str]) -> None:
        filled = [claim for claim in claims if not claim.submission.is_empty]
        if not filled:
            return
        is_timed = all(claim.submission.time for claim in filled)
        filled.sort(
            key=lambda own: (own.is_sure, (is_timed and own.submission.time) or datetime.min)
        )
        script.entries = dict.fromkeys(optional, Entry("", filled[-1].submission.source))
        # An empty row, such as one that `generate` wrote, never displaces an answer.
        for claim in (*(own for own in claims if own.submission.is_empty), *filled):
            for label, entry in claim.submission.entries.items():
                script.entries[label] = entry if claim.is_sure else replace(entry, doubt="in_doubt")
        for reason, source in (*self._repeats(filled), *self._strays(script)):
            self.review.append(ReviewItem(script.student_id, script.name, reason, source))

    def _repeats(self, claims: list[_Claim]) -> Iterator[tuple[str, str]]:
        """Rows that hold different parts, as from a form for each problem, are not repeats."""
        last = {label: own.submission for own in claims for label in own.submission.entries}
        winners: dict[str, None] = {}
        for submission in (claim.submission for claim in claims):
            if lost := [label for label in submission.entries if last[label] is not submission]:
                winner = last[lost[0]].entries[lost[0]].source
                winners[winner] = None
                reason = self.words["superseded"].format(source=winner)
                yield reason, submission.entries[lost[0]].source
        yield from ((self.words["counts"], source) for source in winners)

    def _strays(self, script: Script) -> Iterator[tuple[str, str]]:
        labels = {part.label for part in placed_parts(script.paper)}
        for label, entry in script.entries.items():
            if label not in labels and not is_blank(entry.text):
                yield self.words["stray_answer"].format(part=label, answer=entry.text), entry.source

    def _list_shared(self, scripts: list[Script]) -> None:
        sent = [script for script in scripts if script.entries]
        codes = Counter(script.paper.code for script in sent)
        ids = Counter(script.student_id for script in sent)
        for script in sent:
            code, source = script.paper.code, next(iter(script.entries.values())).source
            for cause, count in (
                ("shared_paper", codes[code]),
                ("shared_id", ids[script.student_id]),
            ):
                if count > 1:
                    reason = self.words[cause].format(code=code)
                    self.review.append(ReviewItem(script.student_id, script.name, reason, source))


def _line(table: str, key: str, value: str) -> str:
    """A whole line of TOML, which can be pasted under `format = 1`."""
    return f"{table}." + " = ".join(json.dumps(own, ensure_ascii=False) for own in (key, value))
