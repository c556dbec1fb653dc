using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// The range of a system's chance of working for the decimals that were typed, in fractions, with every corner tried.
/// </summary>
internal static class ExactSystem
{
    public static (Rational Least, Rational Greatest) Range(Block system, Level level, double time)
    {
        var states = new States(system);
        var names = system.Components().Select(component => component.Name).ToList();
        var ends = system.Components().Select(component => EndsOf(component.Behaviour, level, Rational.Typed(time)));
        var values = Corners([.. ends])
            .Select(chances =>
                Works(states, [.. states.Units.Select(unit => chances[names.IndexOf(unit.Component.Name)])], 0, 0))
            .ToList();
        return (values.Min(), values.Max());
    }

    private static IEnumerable<Rational[]> Corners(Rational[][] sides) =>
        sides is [var first, .. var rest]
            ? Corners(rest).SelectMany(corner => first.Select(Rational[] (end) => [end, .. corner]))
            :
            [
                [],
            ];

    private static Rational Works(States states, Rational[] units, int next, int state)
    {
        if (next == units.Length)
            return states.Works(state) ? 1 : 0;
        var ifFailed = Works(states, units, next + 1, state);
        var ifWorks = Works(states, units, next + 1, state | (1 << next));
        return (units[next] * ifWorks) + ((1 - units[next]) * ifFailed);
    }

    private static Rational[] EndsOf(Behaviour unit, Level level, Rational time)
    {
        var box = unit.Parameters.Select(number => Cut(new(number), level));
        Rational[] chances = [.. Corners([.. box]).Select(point => Chance(unit, point[0], point[^1], time))];
        return chances.Length == 1 ? chances : [chances.Min(), chances.Max()];
    }

    private static Rational[] Cut(FuzzyNumber number, Level level)
    {
        var (a, b, c, d) = level.IsAlpha ? number.Inner() : number.Outer();
        if (a == d)
            return [Rational.Typed(a)];

        Rational Power(Rational grade) => Rational.Pow(grade, Rational.Typed(number.Heights.Delta));
        var (value, mu, nu) = (
            Rational.Typed(level.Value),
            Rational.Typed(number.Heights.Mu),
            Rational.Typed(number.Heights.Nu));
        var fromFoot = level.IsAlpha ? Power(value / mu) : (1 - Power(value)) / (1 - Power(nu));
        Rational End(double foot, double shoulder) =>
            Rational.Typed(foot) + ((Rational.Typed(shoulder) - Rational.Typed(foot)) * fromFoot);
        return [End(a, b), End(d, c)];
    }

    private static Rational Chance(Behaviour unit, Rational first, Rational last, Rational time) =>
        unit switch
        {
            FixedProbability { IsUnreliability: var isUnreliability } => isUnreliability ? 1 - first : first,
            Repairable => (1 + (first * last * Rational.Exp(-(first + (1 / last)) * time))) / (1 + (first * last)),
            Lifetime life when life.Distribution == Distributions.Exponential => Rational.Exp(-first * time),
            _ => Rational.Exp(-Rational.Pow(time / last, first)),
        };
}
