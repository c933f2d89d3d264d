"""The pages in a real Chromium."""

import os
import shutil
from urllib.parse import urlsplit

import pytest
from drilling import running_server, scaled, tie_answers
from playwright.sync_api import Error, expect, sync_playwright

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def chromium():
    installed = shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=installed)
        except Error as error:
            give_up = pytest.fail if os.getenv("QUIZGEN_REQUIRE_BROWSER") == "1" else pytest.skip
            cause = error.message.splitlines()[0]
            give_up(f"no browser: install Chromium, or run `playwright install chromium` ({cause})")
        yield browser
        browser.close()


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).first.click()


def answers(page):
    return tie_answers(page.locator(".statement").text_content())


def test_a_student_solves_errs_takes_a_hint_and_finds_it_all_after_a_restart(chromium, names, data):
    page, arguments = chromium.new_page(), (names[0], "--host", "127.0.0.1", "--data", data)
    complaints = []
    page.on("pageerror", lambda error: complaints.append(error))
    page.on("console", lambda message: complaints.append(message.text))
    with running_server(*arguments) as (_, url):
        page.goto(url)
        press(page, "Other problems")
        right = answers(page)
        page.get_by_label("Find the area").fill("2,5 cm2")
        expect(page.get_by_text("Read as 2.5 cm²")).to_be_visible()
        page.get_by_label("Find the area").fill(right["A"])
        page.keyboard.press("Tab")
        page.keyboard.type(right["sigma"])
        for key in ("Tab", "Space" if right["safe"] == "yes" else "ArrowDown", "Enter"):
            page.keyboard.press(key)
        expect(page.get_by_text("Solved.")).to_be_visible()

        press(page, "Another like this")
        right = answers(page)
        page.get_by_label("Find the area").fill(scaled(right["A"], 4))
        page.get_by_label("Find the stress").fill(scaled(right["sigma"], 1 / 4))
        press(page, "Check")
        expect(page.locator("#question-a")).to_contain_text("Not right. Halve the diameter.")
        expect(page.locator("#question-b")).to_contain_text("Carried forward.")
        press(page, "Hint")
        expect(page.locator(".steps > li")).to_have_count(1)

    with running_server(*arguments, port=urlsplit(url).port):
        page.goto(f"{url}progress")
        expect(page.get_by_text("Halve the diameter.")).to_be_visible()
        expect(page.locator("summary")).to_contain_text("67 %")
        page.goto(url)
        page.get_by_role("link", name="Continue: Tie").click()
        expect(page.locator(".steps > li")).to_have_count(1)
        assert answers(page) == right

        stranger = chromium.new_page()
        stranger.goto(f"{url}progress")
        expect(stranger.get_by_text("Problems worked on: 0")).to_be_visible()
    assert not complaints


def test_the_pages_work_on_a_phone_with_scripts_off(chromium, data):
    page = chromium.new_page(java_script_enabled=False, viewport={"width": 360, "height": 640})
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    with running_server("beams/diagrams", "--lang", "pt-PT", "--data", data) as (_, url):
        page.goto(url)
        press(page, "Vigas")
        page.get_by_role("textbox").first.fill("12,5")
        page.get_by_role("radio").nth(2).check()
        press(page, "Ver como é lido")
        expect(page.get_by_text("Lido como 12,5 kN")).to_be_visible()
        expect(page.get_by_role("radio").nth(2)).to_be_checked()
        press(page, "Ver a resolução")
        expect(page.get_by_role("heading", name="Resolução")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert all(each.startswith(url) for each in requested)
