using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Rigour;

/// <summary>
/// The extension principle in outward intervals: each input with one direction goes to its end, and the others are
/// searched.
/// </summary>
internal static class OutwardRange
{
    public static OutwardCut Of(IMeasure measure, OutwardCut[] box, SolveOptions options)
    {
        var effects = measure is ParameterSpace space
            ? OutwardEffects.Of(space.Steps, box)
            : [.. box.Select((_, input) => measure.EffectOf(input))];
        var lower = EndOfRange(measure, box, effects, End.Lower, options);
        var upper = Array.TrueForAll(box, side => side.IsPoint)
            ? lower
            : EndOfRange(measure, box, effects, End.Upper, options);
        return new(
            lower.Bounds,
            upper.Bounds,
            lower.IsTight && upper.IsTight && Array.TrueForAll(box, side => side.IsTight));
    }

    private static (WithComplement<Outward> Bounds, bool IsTight) EndOfRange(
        IMeasure measure,
        OutwardCut[] box,
        Effect[] effects,
        End end,
        SolveOptions options)
    {
        var point = new WithComplement<Outward>[box.Length];
        List<OpenInput> open = [];
        for (var input = 0; input < box.Length; input++)
        {
            point[input] = box[input].At(effects[input] == Effect.Lowers ? end.Opposite() : end);
            if (!effects[input].HasOneDirection() && !box[input].IsPoint)
                open.Add(new(input, box[input], PeaksAtAnEnd: effects[input] == Effect.RaisesOrLowers));
        }

        var (bounds, isTight) =
            open.Count == 0
                ? (measure.At<Outward>(point), true)
                : new OutwardSearch(measure, point, [.. open], end, options).Run();
        if (measure.IsProbability)
            bounds = OutwardCut.Tightened(Complements.Of(Complements.AsChances(bounds)));
        return (bounds, isTight);
    }
}
