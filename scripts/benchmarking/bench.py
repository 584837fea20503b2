"""The instances on disk, and the ways to run Magpie and its peers on them."""
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

from . import families, process, textbook

ROOT = Path(__file__).resolve().parents[2]

# Building and converting are not measured, and may take longer than a timed run.
UNTIMED_LIMIT = 900

# Seconds beside which the noise of starting a process is small.
LONG_RUN = 3

# With --no, Oink skips its preprocessing, which on large games often costs more than it saves.
OINK_SOLVERS = ['--no --zlk', '--no --zlk -w 0', '--zlk', '--no --tl', '--no --rtl', '--no --npp', '--no --fpj']


def installed(*programs):
    return all(shutil.which(program) for program in programs)


def apart(function, *arguments):
    """Calls it in another process: a command's peak memory includes that of the process that starts it."""
    with ProcessPoolExecutor(1) as pool:
        pool.submit(function, *arguments).result()


def required(run, what):
    if run.status != 0:
        sys.exit(f'benchmark: {what} failed\n{run.errors}')
    return run


class Bench:
    def __init__(self, launcher, baseline, work, limit, runs, cpu):
        self.baseline = baseline
        self.launcher, self.work, self.limit, self.runs, self.cpu = launcher, work, limit, runs, cpu
        self.heap = None
        work.mkdir(parents=True, exist_ok=True)

    def warm_up(self):
        """The launcher builds on first use. Returns the version."""
        if self.baseline:
            required(process.run([self.baseline, '--version'], UNTIMED_LIMIT), f'{self.baseline} --version')
        return required(self.untimed('--version'), f'{self.launcher} --version').output.strip()

    def file(self, name, extension):
        path = self.work / f'{name}.{extension}'
        if not path.exists():
            apart(families.write, name, self.work)
        return path

    def problem(self, name):
        spec = self.file(name, 'spec')
        return [spec] if families.is_over_signals(name) else [self.file(name, 'arena'), spec]

    def scratch(self, name):
        """A path with no file at it, so that an earlier run's output is never checked."""
        path = self.work / name
        path.unlink(missing_ok=True)
        return path

    def time(self, command, limit=None, **options):
        """The run of median time, or the first that does not finish. A long run is not repeated."""
        runs = []
        while len(runs) < self.runs:
            run = process.run(command, limit or self.limit, **options)
            runs.append(replace(run, seconds=run.cpu_seconds) if self.cpu else run)
            if not runs[-1].finished or runs[0].seconds > LONG_RUN:
                return runs[-1]
        return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]

    def magpie(self, *arguments, heap='4g', limit=None):
        if heap != self.heap:
            # The launcher tries out a new setting of Java first, which must not be timed.
            self.heap = heap
            for launcher in filter(None, [self.baseline, self.launcher]):
                process.run([launcher, '--version'], UNTIMED_LIMIT, java_options(heap))
        before = None
        if self.baseline:
            # A long output would swell this process, and with it the peak memory of every later run.
            before = self.time([self.baseline, *arguments], limit, environment=java_options(heap), output_bytes=100)
            if '-o' in arguments:
                arguments[arguments.index('-o') + 1].unlink(missing_ok=True)
        return replace(self.time([self.launcher, *arguments], limit, environment=java_options(heap)), baseline=before)

    def untimed(self, *arguments, limit=UNTIMED_LIMIT):
        self.heap = '8g'
        return process.run([self.launcher, *arguments], limit, java_options(self.heap))

    def empty_java(self):
        home = os.environ.get('JAVA_HOME')
        java, javac = (Path(home, 'bin', tool) if home else tool for tool in ('java', 'javac'))
        source = self.work / 'Empty.java'
        source.write_text('class Empty { public static void main(String[] arguments) {} }\n')
        subprocess.run([javac, source], check=True)
        return self.time([java, '-cp', self.work, 'Empty'])

    def product(self, name, hoa=None):
        path = self.work / f'{name}.pg'
        if not path.exists():
            hoa = hoa or required(process.run(self.owl(name), UNTIMED_LIMIT), 'owl').output
            apart(textbook.write_product, self.file(name, 'arena'), hoa, path)
        return path

    def owl(self, name):
        return ['owl', 'ltl2dpa', '-i', self.file(name, 'ltl')]

    def textbook(self, name):
        """Owl and then Oink, with the verdict as output. Building the product is not counted."""
        if not installed('owl', 'oink'):
            return None
        translating = self.time(self.owl(name))
        if translating.timed_out:
            return translating
        game = self.product(name, required(translating, 'owl').output)
        solution = self.scratch('oink.sol')
        solving = self.time(['oink', '--zlk', '-w', '-1', game, solution])
        if solving.timed_out:
            return solving
        required(solving, 'oink')
        with open(solution, encoding='utf-8') as lines:
            winner = next(line for line in lines if line.startswith('0 '))[2]
        return replace(solving, seconds=translating.seconds + solving.seconds,
                       megabytes=max(translating.megabytes, solving.megabytes),
                       output='realizable' if winner == '0' else 'unrealizable')

    def best_oink(self, game, limit):
        """The name and run of the fastest solver. Oink writes no solution, which would double its time."""
        best_name, best, stopped = 'oink', None, []
        for solver in OINK_SOLVERS if installed('oink') else []:
            # A limit is wall time, so it cannot be cut down to another run's processor time.
            run = self.time(['oink', *solver.split(), game], best.seconds if best and not self.cpu else limit)
            if run.timed_out:
                stopped.append(run)
            elif run.status == 0 and (best is None or run.seconds < best.seconds):
                best_name, best = f'`oink {solver}`', run
        if best is None and stopped:
            return f"each of {len(stopped)} of Oink's solvers", min(stopped, key=lambda run: run.seconds)
        return best_name, best

    def ltlsynt(self, name):
        """On the relativised formula, in which the colour is one more output."""
        if not installed('ltlsynt'):
            return None
        inputs = ','.join(re.search(r'inputs (.*)', self.file(name, 'spec').read_text())[1].split())
        run = self.time(['ltlsynt', '--realizability', f'--ins={inputs}', '-F', self.file(name, 'ltl')])
        return run if run.timed_out else required(run, 'ltlsynt')


def java_options(heap):
    return {'MAGPIE_JAVA_OPTIONS': f"{os.environ.get('MAGPIE_JAVA_OPTIONS', '')} -Xmx{heap}".strip()}
