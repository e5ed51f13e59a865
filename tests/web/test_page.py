"""Drives the live page in Chromium, as a user would."""

import re
import sys

import pytest

import crosscode
from tests.present.test_browser import chromium_window, playwright
from tests.support import ROOT
from tools.try_page import serving

expect = playwright.expect
expect.set_options(timeout=30_000)
MARKUP = "<img src=x onerror=alert(1)>"
TONES = "rows => rows.map((row) => [...row.querySelectorAll('td')].map((td) => td.dataset.tone))"
UPLIFT = f"""# Checked on site.
name: {MARKUP}
material: A572-50
section: W310x32.7
length: 9 m
supports: simple
bracing: {{Lb: 0 m}}  # the deck
loads:
  G: {{type: dead, uniform: 1 kN/m, self_weight: true}}
  {MARKUP}: {{type: wind, uniform: -3.5 kN/m, reversible: false}}
format: 1
codes: [AISC]
"""


@pytest.fixture(scope="module")
def served():
    command = sys.executable, "-m", "crosscode", "serve", "--codes", "AISC,EC3"
    with chromium_window(1300, 900) as window, serving(*command) as address:
        yield address, window


@pytest.fixture
def page(served):
    """Opens the page, and afterwards checks that it neither complained nor asked another host."""
    (address, window), trouble = served, []
    page = window.new_page()
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", trouble.append)
    page.on("request", lambda asked: address in asked.url or trouble.append(asked.url))
    page.goto(address)
    page.locator("summary", has_text="Plots").click()  # the slowest part
    figures(page)
    yield page
    page.close()
    assert trouble == []


def field(page, key):
    return page.locator(f'.field[data-field="{key}"]').locator("input, select").first


def figures(page):
    expect(page.locator("#verdict")).to_have_attribute("data-state", "current")
    return page.locator(".card .figure").all_inner_texts()


def downloaded(page, button, folder):
    with page.expect_download() as download:
        page.click(button)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_a_typed_beam_gets_the_figures_of_compare(page, tmp_path):
    before = figures(page)
    field(page, "length").fill("7")
    expect(page.locator('[data-field="length"] .fault')).to_contain_text("unit")
    expect(page.locator("#verdict .stale-note")).to_be_visible()
    expect(page.locator("#faults li")).to_be_in_viewport(ratio=1)
    assert page.locator(".card .figure").all_inner_texts() == before
    field(page, "length").fill("7,5 m")
    field(page, "section.name").fill("IPE 300")
    page.locator('[data-field="loads.Q.point"] [data-do=add-row]').click()
    page.keyboard.type("2 kip")
    page.keyboard.press("Tab")
    page.keyboard.type("3 m")
    shown = figures(page)
    expect(page.locator(".card .badge")).to_have_text(["FAIL", "FAIL"])
    compared = crosscode.compare(downloaded(page, "#save", tmp_path))
    assert shown == [f"{result.utilization:.3f}" for result in compared] != before
    expect(page.locator("#sketch svg")).to_contain_text("7.5 m")
    page.reload()
    assert figures(page) == shown
    expect(page.locator("#plots svg").first).to_contain_text("this member")
    page.click("#why-fold summary")
    expect(page.locator("#why")).to_contain_text("Resistance factors")
    page.click("#size-fold summary")
    page.locator("#size [data-section]").first.click()
    expect(page.locator(".card .badge").first).to_have_text("pass")


def test_a_condition_is_settled_by_keyboard_and_the_file_opens_again(page, tmp_path):
    (source := tmp_path / "uplift.yaml").write_text(UPLIFT)
    page.set_input_files("#member-file", source)
    expect(page.locator(".card[data-tone=conditional] .badge")).to_have_text("pass if")
    page.locator(".card").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(field(page, "bracing.bottom")).to_be_focused()
    page.keyboard.type("continuous")
    expect(page.locator("[data-state=current] .card[data-tone=pass]")).to_be_visible()
    page.locator(".checks [data-check=bending_x]").press("Enter")
    expect(page.locator("dialog")).to_contain_text("F2-1")
    expect(page.locator("dialog h2")).to_contain_text(MARKUP)
    page.keyboard.press("Escape")
    expect(page.locator("#details")).to_have_attribute("data-state", "current")
    assert page.locator("img").count() == 0
    page.click("#sheet summary")
    assert "F2-1" in downloaded(page, "[data-format=md]", tmp_path).read_text("utf-8")
    saved = downloaded(page, "#save", tmp_path)
    assert saved.read_text() == UPLIFT.replace("{Lb: 0 m}", "{Lb: 0 m, bottom: continuous}")
    page.click("#new summary")
    page.click("[data-example=timber]")
    expect(field(page, "material.strength_class")).to_have_value("C24")
    page.set_input_files("#member-file", saved)
    expect(field(page, "bracing.bottom")).to_have_value("continuous")
    page.select_option("#lang", "pt")
    expect(page.locator(".card .badge")).to_have_text("atende")
    expect(field(page, "name")).to_have_value(MARKUP)


