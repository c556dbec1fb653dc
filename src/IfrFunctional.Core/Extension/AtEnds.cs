using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// A shortcut for a measure that is quick to evaluate, so that building a box for each level would be most of the work.
/// </summary>
internal static class AtEnds
{
    /// <summary>The cuts, if every input is crisp or acts in one direction; else null.</summary>
    public static CutTable? CutsOf(IMeasure measure, ImmutableArray<Number> inputs, InputCuts cuts)
    {
        var isLowering = new bool[inputs.Length];
        for (var input = 0; input < inputs.Length; input++)
        {
            var effect = inputs[input] is Trapezoidal { IsPoint: true } ? Effect.None : measure.EffectOf(input);
            if (!effect.HasOneDirection())
                return null;
            isLowering[input] = effect == Effect.Lowers;
        }

        var tables = ImmutableArray.CreateRange(inputs, input => cuts[input]);
        var point = new WithComplement[inputs.Length];
        WithComplement ValueAt(int level, End end)
        {
            for (var input = 0; input < point.Length; input++)
                point[input] = tables[input].At(level, isLowering[input] ? end.Opposite() : end);
            return measure.ValueAt(point);
        }

        return CutTable.Of(cuts.Count, level => new Cut(ValueAt(level, End.Lower), ValueAt(level, End.Upper)));
    }
}
