"""A Galileo tree as one plain Markov chain, which ends only at the top event: whole_chain.py FILE TIME.

Prints the number of states and the unreliability, or only the limit if there are more states than that.
It reads and, or, votes, pand, spare gates, seq and fdep, over exponential and Erlang events.
"""
import re
import sys

import numpy
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import expm_multiply

MOST_STATES = 20_000
SPARE = ("csp", "wsp", "hsp")

events, gates, dependencies, sequences = {}, {}, [], []
for statement in re.sub(r'//.*|"', "", open(sys.argv[1]).read()).split(";"):
    name, *words = statement.split() or [None]
    if name == "toplevel":
        top = words[0]
    elif words and "=" in words[0]:
        given = dict(word.split("=") for word in words)
        events[name] = (float(given["lambda"]), float(given.get("dorm", 1)), int(given.get("phases", 1)))
    elif words and words[0] in ("fdep", "seq"):
        (dependencies if words[0] == "fdep" else sequences).append(words[1:])
    elif words:
        gates[name] = (words[0], words[1:])


def under(name):
    return [node for child in gates.get(name, (None, []))[1] for node in under(child)] + [name]


order = [name for name in dict.fromkeys(node for gate in gates for node in under(gate)) if name in gates]
spares = {spare for kind, inputs in gates.values() if kind in SPARE for spare in inputs[1:]}
waits_in = {event: [spare for spare in spares if event in under(spare)] for event in events}


def fail(event, failed, blocked, taken):
    """Lets one event fail and the gates follow. A pand whose order is broken is blocked."""
    failed.add(event)
    for gate in order:
        kind, inputs = gates[gate]
        down = [child in failed for child in inputs]
        if gate in failed or gate in blocked or not any(down):
            continue
        if kind in SPARE:
            running = [inputs[0]] + [spare for spare in inputs[1:] if taken.get(spare) == gate]
            free = [spare for spare in inputs[1:] if spare not in taken and spare not in failed]
            if all(member in failed for member in running):
                taken.update({free[0]: gate}) if free else failed.add(gate)
        elif kind == "pand" and down != sorted(down, reverse=True):
            blocked.add(gate)
        else:
            needed = 1 if kind == "or" else len(inputs) if kind in ("and", "pand") else int(re.search(r"\d+", kind)[0])
            if sum(down) >= needed:
                failed.add(gate)


def moves(state):
    failed, blocked, taken, stages = state
    for event, (rate, dormancy, phases) in events.items():
        if waits_in[event] and not any(spare in dict(taken) for spare in waits_in[event]):
            rate *= dormancy
        is_held = any(later == event and earlier not in failed for parts in sequences for earlier, later in zip(parts, parts[1:]))
        if event in failed or rate == 0 or is_held:
            continue
        worn = dict(stages)
        worn[event] = worn.get(event, 0) + 1
        after = (set(failed), set(blocked), dict(taken))
        due = [event] if worn[event] == phases else []
        while due:
            fail(due[0], *after)
            due = [unit for trigger, *units in dependencies if trigger in after[0] for unit in units if unit not in after[0]]
        left = frozenset((name, stage) for name, stage in worn.items() if name not in after[0])
        yield (None if top in after[0] else (frozenset(after[0]), frozenset(after[1]), frozenset(after[2].items()), left)), rate


states = [None, (frozenset(),) * 4]
numbers = {state: number for number, state in enumerate(states)}
entries = []
for source, state in enumerate(states):
    if len(states) > MOST_STATES:
        print(MOST_STATES)
        sys.exit()
    for target, rate in moves(state) if state else []:
        if numbers.setdefault(target, len(states)) == len(states):
            states.append(target)
        entries += [(rate, numbers[target], source), (-rate, source, source)]

rates, rows, columns = zip(*entries)
generator = coo_matrix((rates, (rows, columns)), shape=(len(states), len(states))).tocsc()
start = numpy.zeros(len(states))
start[1] = 1
print(len(states), float(expm_multiply(generator * float(sys.argv[2]), start)[0]))
