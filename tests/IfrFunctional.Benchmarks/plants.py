"""plants.py KIND model: writes a benchmark's model. plants.py KIND ends: the two ends of its support, by listing each stage's states."""
import itertools
import json
import sys

import numpy as np

STAGES, MACHINES, RELAYS = 40, 5, 1000
RELIABILITY = (0.85, 0.9, 0.95)
RUNS = {"row": 3, "ring": 5}


def machine(kind, stage, place):
    """Its capacity in thousandths of the demand, its rates and its repair times."""
    place = 0 if kind == "counted" else place
    rate = (2 + place / 10) * 1e-4
    return 220 + (70 * stage + 31 * place) % 190, (rate / 2, rate, 2 * rate), (20 + stage, 60 + stage)


def model(kind):
    if kind in RUNS:
        block = {"k": RUNS[kind], "of": ["relay"], "circular": kind == "ring"}
        return {"components": {"relay": {"count": RELAYS, "reliability": str(RELIABILITY)}}, "system": {"consecutive": block}}
    count = MACHINES if kind == "counted" else 1
    names = [[f"machine-{stage}-{place}" for place in range(MACHINES // count)] for stage in range(STAGES)]
    components = {}
    for stage, place in itertools.product(range(STAGES), range(MACHINES // count)):
        capacity, rates, times = machine(kind, stage, place)
        components[names[stage][place]] = {"count": count, "capacity": capacity, "repairable": {"rate": str(rates), "repair-time": times}}
    crews = {f"crew-{stage}": {"serves": own} for stage, own in enumerate(names) if kind == "crews"}
    return {"demand": 1000, "components": components, "crews": crews, "system": {"series": [{"parallel": own} for own in names]}}


def production(kind, end):
    states = list(itertools.product((True, False), repeat=MACHINES))
    reaches = np.ones(1000)
    for stage in range(STAGES):
        machines = [machine(kind, stage, place) for place in range(MACHINES)]
        rates = np.zeros((len(states), len(states)))
        for (number, works), (place, (_, rate, time)) in itertools.product(enumerate(states), enumerate(machines)):
            waits = kind == "crews" and not all(works[:place])
            rates[number, number ^ (1 << (MACHINES - 1 - place))] = rate[end] if works[place] else 0 if waits else 1 / time[end]
        balance = (rates - np.diag(rates.sum(axis=1))).T
        balance[0] = 1
        chances = np.linalg.solve(balance, np.eye(len(states))[0])
        outputs = np.array(states) @ [capacity for capacity, _, _ in machines]
        reaches *= chances @ (outputs[:, None] >= np.arange(1, 1001))
    return reaches.mean()


def consecutive(kind, end):
    """A state is the length of the current run of failures."""
    works, run = RELIABILITY[-1 - end], RUNS[kind]
    step = np.diag([1 - works] * (run - 1), 1)
    step[:, 0] = works
    whole = np.linalg.matrix_power(step, RELAYS)
    return np.trace(whole) if kind == "ring" else whole[0].sum()


name, task = sys.argv[1:]
solve = consecutive if name in RUNS else production
print(json.dumps(model(name), indent=1) if task == "model" else f"{solve(name, -1):.17g} {solve(name, 0):.17g}")
