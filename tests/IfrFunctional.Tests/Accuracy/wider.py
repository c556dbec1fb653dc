"""Writes wider.json: as reference.py, for β-cuts, heights, δ, fuzzy shapes, several parameters at once, and chains."""
import itertools

from mpmath import binomial, exp, expm, expm1, factorial, gamma, matrix, mp, mpf, quad

from reference import add, between, chance, end, extremes, names, rng, save, structure, triangle

HALF = mpf("0.5")


def general(low, high):
    """A number of the most general form, as text, with its α-cut and its β-cut at 0.5."""
    outer_a, a, outer_b, b, c, outer_c, d, outer_d = corners = sorted(between(low, high) for _ in range(8))
    mu, nu, delta = rng.choice([("0.7", "0.2", "2"), ("0.6", "0.04", "0.5"), ("0.9", "0.4", "3"), ("1", "0", "0.2")])
    text = f"<({a}, {b}, {c}, {d}; {outer_a}, {outer_b}, {outer_c}, {outer_d}); {mu}, {nu}; {delta}>"
    outer_a, a, outer_b, b, c, outer_c, d, outer_d = (end(corner, 0) for corner in corners)
    mu, nu, delta = mpf(mu), mpf(nu), mpf(delta)
    s, r = (HALF / mu) ** delta, (HALF**delta - nu**delta) / (1 - nu**delta)
    alpha = [a + (b - a) * s, d - (d - c) * s]
    beta = [outer_b - (outer_b - outer_a) * r, outer_c + (outer_d - outer_c) * r]
    return text, {"cut": alpha, "beta": beta}


def ends(corners):
    return [end(corners, upper) for upper in (0, 1)]


def decay(hazard):
    return exp(-hazard), -expm1(-hazard)


def range_over(f, box):
    """From the best points of a grid, along one side at a time."""
    grid = sorted(itertools.product(*[[low + (high - low) * i / 3 for i in range(4)] for low, high in box]), key=f)
    found = []
    for sign, starts in ((-1, grid[:2]), (1, grid[-2:])):
        found.append(sign * max(sign * climb(f, box, list(start), sign) for start in starts))
    return found


def climb(f, box, point, sign):
    best, step = sign * f(point), mpf(1) / 6
    while step > 1e-7:
        moves = (point[:i] + [min(high, max(low, point[i] + way * step * (high - low)))] + point[i + 1:] for i, (low, high) in enumerate(box) for way in (-1, 1))
        value, moved = max((sign * f(move), move) for move in moves if move != point)
        best, point, step = (value, moved, step) if value > best else (best, point, step / 2)
    return sign * best


for _ in range(6):
    system, states = structure(names)

    drawn, t = {n: general(1e-9, 0.3) for n in names}, between(0.1, 30)
    parts = {n: {"unreliability": text} if n in "ab" else {"exponential": {"rate": text}} for n, (text, _) in drawn.items()}
    for pick, name in (("cut", "α-cuts, with heights and δ ≠ 1"), ("beta", "β-cuts, with heights and δ ≠ 1")):
        at = lambda u: {n: (1 - cuts[pick][u], cuts[pick][u]) if n in "ab" else decay(cuts[pick][u] * end(t, 0)) for n, (_, cuts) in drawn.items()}
        add(name, f"--measure unreliability --time {t}", parts, system, [chance(states, at(u), False) for u in (0, 1)], pick)

    lives, t = {n: {"weibull": {"shape": triangle(0.8, 3), "scale": triangle(50, 300)}} for n in names}, between(10, 300)
    hazards = {n: [(end(t, 0) / s) ** k for k in ends(c["weibull"]["shape"]) for s in ends(c["weibull"]["scale"])] for n, c in lives.items()}
    values = [chance(states, {n: decay(pick(h)) for n, h in hazards.items()}, False) for pick in (min, max)]
    add("probability, fuzzy shapes", f"--measure unreliability --time {t}", lives, system, values)

    count, shape, scale = rng.randint(1, 3), triangle(1.5, 4), triangle(50, 300)
    mean = lambda k: gamma(1 + 1 / k) * sum((-1) ** (j + 1) * binomial(count, j) * j ** (-1 / k) for j in range(1, count + 1))
    values = [m * s for m, s in zip(extremes(mean, *ends(shape)), ends(scale))]
    add("MTTF, fuzzy shapes", "--measure mttf", {"u": {"count": count, "weibull": {"shape": shape, "scale": scale}}}, {"parallel": ["u"]}, values)

    t = between(5, 100)
    rates = {n: [float(f"{peak * factor / t:.3g}") for peak in [between(0.4, 1.6)] for factor in (0.6, 1, 1.5)] for n in names}
    parts, box, time = {n: {"exponential": {"rate": r}} for n, r in rates.items()}, [ends(r) for r in rates.values()], end(t, 0)
    units = lambda point, when: {n: decay(rate * when) for n, rate in zip(names, point)}

    def hazard(point):
        now = units(point, time)
        critical = lambda n: chance(states, {**now, n: (1, 0)}, True) - chance(states, {**now, n: (0, 1)}, True)
        return sum(rate * now[n][0] * critical(n) for n, rate in zip(names, point)) / chance(states, now, True)

    window = lambda point: chance(states, units(point, 2 * time), False) - chance(states, units(point, time), False)
    add("hazard, four parameters", f"--measure hazard --time {t}", parts, system, range_over(hazard, box))
    add("between, four parameters", f"--measure between --between {t},{2 * t}", parts, system, range_over(window, box))

    moves = [("new", "worn", between(1e-5, 1e-2)), ("worn", "down", between(1e-4, 1e-1)), ("worn", "new", between(1e-3, 1)), ("down", "new", between(1e-2, 1))]
    generator, order, t = matrix(3, 3), ["new", "worn", "down"], between(1, 1e4)
    for source, target, rate in moves:
        generator[order.index(source), order.index(target)] += end(rate, 0)
        generator[order.index(source), order.index(source)] -= end(rate, 0)
    chain = {"markov": {"start": "new", "up": ["new", "worn"], "transitions": [{"from": a, "to": b, "rate": r} for a, b, r in moves]}}
    add("chains", f"--measure unavailability --time {t}", {"u": chain}, "u", [expm(generator * end(t, 0))[0, 2]] * 2)

    count, rate, t = rng.randint(2, 5), triangle(1e-6, 1e-2), between(10, 1000)
    worn_out = lambda x: exp(-x) * mp.nsum(lambda j: x**j / factorial(j), [count, mp.inf])
    spares = {"u": {"count": count, "exponential": {"rate": rate}}}
    add("chains", f"--measure unreliability --time {t}", spares, {"standby": {"of": ["u"]}}, [worn_out(r * end(t, 0)) for r in ends(rate)])

    count, rate = rng.randint(1, 3), triangle(1e-8, 1e-4)
    pfd = lambda r: quad(lambda share: decay(r * 8760 * share)[1] ** count, [0, 1])
    tested = {"u": {"count": count, "tested": {"rate": rate, "interval": 8760}}}
    add("mean over proof tests", "--measure pfd --time 26280", tested, {"parallel": ["u"]}, [pfd(r) for r in ends(rate)])

save("wider.json")
