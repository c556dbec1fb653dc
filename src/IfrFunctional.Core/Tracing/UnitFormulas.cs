using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Families;
using IfrFunctional.Core.Lifetimes.Written;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Tracing;

/// <summary>A formula twice: with the names of its inputs, and with their nominal values.</summary>
/// <param name="Named">Such as <c>exp(−rate·t)</c>.</param>
/// <param name="Filled">Such as <c>exp(−0.02·10)</c>.</param>
internal sealed record WorkedFormula(string Named, string Filled);

/// <summary>
/// A unit's formulas as text, recorded from the very code that computes them. Null where one is too long to read.
/// </summary>
internal static class UnitFormulas
{
    /// <summary>Its chance of working, or of having failed, at a time; with no time, in the steady state.</summary>
    public static WorkedFormula? Chance(Behaviour behaviour, double? time, bool ofFailure) =>
        Record(behaviour, time, inputs =>
        {
            var chances = (time, (behaviour as Lifetime)?.Distribution) switch
            {
                ({ } at, Lognormal) => LognormalChances(at, median: inputs[0].Value, sigma: inputs[1].Value),
                ({ } at, WrittenLife life) => AsWritten(life, at, inputs),
                _ => behaviour.ChancesAt<Recorded>(time ?? double.PositiveInfinity, inputs),
            };
            return ofFailure ? chances.Fails : chances.Works;
        });

    /// <summary>Its hazard at a time.</summary>
    public static WorkedFormula? Hazard(Behaviour behaviour, double time) =>
        behaviour.Life is { } life ? Record(behaviour, time, inputs => life.HazardAt<Recorded>(time, inputs)) : null;

    private static WorkedFormula? Record(
        Behaviour behaviour,
        double? time,
        Func<WithComplement<Recorded>[], Recorded> formula)
    {
        // A chain is solved step by step, and has no formula to show.
        if (behaviour is ChainBehaviour)
            return null;

        // A fixed probability is given as either chance, but its formulas take that of working.
        var isMirrored = behaviour is FixedProbability { IsUnreliability: true };
        if (
            behaviour.Parameters.IsEmpty
            || !(behaviour is FixedProbability || behaviour.Inputs.SequenceEqual(behaviour.Parameters)))
        {
            return null;
        }

        string? Text(bool byName)
        {
            var inputs = behaviour.Parameters.Zip(behaviour.ParameterNames, (number, name) =>
                Recorded.Input(Cuts.NominalWithComplement(number), byName ? name : null));
            return formula([.. inputs.Select(input => isMirrored ? input.Swapped : input)]).Print(byName ? time : null);
        }

        return (Text(byName: true), Text(byName: false)) is ({ } named, { } filled) ? new(named, filled) : null;
    }

    private static Chances<Recorded> AsWritten(WrittenLife life, double time, WithComplement<Recorded>[] inputs)
    {
        var reliability = life.Formula.ValuesAt<Recorded>(Recorded.Of(time), Complements.Values<Recorded>(inputs))[^1];
        return new(reliability, 1 - reliability);
    }

    // The code goes by logarithms of Φ for the sake of the far tails, which would only hide the formula here.
    private static Chances<Recorded> LognormalChances(double time, Recorded median, Recorded sigma)
    {
        var score = Recorded.Log(Recorded.Of(time) / median) / sigma;
        return new(Recorded.Call("Φ", -score, double.NaN), Recorded.Call("Φ", score, double.NaN));
    }
}
