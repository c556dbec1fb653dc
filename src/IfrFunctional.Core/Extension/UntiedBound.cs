using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// Carries a measure's own bound through the formulas under it. Its inputs are let vary each on its own, which can only
/// widen its range. They disagree less on a parameter that ranges less, so the shared parameters are halved.
/// </summary>
internal sealed class UntiedBound(ParameterSpace space, IHasBound measure) : IHasBound
{
    // The whole box gets a quarter of the work, and its parts share the rest.
    private const int ShareOfWhole = 4;
    private const int MostHalvings = 12;

    /// <summary>The bound that a search may ask for; null for a measure that has none.</summary>
    public static IHasBound? Of(IMeasure measure) =>
        ((measure as ProvedDirections)?.Measure ?? measure) switch
        {
            ParameterSpace space when space.Functions.Last() is IHasBound last and IProvesCorners => new UntiedBound(space, last),
            var own => own as IHasBound,
        };

    public WithComplement? Bound(Cut[] box, End end, long work)
    {
        Cut[] supports = [.. space.Inputs.Select(Cuts.OuterSupport)];
        WithComplement? Over(Cut[] part, long share) => measure.Bound(InputsOver(part, supports), end, share);

        if (Over(box, work / ShareOfWhole) is not { } ofWhole)
            return null;

        var workOfPart = (work - (work / ShareOfWhole)) / (2 * MostHalvings);
        var shared = space.SharedParameters.Where(parameter => !box[parameter].IsPoint).ToArray();
        List<(Cut[] Box, WithComplement Bound)> parts = [(box, ofWhole)];
        (Cut[] Box, WithComplement Bound) Loosest() =>
            parts.Aggregate((one, other) => other.Bound.IsBelow(one.Bound) == (end == End.Lower) ? other : one);

        for (var halvings = 0; halvings < MostHalvings && shared.Length > 0; halvings++)
        {
            var loosest = Loosest();
            var widest = shared.MaxBy(parameter => RelativeWidth(loosest.Box[parameter]));
            parts.Remove(loosest);
            foreach (var half in CutHalves.Of(loosest.Box[widest]))
            {
                Cut[] part = [.. loosest.Box[..widest], half, .. loosest.Box[(widest + 1)..]];
                var own = Over(part, workOfPart) ?? loosest.Bound;
                parts.Add((part, end == End.Lower ? WithComplement.Max(own, loosest.Bound) : WithComplement.Min(own, loosest.Bound)));
            }
        }

        return Loosest().Bound;
    }

    private static double RelativeWidth(Cut side) => side.Width / (Math.Abs(side.Lower) + Math.Abs(side.Upper));

    /// <summary>Bounds on a formula may pass the range of its values, which no input leaves.</summary>
    private Cut[] InputsOver(Cut[] box, Cut[] supports)
    {
        static WithComplement<Gradient> Ranging(Cut side) =>
            new(Gradient.Constant(side.Bounds), Gradient.Constant(side.Complement().Bounds));
        static Cut Within(WithComplement<Gradient> input, Cut support)
        {
            var (value, complement) = (input.Value.Value, input.Complement.Value);
            var low = new WithComplement((double)value.Low, (double)complement.High);
            var high = new WithComplement((double)value.High, (double)complement.Low);
            return new(support.Clamp(low.Balanced()), support.Clamp(high.Balanced()));
        }

        Cut[] inputs = [];
        Tape.Record(0, () =>
        {
            inputs = [.. space.InputsOfLast<Gradient>(Array.ConvertAll(box, Ranging)).Zip(supports, Within)];
            return 0;
        });
        return inputs;
    }
}
