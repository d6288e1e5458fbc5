import pytest

from weirapp.runs.plotting import new_layout, shade_goal


@pytest.mark.parametrize(
    ("upper", "ceiling", "height"),
    [(18_000, None, 18_000), (18_000, 30_000, 18_000), (18_000, 11_000, 9_000), (None, None, 9_000)],
)
def test_the_goal_label_stays_on_the_chart(upper, ceiling, height):
    layout = new_layout()
    if ceiling:
        layout["yaxis"]["range"] = [0, ceiling]
    shade_goal(layout, {"lower": 9_000, "upper": upper, "basis": "escapement"})
    assert [note["y"] for note in layout["annotations"]] == [height]
