"""What the columns of these files are called, and telling their kinds apart."""

from weirapp.imports import names
from weirapp.imports.headers import DAY

STREAMS, SURVEYS, PEAKS = "index-streams", "stream-surveys", "stream-peaks"
OF_THE_ROW = {key: name for key, name in names.ABOUT_THE_ROW.items() if not name.startswith("location")}
OF_A_STREAM = {key: name for key, name in OF_THE_ROW.items() if name.startswith("species")} | names.synonyms(
    name="stream, stream name, creek, index stream",
    code="stream code, stream number, stream no, stream num, stream id, code",
    district="district, dist",
    subdistrict="subdistrict, sub district",
    stock_group="stock group, stock group name",
    management_area="management area, management area code, mgmt area, mgt area",
    sub_region="sub region, subregion",
)
OF_A_LIST = OF_A_STREAM | names.synonyms(name="name", in_index="in index, is index")
OF_A_PEAK = names.synonyms(peak="peak, peak count, peak survey, peak survey count")
OF_A_SURVEY = (
    {key: name for key, name in OF_A_STREAM.items() if key != "code"}
    | OF_THE_ROW
    | OF_A_PEAK
    | names.synonyms(
        id="id",
        date="survey date",
        mouth="mouth, mouth count",
        tidal="tidal, tidal count, intertidal, intertidal count",
        live="live, live count, stream live",
        dead="dead, dead count, stream dead, carcasses",
        unsplit="unsplit",
        total="total, total count, count, fish",
        observer="observer, observer initials, observer name, surveyor",
        usage_code="usage code, usage, survey code, code",
        method="method, survey type, survey type name, survey method",
        area="area, area surveyed",
        visibility="visibility, visibility description",
        presence="fish presence",
        year_only="year only",
        comments="comments, comment, notes, remarks",
    )
)


def year_in(key: str) -> int | None:
    found = names.YEAR_IN_KEY.fullmatch(key.removeprefix("peak survey count ").removeprefix("peak "))
    return int(found[1]) if found else None


def kind_of(keys: list[str]) -> str | None:
    """A stream's name beside a date and a count is not enough: daily counts can have that."""
    listed, meanings = {*map(OF_A_LIST.get, keys)}, {*map(OF_A_SURVEY.get, keys)}
    if not ({"name", "code"} & meanings or {"name", "code", "sub_region"} <= listed):
        return None
    is_dated = "date" in meanings or bool({*DAY} & {*keys})
    if is_dated or "year" in meanings:
        has_peaks = "peak" in meanings and not meanings & {"total", "live"}
        is_surveyed = has_peaks or meanings & {"mouth", "tidal"} or "usage code" in keys
        if is_dated and (is_surveyed or meanings >= {"observer", "live", "dead"}):
            return SURVEYS
        return PEAKS if has_peaks else None
    if any(map(year_in, keys)):
        return PEAKS
    is_listed = listed & {"stock_group", "management_area", "sub_region", "in_index"} or listed >= {
        "name",
        "code",
    }
    return STREAMS if is_listed else None
