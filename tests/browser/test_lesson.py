from playwright.sync_api import expect

from tests.support.browser import settle
from tests.support.player import at_step, press
from tsp_core import load
from tsp_core.optimum import stored_reference


def test_the_lesson_from_first_idea_to_challenge(visit):
    page = visit("/lesson")

    def turn_to(title):
        press(page, "Next")
        expect(page.get_by_role("heading", name=title)).to_be_visible()
        settle(page)

    def move(label, key):
        page.get_by_role("slider", name=label).press(key)

    expect(page.get_by_text("181,440 different tours")).to_be_visible()
    turn_to("Two numbers for each city")
    expect(page.get_by_text("Distances from Farpoint")).to_be_visible()
    turn_to("Remote cities choose first")
    expect(page.get_by_text("65.743")).to_be_visible()
    move("Remote cities first", "Home")
    expect(page.get_by_text("81.38")).to_be_visible()
    turn_to("What the spread adds")
    move("Wide spread first", "End")
    expect(page.get_by_text("0.00%")).to_be_visible()
    turn_to("Whom a city chooses")
    expect(page.get_by_text("Juniper chooses Holt")).to_be_visible()
    move("Prefer remote cities", "End")
    expect(page.get_by_text("Juniper chooses Ash")).to_be_visible()
    turn_to("Two phases")
    press(page, "End of phase 1")
    at_step(page, 6)
    turn_to("A loop may not close early")
    page.get_by_text("Break the rule").click()
    expect(page.get_by_text("there can be no single tour")).to_be_visible()
    turn_to("Where it fails")
    page.get_by_text("Two distant groups").click()
    expect(page.get_by_text("50948")).to_be_visible()
    press(page, "Next")
    expect(page.get_by_text("Who chooses next?")).to_be_visible()
    turn_to("Can you beat it?")
    villages = load("villages")
    for city in stored_reference(villages).tour:
        page.get_by_label("Next city").select_option(label=villages.label(city))
        press(page, "Add")
    expect(page.get_by_text("You found the optimal tour.")).to_be_visible()
    expect(page.get_by_text("2.75% above optimal")).to_be_visible()
