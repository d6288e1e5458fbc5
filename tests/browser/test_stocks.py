import pytest
from playwright.sync_api import expect

from tests.browser.test_accessibility import violations

pytestmark = pytest.mark.same_in_both_modes


def test_a_sample_reaches_the_managers_open_page_and_moves_only_later_days(site):
    shares = "date,n,early share,late share\n2021-06-10,99,0.9,0.1\n2021-06-14,99,0.8,0.2"
    site.call("post", "imports/", files={"files": ("shares.csv", shares)})
    manager = site.sign_in("manager", "stocks/", width=360)
    manager.get_by_role("link", name="Release…").click()
    manager.get_by_role("button", name="Release through 14 June").click()
    expect(manager.locator("#verdict")).to_contain_text("Early is at 40.")

    crew = site.sign_in("crew", "records/stock-shares/new/", width=360)
    crew.get_by_label("Date").fill("2021-06-15")
    crew.get_by_label("Sample size").fill("100")
    crew.get_by_role("group", name="Share of each stock").get_by_label("Late").fill("70%")
    assert violations(crew) == []
    crew.get_by_role("button", name="Save", exact=True).click()
    expect(crew.locator("table")).to_contain_text("Early 30%, Late 70%")

    expect(manager.locator("#stocks")).to_contain_text("Last sample 15 June")
    expect(manager.locator("#verdict")).to_contain_text("Early is at 40.")
    expect(manager.locator("[data-figure=transition] .scatterlayer .point")).to_have_count(3)
    assert manager.evaluate("document.documentElement.scrollWidth") == 360
