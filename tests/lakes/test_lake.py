import pytest
from pytest import approx

from tests.helpers import Person, import_paths, work
from tests.imports.files import asked, load
from tests.streams.region import form_of
from weirapp.projects.models import Project

once = pytest.mark.same_in_both_modes
# The light halves in each metre, so Kd is ln 2, and the euphotic depth 6.666 m.
PROFILE = "date,station,depth (m),light,temp\n" + "".join(
    f"2008-08-21,A,{row}\n" for row in ("0,800,15", "1,400,14.8", "2,200,13", "3,100,11.5", "4,,11")
)


@pytest.fixture
def staff(db):
    """In a project without a species."""
    return Person(Project.objects.create(slug="lake", name="Lake"), "biologist")


def lake(person, year=2008):
    work(person.project)
    return person.get(f"seasons/{year}/estimates/lake/").json()


def test_falls_lake_2008(staff, shared):
    import_paths(staff.project, [shared / "published/falls_lake_2008_zooplankton.csv"])
    load(staff.project, "Date,EZD (m)\n13 Jun,11.7\n21 Aug,9.1\n23 Sep,9.4\nSeasonal Mean,10.1", year=2008)
    found = lake(staff)
    assert [
        (row["station"], round(row["biomass_mg_m2"], 1), round(row["density_per_m2"]))
        for row in found["stations"]
    ] == [
        ("A", 44.6, 20_632),
        ("B", 5.1, 6_070),
    ]
    assert round(found["euphotic_m"], 1) == 10.1
    assert (
        found["notes"][0]
        == "Left out of the biomass (no coefficients): Chydorinae sp., Copepod nauplii, Immature Cladocera."
    )
    assert "not yet confirmed" in found["notes"][1]
    staff.post("lake/coefficients/new/?taxon=Cyclops", taxon="Cyclops", a=0.0072, b=2.1)
    # Twice Cyclops's 3,173.25 × 0.0036 × 0.57^2.1 at B, which was 3.5.
    assert lake(staff)["stations"][1]["biomass_mg_m2"] == approx(8.6, abs=0.05)
    assert "Seasonal means of zooplankton" in staff.page("export/season/")


@once
def test_a_profile_and_a_light_reading_of_zero(staff):
    load(staff.project, PROFILE)
    at = {"date": "2008-08-21", "station": "a"}
    assert "is zero" in staff.put("lake-profiles", **at, depth_m=9, light=0).json()["warnings"][0]["message"]
    found = lake(staff)
    [row] = found["profiles"]
    assert (row["kd"]["value"], row["euphotic_m"]["value"]) == approx((0.6931, 6.666), abs=0.001)
    assert (row["thermocline_top_m"], row["thermocline_bottom_m"], row["steepest_c_per_m"]) == (1, 3, 1.8)
    assert found["notes"] == [
        "Station A, 21 August: The light is zero at 9 m. Zero has no logarithm, so Kd leaves that out."
    ]
    assert "is zero" in " ".join(load(staff.project, PROFILE.replace("0,800", "0,0")).notes)
    found = lake(staff)
    assert (found["euphotic_m"], found["warmest_c"]) == (None, 15)
    assert "the shallowest reading, is zero" in staff.page("lake/")


@once
def test_a_profile_by_form_in_a_new_project_and_light_that_is_hard_to_believe(staff):
    admin = Person(staff.project, "admin")
    made = admin.browser.post(
        "/new-project/", {"name": "Tarn", "time_zone": "America/Juneau", "samples_lake": "on"}, follow=True
    )
    assert "The lake has no samples yet" in made.text
    route = "/projects/tarn/lake/profile/?date=2008-06-01&station=A"
    for light, words in (
        (["800", "400", "200", "100"], "The euphotic depth is 3.3 m."),
        (["800", "4000", "200", "100"], "The light at 0.5 m is well above"),
        (["100", "99", "98", "97"], "is far below the last reading, at 1.5 m"),
    ):
        form = form_of(admin.browser.get(route).text)
        form["light"][:4] = light
        assert words in admin.browser.post(route, form, follow=True).text


