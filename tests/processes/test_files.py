"""Files in and out by command, and the examples in the docs."""

import re
import subprocess
import sys

import pytest

from tests.servers import ROOT, Installation

pytestmark = pytest.mark.same_in_both_modes

# 153 days at two fish a day. By 15 June, 92 of the 306 have passed, so 184 then is on pace for 612.
EARLIER = "".join(
    f"2020-{month:02}-{day:02},2\n" for month in range(5, 10) for day in range(1, 32 - (month in (6, 9)))
)
COUNTS = f"When,Kings\n{EARLIER}"


def example(language):
    return re.search(
        f"```{language}\n(.*?)```", (ROOT / "docs/api.md").read_text(encoding="utf-8"), re.DOTALL
    )[1]


def test_from_a_file_to_an_archive_to_an_empty_installation_and_its_api(installation, tmp_path):
    (path := tmp_path / "counts.csv").write_text(COUNTS + "2021-06-15,184\n")
    load = "import_data", path, "--project", "first"
    assert 'Answer with --map "HEADER=NAME"' in installation.weir(*load, check=False).stderr
    assert "undo_import 1 " in installation.weir(*load, "--map", "When=date", "--complete").stderr
    export = "export_data", "--project", "first", "--kind"
    assert (
        installation.weir(*export, "daily-counts", "--year", "2021")
        .stdout.splitlines()[1]
        .startswith("2021-06-15,184,")
    )
    installation.weir(*export, "archive", "--output", tmp_path / "2021.zip")
    assert installation.weir("undo_import", "1", "--project", "first").stdout.startswith("Undone")

    (tmp_path / "second").mkdir()
    with Installation(tmp_path / "second") as second:
        assert (
            "9 of the 9 results"
            in second.weir("import_data", tmp_path / "2021.zip", "--project", "deshka-demo").stderr
        )
        token = second.add_user("script", "viewer", "deshka-demo")[1]
        second.serve()
        env = second.env | {"WEIR_URL": second.url, "WEIR_TOKEN": token}
        by_python, by_curl = (
            subprocess.check_output([*program, example(language)], env=env, text=True, timeout=60)
            for program, language in (([sys.executable, "-c"], "python"), (["sh", "-c"], "sh"))
        )
    assert by_python.split() == ["184", "612", "154"]
    assert by_curl.splitlines()[1].startswith("2021-06-15,chinook,counted,184,")
