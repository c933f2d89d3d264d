"""The pages of a drill. Every change is a form, answered by a redirect once it is saved."""

from contextlib import AbstractContextManager

from flask import Flask, Response, abort, g, redirect, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest, HTTPException

from quizgen import __version__, limits
from quizgen.errors import QuizgenError
from quizgen.languages import Language, phrases
from quizgen.practice.coach import Coach, NotSetError, OutdatedError
from quizgen.practice.drill import Drill
from quizgen.practice.rendering import render
from quizgen.practice.store import OWNER
from quizgen.practice.visitors import Visitor, names_this_computer

_FIELD = "part-"
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
        "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


def create_app(coach: Coach, *, is_shared: bool, is_local: bool) -> Flask:
    """`is_shared` makes each browser a student, and `is_local` serves only loopback names."""
    app = Flask(__name__)
    app.config.update(
        MAX_CONTENT_LENGTH=limits.PRACTICE_REQUEST_BYTES, SEND_FILE_MAX_AGE_DEFAULT=3600
    )
    site = _Site(coach, app, is_shared, is_local)
    app.before_request(site.admit)
    app.after_request(site.finish)
    app.get("/")(site.topics)
    app.get("/progress")(site.progress)
    app.post("/next")(site.set_problem)
    app.get("/problem/<work_id>")(site.problem)
    app.post("/problem/<work_id>")(site.act)
    app.post("/problem/<work_id>/reading")(site.reading)
    app.register_error_handler(HTTPException, site.refused)
    app.register_error_handler(QuizgenError, site.failed)
    return app


class _Site:
    def __init__(self, coach: Coach, app: Flask, is_shared: bool, is_local: bool) -> None:
        self.coach, self.log = coach, app.logger
        self.is_shared, self.is_local = is_shared, is_local

    @property
    def visitor(self) -> Visitor:
        visitor: Visitor = g.get("visitor") or g.setdefault("visitor", Visitor.of(request))
        return visitor

    @property
    def student(self) -> str:
        return self.visitor.student if self.is_shared else OWNER

    @property
    def lang(self) -> Language:
        return self.visitor.chosen_lang or self.coach.syllabus.lang

    def admit(self) -> ResponseReturnValue | None:
        if self.is_local and not names_this_computer(request):
            return Response("Open this page at http://127.0.0.1.", 421, mimetype="text/plain")
        if request.method == "POST" and not self.visitor.sent(request):
            abort(403)
        return None

    def finish(self, response: Response) -> Response:
        response.headers.update(_HEADERS)
        if request.endpoint != "static":
            response.headers["Cache-Control"] = "no-store"
        # A form from another site comes without our cookie, and must not cause it to be replaced.
        if request.method == "GET" and response.status_code == 200 and request.endpoint != "static":
            self.visitor.remember(response)
        return response

    def topics(self) -> str:
        work = self.coach.unfinished(self.student)
        template = work and self.coach.syllabus.subjects[work.template].template
        topics = self.coach.progress(self.student)
        return self._page("topics", topics=topics, unfinished=work, template=template)

    def progress(self) -> str:
        habits = self.coach.habits(self.student, self.lang)
        return self._page("progress", topics=self.coach.progress(self.student), habits=habits)

    def set_problem(self) -> ResponseReturnValue:
        scope, like = request.form.get("scope", ""), request.form.get("like", "")
        return redirect(f"/problem/{self.coach.set_problem(self.student, scope, like)}", 303)

    def problem(self, work_id: str) -> str:
        with self._drill(work_id) as drill:
            standing = self.coach.standing(self.student, drill.template)
            scope = self.coach.known_scope(drill.work.scope)
            return self._page("problem", drill=drill, field=_FIELD, standing=standing, scope=scope)

    def act(self, work_id: str) -> ResponseReturnValue:
        fields = request.form.items()
        entries = {key.removeprefix(_FIELD): text for key, text in fields if key.startswith(_FIELD)}
        with self._drill(work_id) as drill:
            place = _perform(drill, request.form.get("action", "check"), entries)
        return redirect(f"/problem/{work_id}#{place}", 303)

    def reading(self, work_id: str) -> Response:
        with self._drill(work_id) as drill:
            text = drill.reading(request.form.get("part", ""), request.form.get("entry", ""))
        return Response(text, mimetype="text/plain")

    def refused(self, error: HTTPException) -> ResponseReturnValue:
        return self._notice(error.code or 500)

    def failed(self, error: QuizgenError) -> ResponseReturnValue:
        if isinstance(error, NotSetError):
            return self._notice(404)
        if isinstance(error, OutdatedError):
            like = error.work.template
            return self._notice(410, like if like in self.coach.syllabus.subjects else "")
        # The message may name files on this computer, so it is for whoever runs the server.
        self.log.error("%s", error)
        return self._notice(500)

    def _notice(self, status: int, like: str = "") -> ResponseReturnValue:
        words = phrases("practice", self.lang)
        text = words.get(f"error_{status}", words["error_400"])
        return self._page("notice", text=text, like=like), status

    def _drill(self, work_id: str) -> AbstractContextManager[Drill]:
        return self.coach.drill(self.student, work_id, self.lang)

    def _page(self, name: str, **values: object) -> str:
        token = self.visitor.form_token
        return render(name, self.lang, token=token, version=__version__, **values)


def _perform(drill: Drill, action: str, entries: dict[str, str]) -> str:
    """Gives the id of the place in the page where the student should look next."""
    match action:
        case "check":
            drill.check(entries)
            return "outcome" if drill.work.is_solved else _first_unsettled(drill)
        case "read":
            drill.note(entries)
            return "parts"
        case "hint":
            drill.hint(entries)
            return f"step-{len(drill.steps)}"
        case "solution":
            drill.reveal(entries)
            return "solution"
    raise BadRequest


def _first_unsettled(drill: Drill) -> str:
    unsettled = drill.unsettled()
    return f"question-{unsettled[0].letter}" if unsettled else "parts"
