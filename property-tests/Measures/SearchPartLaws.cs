using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Extension;

namespace IfrFunctional.PropertyTests.Measures;

/// <summary>The geometry that a search rests on.</summary>
internal static class SearchPartLaws
{
    private static readonly Tolerance Near = new(1e-10, 1e-12);

    public static Law SideIsMeasuredAsItsSlopesAre { get; } = new Claim(
        "A positive side is measured and halved in logarithms, and any other plainly. One that starts at 0 is cut near 0.", "share(at(s)) = s")
        .ForAllSeeds(random =>
        {
            var (low, share) = (random.Pick(0, random.Between(-9, 0), random.Between(1e-9, 9)), random.NextDouble());
            var side = new Side(low, low + random.Between(0.1, 9));
            Near.Equal("the value at a share", side.At(share), low > 0 ? low * Math.Pow(side.High / low, share) : double.Lerp(low, side.High, share));
            Near.Equal("the share of that value", side.ShareOf(side.At(share)), share);
            Near.Equal("the middle", side.ShareOf(side.Middle), low == 0 ? 1.0 / 16 : 0.5);
            Same("the ends", [side.At(0), side.At(1), side.ShareOf(low - 1), side.ShareOf(side.High + 1)], [low, side.High, 0, 1]);
            bool IsFinest(double width) => new Side(low, low + (width * Math.Abs(low))).IsFinest;
            Same("which sides are finest", [side.IsFinest, IsFinest(1e-14), IsFinest(1e-12)], [false, true, low == 0]);
        });

    public static Law MeanValueBoundIsTheLeast { get; } = new Claim(
        "The mean-value bound is what the slopes can add from its centre, and no other centre gives less. The side with the most doubt is halved.",
        "gain = min over c of Σ max slope·(x − c)")
        .ForAllSeeds(random =>
        {
            var box = Several(4, i => i == 1 ? 2 : random.Range(random.Pick(-3, 0.1), 5) is var range ? new Side(range.Lower, range.Upper) : default);
            var slopes = Several(4, _ => new Bounds(-random.Between(0.1, 3), random.Between(0.1, 3)));
            var (end, isRelative, plain) = (random.Pick(End.Lower, End.Upper), random.OneIn(2), random.Pick(0.01, 1e30));
            var found = MeanValue.Of(box, new(new(7 - plain, 7 + plain), isRelative, slopes, 0), end);
            double Gain(int i, double share) =>
                box[i].Length * new[] { slopes[i].Low, slopes[i].High }.Max(slope =>
                    Math.Max(-share * end.Direction() * (double)slope, (1 - share) * end.Direction() * (double)slope));

            var (sides, gain) = (new[] { 0, 2, 3 }, (double)found.Gain);
            Near.Equal("the gain", gain, sides.Sum(i => Gain(i, box[i].ShareOf(found.Centre[i]))));
            Near.AtMost("the gain", gain, sides.Sum(i => Enumerable.Range(0, 101).Min(percent => Gain(i, percent / 100.0))));
            Is("the side to halve", found.Split, sides.MaxBy(i => box[i].Length * (double)(slopes[i].High - slopes[i].Low)));
            var moved = isRelative ? 7 * Math.Exp(end.Direction() * gain) : 7 + (end.Direction() * gain);
            Near.Equal("the bound", found.Bound(7), Math.Min(end.Direction() * moved, (end.Direction() * 7) + plain));

            Bounds[] unknown = [.. slopes.Select(_ => new Bounds(double.NegativeInfinity, double.PositiveInfinity))];
            var blind = MeanValue.Of([new(1, 1.1), new(-random.Between(1, 9), 0.5), new(-9, -8), 2],
                found.Sensitivity with { Slopes = unknown }, end);
            Is("the longest side, where no slope is known", (blind.Split, blind.Bound(7)), (1, (end.Direction() * 7) + plain));
        });

