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
    /// <param name="restWorks">At each time, the least chance that the other stages work. Most parameters need none.</param>
    /// <param name="options">The budgets.</param>
    public Effect[]? Directions(MeanTimes times, Lazy<double[]> restWorks, SolveOptions options)
    {
        Effect[]? Given(Func<int, double> leastOfRest)
        {
            var space = new ParameterSpace(new InAnySeries(mean, times, leastOfRest), System.Inputs.Numbers);
            var proved = ProvedDirections.IfWorthwhile(space, space.Parameters, options);
            Effect[] effects =
            [
                .. space.Parameters.Select((number, i) => Cuts.OuterSupport(number).IsPoint ? Effect.None : proved.EffectOf(i)),
            ];
            return effects.All(Effects.HasOneDirection) ? effects : null;
        }

        return Given(_ => Barely) ?? Given(time => Math.Max(Barely, restWorks.Value[time]));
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
            return Array.ConvertAll(Times.Nodes, node => course.At(node.Start, node.Offset).Chances.Fails);
        }
    }

    /// <summary>
    /// What a stage adds to the PFD of a series: the mean of its chance of being down while the rest works.
    /// Only bounds on the rest are known, so a slope that has a sign here has it in every such series.
    /// </summary>
    private sealed record InAnySeries(MeanUnavailability Alone, MeanTimes Times, Func<int, double> LeastOfRest) : IMeasure, IIsWorthAProof
    {
        public Effect EffectOf(int input) => Alone.EffectOf(input) is var effect && effect.HasOneDirection() ? effect : Effect.Unknown;

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            T sum = 0;
            foreach (var (time, down) in new Downs(Alone.System, Times).Run(inputs).Index())
            {
                var restWorks = T.Within(T.Widened(1, error: 1), new(LeastOfRest(time), 1));
                sum += Times.Nodes[time].Weight * restWorks * down;
            }

            return Complements.Of(sum);
        }
    }
}
