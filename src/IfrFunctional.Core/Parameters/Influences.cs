using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Parameters;

/// <summary>What one value does to a measure, and through which of the measure's inputs.</summary>
internal readonly record struct Influence(Effect Effect, int Input)
{
    private const int NoInput = -1;
    private const int SeveralInputs = -2;

    public static Influence None => new(Effect.None, NoInput);

    public bool HasSeveralInputs => Input == SeveralInputs;

    public Influence Plus(Influence other) =>
        new(Effect.Plus(other.Effect), Input == NoInput || Input == other.Input ? other.Input : SeveralInputs);
}

/// <summary>The chain rule on signs, from a measure down to its parameters.</summary>
internal static class Influences
{
    /// <summary>The influence of the value in each place.</summary>
    public static Influence[] Of(Steps steps) => Of(steps, EffectsOfOperands(steps));

    /// <summary>The same, from the effect of each operand on its own step.</summary>
    public static Influence[] Of(Steps steps, Effect[][] effects)
    {
        var influences = new Influence[steps.Places];
        Array.Fill(influences, Influence.None);
        for (var index = steps.All.Length - 1; index >= 0; index--)
        {
            var step = steps.All[index];
            var isMeasure = index == steps.All.Length - 1;
            for (var operand = 0; operand < step.Operands.Length; operand++)
            {
                var onward = isMeasure ? new Influence(Effect.Raises, operand) : influences[step.Place];
                var route = onward with { Effect = effects[index][operand].Then(onward.Effect) };
                influences[step.Operands[operand]] = influences[step.Operands[operand]].Plus(route);
            }
        }

        return influences;
    }

    // What x does to x·y depends on the sign of y, so each operation is tried on bounds of its operands.
    private static Effect[][] EffectsOfOperands(Steps steps)
    {
        var ranges = new Bounds?[steps.Places];
        var parameterAt = steps.ParameterPlaces.Zip(steps.Parameters).ToDictionary();
        Bounds RangeAt(int place) => ranges[place] ??= Cuts.OuterSupport(parameterAt[place]).Bounds;

        var effects = new Effect[steps.All.Length][];
        foreach (var (index, (function, operands, place)) in steps.All.Index())
        {
            effects[index] = [.. operands.Select((_, operand) => function.EffectOf(operand))];
            if (function is not IOperation)
            {
                ranges[place] = new Bounds(0, function.IsProbability ? 1 : double.PositiveInfinity);
                continue;
            }

            var sensitivity = Over(function, Array.ConvertAll(operands, RangeAt));
            ranges[place] = sensitivity.Value;
            for (var operand = 0; operand < operands.Length; operand++)
            {
                var found = Effects.OfSlope(sensitivity.Slopes[operand]);
                if (!effects[index][operand].HasOneDirection() && found.HasOneDirection())
                    effects[index][operand] = found;
            }
        }

        return effects;
    }

    private static Sensitivity Over(IMeasure operation, Bounds[] box) => Tape.Record(box.Length, () =>
        {
            var variables = box.Select((side, i) => Complements.Of(Gradient.Variable(i, side, isRelative: false)));
            return operation.At<Gradient>([.. variables]).Value;
        });
}
