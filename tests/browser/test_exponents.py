import re

from playwright.sync_api import expect

from tests.support.browser import settle


def tour_panel(page):
    return page.locator(".st-key-tour-panel")


def click_plot(page, key, across, down):
    """Plotly takes a click only on a point that it has seen the pointer over."""
    area = page.locator(f".st-key-{key} .nsewdrag").first
    area.scroll_into_view_if_needed()
    box = area.bounding_box()
    place = box["x"] + across * box["width"], box["y"] + down * box["height"]
    page.mouse.move(*place, steps=3)
    expect(page.locator(f".st-key-{key} .hovertext")).to_be_visible()
    page.mouse.click(*place)


def test_from_what_matters_to_the_link_where_two_runs_part(visit):
    page = visit("/exponents")
    expect(page.get_by_text(re.compile(r"matters? most here"))).to_be_visible()
    expect(page.get_by_text("The 81 runs with γ ≤ 0")).to_be_visible()
    expect(tour_panel(page)).to_contain_text("Length 34839, 3.92% above the optimal tour")
    page.get_by_role("button", name="Watch both").click()
    sentence = page.get_by_text("They part at link").inner_text()
    link = re.search(r"link (\d+)", sentence)[1]
    expect(page.locator(".tl-player")).to_have_attribute("data-step", "48")
    page.get_by_role("button", name="Jump to where they part").click()
    expect(page.locator(".tl-player")).to_have_attribute("data-step", link)


def test_a_cell_and_a_row_show_their_tours_and_the_table_downloads(visit):
    page = visit("/exponents?set=eil76&view=Pairs")
    expect(tour_panel(page)).to_contain_text("α = 0.5, β = 0, γ = 0.5, δ = 0.5, ε = 0.5")
    page.get_by_role("radiogroup", name="Across").get_by_text("α").click()
    settle(page)
    expect(page.locator(".st-key-pair .xtitle")).to_have_text("α")
    click_plot(page, "pair", 0.1, 0.1)
    expect(tour_panel(page)).to_contain_text("α = 0, ")
    page.get_by_role("tab", name="Tours").click()
    settle(page)
    page.locator(".st-key-tours .dvn-scroller").click(position={"x": 100, "y": 50})
    expect(tour_panel(page)).to_contain_text("α = 0.5, β = 0, γ = 0.5, δ = 0.5, ε = 0.5")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    assert len(download.value.path().read_text(encoding="utf-8").splitlines()) == 1 + 243


def test_the_searchs_winner_replays_in_the_player(visit):
    page = visit("/exponents?view=Search")
    expect(page.get_by_text("from the paper's 3.92% down to")).to_be_visible()
    length = re.search(r"Length (\d+)", tour_panel(page).inner_text())[1]
    assert int(length) < 34839
    page.get_by_role("button", name="Open in the player").click()
    page.get_by_role("button", name="Jump to end", exact=True).click()
    expect(page.locator(".tl-player")).to_contain_text(f"length {length}")
