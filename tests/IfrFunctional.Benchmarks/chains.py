"""The chains of Chains.cs in SciPy, solved at the corners of each distinct cut of 11 α-levels and 11 β-levels.

Usage: chains.py CASE. Prints the outer support, and the processor seconds that solving took, without the imports.
Corners give the true range only where a measure is monotone, as these are. Ten unlike units get only their best and worst corner.
"""
import itertools
import sys
import time

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import spsolve

LEVELS = np.linspace(0, 1, 11)
PLACES, WEIGHTS = np.polynomial.legendre.leggauss(7)


def cuts(*numbers):
    """Each number is (outer low, low, core low, core high, high, outer high). The outer support comes first."""
    def box(share, low, high):
        return tuple((n[2] + share * (n[low] - n[2]), n[3] + share * (n[high] - n[3])) for n in numbers)
    return list(dict.fromkeys(box(share, *feet) for feet in [(0, 5), (1, 4)] for share in LEVELS[::-1]))


def triangle(low, peak, high, outer_low=None, outer_high=None):
    return outer_low or low, low, peak, peak, high, outer_high or high


def interval(low, high):
    return low, low, low, high, high, high


def generator(states, moves):
    q = np.zeros((states, states))
    for source, target, rate in moves:
        q[source, target] += rate
    return q - np.diag(q.sum(axis=1))


def steady(q):
    """With the first state's weight fixed at 1, the balance equations of the others give theirs."""
    solve = spsolve if sparse.issparse(q) else linalg.solve
    first = q[[0], 1:].toarray().ravel() if sparse.issparse(q) else q[0, 1:]
    weights = np.concatenate([[1], solve(q[1:, 1:].T, -first)])
    return weights / weights.sum()


def like_group(n, k, rate, repair_time, dormancy, switch, crews):
    moves = []
    for failed in range(n + 1):
        running = min(k, n - failed)
        waiting = n - failed - running
        moves += [(failed, failed + 1, waiting * rate * dormancy)] if waiting else []
        for missed in range(waiting + 1 if running else 0):
            moves.append((failed, failed + 1 + missed, running * rate * (1 - switch) ** missed * (switch if missed < waiting else 1)))
        moves += [(failed, failed - 1, min(failed, crews) / repair_time)] if failed else []
    return steady(generator(n + 1, moves))[n - k + 1:].sum()


def tested(detected, undetected, coverage, repair_time, halves, offsets, pieces):
    """The unavailability at each offset in each half year. The states are working, under repair, hidden and never found."""
    q = generator(4, [(0, 1, detected), (0, 2, undetected * coverage), (0, 3, undetected * (1 - coverage)), (1, 0, 1 / repair_time)])
    down, step = linalg.expm(q * offsets[:, None, None])[:, :, 1:].sum(axis=2), linalg.expm(q * 4380)
    chances, rows = np.array([1.0, 0, 0, 0]), []
    for piece in range(1, pieces + 1):
        rows.append(down @ chances)
        chances = chances @ step
        if piece % halves == 0:
            chances = np.array([chances[0], chances[1] + chances[2], 0, chances[3]])
    return np.array(rows)


def safety_function(years):
    edges = np.array([0, 32, 256, 2048, 4380])
    offsets = (edges[:-1, None] + np.diff(edges)[:, None] * (PLACES + 1) / 2).ravel()
    weights = (np.diff(edges)[:, None] * WEIGHTS / 2).ravel() / 4380

    def pfd(sensor, valve, beta):
        def unit(detected, undetected, coverage, repair_time, halves):
            return tested(detected, undetected, coverage, repair_time, halves, offsets, 2 * years)
        one = unit(sensor * 0.9 * 0.9, sensor * 0.1 * 0.8, 1, 8, 2)
        works = (1 - 3 * one ** 2 + 2 * one ** 3) * (1 - unit(sensor * 0.9 * 0.1, sensor * 0.1 * 0.2, 1, 8, 2))
        works *= 1 - unit(5e-7 * 0.99, 5e-7 * 0.01, 1, 8, 4)
        works *= (1 - unit(0, valve * (1 - beta), 0.95, 24, 1) ** 2) * (1 - unit(0, valve * beta, 0.95, 24, 1))
        return ((1 - works) @ weights).mean()
    return pfd, cuts(triangle(1e-6, 2.5e-6, 5e-6), triangle(1e-6, 2.5e-6, 6e-6, 0.5e-6, 9e-6), interval(0.05, 0.1))


def pumps(rate, repair_time, switch):
    feeder = 4 * 0.5 / 8760 / (1 + 4 * 0.5 / 8760)
    return (1 - like_group(3, 2, rate, repair_time, 0.2, switch, 1)) * (1 - feeder ** 2)


def cold_spare(main, spare):
    return linalg.expm(generator(3, [(0, 1, 0.9 * main), (0, 2, 0.1 * main), (1, 2, spare)]))[0, :2].sum()


def drives(wear, mending):
    return 1 - steady(generator(3, [(0, 1, wear), (1, 2, 3 * wear), (1, 0, mending), (2, 0, 0.05)]))[2] ** 2


def unlike(*rates):
    """Eight of ten must work, all run, and one crew repairs the first that has failed. Bit i of a state is unit i."""
    states = np.arange(1024)
    moves = []
    for i, rate in enumerate(rates):
        sound, first = states[states >> i & 1 == 0], states[states & (2 << i) - 1 == 1 << i]
        moves += [(sound, sound | 1 << i, np.full(len(sound), rate)), (first, first ^ 1 << i, np.full(len(first), 1 / (8 + i)))]
    sources, targets, values = (np.concatenate(column) for column in zip(*moves))
    q = sparse.csr_array((values, (sources, targets)))
    chances = steady(sparse.csr_array(q - sparse.diags(q.sum(axis=1))))
    return chances[[state.bit_count() <= 2 for state in range(1024)]].sum()


CASES = {
    "safety-function": lambda: safety_function(4),
    "twenty-years": lambda: safety_function(20),
    "pump-standby": lambda: (pumps, cuts(triangle(0.5e-3, 1e-3, 2e-3, 0.3e-3, 3e-3), interval(16, 32), interval(0.97, 0.99))),
    "cold-spare": lambda: (cold_spare, cuts(triangle(0.8, 1, 1.5), triangle(1.5, 2, 3, 1, 4))),
    "degrading-drive": lambda: (drives, cuts(triangle(1e-3, 2e-3, 4e-3), interval(0.005, 0.02))),
    "like": lambda: (lambda rate, time: 1 - like_group(200, 195, rate, time, 1, 1, 2), cuts(triangle(1e-4, 2e-4, 4e-4, 5e-5, 5e-4), interval(6, 10))),
    "unlike": lambda: (unlike, cuts(*[triangle(1e-4 * i, 2e-4 * i, 4e-4 * i, 5e-5 * i, 5e-4 * i) for i in range(1, 11)])),
}

began = time.process_time()
measure, boxes = CASES[sys.argv[1]]()
values = [[measure(*corner) for corner in set(zip(*box) if len(box) > 3 else itertools.product(*box))] for box in boxes]
print(min(values[0]), max(values[0]), time.process_time() - began)
