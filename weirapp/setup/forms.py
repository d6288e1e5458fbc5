from typing import Any

from django import forms

from weirapp.projects.models import Goal, Project, Role, Run, Season, Species, time_zones
from weirapp.records.pages import RecordForm


def time_zone_choices() -> list[tuple[str, str]]:
    alaska = ["America/Anchorage", "America/Juneau", "America/Nome", "America/Adak"]
    return [(name, name) for name in (*alaska, *sorted(time_zones() - set(alaska)))]


class ProjectForm(RecordForm):
    fixed = ("slug",)
    time_zone = forms.ChoiceField(choices=time_zone_choices)

    class Meta(RecordForm.Meta):
        model = Project
        fields = ["name", "slug", "description", "time_zone", "report_due", "week_two_starts"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        weeks: Any = self.fields["week_two_starts"]
        weeks.choices = [("", "Sunday to Saturday"), *weeks.choices[1:]]


class AlertsForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Project
        fields = ["alert_miss_percent", "alert_water_c", "email_at", "most_missed_percent"]


class MeasuringForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Project
        fields = ["length_unit", "length_type", "second_length_type", "card_size", "harvest_cv_percent"]


class FeaturesForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Project
        fields = ["separates_stocks", "indexes_streams", "samples_lake"]


class SpeciesForm(RecordForm):
    fixed = ("slug",)

    class Meta(RecordForm.Meta):
        model = Species
        fields = [
            *("name", "slug", "managed", "on_report", "jacks_apart", "has_kelts", "one_minute_counts"),
            *("first_month", "last_month", "position", "file_site", "shortest_mm", "longest_mm"),
        ]


class GoalForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Goal
        fields = ["species", "lower", "upper", "basis", "first_year", "last_year"]


class SeasonForm(RecordForm):
    fixed = ("year",)

    class Meta(RecordForm.Meta):
        model = Season
        fields = ["year", "installed", "removed"]


class RunForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Run
        fields = ["complete", "published_total", "note"]


class AccountForm(forms.Form):
    username = forms.CharField(
        max_length=150, help_text="A new name makes an account, with a generated password."
    )


class PersonForm(AccountForm):
    role = forms.ChoiceField(choices=Role.choices[:-1], initial=Role.CREW)
