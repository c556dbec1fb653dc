"""Writes reference.json: seeded models with the ends of their α = 0.5 cuts, by listing every state in 50-digit arithmetic.

It shares no code with the library. Run it from this folder with mpmath installed.
"""
import itertools
import json
import random

from mpmath import betainc, diff, erfc, exp, expm1, findroot, gammainc, log, mp, mpf, quad, sqrt

mp.dps = 50
rng = random.Random(1)
cases = []


def between(low, high):
    return float(f"{low * (high / low) ** rng.random():.3g}")


def triangle(low, high):
    peak = between(low, high)
    return [float(f"{peak * factor:.3g}") for factor in (rng.uniform(0.4, 0.9), 1, rng.uniform(1.1, 1.9))]


def end(corners, upper, level=mpf("0.5")):
    """An end of the cut of a triangle, or a crisp value."""
    if not isinstance(corners, list):
        return mpf(str(corners))
    foot, peak = mpf(str(corners[2 if upper else 0])), mpf(str(corners[1]))
    return foot + (peak - foot) * level


def structure(names):
    """Votes that share units, and the states in which they work."""
    groups = [(rng.randint(1, 3), rng.sample(names, 3)) for _ in range(3)]
    k = rng.randint(1, 3)
    block = {"at-least": {"k": k, "of": [{"at-least": {"k": need, "of": of}} for need, of in groups]}}
    states = [dict(zip(names, bits)) for bits in itertools.product((0, 1), repeat=len(names))]
    return block, [(s, sum(sum(s[n] for n in of) >= need for need, of in groups) >= k) for s in states]


def chance(states, units, works):
    """Units are pairs of the chances of working and of having failed."""
    return mp.fsum(mp.fprod(units[n][1 - up] for n, up in state.items()) for state, ok in states if ok == works)


def lifetime(fuzzy):
    size = triangle if fuzzy else between
    return rng.choice([
        {"exponential": {"rate": size(1e-4, 1e-1)}},
        {"weibull": {"shape": between(0.5, 5), "scale": size(20, 2000)}},
        {"rayleigh": {"scale": size(20, 2000)}},
        {"lognormal": {"median": size(20, 2000), "sigma": between(0.3, 1.5)}},
    ])


def survival(component, t, better, value=None):
    (kind, p), = component.items()
    size = value or end(p.get("rate") or p.get("scale") or p["median"], better != (kind == "exponential"))
    if kind == "lognormal":
        z = log(t / size) / end(p["sigma"], 0) / sqrt(2)
        return erfc(z) / 2, erfc(-z) / 2
    h = size * t if kind == "exponential" else (t / size) ** 2 / 2 if kind == "rayleigh" else (t / size) ** end(p["shape"], 0)
    return exp(-h), -expm1(-h)


def extremes(f, low, high):
    """A grid, then golden sections around its best points."""
    points = [low + (high - low) * i / 24 for i in range(25)]
    values = [f(x) for x in points]
    found = []
    for sign in (-1, 1):
        i = max(range(25), key=lambda j: sign * values[j])
        a, b = points[max(i - 1, 0)], points[min(i + 1, 24)]
        for _ in range(45 if 0 < i < 24 or sign * f(points[i] + (1 if i == 0 else -1) * (high - low) / 10**9) > sign * values[i] else 0):
            x, y = b - (b - a) * mpf("0.618"), a + (b - a) * mpf("0.618")
            a, b = (a, y) if sign * f(x) > sign * f(y) else (x, b)
        found.append(sign * max(sign * values[i], sign * f((a + b) / 2)))
    return found


def root(f, low, high):
    """Of a function that falls through 0."""
    for _ in range(25):
        middle = sqrt(low * high)
        low, high = (middle, high) if f(middle) > 0 else (low, middle)
    return findroot(f, (low, high), solver="anderson")


def add(name, options, components, system, values, pick="cut"):
    model = {"components": components, "system": system}
    cases.append({"name": name, "options": options, "pick": pick, "values": [mp.nstr(v, 25) for v in values], "model": model})


def save(path):
    with open(path, "w", encoding="utf-8") as file:
        file.write("[\n" + ",\n".join(json.dumps(case, ensure_ascii=False) for case in cases) + "\n]\n")


