"""A small region whose index can be worked out by hand. Each year is twice the one before."""

import html
import re

from tests.helpers import work
from tests.imports.files import load

STREAMS = """species,district,subdistrict,stream_code,stream,stock_group,management_area,sub_region
pink,101,11,4C,Clear Creek,Behm,Ketchikan,South
pink,101,11,20,Fish Creek,Behm,Ketchikan,South
pink,106,10,30,Fish Creek,Ratz,Petersburg,South
pink,110,10,1,Dry Creek,Farragut,Petersburg,North
"""
CLEAR, FISH, OTHER_FISH, DRY = "101-11-04C", "101-11-020", "106-10-030", "110-10-001"
PEAKS = f"""species,stream code,2018,2019
pink,{CLEAR},100,200
pink,{FISH},300,
pink,{OTHER_FISH},600,1200
pink,{DRY},50,70
"""


def set_up(project):
    load(project, STREAMS, PEAKS)


def index(person, **query):
    work(person.project)
    response = person.get("estimates/escapement-index/", **query)
    assert response.status_code == 200, response.content
    return response.json()


def values(found, year, name="index"):
    return {
        row["unit"]: row[name]["value"] if name == "index" else row[name]
        for row in found["index"]
        if row["year"] == year
    }


def peaks(found, year):
    return {
        row["stream"]: (row["peak"] and round(row["peak"], 1), row["state"])
        for row in found["peaks"]
        if row["year"] == year
    }


def fly(person, stream, live, day="2020-08-10", **more):
    body = {
        "date": day,
        "species": "pink",
        "stream": stream,
        "live": live,
        "observer": "AB",
        "usage_code": "02",
    }
    return person.put("stream-surveys", **body | more)


def choose(person, stream, survey, year=2020):
    return person.call(
        "post", "peaks/", {"species": "pink", "choices": [{"stream": stream, "year": year, "survey": survey}]}
    )


def freeze(person, year, **more):
    return person.call("post", "frozen-years/", {"species": "pink", "year": year, **more})


def form_of(page):
    """What a browser would send from a page of lines or boxes, as lists by name."""
    sent = {}
    for tag, options in re.findall(r"(<input[^>]*>|<select[^>]*>)(?:(?<=\">)(<option.*?)</select>)?", page):
        given = {name: html.unescape(value) for name, value in re.findall(r'([\w-]+)="([^"]*)"', tag)}
        if options:
            given["value"] = (re.search(r'value="([^"]*)" selected', options) or [0, ""])[1]
        if "name" in given and (given.get("type") not in ("checkbox", "radio") or " checked" in tag):
            sent.setdefault(given["name"], []).append(given.get("value", ""))
    return sent
