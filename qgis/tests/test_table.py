"""The table of parameters offers what the command line does, and nothing else."""

from __future__ import annotations

import re
import subprocess
import unittest

from geomlr import launcher
from geomlr.commands import COMMANDS, OUTSIDE_THE_DIALOG
from geomlr.parameters import Choice, Switch

from .support import geomlr

_OPTION = re.compile(r"^ {2}(?:-\w, | {4})--([\w-]+)( \S+)?", re.MULTILINE)


class TableTest(unittest.TestCase):
    def test_each_command_has_an_algorithm(self) -> None:
        commands = re.findall(r"^ {2}([a-z]+) {2}", geomlr("--help").split("Commands:")[1], re.MULTILINE)
        self.assertEqual(set(commands) - {"demo", "experiment", "help"}, {command.name for command in COMMANDS})

    def test_each_option_has_a_parameter(self) -> None:
        for command in COMMANDS:
            with self.subTest(command.name):
                options = _OPTION.findall(geomlr(command.name, "--help"))
                is_switch = {flag: not value for flag, value in options if flag not in OUTSIDE_THE_DIALOG}
                offered = {p.flag: isinstance(p.kind, Switch) for p in command.parameters if p.flag}
                different = sorted(is_switch.items() ^ offered.items())
                self.assertEqual(different, [], "Bring qgis/geomlr/commands.py into step")

    def test_each_choice_is_offered(self) -> None:
        choices = {p.flag: p.kind.names for c in COMMANDS for p in c.parameters if isinstance(p.kind, Choice)}
        for flag in choices.keys() - {"neighbors"}:
            with self.subTest(flag):
                call = [str(launcher.find()), "classify", f"--{flag}", "?"]
                refusal = subprocess.run(call, capture_output=True, text=True, check=False).stderr
                known = re.findall(r"[\w-]+", refusal.splitlines()[0].rsplit(":", 1)[1])
                self.assertCountEqual(set(known) - {"or"}, choices[flag])