names = list("abcd")
if __name__ == "__main__":
    for _ in range(12):
        system, states = structure(names)

        fixed = {n: {"unreliability": triangle(1e-15, 0.4)} for n in names}
        at = lambda upper, level=mpf("0.5"): {n: (1 - end(c["unreliability"], upper, level), end(c["unreliability"], upper, level)) for n, c in fixed.items()}
        add("probability, fixed units", "--measure unreliability", fixed, system, [chance(states, at(u), False) for u in (0, 1)])
        add("probability, fixed units", "--measure reliability", fixed, system, [chance(states, at(u), True) for u in (1, 0)])
        scale = chance(states, at(0), False)
        mean = scale * quad(lambda s: sum(chance(states, at(u, s), False) for u in (0, 1)) / 2 / scale, [0, 1], method="gauss-legendre")
        add("expected value", "--measure unreliability", fixed, system, [mean], "expected")

        lives, t = {n: lifetime(True) for n in names}, between(0.01, 300)
        works = lambda time, better, ok=True: chance(states, {n: survival(c, time, better) for n, c in lives.items()}, ok)
        add("probability, lifetimes", f"--measure reliability --time {t}", lives, system, [works(end(t, 0), b) for b in (False, True)])
        add("probability, lifetimes", f"--measure unreliability --time {t}", lives, system, [works(end(t, 0), b, False) for b in (True, False)])
        means = [quad(lambda u: works(exp(u), b) * exp(u), [-120, -40, -10, *range(-2, 18), 22, 30], method="gauss-legendre", maxdegree=4) for b in (False, True)]
        add("MTTF", "--measure mttf", lives, system, means)
        add("life", "--measure life --life-at 0.9", lives, system, [root(lambda x: works(x, b) - mpf("0.9"), mpf("1e-9"), mpf("1e9")) for b in (False, True)])

        mixed, t = {n: lifetime(False) for n in names}, between(5, 100)
        mixed["a"] = {"exponential": {"rate": [float(f"{f / t:.3g}") for f in (0.05, 0.8, 6)]}}
        box = [end(mixed["a"]["exponential"]["rate"], u) for u in (0, 1)]
        given = lambda time, rate, ok: chance(states, {n: survival(c, time, True, rate if n == "a" else None) for n, c in mixed.items()}, ok)
        hazard = lambda rate: diff(lambda x: given(x, rate, False), end(t, 0)) / given(end(t, 0), rate, True)
        add("hazard, searched", f"--measure hazard --time {t}", mixed, system, extremes(hazard, *box))
        window = lambda rate: given(end(2 * t, 0), rate, False) - given(end(t, 0), rate, False)
        add("between, searched", f"--measure between --between {t},{2 * t}", mixed, system, extremes(window, *box))

        repaired, t = {n: {"repairable": {"rate": triangle(1e-9, 1e-2), "repair-time": triangle(1, 100)}} for n in names}, between(0.1, 500)

        def down(p, upper):
            rate, total = end(p["rate"], upper), end(p["rate"], upper) + 1 / end(p["repair-time"], upper)
            q = -rate / total * expm1(-total * end(t, 0))
            return 1 - q, q

        ends = [chance(states, {n: down(c["repairable"], u) for n, c in repaired.items()}, False) for u in (0, 1)]
        add("availability", f"--measure unavailability --time {t}", repaired, system, ends)

        size, tail = rng.randint(3, 200), between(1e-6, 0.1)
        quantile = root(lambda x: betainc(mpf(size - 1) / 2, 0.5, 0, (size - 1) / (size - 1 + x * x), regularized=True) / 2 - end(tail, 0), mpf(1), mpf(2000))
        sample = {"u": {"reliability": {"sample": {"size": size, "mean": 0.5, "sd": 0.0005}, "tails": [tail, tail]}}}
        add("Student's t", "--measure reliability", sample, "u", [mpf("0.5") + s * quantile * mpf("0.0005") / sqrt(size) / 2 for s in (-1, 1)])

        count = rng.randint(1, 60)
        half = lambda events, mass: root(lambda x: mass - gammainc(events, 0, x, regularized=True), mpf("1e-6"), mpf(500))
        test = {"u": {"exponential": {"rate": {"failures": count, "exposure": 1000, "confidence": 0.98}}}}
        add("χ²", "--measure hazard --time 1", test, "u", [(count + half(e, mpf(m))) / 2000 for e, m in ((count, "0.01"), (count + 1, "0.99"))])

    save("reference.json")
