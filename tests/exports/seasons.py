"""A project with some of every record, and awkward text in each."""

from tests.helpers import DAY, Person, add_counts, add_fish, add_goal, add_history, chinook, make_project
from tests.imports.files import load
from weirapp.records.history import Author
from weirapp.results.registry import Subject
from weirapp.separation.releasing import release
from weirapp.streams.deciding import freeze

FORMULA = '=HYPERLINK("x"), ü\nand more'


def full_project():
    project = make_project("full", description="Credits.", week_two_starts=3)
    staff = Person(project, "biologist")
    add_history(project)
    add_counts(project, "2021-06-12", [20, 30])
    add_counts(project, "2021-06-17", [40, 10])
    add_goal(project, 100, 900)
    counted = chinook(upstream=50, sampled=4, sampled_female=1, harvest_above=2, jacks=3)
    counted += [{"species": "steelhead", "upstream": 9, "downstream": 3}]
    outage = {"id": "o", "kind": "submerged", "start": "04:30", "percent": 25}
    staff.send(
        counts=counted,
        condition="partial",
        comments=FORMULA,
        stage_cm=41.5,
        water_temp_am_c=9.5,
        outages=[outage],
        source="phone",
    )
    periods = [{"id": "a", "species": "pink", "method": "one_minute", "start": "09:00", "upstream": 3}]
    staff.send(
        "2021-06-16", counts=chinook(calculated=1.425), periods=periods, comments="'tis NA", reported_by="NA"
    )
    add_fish(
        project,
        DAY,
        {
            "sex": "female",
            "metf_mm": 715.5,
            "reading_1": "1.3",
            "reading_2": "1.3",
            "tag": "0042",
            "comments": FORMULA,
        },
        {
            "sex": "male",
            "metf_mm": 400,
            "final_age": "1.0",
            "tag": "1E+10",
            "card": "007",
            "position": 1,
            "marks": "none",
        },
        {"sex": "male", "final_age": "regenerated", "comments": "<r>x</r>", "adipose_clip": True},
        {"sex": "male", "removed": True},
    )
    staff.party(kept=2, released=1, hours=3.5, people=2, comments="-")
    staff.party(missed=True, place="below")
    load(
        project,
        "date,species,event,new tag,tag\n2021-06-13,chinook,1,007,\n2021-06-13,chinook,1,8,\n"
        "2021-06-18,chinook,2,,007",
        "date,species,reach,count,below weir\n2021-06-18,chinook,01,5,yes\n2021-06-18,chinook,2,9,no",
        "date,species,reach,redd,latitude,longitude\n2021-06-18,chinook,2,1,61.5,-150.25",
        "date,time,temp_c,logger\n2021-06-15,00:00,9.125,Trap\n2021-06-15,13:00,-0.5,Trap",
        "year,species,total,weir_installed,incomplete\n2018,chinook,1200,2 Jun,yes",
        "year,species,value,lower,upper,source\n2021,chinook,500,300,900,+1",
        "date,species,kind,description\n2021-06-15,chinook,closure,@all",
        "year,species,harvest\n2021,chinook,12",
        "year,species,rule,one_in\n2021,chinook,ratio,10",
        "species,starts,one_in\nchinook,2021-06-16,5",
        "year,species,marked,examined,recaptured\n2019,chinook,81,84,70",
    )
    load(
        project,
        "stratum,marked,A,B\nEarly,129,29,24\nLate,163,38,54\nexamined,,190,183",
        species="chinook",
        year=2020,
    )
    load(
        project,
        "date,species,age,n,early share,late share,se\n2021-06-10,chinook,1.3,90,1.02,-0.02,0.05\n"
        "2021-06-14,chinook,1.3,90,0.6,0.4,\n2021-06-20,chinook,1.3,90,0.1,0.9,",
        f"date,species,stock,age,scale,c1,c2,c3,c4,measure Fork length\n"
        f"{DAY},chinook,late,1.3,007,6,3,2,2.5,\n"
        f"{DAY},chinook,,1.3,,0.061,0.03,0.02,0.02,-4",
        f"date,species,place,1.3,2.0,size selected\n{DAY},chinook,=Bay,9,1,\n{DAY},chinook,,0,5,yes",
        f"lagoon date,species,Cape,Bay\n{DAY},chinook,0,1500",
        "species,stock,lower,first_year\nchinook,early,50,2020",
        "species,district,days,starts\nchinook,Cape,5,1 June",
        "species,year,post_weir\nchinook,2021,40",
        "species,fifty_fifty\nchinook,1999-07-09",
    )
    load(
        project,
        "species,code,name,sub_region,stock_group\nchinook,101-71-4c,=Clear,South,NA\nchinook,,007,South,",
        "species,stream,2019,2020,2021\nchinook,=Clear,10,20.5,\nchinook,007,30,70,90",
        f"date,species,stream,observer,mouth,live,usage code,comments\n{DAY},chinook,007,+AB,0,40,2,@sun",
        "species,observer\nchinook,+AB",
        "species,observer,year,calibration\nchinook,+AB,2021,0.125",
        "species,scale,unit,lower\nchinook,sub-region,south,60",
        f"date,station,depth_m,light,temp_c\n{DAY},01,0,100,12\n{DAY},01,0.5,80.125,",
        f"date,station,taxon,count 1,count 2,sample_ml,subsample_ml,length\n{DAY},01,Cyclops,5,125,100,1,0.6",
        f"date,station,taxon,density,tow\n{DAY},01,=Bosmina,12.5,2",
        "date,station,euphotic depth\n2021-06-01,01,9.5",
        "taxon,a,b\nCyclops,0.004,2.125",
    )
    freeze(project.species.get(slug="chinook"), [2019, 2020], Author(staff.user))
    release(Subject(project, project.species.get(slug="chinook"), 2021), Author(staff.user))
    load(project, f"date,chinook,boats\n{DAY},55,2", kind="paper-forms")
    gap = {
        "species": "chinook",
        "first_day": "2021-06-14",
        "last_day": DAY,
        "method": "linear",
        "reason": "Flood",
    }
    assert staff.call("post", "gap-decisions/", gap).status_code == 201
    assert staff.call("put", f"reports/{DAY}/review/", {"state": "checked", "version": 1}).status_code == 200
    return staff
