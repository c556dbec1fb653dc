using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Designs.Means;

/// <summary>The times of a mean, with weights that add up to 1.</summary>
internal sealed record MeanTimes(bool IsLongRun, (double Start, double Offset, double Weight)[] Nodes);

/// <summary>One way to build one stage of a series.</summary>
internal sealed class StageDesign(double cost, Picks picks, MeanUnavailability mean)
{
    // The rest of a series works with some chance, however small.
    private const double Barely = 1e-12;

    public double Cost => cost;

    public Picks Picks => picks;

    public CompiledSystem System => mean.System;

    public ParameterSpace Space { get; } = new(mean, mean.System.Inputs.Numbers);

    /// <summary>Its chance of being down at each time, for some values of its parameters.</summary>
    public double[] DownAt(WithComplement[] point, MeanTimes times) =>
        Array.ConvertAll(new Downs(System, times).At(NearbyMean.AsPlain(Space.InputsAt(point))), down => down.Value);

    /// <summary>At each time, a chance of working that it keeps for all values of its parameters.</summary>
    public double[] LeastUp(MeanTimes times)
    {
        double[] least = [];
        Tape.Record(0, () =>
        {
            WithComplement<Gradient>[] box = [.. System.Inputs.Numbers.Select(Cuts.OuterSupport).Select(Range)];
            least = Array.ConvertAll(new Downs(System, times).Run<Gradient>(box), down => Math.Max(0, 1 - (double)down.Value.High));
            return 0;
        });
        return least;
    }

    /// <summary>
    /// What each parameter does to the PFD of any series that holds it; null if that is not shown for one of them.
    /// </summary>
    /// <param name="times">The times of the mean.</param>
    /// <param name="restWorks">The least chance that the other stages work at any of them. A theorem needs none.</param>
    /// <param name="options">The budgets.</param>
    public Effect[]? Directions(MeanTimes times, Lazy<double> restWorks, SolveOptions options)
    {
        var space = new ParameterSpace(new InAnySeries(mean, times, restWorks), System.Inputs.Numbers);
        var proved = ProvedDirections.IfWorthwhile(space, space.Parameters, options);
        Effect EffectOf(Number number, int place) => Cuts.OuterSupport(number).IsPoint ? Effect.None : proved.EffectOf(place);
        Effect[] effects = [.. space.Parameters.Select(EffectOf)];
        return effects.All(Effects.HasOneDirection) ? effects : null;
    }

    private static WithComplement<Gradient> Range(Cut cut) =>
        new(Gradient.Constant(cut.Bounds), Gradient.Constant(cut.Complement().Bounds));

    /// <summary>A system's chance of being down at each time.</summary>
    private sealed record Downs(CompiledSystem System, MeanTimes Times) : ICalculation
    {
        public T[] At<T>(WithComplement<T>[] inputs)
            where T : INonNegative<T>
        {
            var course = new SystemCourse<T>(System, critical: null, inputs, Times.IsLongRun);
            return [.. course.AtEach(Times.Nodes.Select(node => (node.Start, node.Offset))).Select(system => system.Chances.Fails)];
        }
    }

    /// <summary>
    /// What a stage adds to the PFD of a series: the mean of its chance of being down while the rest works.
    /// Only bounds on the rest are known, so a slope that has a sign here has it in every such series.
    /// </summary>
    private sealed record InAnySeries(MeanUnavailability Alone, MeanTimes Times, Lazy<double> RestWorks)
        : IMeasure, ICalculation, IIsWorthAProof
    {
        // A factor changes no sign, and keeps the rest's chance from being followed by its complement.
        private const double Scale = 2;

        public Effect EffectOf(int input) => Alone.EffectOf(input) is var effect && effect.HasOneDirection() ? effect : Effect.Unknown;

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var rest = T.Within(T.Widened(Scale, error: Scale), new(Scale * Math.Max(Barely, RestWorks.Value), Scale));
            return Complements.Of(this.Run<T>([.. inputs, Complements.Of(rest)])[0]);
        }

        T[] ICalculation.At<T>(WithComplement<T>[] inputs)
        {
            // The last input stands for the rest. At each time the rest's chance may follow it, oppose it, or do neither.
            var rest = inputs[^1].Value;
            var restWorks = T.BoxOf(rest) is null
                ? rest
                : T.WithSlopes(T.CentreOf(rest), new(rest.Low, rest.High), [new(-1, 1)], inputs[^1..]);

            T sum = 0;
            foreach (var (node, down) in Times.Nodes.Zip(new Downs(Alone.System, Times).At(inputs[..^1])))
                sum += node.Weight * restWorks * down;
            return [sum];
        }
    }
}
