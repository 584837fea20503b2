"""Runs one command and measures it."""
import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from typing import Optional

MAXRSS_PER_MEGABYTE = 1 << 20 if sys.platform == 'darwin' else 1 << 10


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    status: int = 0
    output: str = ''
    errors: str = ''
    timed_out: bool = False
    cpu_seconds: float = 0
    # The same command in the checkout of --against.
    baseline: Optional['Run'] = None

    @property
    def verdict(self):
        return 'unknown' if self.timed_out else self.output.partition('\n')[0].strip().lower()

    @property
    def finished(self):
        """Whether the command ended with a yes or a no."""
        return not self.timed_out and self.status in (0, 1)


def run(command, limit, environment=None, text='', output_bytes=-1):
    """Times and peak resident memory. At the limit, the command and its children are killed."""
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        given.write(text.encode())
        given.seek(0)
        began = time.perf_counter()
        child = subprocess.Popen([str(word) for word in command], stdin=given, stdout=output, stderr=errors,
                                 env={**os.environ, **(environment or {})}, start_new_session=True)
        alarm = threading.Timer(limit, kill, [child])
        alarm.start()
        try:
            _, status, usage = os.wait4(child.pid, 0)
        except KeyboardInterrupt:
            kill(child)
            raise
        finally:
            alarm.cancel()
        seconds = time.perf_counter() - began
        child.returncode = os.waitstatus_to_exitcode(status)
        return Run(min(seconds, limit), usage.ru_maxrss / MAXRSS_PER_MEGABYTE, child.returncode,
                   contents(output, output_bytes), contents(errors), seconds >= limit, usage.ru_utime + usage.ru_stime)


def kill(child):
    with contextlib.suppress(ProcessLookupError):
        os.killpg(child.pid, signal.SIGKILL)


def contents(file, size=-1):
    file.seek(0)
    return file.read(size).decode(errors='replace')
