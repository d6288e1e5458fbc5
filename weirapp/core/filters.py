"""Template filters, available in every template."""

from django import template

from weirapp.core import formats

register = template.Library()

for _format in (
    formats.fish,
    formats.percent,
    formats.measure,
    formats.day_month,
    formats.short_day,
    formats.goal_range,
    formats.about,
    formats.chance,
    formats.day_span,
    formats.signed_percent,
    formats.tenths,
    formats.hundredths,
    formats.precise,
    formats.count,
    formats.thousandths,
    formats.p_value,
    formats.interval,
    formats.points,
    formats.words,
    formats.entered,
):
    register.filter(_format)
