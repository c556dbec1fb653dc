using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>The mean and the quantiles of a coherent system's life.</summary>
internal static class Lives
{
    private const double Tolerance = 1e-9;

    /// <summary>Rates and scales go to their ends. Only shapes that are fuzzy need a search.</summary>
    public static Validation<Problem, Number> Mean(CompiledSystem system, SolveOptions options)
    {
        ImmutableArray<Lifetime> lives = [.. system.Components.Select(component => (Lifetime)component.Behaviour)];
        var hasFuzzyShape = lives.Any(life => life.IsFuzzyIn(parameter => parameter.Effect == ParameterEffect.Reshapes));
        return (hasFuzzyShape ? CriticalDiagram.Of(system.Diagram, options) : Valid(new CriticalDiagram(system.Diagram, []))).Map(critical => ParameterBoxes.Solve(system, boxes =>
        {
            (double Value, Provenance Provenance) End(int sign)
            {
                var ends = lives.Select((life, i) => boxes[i].Select(Bounds (side, j) => life.Distribution.Parameters[j].Effect is var effect && effect == ParameterEffect.Reshapes
                    ? side
                    : (effect == ParameterEffect.Lengthens) == (sign > 0) ? side.High : side.Low).ToArray()).ToArray();
                return ends.All(box => box.All(side => side.IsPoint))
                    ? (LifeIntegral.Of(times => [Reliability(system, Array.ConvertAll(ends, box => Array.ConvertAll(box, side => side.Low)), times, options)], Tolerance).Totals[0], Provenance.Direct)
                    : ShapeSearch.End(system, critical, ends, sign, options);
            }

            var least = End(-1);
            var greatest = boxes.All(box => box.All(side => side.IsPoint)) ? least : End(1);
            return Cut.Between(least.Value, greatest.Value, least.Provenance.With(greatest.Provenance));
        }));
    }

    /// <summary>
    /// The time at which reliability falls to a value. The earliest such time over a box is where the band's lower end falls to it,
    /// so even a fuzzy shape needs no search.
    /// </summary>
    public static Number Quantile(CompiledSystem system, Paired reliability, SolveOptions options)
    {
        var snapshot = Snapshot.Still(system);
        return new Computed(snapshot.Inputs, cuts =>
        {
            var boxes = ParameterBoxes.ByLevel(snapshot, cuts);
            var times = Bisection.First(2 * cuts.Count, tried =>
            {
                var band = WorkingChance.AtPoints(system, tried.Length, (component, lane) =>
                    Snapshot.Range(snapshot.Behaviours[component], boxes[lane / 2][component], tried[lane]) is var (low, high) && lane % 2 == 0 ? low : high, options);
                return [.. tried.Select((_, lane) => !reliability.IsBelow(band.End(lane)))];
            });
            return CutTable.Of(cuts.Count, i => Cut.Between(times[2 * i], times[(2 * i) + 1]));
        });
    }

    /// <summary>R at each time, for crisp parameters.</summary>
    public static double[] Reliability(CompiledSystem system, double[][] parameters, double[] times, SolveOptions options) =>
        WorkingChance.AtPoints(
            system,
            times.Length,
            (component, i) => Paired.Exp(Survivals.CumulativeHazard(((Lifetime)system.Components[component].Behaviour).Distribution, times[i], parameters[component])),
            options).Values[..times.Length];
}
