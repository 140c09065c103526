"""The life of swipt's process, as Linux shows it."""

import contextlib
import io
import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from pathlib import Path
from unittest import mock

import swipt
from swipt import _process

QUICK = "let x = 0\nmodel m { minimize x }\nsolve m"
SLOW = """
problem p { channel = rayleigh(rx = 24, tx = 24); peak_power = 1; require rate >= 20; require harvest >= 90 }
solve p using """ + ", ".join(["enumerate"] * 100)


def solved(value):
    return swipt.solve(QUICK, x=value)[0].objective_value


def server_pid():
    solved(0)
    return _process.server.process.pid


def ends(pid):
    """Returns whether a process is gone within a minute. One that nobody has reaped counts as gone."""
    for _ in range(6000):
        try:
            if Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z":
                return True
        except OSError:
            return True
        time.sleep(0.01)
    return False


@contextlib.contextmanager
def mock_home(script):
    swipt.close()
    with tempfile.TemporaryDirectory() as home, mock.patch.dict(os.environ, SWIPT_HOME=home):
        if script:
            Path(home, "swipt").write_text("#!/bin/sh\n" + script)
            Path(home, "swipt").chmod(0o755)
        yield home
        swipt.close()


@unittest.skipUnless(sys.platform == "linux", "it reads /proc")
class Process(unittest.TestCase):
    def test_one_serves_every_call_until_it_is_closed(self):
        pid = server_pid()
        with self.assertRaises(swipt.InputError):
            solved("no number")
        self.assertEqual(server_pid(), pid)
        swipt.close()
        self.assertFalse(Path(f"/proc/{pid}").exists())

    def test_one_that_died_while_idle_is_replaced(self):
        os.kill(server_pid(), signal.SIGTERM)
        _process.server.process.wait()
        self.assertEqual(solved(3), 3)

    def test_a_death_during_a_call_is_an_error(self):
        threading.Timer(0.3, os.kill, (server_pid(), signal.SIGKILL)).start()
        with self.assertRaisesRegex(swipt.ProcessError, "exit code -9"):
            swipt.solve(SLOW)
        self.assertEqual(solved(3), 3)

    def test_ctrl_c_ends_the_solve_and_leaves_no_late_reply(self):
        pid = server_pid()
        # A job that a shell starts in the background ignores the signal.
        self.addCleanup(
            signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler)
        )
        threading.Timer(0.3, signal.pthread_kill, (threading.get_ident(), signal.SIGINT)).start()
        with self.assertRaises(KeyboardInterrupt):
            swipt.solve(SLOW)
        self.assertFalse(Path(f"/proc/{pid}").exists())
        self.assertEqual(solved(3), 3)

    def test_it_ends_with_a_python_that_is_killed_during_a_solve(self):
        script = f"import swipt; swipt.solve({QUICK!r}); print(swipt._process.server.process.pid, flush=True)"
        with subprocess.Popen(
            [sys.executable, "-c", f"{script}; swipt.solve({SLOW!r})"], stdout=subprocess.PIPE
        ) as python:
            pid = int(python.stdout.readline())
            time.sleep(0.3)
            python.kill()
        self.assertTrue(ends(pid))

    def test_a_forked_worker_has_its_own(self):
        pid = server_pid()
        with multiprocessing.get_context("fork").Pool(1) as pool:
            other = pool.apply(server_pid)
            self.assertNotEqual(other, pid)
            self.assertEqual(server_pid(), pid)
            # It would have to be killed if the worker held its input open.
            process = _process.server.process
            swipt.close()
            self.assertEqual(process.returncode, 0)
        self.assertTrue(ends(other))

    def test_a_launcher_that_fails_is_quoted(self):
        with (
            mock_home("echo 'error: swipt needs Java' >&2; exit 1"),
            contextlib.redirect_stderr(io.StringIO()),
            self.assertRaisesRegex(swipt.ProcessError, "exit code 1\nerror: swipt needs Java"),
        ):
            solved(1)

    def test_another_protocol_is_refused(self):
        with (
            mock_home("""echo '{"swipt":2}'; cat >/dev/null"""),
            self.assertRaisesRegex(swipt.ProcessError, "needs the client that came with it"),
        ):
            solved(1)

    def test_a_wrong_home_is_named(self):
        with mock_home("") as home, self.assertRaisesRegex(swipt.ProcessError, f"SWIPT_HOME is {home}"):
            solved(1)

    def test_the_program_is_found_on_the_path_and_then_around_the_package(self):
        with mock_home("exit 1") as folder:
            with mock.patch.dict(os.environ, SWIPT_HOME="", PATH=folder):
                self.assertEqual(_process.find_program(), f"{folder}/swipt")
            with mock.patch.dict(os.environ, SWIPT_HOME="", PATH=f"{folder}/empty"):
                self.assertEqual(_process.find_program(), str(Path(__file__).resolve().parents[3] / "swipt"))
