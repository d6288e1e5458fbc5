import pytest

from tests.helpers import Person
from tests.imports.files import load
from tests.streams.region import CLEAR, FISH, choose, fly, form_of, index, peaks
from weirapp.projects.models import Project

pytestmark = pytest.mark.same_in_both_modes
FLIGHT = "index/flight/?date=2020-08-10&observer=AB&part=district:101"


def flight(person):
    return form_of(person.browser.get(f"/projects/river/{FLIGHT}").text)


def flown(project):
    return list(
        project.stream_surveys.filter(removed=False, year_only=False)
        .order_by("stream")
        .values_list("stream", "mouth", "live")
    )


def test_neither_appears_until_it_is_turned_on(project, biologist):
    def tabs():
        page = biologist.page("setup/") + biologist.page("export/")
        return [f">{tab}</a>" in page for tab in ("Index", "Lake")]

    assert tabs() == [False, False]
    biologist.post("setup/features/", indexes_streams="on", samples_lake="on")
    assert tabs() == [True, True]


def test_from_an_empty_project_to_a_frozen_year_by_the_pages(db):
    staff = Person(Project.objects.create(slug="river", name="River", indexes_streams=True), "manager")
    assert "There is no index yet" in staff.page("index/")
    staff.post("setup/", known="chum")
    for name in ("<b>A</b>", "B & C"):
        staff.post("index/setup/index-streams/", name=name, in_index="on", district="101")
    assert "already a stream" in staff.post("index/setup/index-streams/", name="b & c").text
    staff.post("index/setup/index-goals/", part="sub_region:Ungrouped streams", lower="1,000")
    staff.post("index/setup/observer-calibrations/", observer="ab", year=2020, calibration=2)
    staff.post(FLIGHT, **flight(staff) | {"live": ["100", "250"]})
    staff.post("index/peaks/", **form_of(staff.page("index/peaks/")))
    form = form_of(staff.page("index/years/")) | {"first": 2020, "last": 2020}
    assert "have changed" in staff.post("index/years/", **form | {"seen-2020": "1"}).text
    staff.post("index/years/", **form)
    page = staff.page("index/")
    assert (">700<" in page, "▼ 0.70" in page, ">Frozen<" in page) == (True, True, True)
    for route in ("index/year/", "index/stream/", "index/setup/streams/", "records/stream-surveys/"):
        assert "&lt;b&gt;A" in (page := staff.page(route))
        assert "<b>A" not in page
    assert staff.browser.get("/projects/river/").url == "/projects/river/index/"


def test_a_flight_is_saved_whole_and_once(region, crew):
    form = flight(crew) | {"mouth": ["", "0"], "live": ["many", "1,200"]}
    refused = crew.post(FLIGHT, **form)
    assert ("is not a number" in refused.text, form_of(refused.text)["live"], flown(region)) == (
        True,
        ["many", "1,200"],
        [],
    )
    for _ in range(2):
        assert crew.post(FLIGHT, **form | {"live": ["", "1,200"]}).status_code == 302
    assert flown(region) == [(CLEAR, 0, 1200)]
    crew.post(FLIGHT, **flight(crew) | {"mouth": ["", ""], "live": ["7", ""]})
    assert flown(region) == [(FISH, None, 7)]
    assert "did not arrive whole" in crew.post(FLIGHT, **form | {"live": ["1"]}).text


def test_a_flight_adds_nothing_to_a_total_and_keeps_a_stream_that_could_not_be_seen(region, crew):
    load(region, f"date,species,stream code,observer,total,usage code\n2020-08-10,pink,{FISH},AB,1000,2")
    assert "not split by place" in crew.post(FLIGHT, **flight(crew) | {"live": ["1000", ""]}).text
    crew.post(FLIGHT, **flight(crew) | {"usage_code": ["02", "01"]})
    assert flight(crew)["usage_code"] == ["02", "01"]


