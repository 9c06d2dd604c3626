"""One running geomlr: its arguments go in through a pipe, and its messages come out as JSON."""

from __future__ import annotations

import contextlib
import json
import os
import queue
import re
import signal
import subprocess
import threading
from typing import Any, Callable, Dict, Iterator, Sequence

from qgis.core import QgsProcessingException

from . import launcher

Event = Dict[str, Any]

_POLL_SECONDS = 0.1
_GRACE_SECONDS = 6
# What the launchers say, and the stub that macOS has in place of Java.
_NO_JAVA = re.compile("needs Java 17|Unable to locate a Java Runtime")


class Process:
    def __init__(self, arguments: Sequence[str]) -> None:
        self._events: queue.Queue[Event | None] = queue.Queue()
        self._other_lines: list[str] = []
        script = launcher.find()
        try:
            self._child = subprocess.Popen(
                launcher.command(script),
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                env=launcher.environment(),
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise QgsProcessingException(f"{script} could not be started: {error.strerror}.") from error
        threading.Thread(target=self._read, daemon=True).start()
        self._send(json.dumps({"arguments": [*arguments, "--messages", "json"]}))

    def events(self, cancelled: Callable[[], bool]) -> Iterator[Event]:
        """Each message, until geomlr ends or `cancelled` holds."""
        while not cancelled():
            with contextlib.suppress(queue.Empty):
                event = self._events.get(timeout=_POLL_SECONDS)
                if event is None:
                    return
                yield event

    def is_running(self) -> bool:
        return self._child.poll() is None

    def stop(self) -> None:
        """Lets geomlr delete its unfinished files, and returns once it has ended."""
        if self.is_running():
            self._send("cancel")
        try:
            self._child.wait(_GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            self._kill()
            self._child.wait()
        assert self._child.stdin is not None
        with contextlib.suppress(OSError):
            self._child.stdin.close()

    def other_output(self) -> str:
        """What was not a message: the words of the launcher or the JVM, or a stack trace."""
        return "\n".join(self._other_lines)

    def failure(self) -> str:
        """Why geomlr ended with neither a result nor an error."""
        output = self.other_output()
        if _NO_JAVA.search(output):
            return launcher.how_to_install_java()
        if "'--stdin'" in output:
            return f"{launcher.find()} is older than this plug-in. Update it, or let the plug-in use its own copy."
        return f"geomlr stopped unexpectedly, with exit code {self._child.wait()}.\n{output}".strip()

    def _send(self, line: str) -> None:
        assert self._child.stdin is not None
        # If geomlr has ended, its output says why.
        with contextlib.suppress(OSError):
            self._child.stdin.write(line.encode("ascii") + b"\n")
            self._child.stdin.flush()

    def _read(self) -> None:
        assert self._child.stderr is not None
        with self._child.stderr as lines:
            for line in lines:
                try:
                    event = json.loads(line)
                except ValueError:
                    event = None
                if isinstance(event, dict) and "type" in event:
                    self._events.put(event)
                elif line.strip():
                    self._other_lines.append(line.decode(errors="replace").rstrip())
        self._events.put(None)

    def _kill(self) -> None:
        """Java is the launcher's child, so the whole tree goes."""
        if launcher.WINDOWS:
            subprocess.run(
                ["taskkill", "/f", "/t", "/pid", str(self._child.pid)],
                capture_output=True,
                check=False,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        else:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(self._child.pid, signal.SIGKILL)
