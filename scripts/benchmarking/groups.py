"""What is measured."""
import re
from functools import lru_cache
from typing import Callable, List, NamedTuple

from . import answers, families
from .bench import installed
from .table import Answer, Row

# Most of Oink's solvers stall on some game, so each is stopped at this multiple of Magpie's time.
OINK_PATIENCE = 4


@lru_cache(None)
def decide(bench, name):
    return bench.magpie('solve', '--realizability', *bench.problem(name))


@lru_cache(None)
def optimise(bench, name):
    """Over signals the controller is a circuit, which need not list its states."""
    over_signals = families.is_over_signals(name)
    strategy = bench.scratch('strategy.aag' if over_signals else 'strategy.json')
    run = bench.magpie('synth' if over_signals else 'solve', *bench.problem(name), '--optimize', 'min-max', '--json',
                       '-o', strategy)
    answer = answers.with_strategy(answers.optimum(run, name), run, bench, name, strategy)
    if over_signals and answer.given:
        answer = answer.noting(f'{answers.circuit_size(strategy.read_text())} gates and latches')
    return run, answer


def start_up(bench, name):
    """a tiny game against an empty Java program"""
    run, empty = bench.magpie('solve', *bench.problem(name)), bench.empty_java()
    return Row('`solve`', name, run, answers.of_instance(run, name), 'empty Java program', empty)


def textbook(bench, name):
    """the verdict against the textbook pipeline"""
    run, peer = decide(bench, name), bench.textbook(name)
    return Row('`solve --realizability`', name, run, answers.of_instance(run, name, peer), 'Owl and Oink', peer)


def verdict(bench, name):
    """the verdict on games that no patrol wins"""
    run = decide(bench, name)
    return Row('`solve --realizability`', name, run, answers.of_instance(run, name))


def prompt(bench, pair):
    """the verdict under a prompt assumption against that under a plain one"""
    base, name = pair.split('/')
    plain, run = decide(bench, base), decide(bench, name)
    answer = answers.worst(answers.of_instance(run, name), answers.of_instance(plain, base))
    return Row('`solve --realizability`', name, run, answer, base, plain)


@lru_cache(None)
def write_controller(bench, name, heap):
    strategy = bench.scratch('strategy.json')
    run = bench.magpie('solve', *bench.problem(name), '-o', strategy, heap=heap)
    answer = answers.with_strategy(answers.of_instance(run, name), run, bench, name, strategy)
    states = re.search(r'\d+ memory states?', run.output)
    return run, answer.noting(states[0]) if states and answer.given else answer


def controller(bench, name):
    """writing the controller against the verdict alone"""
    (run, answer), alone = write_controller(bench, name, '4g'), decide(bench, name)
    return Row('`solve -o`', name, run, answers.worst(answer, answers.of_instance(alone, name)), 'the verdict alone', alone)


def in_heap(bench, name, gigabytes):
    run, answer = write_controller(bench, name, f'{gigabytes}g')
    return Row(f'`solve -o`, {gigabytes} GB heap', name, run, answer)


def large(bench, name):
    """large games in a 4 GB heap"""
    return in_heap(bench, name, 4)


def frugal(bench, name):
    """a large game in a 1 GB heap"""
    return in_heap(bench, name, 1)


def growth(bench, pair):
    """time and memory on ten times the arena"""
    base, name = pair.split('/')
    before, run = (bench.magpie('solve', *bench.problem(each)) for each in (base, name))
    answer = answers.worst(answers.of_instance(run, name), answers.of_instance(before, base))
    return Row('`solve`', name, run, answer, base, before)


def optimum(bench, name):
    """the least bound"""
    run, answer = optimise(bench, name)
    return Row('`--optimize`', name, run, answer)


def pareto(bench, name):
    """the front of time against energy"""
    run = bench.magpie('solve', *bench.problem(name), '--pareto', '--json')
    return Row('`--pareto`', name, run, answers.front(run, name))


def variant(bench, pair):
    """the least bound against that of a game without the weather, or with small costs"""
    base, name = pair.split('/')
    (cheap, cheap_answer), (run, answer) = optimise(bench, base), optimise(bench, name)
    return Row('`--optimize`', name, run, answers.worst(answer, cheap_answer), base, cheap)


def check(bench, pair):
    """model checking ten times the system in a 2 GB heap"""
    base, name = pair.split('/')
    before, run = (bench.magpie('check', *bench.problem(each), heap='2g') for each in (base, name))
    answer = answers.worst(answers.of_instance(run, name), answers.of_instance(before, base))
    return Row('`check`', name, run, answer, base, before)


