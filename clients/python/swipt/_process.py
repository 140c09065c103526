"""Keeps one `swipt serve` running, and exchanges lines of JSON with it.

That process ends when its standard input does, so it does not outlive even a Python that is killed.
"""

import atexit
import contextlib
import io
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Mapping
from pathlib import Path
from typing import Any, cast

from swipt._errors import ProcessError

PROTOCOL = 1
REPLY_START = b'{"swipt":'
PATIENCE_SECONDS = 2
LAUNCHERS = ["bin/swipt.bat"] if sys.platform == "win32" else ["bin/swipt", "swipt"]


def find_program() -> str:
    if home := os.environ.get("SWIPT_HOME"):
        program = launcher_in(Path(home))
        if program is None:
            raise ProcessError(f"SWIPT_HOME is {home}, which is no clone or unpacked archive of swipt")
        return program
    program = shutil.which("swipt") or launcher_in(Path(__file__).resolve().parent / "../../..")
    if program is None:
        raise ProcessError("cannot find swipt: set SWIPT_HOME to its folder, or put it on the PATH")
    return program


def launcher_in(home: Path) -> str | None:
    return next((str((home / name).resolve()) for name in LAUNCHERS if (home / name).is_file()), None)


class Server:
    def __init__(self) -> None:
        self.program = find_program()
        try:
            # In a session of its own, a Ctrl-C at an idle prompt does not reach it.
            self.process = subprocess.Popen(
                [self.program, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                bufsize=0,
            )
        except OSError as cause:
            raise ProcessError(f"cannot start {self.program}: {cause}") from cause
        self.requests = cast(io.FileIO, self.process.stdin)
        self.replies = io.BufferedReader(cast(io.FileIO, self.process.stdout))

    def send(self, request: Mapping[str, object]) -> None:
        rest = memoryview(json.dumps(request).encode() + b"\n")
        # If it has died, reading tells how.
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[self.requests.write(rest) :]

    def receive(self) -> dict[str, Any]:
        """Returns the next reply, and passes on whatever else is printed, such as news of a build."""
        printed: deque[str] = deque(maxlen=20)
        for line in self.replies:
            if line.startswith(REPLY_START) and line.endswith(b"\n"):
                return cast(dict[str, Any], json.loads(line))
            if text := line.decode(errors="replace").rstrip()[:1000]:
                printed.append(text)
                print(text, file=sys.stderr)
        self.stop()
        ending = f"{self.program} ended with the exit code {self.process.returncode}"
        raise ProcessError("\n".join([ending, *printed]))

    def close_pipes(self) -> None:
        self.requests.close()
        # After a fork, the buffer's lock may be held by a thread that is gone.
        self.replies.raw.close()

    def stop(self) -> None:
        self.close_pipes()
        try:
            self.process.wait(PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            # A launcher that is still building has children.
            if sys.platform != "win32":
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.kill()
            self.process.wait()


server: Server | None = None
lock = threading.Lock()


def exchange(request: Mapping[str, object]) -> dict[str, Any]:
    global server
    with lock:
        try:
            if server is None or server.process.poll() is not None:
                stop()
                server = Server()
                if server.receive()["swipt"] != PROTOCOL:
                    raise ProcessError(f"{server.program} needs the client that came with it")
            server.send(request)
            return server.receive()
        except BaseException:
            # After Ctrl-C its late reply would be taken for that of the next call.
            stop()
            raise


def close() -> None:
    """Ends swipt's process, which otherwise ends with Python. The next call starts another."""
    with lock:
        stop()


@atexit.register
def stop() -> None:
    global server
    running, server = server, None
    if running is not None:
        running.stop()


def forget_after_fork() -> None:
    """A child starts a process of its own, and must not hold the pipes of its parent's open."""
    global server, lock
    lock = threading.Lock()
    if server is not None:
        server.close_pipes()
        # This finds that it is no child of ours, so Python does not warn that it still runs.
        server.process.poll()
        server = None


if sys.platform != "win32":
    os.register_at_fork(after_in_child=forget_after_fork)
