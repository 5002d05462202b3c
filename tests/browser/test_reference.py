from playwright.sync_api import expect

from tests.support.browser import settle
from tests.support.optima import uniform
from tsp_core import load
from tsp_core.tour_reading import read_valid_tour
from tsp_core.tours import tour_length
from tsp_core.writing import cities_csv


def upload(page, instance):
    page.get_by_role("button", name="Upload").first.click()
    file = {"name": "mine.csv", "mimeType": "text/csv", "buffer": cities_csv(instance).encode()}
    page.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(file)
    expect(page.get_by_text(f"Cities ({len(instance):,},")).to_be_visible()
    page.keyboard.press("Escape")


def test_a_proof_arrives_without_moving_the_player_and_polling_ends(visit):
    page = visit()
    upload(page, uniform(160, seed=3))
    panel, player = page.locator(".st-key-reference"), page.locator(".tl-player")
    expect(panel).to_contain_text("best found, at most")
    for _ in range(3):
        page.get_by_role("button", name="Step forward").click()
    expect(panel).to_contain_text("proven optimal", timeout=90_000)
    expect(player).to_contain_text("optimal tour", ignore_case=True)
    expect(player).to_have_attribute("data-step", "3")
    settle(page)
    page.evaluate(
        """() => {
            const send = WebSocket.prototype.send;
            window.sent = 0;
            WebSocket.prototype.send = function (data) { window.sent++; send.call(this, data); };
        }"""
    )
    page.wait_for_timeout(1600)
    assert page.evaluate("window.sent") == 0


def test_the_download_comes_back_as_ones_own_tour(visit):
    page = visit()
    page.get_by_role("button", name="Reference options").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the reference tour").click()
    assert download.value.suggested_filename == "att48.reference.tour"
    text = download.value.path().read_text()
    assert round(tour_length(load("att48"), read_valid_tour(text, load("att48")))) == 33524
    page.get_by_label("Or paste its cities in order").fill(text)
    page.get_by_role("button", name="Use this tour").click()
    expect(page.locator(".st-key-reference")).to_contain_text("your own tour, optimal")
