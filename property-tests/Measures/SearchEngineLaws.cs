using FsCheck;
using FsCheck.Fluent;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Extension;
using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.PropertyTests.Measures;

/// <summary>Each part of a search does its own job, so that no fault in one is hidden by another's making up for it.</summary>
internal static class SearchEngineLaws
{
    private const long Plenty = 10_000_000;

    private static readonly FuzzyNumber Range = FuzzyNumber.Interval(-1, 1);
    private static readonly Arbitrary<End> Ends = Gen.Elements(End.Lower, End.Upper).ToArbitrary();

    // The box runs from −1 to 1, so some peaks lie outside it.
    private static readonly Arbitrary<Dome> Domes = Between(-1.5, 1.5).With(Between(0.5, 2)).Many(2, 4).With(Ends)
        .Generator.Select(drawn => new Dome(drawn.Item1, drawn.Item2)).ToArbitrary();

    public static Law ClimbReachesTheTopOfADome { get; } = new Claim(
        "From any point, a climb of twenty steps reaches the top of a dome, or the point of the box that is nearest to it.",
        "max (9 − Σ cᵢ(xᵢ − aᵢ)²) is at xᵢ = clamp(aᵢ)")
        .ForAll(Domes, Shares.Many(4, 4), (dome, shares) =>
        {
            var (objective, box) = dome.Objective();
            double[] start = [.. box.Select((side, i) => side.At(shares[i]))];
            var steps = 0;
            var (_, value) = Core.Engine.Search.Climb.From(start, box, objective, dome.End, _ => steps++ < 20);
            new Tolerance(1e-10).Equal("the value reached", (double)value, dome.Top);
        });

    public static Law SearchTellsACornerFromAPeak { get; } = new Claim(
        "A search closes on the top of a dome, and calls it a corner just when the peak lies beyond the box on every side.",
        "corner ⇔ each |aᵢ| ≥ 1")
        .ForAll(Domes.Filter(dome => dome.Axes.All(axis => Math.Abs(Math.Abs(axis.Peak) - 1) > 0.01)), dome =>
        {
            var (objective, box) = dome.Objective();
            var found = new BoxSearch(objective, dome.End, Plenty, CancellationToken.None).Run(box, [box], hint: null);
            new Tolerance(1e-10).Equal("the value attained", found.Attained, dome.Top);
            Demand(found.IsClosed, $"the search is not closed");
            Demand(found.IsCorner == dome.Axes.All(axis => Math.Abs(axis.Peak) > 1), $"it says {found.IsCorner} of a corner");
        });

    public static Law SearchKeepsToItsBudget { get; } = new Claim(
        "A search that cannot close spends its budget and a few boxes more at most, and then takes the measure's own bound. A cancelled one spends nothing.",
        "work ≤ budget + c; bound = min(open bound, own bound)")
    { Cost = 5 }
        .ForAll(Gen.Choose(2_000, 50_000).ToArbitrary(), Ends, (budget, end) =>
        {
            const int FewBoxes = 1000;

            var (objective, box) = ObjectiveOf(new Ridge(end), sides: 2);
            var capped = new WithBound(objective, end.Direction() * (1 + 1e-5));
            var found = new BoxSearch(capped, end, budget, CancellationToken.None).Run(box, [box], hint: null);
            None.AtMost("the work", objective.Work, budget + FewBoxes);
            None.Equal("the bound", found.Bound, capped.Cap);

            var cancelled = new BoxSearch(objective, end, budget, new CancellationToken(canceled: true));
            var before = objective.Work;
            Assert.Throws<OperationCanceledException>(() => cancelled.Run(box, [box], hint: null));
            None.Equal("the work once it is cancelled", objective.Work, before);
        });

