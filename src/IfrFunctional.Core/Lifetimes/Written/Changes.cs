using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>How far a part x of a formula moves from one time to a later one.</summary>
/// <param name="Plain">x₁ − x₀.</param>
/// <param name="Log">ln(x₁/x₀).</param>
internal readonly record struct Change<T>(T Plain, T Log);

/// <summary>
/// The change of each operation from those of its operands. The two values are not subtracted, so a chance of failing
/// of 1e-18 keeps its digits, as it does in the built-in distributions.
/// </summary>
internal sealed class Changes<T>
    where T : IReal<T>
{
    private readonly T[] before;
    private readonly T[] after;
    private readonly Change<T>[] changes;

    public Changes(TimeFormula formula, Real from, T span, ReadOnlySpan<T> inputs)
    {
        before = formula.ValuesAt(T.Of(from), inputs);
        after = formula.ValuesAt(T.Of(from) + span, inputs);
        changes = new Change<T>[before.Length];
        foreach (var part in formula.Parts)
        {
            changes[part.Place] =
                part.IsTime ? FromPlain(part, span)
                : part.HasTime ? Of(part)
                : new(0, 0);
        }
    }

    public Change<T> OfWhole => changes[^1];

    private Change<T> Of(Part part)
    {
        var (x, y) = (part.Operands[0], part.Operands[^1]);
        var (dx, dy) = (changes[x], changes[y]);
        var change = part.Operation switch
        {
            WeightedSum { Weights: [var weight] } => new(weight * dx.Plain, dx.Log),
            WeightedSum sum => FromPlain(part, Total(sum, part.Operands)),
            OneMinus => FromPlain(part, -dx.Plain),
            Product => new((dx.Plain * after[y]) + (before[x] * dy.Plain), dx.Log + dy.Log),
            Quotient => new((dx.Plain - (before[part.Place] * dy.Plain)) / after[y], dx.Log - dy.Log),
            Exponential => FromLog(part, dx.Plain),
            Logarithm => FromPlain(part, dx.Log),
            Power => FromLog(part, (after[y] * dx.Log) + (T.RangeOf(dy.Plain).IsZero ? 0 : dy.Plain * T.Log(before[x]))),
            _ when TimeFormula.Chosen(part, before) is { } kept && kept == TimeFormula.Chosen(part, after) => changes[kept],
            _ => FromPlain(part, Difference(part)),
        };

        // The rules do not hold where a value starts from infinity, as k/t does.
        var startsFinite = IsFinite(before[part.Place]) && IsFinite(before[x]) && IsFinite(before[y]);
        return startsFinite ? change : FromPlain(part, Difference(part));
    }

    private Change<T> FromPlain(Part part, T plain)
    {
        var relative = plain / before[part.Place];
        var ratio = T.RangeOf(relative).Low > -0.5 ? 1 + relative : after[part.Place] / before[part.Place];
        return new(plain, TimeFormula.Log<T>(new(ratio, -relative)));
    }

    private Change<T> FromLog(Part part, T log)
    {
        var range = T.RangeOf(log);
        var isSlight = range.Low > -1 && range.High < 1 && T.RangeOf(before[part.Place]).Low > 0;
        return new(isSlight ? -before[part.Place] * T.OneMinusExp(-log) : Difference(part), log);
    }

    private T Total(WeightedSum sum, int[] terms)
    {
        T total = 0;
        for (var i = 0; i < terms.Length; i++)
            total += sum.Weights[i] * changes[terms[i]].Plain;
        return total;
    }

    private T Difference(Part part) => after[part.Place] - before[part.Place];

    private static bool IsFinite(T value) => T.RangeOf(value) is { Low.IsFinite: true, High.IsFinite: true };
}