@once
def test_tows_by_form_over_a_season(staff):
    def tow(day, lines, tow="", **common):
        route = f"lake/tow/?date={day}&station=A&tow={tow}"
        form = form_of(staff.browser.get(f"/projects/lake/{route}").text) | common
        for name, cells in lines.items():
            at = form["taxon"].index(name if name in form["taxon"] else "")
            form["taxon"][at], form["counts"][at], form["density_per_m2"][at], form["length_mm"][at] = (
                name,
                *cells,
            )
        return staff.post(route, **form)

    assert "need the volumes" in tow("2008-06-01", {"Cyclops": ("10,12,14", "", "1")}).text
    assert "Put spaces between" in tow("2008-06-01", {"Cyclops": ("98,102", "", "1")}).text
    tow("2008-06-01", {"Cyclops": ("10,12,14", "", "1")}, sample_ml="100", subsample_ml="1")
    tow("2008-07-01", {"cyclops sp.": ("", "3000", "0.5"), "Daphnia rosea": ("", "800", "")})
    tow("2008-07-01", {"Cyclops": ("", "1000", "0.5")}, tow=2)
    cyclops, daphnia = lake(staff)["taxa"]
    # 6,111.5 at 1 mm, and then two tows that average 2,000 at 0.5 mm.
    assert (cyclops["density_per_m2"], cyclops["length_mm"]) == approx((4055.8, 0.8767), rel=1e-4)
    assert cyclops["biomass_mg_m2"] == approx(4055.8 * 0.0036 * 0.8767**2.1, rel=1e-3)
    assert (daphnia["density_per_m2"], daphnia["left_out"]) == (200, "no length")


def test_a_locked_season_keeps_its_figures_beside_the_others(staff):
    load(staff.project, "date,taxon,density,length\n2008-07-01,Cyclops,1000,1\n2009-07-01,Cyclops,2000,1")
    lock = staff.call("post", "seasons/2008/lock/", {"reason": "Done"}).json()
    staff.call("post", "length-weights/", {"taxon": "cyclops", "a": 0.01, "b": 2})
    assert [row["biomass_mg_m2"] for row in staff.get("estimates/lake-history/").json()["years"]] == approx(
        [3.6, 20]
    )
    assert 'data-figure="biomass_mg_m2"' in staff.page("lake/years/")
    assert '"same":true' in staff.call("post", f"locks/{staff.project.locks.get().pk}/reproduce/").text, lock


@once
def test_one_record_is_corrected_and_removed_at_the_desk(staff):
    load(staff.project, PROFILE)
    route = f"records/lake-profiles/{staff.project.lake_readings.get(depth_m=0).key}/"
    staff.post(route, **form_of(staff.page(route)) | {"temp_c": "17"})
    assert lake(staff)["warmest_c"] == 17
    staff.post(route, **form_of(staff.page(route)), remove="")
    assert (lake(staff)["warmest_c"], "4 in 2008" in staff.page("records/lake-profiles/")) == (14.8, True)


@once
def test_what_files_may_and_may_not_say(staff):
    load(staff.project, "date;station;depth;light;temp f\n2008-06-01;1.0;0;2,25;50\n2008-06-01;1;1,5;1,250;")
    assert list(staff.project.lake_readings.values_list("station", "depth_m", "light", "temp_c")) == [
        ("1", 0, 2.25, 10),
        ("1", 1.5, 1.25, None),
    ]
    load(
        staff.project,
        "date,taxon,density\n2008-06-01,Cyclops,10\n2008-07-01,Cyclops,NA\n2008-08-01,Bosmina,9\n2008-08-01,Total,9",
    )
    assert [row["density_per_m2"] for row in lake(staff)["taxa"]] == [5, 3]
    for table, words in (
        (PROFILE.replace("(m)", "(ft)"), "not in a unit that is known"),
        ("date;depth;light\n2008-06-02;0;1.250\n2008-06-02;0,5;900", "thousands or a fraction"),
        (PROFILE.replace("1,400", "0,400"), "with other values"),
        (PROFILE.replace("1,400", "1,-4"), "between 0 and"),
    ):
        assert words in asked(staff.project, table, kind="lake-profiles")[1]
    logger = "date,time,depth,temp_c\n2008-06-01,09:00,0.4,9\n2008-06-01,10:00,0.5,9"
    assert load(staff.project, logger).tables[0]["kind"] == "temperatures"