def ldl(bench, name):
    """a specification spelled in LDL against the same in LTL"""
    plain = bench.magpie('solve', *bench.problem(name))
    run = bench.magpie('solve', bench.file(name, 'arena'), bench.file(name, 'ldl.spec'))
    answer = answers.worst(answers.of_instance(run, name), answers.of_instance(plain, name))
    return Row('`solve`, in LDL', name, run, answer, 'in LTL', plain)


def arbiter(bench, name):
    """synthesis over signals against ltlsynt on the relativised formula"""
    strategy = bench.scratch('strategy.json')
    run, peer = bench.magpie('synth', *bench.problem(name), '-o', strategy), bench.ltlsynt(name)
    answer = answers.with_strategy(answers.of_instance(run, name), run, bench, name, strategy)
    return Row('`synth -o`', name, run, answer, '`ltlsynt --realizability`', peer)


def parity(bench, name):
    """random parity games and textbook products against the best of several of Oink's solvers"""
    is_random = name.startswith('random-')
    label = name if is_random else f'product of {name}'
    if not is_random and not installed('owl'):
        return Row('`parity`', label, None, Answer('needs owl'))
    game = bench.file(name, 'pg') if is_random else bench.product(name)
    solution = bench.scratch('magpie.sol')
    run = bench.magpie('parity', game, '-o', solution)
    solver, peer = bench.best_oink(game, bench.limit if bench.cpu else min(bench.limit, OINK_PATIENCE * run.seconds))
    answer = answers.parity_solution(run, game, solution, bench.limit)
    return Row('`parity`', label, run, answer, solver, peer)


class Group(NamedTuple):
    measure: Callable
    families: List[str]
    instances: List[str]
    quick: List[str]


def group(measure, families, instances, quick):
    return Group(measure, families.split(), instances.split(), quick.split())


GRIDS = 'courier fleet dear'
ARENAS = GRIDS + ' parity'
HINDERED = 'duty storm tempest siege gale truce depot charged'
BOUNDED = f'{GRIDS} {HINDERED} arbiter lift'

GROUPS = {
    'verdict': group(verdict, f'{ARENAS} {HINDERED}', 'duty-20-6 duty-20-10 siege-20-5 siege-20-8 gale-20-6', 'siege-4-2'),
    'prompt': group(prompt, HINDERED, 'siege-20-4/truce-20-4', 'siege-4-2/truce-4-2'),
    'optimum': group(optimum, BOUNDED,
                     'duty-20-4 siege-20-4 depot-7-5 depot-11-8 courier-20-3 courier-20-4 courier-20-5 '
                     'arbiter-8 arbiter-10 arbiter-14 arbiter-24 lift-4 lift-5 lift-8 lift-12', 'courier-6-2 arbiter-3'),
    'weather': group(variant, BOUNDED, 'courier-20-2/storm-20-2 courier-20-3/storm-20-3 duty-20-2/siege-20-2',
                     'courier-6-2/storm-6-2'),
    'dear': group(variant, BOUNDED, 'courier-20-2/dear-20-2 storm-20-2/tempest-20-2', 'courier-6-2/dear-6-2'),
    'pareto': group(pareto, 'fleet depot charged', 'depot-5-4 depot-7-5 charged-5-4', 'depot-3-3'),
    'controller': group(controller, f'{ARENAS} {HINDERED}', 'duty-20-6 courier-160-2', 'courier-6-2'),
    'start-up': group(start_up, ARENAS, 'courier-2-1', 'courier-2-1'),
    'small': group(textbook, ARENAS, 'courier-20-3 fleet-6-2 parity-1000-2', 'parity-100-1'),
    'textbook': group(textbook, ARENAS, 'courier-20-4 fleet-20-2 courier-160-2', 'courier-6-2'),
    'frugal': group(frugal, ARENAS, 'courier-160-2', 'courier-6-2'),
    'large': group(large, f'{ARENAS} {HINDERED}', 'courier-20-6 fleet-20-3 parity-10000-4 parity-100000-2 courier-500-2',
                   'fleet-4-2'),
    'growth': group(growth, ARENAS, 'courier-160-2/courier-500-2', 'courier-4-2/courier-12-2'),
    'check': group(check, 'server', 'server-100000/server-1000000', 'server-100/server-1000'),
    'ldl': group(ldl, GRIDS, 'courier-20-3 courier-20-4 courier-160-2', 'courier-6-2'),
    'arbiter': group(arbiter, 'arbiter', 'arbiter-6 arbiter-7', 'arbiter-3'),
    # Oink's reader takes time quadratic in the number of priorities, so with more it never gets to solve.
    'parity': group(parity, ARENAS + ' random',
                    'random-1000000-4-3 random-1000000-1000-3 random-1000000-1000-20 '
                    'courier-20-4 fleet-20-2 courier-160-2', 'random-1000-1000-3 courier-6-2'),
}
