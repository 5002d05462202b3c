"""Reading what the browser player has drawn."""

from playwright.sync_api import Locator, Page, expect

_SEGMENTS = """(graph, name) => {
  const trace = graph.querySelector(`.trace${name.replace(/\\W/g, "")}`);
  const paths = trace
    ? trace.querySelectorAll("path.js-line")
    : [...graph.querySelectorAll(".shapelayer path")].filter(
        (path) => graph.layout.shapes[path.dataset.index].name === name);
  return [...paths].reduce((sum, path) => sum + path.getAttribute("d").split("L").length - 1, 0);
}"""
_SPOT = """(graph, city) => {
  const {x, y} = graph.data.at(-1), {xaxis, yaxis} = graph._fullLayout;
  const box = graph.getBoundingClientRect();
  return [box.left + xaxis.l2p(x[city]), box.top + yaxis.l2p(y[city])];
}"""


def player_map(page: Page, pane: int = 0) -> Locator:
    return page.locator(".tl-player .js-plotly-plot").nth(pane)


def at_step(page: Page, step: int) -> None:
    expect(page.locator(".tl-player")).to_have_attribute("data-step", str(step))


def press(page: Page, button: str) -> None:
    page.get_by_role("button", name=button, exact=True).click()


def drawn_links(page: Page, layer: str, pane: int = 0) -> int:
    """The line segments that the layer has in the SVG."""
    return int(player_map(page, pane).evaluate(_SEGMENTS, layer))


def view(page: Page) -> list[float]:
    ranges = "graph => [...graph._fullLayout.xaxis.range, ...graph._fullLayout.yaxis.range]"
    return list(player_map(page).evaluate(ranges))


def point_at(page: Page, city: int) -> None:
    """Move the mouse to a city, counted from 0, and wait for its hover label."""
    x, y = player_map(page).evaluate(_SPOT, city)
    page.mouse.move(x + 3, y + 3)
    page.wait_for_timeout(120)  # Plotly looks for a city under the mouse only every 50 ms.
    page.mouse.move(x, y)
    expect(page.locator(".tl-player .hovertext")).to_be_visible()


def click_city(page: Page, city: int) -> None:
    point_at(page, city)
    page.mouse.down()
    page.mouse.up()
    page.wait_for_timeout(350)  # A second click any sooner would be a double click.