    public static Law HullIsTheLeastConcaveCover { get; } = new Claim(
        "A hull is the highest chord over its points. Lowered to a line it is the lesser of the two, and its halves are its left and its right.",
        "hull(x) = max chord(x); under(x) = min(hull(x), line(x))")
        .ForAllSeeds(random =>
        {
            var reach = random.Pick(1, 1e-20);
            Vertex At(double share, double height) => new(1 - (reach * share), reach * share, height);
            None.Equal("the width next to 0", Hull.Over([new(1e-20, 1, 1), new(2e-20, 1, 1), new(2e-20, 1, 2)]).Width, 1e-20);

            var points = Several(random.Next(2, 14), i => At(i < 2 ? i : random.Next(17) / 16.0, random.Between(1, 3)));
            double Chord(Vertex from, Vertex to, double fails) =>
                from.Fails == to.Fails ? from.Height : double.Lerp(from.Height, to.Height, (fails - from.Fails) / (to.Fails - from.Fails));
            double Highest(IEnumerable<Vertex> ends, double fails) =>
                ends.SelectMany(from => ends.Where(to => from.Fails >= fails && fails >= to.Fails).Select(to => Chord(from, to, fails))).Max();
            double Along(Hull side, double fails) =>
                Highest(side.Vertices.SkipWhile((_, i) => i + 1 < side.Vertices.Count && side.Vertices[i + 1].Fails > fails).Take(2), fails);

            var (hull, level, tilt) = (Hull.Over([.. points]), random.Between(1.5, 3), random.Between(-2, 2));
            double Line(double fails) => level + (tilt * ((fails / reach) - 0.5));
            var (lowered, halves, coarse) = (hull.Under(vertex => Line(vertex.Fails)), hull.Halves(), hull.Coarsened(4));
            foreach (var fails in Several(8, i => reach * (i + random.NextDouble()) / 8))
            {
                var expected = Highest(points, fails);
                Near.Equal("the hull", Along(hull, fails), expected);
                Near.Equal("the lowered hull", Along(lowered, fails), Math.Min(expected, Line(fails)));
                Near.Equal("its half", Along(halves[fails > reach / 2 ? 0 : 1], fails), expected);
                Near.AtLeast("the coarse hull", Along(coarse, fails), expected);
            }

            Demand(hull.Vertices.Skip(1).SkipLast(1).All(vertex => Highest(hull.Vertices.Except([vertex]), vertex.Fails) < vertex.Height),
                $"a vertex is idle");
            Demand(lowered.Vertices.Count <= hull.Vertices.Count + 1, $"a vertex above the line is kept");
            Near.Equal("the width of a half", halves[0].Width / reach, 0.5);
        });

    public static Law SearchFindsTheHigherOfTwoPeaks { get; } = new Claim(
        "A search finds the higher of two peaks to its last digits, with little work, wherever its hint lies.",
        "max (9 − (x² − 1)² + εx + yz)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (end, tilt) = (random.Pick(End.Lower, End.Upper), random.Pick(-1, 1) * random.Between(1e-4, 0.3));
            var hills = new Hills(tilt, end);
            Cut[] box = [Cut.Between(-random.Between(1.3, 3), random.Between(1.3, 3)), Cut.Between(-0.5, 0.7), Cut.Between(-0.6, 0.4)];
            var variables = new SearchVariables(box);
            var (objective, sides) = (new MeasureObjective(hills, variables, byComplement: false), variables.SidesOf(box));
            var found = new BoxSearch(objective, end, 10_000_000, CancellationToken.None).Run(sides, [sides], hint: [-Math.Sign(tilt), 0.7, 0.4]);

            // Newton's method on 4x(x² − 1) = ε.
            double peak = Math.Sign(tilt);
            for (var step = 0; step < 8; step++)
                peak -= ((4 * peak * ((peak * peak) - 1)) - tilt) / ((12 * peak * peak) - 4);
            new Tolerance(1e-13).Equal("the value attained", end.Direction() * found.Attained,
                9 - Math.Pow((peak * peak) - 1, 2) + (tilt * peak) + 0.3);
            Near.Holds("the bound", Cut.Between(found.Attained, found.Attained * (1 + 2e-7)), found.Bound);
            Is("the marks", (found.IsClosed, found.IsCorner), (true, false));
            None.AtMost("the work", objective.Work, 9000);
        });

    /// <summary>9 − (x² − 1)² + εx + yz, upside down where its lower end is sought.</summary>
    private sealed record Hills(double Tilt, End End) : IMeasure
    {
        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var (x, y, z) = (inputs[0].Value, inputs[1].Value, inputs[2].Value);
            var height = 9 - (((x * x) - 1) * ((x * x) - 1)) + (Tilt * x) + (y * z);
            return Complements.Of(End == End.Upper ? height : -height);
        }

        public Effect EffectOf(int input) => input == 0 ? Effect.Unknown : Effect.RaisesOrLowers;
    }
}
