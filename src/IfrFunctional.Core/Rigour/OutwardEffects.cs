using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Rigour;

/// <summary>
/// What each parameter does to a measure of formulas, with the sign of each slope decided in outward intervals.
/// </summary>
internal static class OutwardEffects
{
    public static Effect[] Of(Steps steps, OutwardCut[] box)
    {
        var ranges = new WithComplement<Outward>[steps.Places];
        foreach (var (place, side) in steps.ParameterPlaces.Zip(box))
        {
            ranges[place] = new(
                side.Lower.Value.Hull(side.Upper.Value),
                side.Lower.Complement.Hull(side.Upper.Complement));
        }

        var effects = new Effect[steps.All.Length][];
        foreach (var (index, (function, operands, place)) in steps.All.Index())
        {
            effects[index] = [.. operands.Select((_, operand) => function.EffectOf(operand))];
            if (function is not IOperation)
            {
                ranges[place] = function.IsProbability
                    ? new(new(0, 1), new(0, 1))
                    : new(Outward.Entire, Outward.Entire);
                continue;
            }

            var result = function.At<Sloped>([
                .. operands.Select((at, operand) => Variable(operand, operands.Length, ranges[at])),
            ]);
            ranges[place] = new(result.Value.Value, result.Complement.Value);
            for (var operand = 0; operand < operands.Length; operand++)
            {
                var found = Effects.OfSlope(Outward.RangeOf(result.Value.Slope(operand)));
                if (!effects[index][operand].HasOneDirection() && found.HasOneDirection())
                    effects[index][operand] = found;
            }
        }

        var influences = Influences.Of(steps, effects);
        return [.. steps.ParameterPlaces.Select(place => influences[place].Effect)];
    }

    private static WithComplement<Sloped> Variable(int side, int sides, WithComplement<Outward> range) =>
        new(Sloped.Along(side, sides, range.Value, 1), Sloped.Along(side, sides, range.Complement, -1));
}
