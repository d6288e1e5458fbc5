"""Importing through the pages and the worker, and printing."""

import io
from datetime import date, timedelta

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.steps import press
from tests.browser.test_accessibility import violations


def printed(page):
    expect(page.locator("[data-figure] svg").first).to_be_visible()
    return [
        " ".join(one.extract_text().split())
        for one in PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    ]


def test_a_large_file_is_mapped_answered_imported_by_the_worker_and_undone(site):
    rows = "".join(
        f"{date(2017, 8, 1) + timedelta(days=at // 2)},{at % 7},{'x' * 4000}\n" for at in range(80)
    )
    page = site.sign_in("biologist", "import/", width=360)
    page.on("dialog", lambda dialog: dialog.accept())
    content = f"When,Silvers passed,Memo\n{rows}".encode()
    page.locator("input[type=file]").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": content}
    )
    press(page, "Check")
    page.get_by_label("Read When as").select_option("date")
    page.get_by_label("Read Silvers passed as").select_option("coho")
    press(page, "Check with these columns")
    page.get_by_label("Add the counts together").check()
    assert (violations(page), page.evaluate("document.documentElement.scrollWidth")) == ([], 360)
    press(page, "Check again")
    expect(page.locator("#outcome")).to_contain_text("would give: 40 days added")
    page.get_by_label("Mark these runs complete").check()
    expect(page.get_by_role("button", name="Import")).to_be_disabled()
    press(page, "Check again")
    press(page, "Import")
    expect(page.locator("#outcome")).to_contain_text("Imported: 40 days added")
    assert site.report("2017-08-02")["coho"]["upstream"] == 2 + 3
    press(page, "Undo this import")
    expect(page.locator("main")).to_contain_text("Undone, in")
    assert (2017,) not in site.stored("seasons/", "year")


@pytest.mark.same_in_both_modes
def test_the_summary_prints_on_one_page_and_the_report_on_numbered_ones(site):
    species = (
        "chinook",
        "coho",
        "sockeye",
        "chum",
        "pink",
        "pike",
        "rainbow",
        "sucker",
        "lamprey",
        "grayling",
    )
    busy = f"date,{','.join(species)},comments\n2021-06-15,{'150,' * len(species)}{'High water. ' * 300}"
    site.call("post", "imports/", files={"files": ("busy.csv", busy)})
    page = site.sign_in("viewer", "export/summary/")
    [sheet] = printed(page)
    assert ("Tuesday 15 June 2021" in sheet, "by mean timing gives 500" in sheet, "Print" in sheet) == (
        True,
        True,
        False,
    )
    page.goto(f"{site.url}/export/season/")
    sheets = printed(page)
    assert f"Page 2 of {len(sheets)}" in sheets[1]
    assert all(
        words in " ".join(sheets) for words in ("Figure 2.", "Table 2.", "15 Jun 150 200 100.0", "Methods")
    )
