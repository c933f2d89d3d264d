import re
from html import unescape

import pytest
from drilling import coaching, scaled, tie_answers, write_templates
from sources import TIE, changed

from quizgen import limits
from quizgen.languages import LANGUAGES
from quizgen.practice.web import create_app
from quizgen.problems.catalogue import builtin_templates


class Browser:
    """Uses the forms alone, as a browser does with scripts off."""

    def __init__(self, coach, is_shared=True):
        self.client = create_app(coach, is_shared=is_shared, is_local=True).test_client()
        self.token = re.search(r'name="token" value="(\w+)"', self.client.get("/").text)[1]

    def post(self, path, headers=None, **form):
        return self.client.post(path, data={"token": self.token, **form}, headers=headers)

    def start(self, scope="tie", **form):
        self.path = self.post("/next", scope=scope, **form).location
        return self.client.get(self.path).text

    def press(self, action, **entries):
        fields = {f"part-{name}": entry for name, entry in entries.items()}
        return self.client.get(self.post(self.path, action=action, **fields).location).text


@pytest.fixture
def browser(coach):
    return Browser(coach)


def visible(page):
    return unescape(re.sub(r"<[^>]+>", "", page))


def test_entries_are_read_before_they_are_marked(browser):
    browser.start()
    page = browser.press("read", A="3,5 cm2", sigma="lots")
    assert "Read as 3.5 cm²" in page and "No number was found" in page
    assert "verdict" not in page
    reply = browser.post(f"{browser.path}/reading", part="sigma", entry="45 N/mm2")
    assert (reply.text, reply.mimetype) == ("Read as 45 N/mm²", "text/plain")


def test_portuguese_is_remembered_and_takes_decimal_commas(browser):
    browser.client.get("/?lang=pt-PT")
    right = tie_answers(browser.start())
    page = browser.press("check", **{name: text.replace(".", ",") for name, text in right.items()})
    assert "Resolvido." in page and '<html lang="pt-PT">' in page


def test_no_answer_is_sent_until_it_is_asked_for(browser):
    page = browser.start()
    page += browser.press("check", A="1", sigma="2")
    hinted, solution = browser.press("hint"), browser.press("solution")
    area, stress = re.findall("Right answer: <math.*?(<mn>.*?</mn>)", solution)
    assert area not in page and stress not in page
    assert area in hinted and stress not in hinted


def test_a_visitor_cannot_choose_the_givens(browser):
    pages = [browser.start(seed="1", F="10 kN", d="12 mm") for _ in range(6)]
    assert len({str(tie_answers(page)) for page in pages}) > 1


def test_typed_text_survives_a_hint_and_stays_text(browser):
    browser.start()
    page = browser.press("hint", A='"><b>{{ 7 * 7 }} $x')
    assert 'value="&#34;&gt;&lt;b&gt;{{ 7 * 7 }} $x"' in page


@pytest.mark.parametrize(
    "entry", ["$", "<b>", "1\0", "9" * 5000, "9^9^9^9", "1e999", "1,234", "😀"]
)
def test_awkward_entries_in_every_kind_of_part_get_a_page(browser, entry):
    parts = re.findall(r'name="part-(\w+)"', browser.start("strut"))
    assert "Check again" in browser.press("check", **dict.fromkeys(parts, entry))


@pytest.mark.parametrize("is_shared", [True, False])
def test_browsers_share_progress_only_without_host(coach, is_shared):
    first, second = Browser(coach, is_shared), Browser(coach, is_shared)
    first.press("check", A=scaled(tie_answers(first.start())["A"], 4))
    assert "Halve the diameter" in first.client.get("/progress").text
    assert ("Halve the diameter" in second.client.get("/progress").text) != is_shared
    assert second.client.get(first.path).status_code == (404 if is_shared else 200)


@pytest.mark.parametrize(
    "forgery",
    [
        {"token": ""},
        {"token": "é" * 32},
        {"headers": {"Origin": "http://localhost:9"}},
        {"headers": {"Origin": "null"}},
        {"headers": {"Sec-Fetch-Site": "same-site"}},
    ],
)
def test_a_form_from_elsewhere_is_refused(browser, forgery):
    reply = browser.post("/next", **forgery)
    assert reply.status_code == 403 and "Set-Cookie" not in reply.headers
    assert "Continue" not in browser.client.get("/").text


@pytest.mark.parametrize(
    ("host", "status"),
    [("127.0.0.1:81", 200), ("[::1]:81", 200), ("localhost", 200), ("localhost.test", 421)],
)
def test_on_loopback_only_this_computers_names_are_served(browser, host, status):
    assert browser.client.get("/", headers={"Host": host}).status_code == status


def test_bad_requests_get_a_page_that_says_so(browser):
    browser.start()
    replies = {
        413: browser.post(browser.path, **{"part-A": "1" * limits.PRACTICE_REQUEST_BYTES}),
        404: browser.post("/next", scope="unheard-of"),
        400: browser.post(browser.path, action="other"),
        405: browser.client.get("/next"),
    }
    for status, reply in replies.items():
        assert reply.status_code == status and "That did not work" in reply.text


def test_a_changed_template_offers_a_fresh_problem(names, data, tmp_path):
    with coaching(names, data) as coach:
        before = Browser(coach, is_shared=False)
        before.start()
    write_templates(tmp_path, tie=changed(TIE, "10 to 90", "20 to 90"))
    with coaching(names, data) as coach:
        reply = Browser(coach, is_shared=False).post(before.path, **{"part-A": "1"})
    assert reply.status_code == 410 and 'name="scope" value="tie"' in reply.text


def test_an_authors_picture_is_in_the_page(tmp_path, data):
    (tmp_path / "tie.png").write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(8) + b"\0\0\0\1" * 2)
    source = 'picture = "tie.png"' + changed(TIE, "ask.A", 'figure = "A rod."\nask.A')
    with coaching(write_templates(tmp_path, tie=source), data) as coach:
        assert re.search('<img src="data:image/png;[^"]+" alt="A rod.">', Browser(coach).start())


@pytest.mark.parametrize("template", builtin_templates())
def test_every_template_renders_with_no_raw_latex(template, data):
    with coaching([template], data) as coach:
        browser = Browser(coach)
        for lang in LANGUAGES:
            browser.client.get(f"/?lang={lang}")
            statement, solution = browser.start(template), browser.press("solution")
            assert "step-1" in solution and "step-1" not in statement
            assert not re.findall(r".{0,30}(?:[\\$]|[_^]\{).{0,30}", visible(solution))
            assert solution.count("<svg") == len(re.findall(r'<svg[^>]+aria-label="\w', solution))
