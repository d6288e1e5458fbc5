"""A project with two Chinook stocks, whose numbers can be worked out by hand."""

from tests.estimates.mixed_runs import spacings


def post(person, route, **body):
    response = person.call("post", f"{route}/", {"species": "chinook", **body})
    assert response.status_code == 201, response.content
    return response.json()


def add_stocks(person, **settings):
    for at, name in enumerate(("Early", "Late"), 1):
        post(person, "stocks", name=name, slug=name.lower(), position=at)
    if settings:
        post(person, "stock-settings", year=2021, **settings)


def share(person, day, late, **more):
    body = {"date": f"2021-{day}", "species": "chinook", "sample_size": 100, "shares": {"late": late}}
    response = person.put("stock-shares", **body | more)
    assert response.status_code == 200, response.content
    return response.json()


def scale_file(rng, *groups):
    """Each group is a date, a stock's name or none, an age, and how many scales are of each true stock."""
    lines = [f"date,species,stock,age,{','.join(f'C{at}' for at in range(1, 31))}"]
    for day, stock, age, numbers in groups:
        for true, number in enumerate(numbers):
            for _ in range(number):
                cells = [*map(str, spacings(rng, 2 * true)), *[""] * 30][:30]
                lines.append(f"{day},chinook,{stock},{age},{','.join(cells)}")
    return "\n".join(lines)


def by_stock(rows, name):
    return {row["stock"]: row[name]["value"] if isinstance(row[name], dict) else row[name] for row in rows}
