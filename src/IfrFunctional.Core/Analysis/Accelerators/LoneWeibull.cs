using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using MathNet.Numerics;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>One Weibull unit, as a fit of field data gives. Then MTTF = scale·Γ(1 + 1/shape) needs no integral.</summary>
internal static class LoneWeibull
{
    private static readonly LogGamma LogOfGamma = new();

    public static bool Describes(CompiledSystem system) =>
        system.LoneUnit() is Lifetime life && life.Distribution == Distributions.Weibull;

    /// <summary>The unit that is the whole system, if one is.</summary>
    public static Behaviour? LoneUnit(this CompiledSystem system) =>
        system.Units is [var only]
        && Folds.Parts(system.Structure).All(part => part is Unit or Named or AtLeast { K: 1, Parts.Length: 1 })
            ? only.Component.Behaviour
            : null;

    public static T MeanTimeToFailure<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var (shape, scale) = (inputs[0].Value, inputs[1].Value);
        return scale * T.Exp(T.Apply(LogOfGamma, 1 + (1 / shape)));
    }

    /// <summary>ln Γ(x) for x above 0. It is convex, with the digamma function as its slope.</summary>
    private sealed class LogGamma : IFunction
    {
        private const double LeastAt = 1.4616321449683623;

        public Real At(ReadOnlySpan<Real> point) => Value(point[0]);

        public Bounds Over(ReadOnlySpan<Bounds> box) =>
            new(Value(box[0].Clamp(LeastAt)), Real.Max(Value(box[0].Low), Value(box[0].High)));

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) =>
            box[0].Map(x => double.IsFinite((double)x) ? SpecialFunctions.DiGamma((double)x) : double.PositiveInfinity);

        private static Real Value(Real x) =>
            double.IsFinite((double)x) ? SpecialFunctions.GammaLn((double)x) : double.PositiveInfinity;
    }
}
