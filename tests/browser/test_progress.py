import sys

import pytest
from playwright.sync_api import expect

from tests.support.browser import serve

# `serve` appends "app --port N --no-browser".
LAUNCH = """
import sys
from streamlit.web.cli import main
main(["run", "tests/support/slow_page.py", "--server.headless=true", "--server.port", sys.argv[3]])
"""


@pytest.fixture(scope="module")
def slow_server():
    with serve([sys.executable, "-c", LAUNCH]) as server:
        yield server


@pytest.fixture
def page(browser):
    page = browser.new_page()
    yield page
    page.close()


def button(page, name):
    return page.get_by_test_id("stMain").get_by_role("button", name=name)


def stop(page):
    expect(page.get_by_role("progressbar")).to_be_visible()
    button(page, "Stop").click()
    expect_stopped(page)


def expect_stopped(page):
    expect(page.locator('[data-test-script-state="notRunning"]')).to_be_attached()
    expect(button(page, "Start again")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_have_count(0)


def test_stopped_work_stays_stopped_until_asked_for_or_changed(slow_server, page):
    page.goto(slow_server.url)
    stop(page)
    expect(page.get_by_text("The rest of the page")).to_have_count(0)
    button(page, "Rerun").click()
    expect(page.get_by_text("Visit 3")).to_be_visible()
    expect_stopped(page)
    button(page, "Start again").click()
    stop(page)
    page.get_by_text("Other inputs").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    button(page, "Rerun").click()
    expect(page.get_by_text("Visit 7")).to_be_visible()
    page.wait_for_timeout(1000)
    stop(page)
    page.get_by_text("Quick").click()
    expect(page.get_by_text("Counted")).to_be_visible()
    expect(button(page, "Start again")).to_have_count(0)


def test_the_page_goes_on_without_optional_work(slow_server, page):
    page.goto(f"{slow_server.url}/?optional=1")
    stop(page)
    expect(page.get_by_text("The rest of the page")).to_be_visible()
    expect(page.get_by_text("Counted")).to_have_count(0)
    button(page, "Start again").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
