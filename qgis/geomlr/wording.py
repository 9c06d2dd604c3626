"""geomlr's messages in the words of the dialog."""

from __future__ import annotations

from .commands import COMMANDS, OUTSIDE_THE_DIALOG, Command
from .process import Event


def spell(event: Event, command: Command) -> str:
    return "".join(_part(part, command) for part in event["parts"])


def _part(part: dict[str, str], command: Command) -> str:
    if "setting" in part:
        return _setting(part["setting"], command)
    if "job" in part:
        return next((f"“{c.title}”" for c in COMMANDS if c.name == part["job"]), f"geomlr {part['job']}")
    return part.get("text", "")


def _setting(flag: str, command: Command) -> str:
    for candidate in (command, *COMMANDS):
        for parameter in candidate.parameters:
            if parameter.flag == flag:
                return f"“{parameter.label}”"
    return OUTSIDE_THE_DIALOG.get(flag) or f"--{flag}"
