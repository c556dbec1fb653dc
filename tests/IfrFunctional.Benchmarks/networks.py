"""Random networks of 100 events with 40 fuzzy inputs, and their nominal posteriors by pyAgrum.

networks.py write SHAPE SEED   prints a model file with its evidence
networks.py solve FILE         prints each component's chance given that evidence
"""
import itertools
import json
import random
import sys

EVENTS, FUZZY = 100, 40


def tree(causes, reused):
    """Gates take the oldest events that no gate has yet. With the chance `reused`, one takes an earlier event too."""
    waiting, gates = list(range(causes)), []
    while len(waiting) > 1:
        left = EVENTS - causes - len(gates)
        size = len(waiting) if left == 1 else max(2, min(round((len(waiting) - 1) / left + random.random() + 0.5), len(waiting) - left + 1))
        inputs, waiting = waiting[:size], waiting[size:] + [causes + len(gates)]
        again = [random.randrange(causes + len(gates))] if random.random() < reused else []
        gates.append(sorted(set(inputs + again)))
    return causes, gates, [causes + len(gates) - 1], []


def layers():
    """Each layer's gates take three neighbours of the layer below. Half of the last layer has occurred."""
    gates, below = [], list(range(50))
    for size in (24, 16, 10):
        starts = [round(place * (len(below) - 3) / (size - 1)) for place in range(size)]
        first = 50 + len(gates)
        gates += [below[start:start + 3] for start in starts]
        below = list(range(first, first + size))
    return 50, gates, below[::2], below[1::2]


def symptoms():
    """Each symptom has three causes from anywhere. Eight are present and eight absent."""
    return 50, [random.sample(range(50), 3) for _ in range(50)], list(range(92, 100)), list(range(84, 92))


def anywhere():
    """A tree in which every gate takes one more event from anywhere below it."""
    return tree(60, reused=0.5)


SHAPES = {
    "tree": lambda: tree(60, reused=0),
    "shared": lambda: tree(60, reused=0.25),
    "layers": layers,
    "symptoms": symptoms,
    "random": anywhere,
    "parameters": lambda: tree(60, reused=0.1),
}


def gate(names):
    chance = lambda low, high: round(random.uniform(low, high), 3)
    kind = random.choices(["noisy-or", "conditional", "or", "and"], [6, 2 if len(names) <= 3 else 0, 1, 1 if len(names) == 2 else 0])[0]
    if kind == "noisy-or":
        return {kind: {"of": {name: chance(0.3, 0.8) for name in names}, "leak": chance(0.001, 0.01)}}
    if kind == "conditional":
        states = [list(state) for size in range(len(names) + 1) for state in itertools.combinations(names, size)]
        rising = sorted(chance(0.05, 0.8) for _ in states[1:])
        if random.random() < 0.3:
            random.shuffle(rising)
        return {kind: {"of": names, "rows": [{"when": when, "probability": p} for when, p in zip(states, [0.002] + rising)]}}
    return {kind: names}


def fuzzy(value):
    room = min(value, 1 - value)
    low, high, lowest, highest = (round(value + share * room, 6) for share in (-0.3, 0.4, -0.5, 0.7))
    return f"({low}, {value}, {high}; {lowest}, {value}, {highest})"


def write(shape, seed):
    random.seed(seed)
    causes, inputs, occurred, absent = SHAPES[shape]()
    name = lambda event: f"{'c' if event < causes else 'g'}{event}"
    components = {name(event): {"unreliability": round(random.uniform(0.005, 0.08), 4)} for event in range(causes)}
    gates = {name(causes + place): gate([name(event) for event in events]) for place, events in enumerate(inputs)}

    places = [(component, "unreliability") for component in components.values()]
    for body in gates.values():
        places += [(body["noisy-or"]["of"], cause) for cause in body["noisy-or"]["of"]] if "noisy-or" in body else []
        places += [(row, "probability") for row in body["conditional"]["rows"]] if "conditional" in body else []
    for holder, key in random.sample(places, FUZZY - (2 if shape == "parameters" else 0)):
        holder[key] = fuzzy(holder[key])

    # Two parameters each give the chances of four components.
    parameters = {"wear": fuzzy(0.02), "dirt": fuzzy(0.05)} if shape == "parameters" else {}
    crisp = [component for component in components.values() if not isinstance(component["unreliability"], str)]
    for component, parameter in zip(random.sample(crisp, 8), list(parameters) * 4):
        component["unreliability"] = parameter

    given, given_not = [name(event) for event in occurred], [name(event) for event in absent]
    return {"parameters": parameters, "components": components, "gates": gates, "fault-tree": given[-1], "given": given, "given-not": given_not}


def solve(model):
    import pyagrum

    def nominal(value):
        value = model["parameters"].get(value, value)
        return float(value.split(",")[1]) if isinstance(value, str) else value

    def chance(kind, body, occurred):
        if kind == "noisy-or":
            stays_away = 1 - body["leak"]
            for cause in occurred:
                stays_away *= 1 - nominal(body["of"][cause])
            return 1 - stays_away
        if kind == "conditional":
            return next(nominal(row["probability"]) for row in body["rows"] if set(row["when"]) == set(occurred))
        return float(len(occurred) == len(body) if kind == "and" else len(occurred) > 0)

    network = pyagrum.BayesNet()
    for name, component in model["components"].items():
        network.add(name, 2)
        network.cpt(name).fillWith([1 - nominal(component["unreliability"]), nominal(component["unreliability"])])
    for name, definition in model["gates"].items():
        (kind, body), = definition.items()
        causes = list(body if kind in ("and", "or") else body["of"])
        network.add(name, 2)
        for cause in causes:
            network.addArc(cause, name)
        for state in itertools.product((0, 1), repeat=len(causes)):
            p = chance(kind, body, [cause for cause, bit in zip(causes, state) if bit])
            network.cpt(name)[dict(zip(causes, state))] = [1 - p, p]

    inference = pyagrum.LazyPropagation(network)
    inference.setEvidence({name: 1 for name in model["given"]} | {name: 0 for name in model["given-not"]})
    return {name: inference.posterior(name)[1] for name in model["components"]}


command, *arguments = sys.argv[1:]
print(json.dumps(write(arguments[0], int(arguments[1])) if command == "write" else solve(json.load(open(arguments[0]))), indent=1))
