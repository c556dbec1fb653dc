using System.Numerics;
using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// One end of the MTTF over a box of shapes. On a grid of times that suits the whole box, the MTTF is bounded by the integrals
/// of the band's ends, and its slope in a shape by the integral of that component's Birnbaum measure times its own slope.
/// </summary>
internal sealed class ShapeSearch(CompiledSystem system, CriticalDiagram critical, (double Time, double Weight)[] grid, SolveOptions options)
{
    // The search meets the same range of one shape in many boxes.
    private readonly Dictionary<Bounds[], Curve>[] curves =
    [
        .. system.Components.Select(_ => new Dictionary<Bounds[], Curve>(SequenceComparer<Bounds>.Instance)),
    ];

    public static (double Value, Provenance Provenance) End(
        CompiledSystem system, CriticalDiagram critical, Bounds[][] boxes, int sign, SolveOptions options)
    {
        var corners = Corners(boxes);
        var integral = LifeIntegral.Of(times => [.. corners.Select(corner => Lives.Reliability(system, corner, times, options))], tolerance: 1e-7);
        if (integral.Panels.Count == 0)
            return (integral.Totals.MaxBy(total => sign * total), Provenance.Direct);

        var search = new ShapeSearch(system, critical, integral.Nodes, options);
        return new ParameterSearch(critical.Size * integral.Panels.Count, options, PolishBoxes: 0).End(boxes, search.Mean, mean => mean, sign);
    }

    /// <summary>The shapes that the grid must resolve: every corner of a few, and the corners where alike parameters agree of many.</summary>
    public static List<double[][]> Corners(Bounds[][] boxes)
    {
        var open = boxes.Sum(box => box.Count(side => !side.IsPoint));
        return
        [
            .. Enumerable.Range(0, 1 << Math.Min(open, 4)).Select(corner =>
            {
                var next = 0;
                return Array.ConvertAll(boxes, box =>
                    box.Select((side, j) => side.IsPoint || (corner >> ((open <= 4 ? next++ : j) % 4) & 1) == 0 ? side.Low : side.High).ToArray());
            }),
        ];
    }

    private Jet Mean(Jet[][] parameters)
    {
        var components = parameters.Select(CurveOf).ToArray();
        var band = WorkingChance.AtPoints(system, 2 * grid.Length, (component, lane) => components[component].Band.End(lane), options);
        var value = Integral(i => new(band.Values[2 * i], band.Values[(2 * i) + 1]));
        if (parameters.SelectMany(own => own).FirstOrDefault(parameter => parameter.Slopes is not null).Slopes is not { Length: var sides })
            return new(value);

        var slopes = new Bounds[sides];
        for (var component = 0; component < components.Length; component++)
        {
            var birnbaum = parameters[component].Any(parameter => parameter.Slopes is not null) ? Birnbaum(components, component) : [];
            foreach (var (j, seed) in parameters[component].Select(parameter => parameter.Slopes).Index().Where(pair => pair.Item is not null))
            {
                slopes[Array.FindIndex(seed!, slope => slope.High > 0)] = Integral(
                    i => new Bounds(birnbaum[2 * i], birnbaum[(2 * i) + 1]) * components[component].Slopes[i].SlopeAt(j));
            }
        }

        return new(value, slopes);
    }

    private Bounds Integral(Func<int, Bounds> integrand)
    {
        Bounds sum = 0;
        for (var i = 0; i < grid.Length; i++)
            sum += integrand(i) * grid[i].Weight;
        return sum;
    }

    // It is a sum of products of chances, so taking every chance at its least, and then at its greatest, bounds it.
    private double[] Birnbaum(Curve[] components, int varied)
    {
        var (zero, one) = (new Row(new double[components[0].Band.Values.Length]), new Row([.. components[0].Band.Values.Select(_ => 1.0)]));
        Decline<Row> Of(int component) => new(components[component].Chances, components[component].Chances, component == varied ? one : zero);
        return critical.Decline(unit => Of(system.ComponentOf[unit]), new(one, zero)).Loss.Values;
    }

    private Curve CurveOf(Jet[] parameters, int component)
    {
        var box = Array.ConvertAll(parameters, parameter => parameter.Value);
        if (curves[component].TryGetValue(box, out var known))
            return known;
        if (curves[component].Count > 500)
            curves[component].Clear();

        var life = (Lifetime)system.Components[component].Behaviour;
        var band = CutTable.Of(grid.Length, i => Snapshot.Range(life, box, grid[i].Time));
        Jet[] seeded = [.. box.Select((side, j) => new Jet(side, side.IsPoint ? null : [.. box.Select((_, k) => k == j ? side : 0)]))];
        return curves[component][box] = new(
            band,
            new(new(band.Values), new([.. band.Complements.Select((_, lane) => band.Complements[lane ^ 1])])),
            box.All(side => side.IsPoint)
                ? []
                : [.. grid.Select(node => OutsideLaw.For(life.Distribution).Survival(node.Time, seeded).Works.Log.Exp())]);
    }

    /// <summary>A component over the grid: its band, the same as rows of least and greatest chances, and its slopes in its own parameters.</summary>
    private sealed record Curve(CutTable Band, Chances<Row> Chances, Jet[] Slopes);

    /// <summary>A value for each end at each time of the grid.</summary>
    private readonly record struct Row(double[] Values) : IAdditionOperators<Row, Row, Row>, IMultiplyOperators<Row, Row, Row>
    {
        public static Row operator +(Row x, Row y) => Combine(x, y, multiply: false);

        public static Row operator *(Row x, Row y) => Combine(x, y, multiply: true);

        private static Row Combine(Row x, Row y, bool multiply)
        {
            var values = GC.AllocateUninitializedArray<double>(x.Values.Length);
            Span<Lanes> left = Lanes.Over(x.Values), right = Lanes.Over(y.Values), result = Lanes.Over(values);
            for (var i = 0; i < result.Length; i++)
                result[i] = multiply ? left[i] * right[i] : left[i] + right[i];
            return new(values);
        }
    }
}
