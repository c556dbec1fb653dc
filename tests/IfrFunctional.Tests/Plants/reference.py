"""The expected values of TiedUnitTests, from whole chains and closed forms. It needs SciPy."""
import itertools

import numpy as np
from scipy import integrate, linalg


def steady(rates):
    balance = (rates - np.diag(rates.sum(axis=1))).T
    balance[0] = 1
    return np.linalg.solve(balance, np.eye(len(rates))[0])


def trains(pump_rate):
    """Three trains of a pump and a motor, at 50% each. One fitter serves the pumps."""
    states = list(itertools.product((1, 0), repeat=6))
    rates = np.zeros((64, 64))
    for (number, works), unit in itertools.product(enumerate(states), range(6)):
        failure, repair = (pump_rate, 0.1 if all(works[:unit]) else 0) if unit < 3 else (0.005, 0.25)
        rates[number, number ^ (32 >> unit)] = failure if works[unit] else repair
    output = np.array([min(1, 0.5 * sum(works[i] * works[i + 3] for i in range(3))) for works in states])
    chances, up = steady(rates), output == 1
    frequency = chances[up] @ rates[np.ix_(up, ~up)].sum(axis=1)
    generator = (rates - np.diag(rates.sum(axis=1)))[np.ix_(up, up)]
    return dict(production=chances @ output, availability=chances[up].sum(), frequency=frequency,
                mdt=chances[~up].sum() / frequency, mttf=np.linalg.solve(-generator, np.ones(up.sum()))[0])


def ageing(scale):
    """A blade that wears from 100% to 60% and fails, in parallel with a Weibull booster of 50%."""
    def blade(t):
        return linalg.expm(np.array([[-0.02, 0.02, 0], [0, -0.01, 0.01], [0, 0, 0]]) * t)[0]

    def booster(t):
        return np.exp(-(t / scale) ** 2)

    def works(t):
        return blade(t)[0] + blade(t)[1] * booster(t)

    new, worn, failed = blade(50)
    slope = (works(50 + 1e-3) - works(50 - 1e-3)) / 2e-3
    return dict(production=new + worn * (0.6 + 0.4 * booster(50)) + failed * 0.5 * booster(50), reliability=works(50),
                hazard=-slope / works(50), mttf=integrate.quad(works, 0, 3000, epsabs=1e-11, limit=200)[0])


def spare_with_fitter():
    """A cold pair of pumps, in series with a fan that the one fitter serves first. A state is (pumps down, fan down)."""
    states = list(itertools.product(range(3), range(2)))
    rates = np.zeros((6, 6))
    for number, (pumps, fan) in enumerate(states):
        rates[number, number ^ 1] = 0.25 if fan else 0.005
        if pumps < 2:
            rates[number, number + 2] = 0.01
        if pumps and not fan:
            rates[number, number - 2] = 0.1
    chances = steady(rates)
    return dict(system=1 - chances[0] - chances[2], pumps=chances[4:].sum())


for title, values in [("trains, 0.01", trains(0.01)), ("trains, 0.02", trains(0.02)), ("ageing, 80", ageing(80)),
                      ("ageing, 120", ageing(120)), ("spare", spare_with_fitter())]:
    print(title, {name: float(f"{value:.12g}") for name, value in values.items()})