def test_an_old_flight_page_undoes_nothing_unasked(region, crew):
    blank = flight(crew)
    crew.post(FLIGHT, **flight(crew) | {"live": ["5", "6"], "dead": ["2", ""]})
    clash = crew.post(FLIGHT, **blank | {"live": ["50", ""]})
    assert "Someone has since saved live 5, dead 2." in clash.text
    assert form_of(clash.text)["dead"] == ["2", ""]
    old = flight(crew)
    crew.post(FLIGHT, **form_of(clash.text))
    assert flown(region) == [(FISH, None, 50), (CLEAR, None, 6)]
    crew.post(FLIGHT, **old | {"mouth": ["1", ""]})
    assert flown(region) == [(FISH, 1, 50), (CLEAR, None, 6)]
    assert "Someone has since" in crew.post(FLIGHT, **old | {"live": ["", "6"]}).text


def test_a_flight_under_the_wrong_name_is_moved_whole(region, crew):
    crew.post(FLIGHT, **flight(crew) | {"live": ["5", "6"]})
    moved = crew.post(FLIGHT, **flight(crew) | {"observer": "CD", "date": "2020-08-11"})
    assert form_of(crew.browser.get(moved.url).text)["live"] == ["5", "6"]
    assert (flight(crew)["live"], "11 August 2020, CD" in crew.page("index/flight/")) == (["", ""], True)


def test_an_old_page_replaces_no_ones_peak_and_a_larger_survey_is_pointed_out(region, biologist, manager):
    small, large = (fly(biologist, CLEAR, fish, f"2020-08-{fish}").json()["id"] for fish in (10, 20))
    route = f"index/stream/?stream={CLEAR}&year=2020"
    old = form_of(biologist.page("index/stream/", stream=CLEAR, year=2020))
    choose(manager, CLEAR, small)
    assert "changed while this page was open" in biologist.post(route, **old | {"peak": large}).text
    assert peaks(found := index(biologist), 2020)[CLEAR] == (10, "chosen")
    assert "larger than the chosen peak" in " ".join(found["notes"])
    assert "Chosen, but not the largest" in biologist.page("index/peaks/")
    assert "The 2020 pink index</a> is provisional" in biologist.browser.get("/").text
    assert "Pink: escapement index" in biologist.page("export/season/", year=2019)


def test_the_list_of_undecided_peaks(region, biologist):
    for year in (2015, 2016, 2017):
        fly(biologist, CLEAR, 100, f"{year}-08-20", usage_code="04")
    early = fly(biologist, CLEAR, 9, "2020-07-20").json()["id"]
    fly(biologist, FISH, 40, "2020-08-20")
    page = biologist.page("index/peaks/")
    assert (page.count("31 days before its usual peak"), len(form_of(page)["decide"])) == (1, 1)
    assert "The usual date is 20 August" in biologist.page("index/stream/", stream=FISH, year=2020)
    fly(biologist, FISH, 70, "2020-08-25", usage_code="00")
    biologist.post("index/peaks/", **form_of(page))
    assert peaks(index(biologist), 2020)[FISH] == (40, "uncoded")
    moved_on = biologist.post(f"index/stream/?stream={CLEAR}&year=2020", peak=early, next="")
    assert f"stream={FISH}&year=2020" in moved_on.url
    ticked = biologist.page("index/peaks/").replace('name="decide"', 'checked name="decide"')
    biologist.post("index/peaks/", **form_of(ticked), largest="")
    assert peaks(index(biologist), 2020)[FISH] == (70, "chosen")


def test_a_locked_season_keeps_its_peaks_and_says_so(region, biologist):
    load(region, f"date,species,stream code,mouth,usage code\n2020-08-01,pink,{CLEAR},5,2")
    assert biologist.call("post", "seasons/2020/lock/", {"reason": "Done"}).status_code in (200, 201)
    assert choose(biologist, CLEAR, None).json()["code"] == "locked"
    refused = biologist.post(FLIGHT, **flight(biologist) | {"live": ["5", ""]})
    assert ("season is locked" in refused.text, form_of(refused.text)["live"]) == (True, ["5", ""])
