import pytest
from playwright.sync_api import expect

from tests.browser.steps import all_sent, enter, go, length, press, status
from tests.browser.test_accessibility import violations

pytestmark = pytest.mark.same_in_both_modes


def save(page, button="Save fish"):
    listed = page.locator("#list li").count()
    press(page, button)
    expect(page.locator("#list li")).to_have_count(listed + 1)


def test_fish_are_tagged_and_known_again_without_a_link(site, tablet):
    study = site.call("post", "studies/", json={"species": "chinook", "year": 2021})["id"]
    site.call("post", "events/", json={"study": study, "place": "Mouth", "mark": "clip"})
    go(site, tablet, "captures/2021-06-15/")
    site.cut()
    put_on, known = tablet.get_by_label("Tag put on"), tablet.locator("#known")
    put_on.fill("0099")
    length(tablet).fill("700")
    tablet.get_by_text("Female", exact=True).tap()
    save(tablet)
    expect(put_on).to_have_value("0100")
    put_on.fill("0777")
    tablet.get_by_text("Lost or unread").tap()
    tablet.get_by_text("No tag", exact=True).tap()
    expect(put_on).to_have_value("0777")
    put_on.fill("0100")
    length(tablet).focus()
    enter(tablet, "650m")
    tablet.get_by_label("Or a batch of").fill("12")
    expect(put_on).to_have_value("")
    save(tablet)
    expect(put_on).to_have_value("0101")

    go(site, tablet, "captures/2021-06-16/")
    tablet.get_by_label("Event").select_option("1.2")
    tablet.get_by_text("Has a tag").tap()
    tablet.get_by_label("Tag found").fill("99")
    expect(known).to_contain_text("Not known this season. There is a tag 0099.")
    tablet.get_by_label("Tag found").fill("0099")
    expect(known).to_contain_text("Known. Last seen 15 June, event 1 at Mouth: Chinook, female, 700 mm.")
    length(tablet).fill("810")
    tablet.get_by_text("Male", exact=True).tap()
    expect(known).to_contain_text("This tag was on a female. This tag was on a fish of 700 mm.")
    press(tablet, "Save fish")
    assert violations(tablet) == []
    length(tablet).fill("705")
    tablet.get_by_text("Female", exact=True).tap()
    save(tablet)
    press(tablet, "Has clip")
    length(tablet).fill("600")
    save(tablet)
    status(tablet).to_contain_text("5 on this device")

    site.restore(tablet)
    all_sent(site, tablet)
    assert site.stored("captures/", "event", "new_tag", "tag", "marks_given", "marks_seen", "fish") == [
        (1, "0099", None, "clip", None, 1),
        (1, "0100", None, "clip", None, 1),
        (1, None, None, "clip", None, 12),
        (2, None, "0099", None, None, 1),
        (2, None, None, None, "clip", 1),
    ]
    tablet.goto(f"{site.url}/studies/")
    expect(tablet.locator("#verdict")).to_contain_text("About 14 Chinook")


def test_surveys_and_redds_are_entered_and_revisited(site):
    device = site.device(
        360, geolocation={"latitude": 55.31, "longitude": -132.69}, permissions=["geolocation"]
    )
    phone = site.sign_in("crew", "surveys/2021-06-14/", device=device)
    for reach, fish in (("1", "30"), ("2", "10")):
        phone.get_by_label("Reach", exact=True).fill(reach)
        phone.get_by_label("Live fish seen").fill(fish)
        save(phone, "Save count")
    expect(phone.locator("#tally-line")).to_have_text("Chinook: 40 in 2 reaches")
    found = violations(phone)

    go(site, phone, "redds/2021-06-14/")
    phone.get_by_label("Reach", exact=True).fill("1")
    press(phone, "Use this device")
    expect(phone.get_by_label("Latitude")).to_have_value("55.310000")
    save(phone, "Save new redd")
    phone.get_by_label("Latitude").fill("N 55 19.026'")
    phone.get_by_label("Longitude").fill("W 132 41.571'")
    save(phone, "Save new redd")
    go(site, phone, "redds/2021-06-15/")
    assert found + violations(phone) == []
    save(phone, "Redd 2 in reach 1: Gone")
    phone.wait_for_timeout(500)  # sooner would be a double tap
    save(phone, "Redd 1 in reach 1: Still there")
    expect(phone.locator("#revisits")).to_be_hidden()
    all_sent(site, phone)
    assert site.stored("redds/", "redd", "gone", "longitude") == [
        ("1", False, -132.69),
        ("2", False, -132.69285),
        ("2", True, None),
        ("1", False, None),
    ]
    phone.goto(f"{site.url}/redds/")
    expect(phone.locator("[data-figure=redds] .point")).to_have_count(2)
    phone.goto(f"{site.url}/surveys/")
    expect(phone.locator("#verdict")).to_contain_text("by a factor of 1.25")