    public static Law ProofFindsEachTrueDirection { get; } = new Claim(
        "Of a dome's inputs, those whose peak lies beyond their support are proved to raise or to lower it, and no others are.",
        "aᵢ > 1 ⇒ raises; aᵢ < −1 ⇒ lowers")
        .ForAll(Domes.Filter(dome => dome.Axes.All(axis => Math.Abs(Math.Abs(axis.Peak) - 1) > 0.05)), dome =>
        {
            var inputs = dome.Axes.Select(_ => Range.Number);
            var proved = new DirectionProof(dome with { End = End.Upper }, [.. inputs], SolveOptions.Default).Run();
            foreach (var (i, (peak, _)) in dome.Axes.Index())
            {
                var expected = peak > 1 ? Effect.Raises : peak < -1 ? Effect.Lowers : Effect.Unknown;
                Demand(proved.GetValueOrDefault(i, Effect.Unknown) == expected, $"input {i} is not found to act as {expected}");
            }
        });

    public static Law CoarseHullHugsAParabola { get; } = new Claim(
        "A hull of many points of a parabola keeps them all, however near to 1 their chances are. With k vertices it lies within 4/k² above it.",
        "0 ≤ coarse − (2 − s²) ≤ 4/k²")
        .ForAll(Between(1e-30, 0.9), Gen.Choose(6, 16).ToArbitrary(), (reach, most) =>
        {
            const int Points = 64;
            static double Height(double share) => 2 - (share * share);
            var shares = Enumerable.Range(0, Points).Select(i => i / (Points - 1.0));
            var hull = Hull.Over([.. shares.Select(share => new Vertex(1 - (reach * share), reach * share, Height(share)))]);
            None.Equal("the count of vertices", hull.Vertices.Count, Points);
            new Tolerance(1e-12).Equal("the width", hull.Width, reach);

            var coarse = hull.Coarsened(most).Vertices;
            None.Equal("the count of coarse vertices", coarse.Count, most);
            foreach (var excess in coarse.Select(vertex => vertex.Height - Height(vertex.Fails / reach)))
            {
                None.AtLeast("a vertex's excess", excess, -1e-12);
                None.AtMost("a vertex's excess", excess, 4.0 / (most * most));
            }
        });

    private static (IObjective Objective, Side[] Box) ObjectiveOf(IMeasure measure, int sides)
    {
        Cut[] box = [.. Enumerable.Repeat(Range.AlphaCut(0), sides)];
        var variables = new SearchVariables(box);
        return (new MeasureObjective(measure, variables, byComplement: false), variables.SidesOf(box));
    }

    /// <summary>9 − Σ cᵢ(xᵢ − aᵢ)², upside down where its lower end is sought.</summary>
    private sealed record Dome((double Peak, double Curvature)[] Axes, End End) : IMeasure
    {
        public double Top => End.Direction() * (9 - Axes.Sum(axis => axis.Curvature * Math.Pow(Math.Max(0, Math.Abs(axis.Peak) - 1), 2)));

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            T height = 9;
            foreach (var (i, (peak, curvature)) in Axes.Index())
                height -= curvature * (inputs[i].Value - peak) * (inputs[i].Value - peak);
            return Complements.Of(End == End.Upper ? height : -height);
        }

        public Effect EffectOf(int input) => Effect.Unknown;

        public (IObjective Objective, Side[] Box) Objective() => ObjectiveOf(this, Axes.Length);

        public override string ToString() => $"the {End} end for the peaks and curvatures {string.Join(", ", Axes)}";
    }

    /// <summary>1 − (x − y)², multiplied out. It is 1 all along x = y, so no box on that line is ever settled.</summary>
    private sealed record Ridge(End End) : IMeasure
    {
        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var (x, y) = (inputs[0].Value, inputs[1].Value);
            var height = 1 - (x * x) + (2 * x * y) - (y * y);
            return Complements.Of(End == End.Upper ? height : -height);
        }

        public Effect EffectOf(int input) => Effect.Unknown;
    }

    private sealed record WithBound(IObjective Inner, double Cap) : IObjective
    {
        public long Work => Inner.Work;

        public bool PeaksAtAnEnd(int side) => Inner.PeaksAtAnEnd(side);

        public Real At(double[] point) => Inner.At(point);

        public Sensitivity Over(Side[] box, double[]? point = null) => Inner.Over(box, point);

        public double? Bound(Side[] box, End end, long work) => Cap;
    }
}
