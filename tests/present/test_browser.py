import shutil
from contextlib import contextmanager

import pytest

import crosscode
from tests.present.support import AWKWARD, BRACED, written
from tests.support import COLUMN

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")

NAMES = ("chromium", "chromium-browser", "google-chrome")
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
OVERFLOWING = """() => [...document.querySelectorAll(".scroll, .step p")]
    .filter((each) => each.scrollWidth > each.clientWidth + 2).map((each) => each.textContent)"""


@contextmanager
def chromium_window(width, height):
    """A tab opens far faster than a window, so a blank one keeps this open between tests."""
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        pytest.skip("no Chromium on PATH, so the page was not driven in a browser")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=path, args=QUIET)
        window = browser.new_context(viewport={"width": width, "height": height})
        window.new_page()
        yield window


@pytest.fixture(scope="module")
def window():
    with chromium_window(1000, 800) as opened:
        yield opened


@pytest.fixture(scope="module")
def column(tmp_path_factory):
    return written(tmp_path_factory.mktemp("column"), COLUMN, "report.html")


@pytest.fixture
def opened(window):
    """Opens a file, and afterwards checks that it neither complained nor asked for anything."""
    trouble, pages = [], []

    def open_file(path, width=1000, **options):
        page = window.browser.new_page(**options) if options else window.new_page()
        page.set_viewport_size({"width": width, "height": 800})
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", trouble.append)
        page.on("request", lambda asked: asked.url == path.as_uri() or trouble.append(asked.url))
        page.goto(path.as_uri())
        pages.append(page)
        return page

    yield open_file
    for page in pages:
        page.close()
    assert trouble == []


def test_a_utilization_opens_its_clause_and_calculation(opened, column):
    page = opened(column)
    page.locator("#verdict a", has_text="0.996").click()
    dialog = page.locator("dialog")
    assert dialog.is_visible()
    text = dialog.inner_text()
    for words in ("NBR 8800:1986", "5.6.1", "1.3G + 1.5Q + 0.84W", "Euler load about y"):
        assert words in text
    assert "Shear" not in text
    fraction = dialog.locator("mfrac").first
    above, below = (fraction.locator("> *").nth(index).bounding_box() for index in (0, 1))
    assert above["y"] + above["height"] <= below["y"]
    page.keyboard.press("Escape")
    assert not dialog.is_visible()


def test_a_value_opens_its_own_step(opened, column):
    page = opened(column)
    page.locator("#tables a", has_text="2640").click()
    first = page.locator("dialog .step").first.inner_text()
    assert ("Elastic critical moment" in first, "2640" in first) == (True, True)
    page.locator("dialog button").click()
    assert not page.locator("dialog").is_visible()


def test_without_scripts_a_figure_still_leads_to_its_step(opened, column):
    page = opened(column, java_script_enabled=False)
    page.locator("#verdict a", has_text="0.664").click()
    assert "H1-1a" in page.locator(":target").inner_text()


def test_the_page_is_no_wider_than_a_phone(opened, column):
    assert opened(column, width=360).evaluate("document.documentElement.scrollWidth") <= 360


def test_nothing_is_cut_off_in_print(opened, column):
    page = opened(column, width=688)  # A4 less its margins
    page.emulate_media(media="print")
    assert page.evaluate(OVERFLOWING) == []


def test_awkward_names_stay_text(opened, tmp_path):
    page = opened(written(tmp_path, BRACED, "report.html", "--lang", "pt"))
    assert page.locator("h1").text_content() == AWKWARD
    assert page.locator("main b, header b").count() == 0
    page.locator("#verdict a").first.click()
    assert "_<b>$a$ & #|" in page.locator("dialog").inner_text()


def test_a_notebooks_styles_reach_only_the_result(opened, tmp_path):
    path = tmp_path / "notebook.html"
    others = "<table><tr><td id=other class=number>1</td></tr></table>"
    path.write_text(f"<!DOCTYPE html>{crosscode.compare(COLUMN)._repr_html_()}{others}", "utf-8")
    page, side = opened(path), "(cell) => getComputedStyle(cell).textAlign"
    assert page.locator(".crosscode td.number").first.evaluate(side) == "right"
    assert page.locator("#other").evaluate(side) == "start"