def test_a_late_answer_does_not_replace_a_newer_one(page):
    held = []
    page.route("**/ask/verdict", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/ask/verdict"):
        field(page, "length").fill("12 m")
    expect(page.locator("#verdict")).to_have_attribute("data-state", "pending")
    field(page, "length").fill("3 m")
    newer = figures(page)
    held[0].fulfill(json={"html": "late", "codes": [], "choices": {}})
    page.wait_for_timeout(200)
    assert figures(page) == newer


def test_a_dropped_table_is_sorted_and_explained_on_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 740})
    fits = "document.documentElement.scrollWidth <= innerWidth"
    expect(page.locator("#glance")).to_be_in_viewport()
    assert page.evaluate(fits)
    table = ROOT / "examples" / "tables" / "frame.csv"
    files = (
        "text => { const d = new DataTransfer(); d.items.add(new File([text], 'f.csv')); return d }"
    )
    page.dispatch_event(
        "body", "drop", {"dataTransfer": page.evaluate_handle(files, table.read_text())}
    )
    page.locator(".grid thead button", has_text="AISC 360-22 LRFD").click()
    checked = crosscode.check_table(table, "AISC").sort_values("utilization", ascending=False)
    expect(page.locator(".grid tbody th")).to_have_text(list(checked["member"]))
    shown = page.locator(".grid tbody td:nth-child(4) .badge").all_inner_texts()
    assert [text.split()[-1] for text in shown] == [f"{u:.3f}" for u in checked["utilization"]]
    assert page.evaluate(fits)
    tones = page.locator(".grid tbody tr").evaluate_all(TONES)
    assert not any(worst == "pass" and "conditional" in others for worst, *others in tones)
    page.locator(".grid tbody button").first.click()
    expect(page.locator("dialog h2")).to_contain_text(f"{checked['member'].iloc[0]} under")


def test_a_table_of_another_name_leaves_the_last_table_of_members_behind(page):
    def drop(**texts):
        made = """texts => {
            const d = new DataTransfer();
            for (const [name, text] of Object.entries(texts))
                d.items.add(new File([text], `${name}.csv`));
            return d }"""
        page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(made, texts)})

    forces = "member,section,grade,length [m],N [kN]\nC1,W250x73,A992,9,-1200\n"
    badge = page.locator(".grid tbody td:nth-child(2)")
    members = page.locator("[data-role=members] span")
    drop(first=forces, held="member,Ky\nC1,0.5\n")
    expect(badge).to_have_attribute("data-tone", "pass")
    drop(first=forces)
    expect(members).to_have_text("held.csv")
    drop(second=forces)
    expect(members).to_have_text("")
    expect(badge).to_have_attribute("data-tone", "fail")


SWAYING = """material: S355
section: HEB 200
length: 4 m
bracing: {sway: true, Kx: 1.2}
forces: {N: -300 kN, Mx_lt: [110 kN*m, -110 kN*m]}
codes: [AISC]
"""


def opened(page, tmp_path, text):
    (source := tmp_path / "member.yaml").write_text(text, "utf-8")
    page.set_input_files("#member-file", source)
    expect(page).to_have_title("member.yaml · Crosscode")
    return figures(page)


def test_settling_the_storey_leads_on_to_its_load(page, tmp_path):
    opened(page, tmp_path, SWAYING)
    page.click('#verdict [data-settle="storey"]')
    for typed in ("4 m", "100 kN", "5 mm"):
        page.keyboard.type(typed)
        page.keyboard.press("Tab")
    expect(page.locator("#lacking button:visible")).to_have_text(["storey_load"])
    page.keyboard.press("Enter")
    expect(field(page, "forces.storey_load")).to_be_focused()
    page.keyboard.type("2000 kN")
    expect(page.locator("[data-state=current] .card[data-tone=pass]")).to_be_visible()
    expect(page.locator("#lacking")).to_be_empty()


def test_a_thinner_plate_does_not_keep_the_old_properties(page, tmp_path):
    text = (ROOT / "examples" / "beam-w310x21.yaml").read_text("utf-8")
    before = opened(page, tmp_path, text)
    field(page, "section.tf").fill("5.2 mm")
    expect(page.locator("#notice")).to_contain_text("Ix")
    assert float(figures(page)[0]) > 1.05 * float(before[0])
    assert "Zx" not in downloaded(page, "#save", tmp_path).read_text("utf-8")
    page.click("#notice >> text=Put them back")
    expect(field(page, "section.Zx")).to_have_value("291.9 cm3")


def test_work_is_seen_to_be_under_way_and_ends_in_a_result_or_a_reason(page, tmp_path):
    field(page, "length").fill("7")
    expect(fault := page.locator('[data-field="length"] .fault')).to_be_visible()
    held = []
    page.route(re.compile("/ask/(verdict|sheet)"), lambda route: held.append(route))
    field(page, "length").fill("7 m")
    expect(fault).to_be_hidden()
    expect(page.locator("#working")).to_contain_text("Working")
    page.click("#sheet summary")
    with page.expect_request("**/ask/sheet"):
        page.click("[data-format=md]")
    expect(page.locator("#working")).to_contain_text("Writing the sheet")
    for route in held:
        route.fulfill(body="cut short")
    page.unroute_all()
    expect(page.locator("#notice")).to_contain_text("does not answer")
    assert downloaded(page, "#notice >> text=Try again", tmp_path).name == "beam.md"
    page.click("#faults >> text=Try again")
    assert figures(page)
    expect(page.locator("#working")).to_be_hidden()
