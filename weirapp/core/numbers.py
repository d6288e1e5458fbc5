"""Numbers as people type them. Forms, the API and files all read through here."""

import math
import re

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d+)?", re.ASCII)
_DECIMAL_COMMA = re.compile(r"[+-]?\d+,(\d{1,2}|\d{4,})", re.ASCII)
_POINT_AND_THREE_DIGITS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}", re.ASCII)
_LOOKALIKES = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})


def read_number(raw: object) -> float:
    """Read 12.5, "12,5" or "1,425". Raises ValueError with a message for the person who typed it."""
    text = str(raw).translate(_LOOKALIKES).strip()
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped[1], "")
    elif _DECIMAL_COMMA.fullmatch(text):
        text = text.replace(",", ".")
    if not _PLAIN.fullmatch(text) or not math.isfinite(float(text)):
        raise ValueError(f"{quoted(raw)} is not a number.")
    return float(text)


def read_whole_number(raw: object) -> int:
    if isinstance(raw, str) and _POINT_AND_THREE_DIGITS.fullmatch(raw.strip()):
        raise ValueError(f"{quoted(raw)} could be thousands or a fraction. Write it without the point.")
    number = read_number(raw)
    if not number.is_integer():
        raise ValueError(f"{quoted(raw)} is not a whole number.")
    return int(number)


def quoted(raw: object) -> str:
    """Someone's input, short and printable enough to repeat in a message."""
    text = "".join(char if char.isprintable() else " " for char in str(raw)[:60]).strip()
    return f"“{text[:40]}…”" if len(text) > 40 else f"“{text}”"
