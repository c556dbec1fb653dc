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
        var hasFuzzyShape = system.Components.Any(component => ((Lifetime)component.Behaviour).IsFuzzyIn(IsShape));
        var diagram = hasFuzzyShape ? CriticalDiagram.Of(system.Diagram, options) : Valid(new CriticalDiagram(system.Diagram, []));
        return diagram.Map(critical => ParameterBoxes.Solve(system, boxes => ParameterBoxes.Range(boxes, sign =>
        {
            Bounds[][] ends = [.. system.Components.Select((component, i) => AtEnd((Lifetime)component.Behaviour, boxes[i], sign))];
            if (!ParameterBoxes.ArePoints(ends))
                return ShapeSearch.End(system, critical, ends, sign, options);
            var point = Array.ConvertAll(ends, box => Array.ConvertAll(box, side => side.Low));
            return (LifeIntegral.Of(times => [Reliability(system, point, times, options)], Tolerance).Totals[0], Provenance.Direct);
        })));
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
                Cut Range(int component, int lane) => Snapshot.Range(snapshot.Behaviours[component], boxes[lane / 2][component], tried[lane]);
                var band = WorkingChance.AtPoints(
                    system, tried.Length, (i, lane) => lane % 2 == 0 ? Range(i, lane).Low : Range(i, lane).High, options);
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
            (component, i) => Paired.Exp(
                Survivals.CumulativeHazard(((Lifetime)system.Components[component].Behaviour).Distribution, times[i], parameters[component])),
            options).Values[..times.Length];

    private static bool IsShape(LifetimeParameter parameter) => parameter.Effect == ParameterEffect.Reshapes;

    /// <summary>The box with its rates and scales at the ends that give the longest life for the sign 1, and the shortest for −1.</summary>
    private static Bounds[] AtEnd(Lifetime life, Bounds[] box, int sign) =>
    [
        .. box.Zip(life.Distribution.Parameters, Bounds (side, parameter) => (parameter.Effect, sign) switch
        {
            (ParameterEffect.Reshapes, _) => side,
            (ParameterEffect.Lengthens, 1) or (ParameterEffect.Shortens, -1) => side.High,
            _ => side.Low,
        }),
    ];
}
