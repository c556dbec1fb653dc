using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;

namespace IfrFunctional.PropertyTests.Measures;

/// <summary>Where a search spends its work, on functions that are made to need one part of it each.</summary>
internal static class SearchBudgetLaws
{
    private static readonly Side[] Square = [new(1, 2), new(1, 2)];

    public static Law BlindSearchTriesItsStartsAndGivesUp { get; } = new Claim(
        "Where bounds say nothing, a search tries its hint and two corners, gives up after two reviews, and leaves the rest to the measure's own bound.",
        "work ≈ ¾·(1 + 4)/64 of the budget")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (budget, hint) = (random.Next(5_000, 20_000), new[] { 1.123, 1.456 });
            var blind = new Blind(needle: random.Pick(hint, [1, 1], [2, 2]), shrinks: false);
            var found = new BoxSearch(blind, End.Upper, budget, CancellationToken.None).Run(Square, [Square], hint);
            Is("what it finds", (found.Attained, found.IsClosed), (2, false));
            None.Holds("the work", Cut.Between(budget * 15.0 / 256, (budget * 15.0 / 256) + 50), blind.Spent);
            None.Equal("the work that is left for the bound", blind.Offered, budget - blind.Spent);

            var slow = new Blind(hint, shrinks: true);
            new BoxSearch(slow, End.Upper, budget, CancellationToken.None).Run(Square, [Square], hint);
            None.Holds("the work while the gap shrinks", Cut.Between((budget * 0.75) - 3, (budget * 0.75) + 10), slow.Spent);
        });

    public static Law SearchTellsTwoCornersApart { get; } = new Claim(
        "Of two corners that differ only in the ninth digit, a search finds the better. A corner that is clear at once costs one box.",
        "max (5 + xy + ε(x + y)) = 6 + 2|ε|")
        .ForAllSeeds(random =>
        {
            var (tilt, side) = (random.Pick(-1, 1) * random.Pick(random.Between(1e-10, 1e-8), 0.1), Cut.Between(-1, 1));
            var (found, work) = Search(new Saddle(tilt), side, side);
            new Tolerance(1e-15).Equal("the value attained", found.Attained, 6 + (2 * Math.Abs(tilt)));
            Demand(found.IsCorner || Math.Abs(tilt) < 0.1, $"a clear corner is not known for one");
            var (clear, least) = Search(new Bowl(), Cut.Between(1, 2), Cut.Between(-3, -1));
            Is("what it finds at once", (clear.Attained, clear.IsCorner), (13, true));
            None.AtMost("the work", work, 12 * least);
            None.AtMost("the work of one box", least, 50);
        });

    public static Law WorkIsCountedAndCharged { get; } = new Claim(
        "A box costs its operations, a point a quarter of that, and a measure's own bound what it is given. A search charges its allowance with the sum.",
        "spent = work/budget")
        .ForAllSeeds(random =>
        {
            Cut[] box = [Cut.Between(random.Between(0.5, 0.7), 0.9), Cut.Between(0.6, random.Pick(1, 1.5))];
            var (variables, bowl) = (new SearchVariables(box), new Bowl());
            var (objective, sides) = (new MeasureObjective(bowl, variables, byComplement: false), variables.SidesOf(box));
            Same("the sides, from 1 where they lie just below it", sides, [Near(box[0]), box[1].Upper > 1 ? new(0.6, 1.5) : Near(box[1])]);
            var ofBox = objective.Over(sides).Operations + sides.Length + 10;
            None.Equal("the work of a box", objective.Work, ofBox);
            objective.At([sides[0].Low, sides[1].Low]);
            None.Equal("the work of a point", objective.Work - ofBox, 10 + (ofBox / 4));
            objective.Bound([sides[0].High, sides[1]], End.Upper, work: 1000);
            None.Equal("the work of a bound", objective.Work - ofBox - 10 - (ofBox / 4), 1000);
            Same("the part that is bounded", bowl.Bounded, [Cut.Between(box[0].Lower, box[0].Lower), box[1]]);

            var allowance = new Allowance();
            new RangeSearch(SolveOptions.Default, allowance).Find(bowl, box, End.Upper);
            None.Holds("the allowance that is spent", Cut.Between(ofBox, 5 * ofBox), allowance.Spent * RangeSearch.Budget);
        });

    public static Law ChanceIsSoughtByItsDigits { get; } = new Claim(
        "A chance that peaks next to 0 or next to 1 is found to its own digits, wherever the middle of the box lies. An enclosure stays within 0 and 1.",
        "min (1 − exp(−ε − 16(x − a)²)) ≈ ε")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (floor, isNearOne) = (random.Between(1e-30, 1e-18), random.OneIn(2));
            var dip = new Dip(floor, Peak: random.Pick(0.1, 0.4), isNearOne);
            var range = ExtensionPrinciple.Range(dip, [Cut.Between(0, 1)], new(SolveOptions.Default, new()));
            Tolerance.Search.Equal("the least", (isNearOne ? range.Complement() : range).Lower, floor);
            var hurried = ExtensionPrinciple.Range(dip, [Cut.Between(0, 1)], new(new() { SearchEffort = 0 }, new()));
            None.Inside("an enclosure", hurried, Cut.Between(0, 1));
        });

    public static Law ProofNarrowsItsBoxes { get; } = new Claim(
        "An input of known direction stands between its core and its outer end. So a proof finds a sign that holds only there, and none that fails there.",
        "∂f/∂y = (x − a)(x − b) on the two flanks of x")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            // The flanks are 1 to 2 and 5 to 6. The slope in y is negative between the two roots.
            var (roots, isSound) = random.Pick(((4, 4.5), true), ((4, 4.5), true), ((1.2, 1.7), false), ((5.2, 5.7), false));
            var flanked = new Flanked(roots, random.Pick(-1, 1), IsProbability: random.OneIn(2));
            var proved = new DirectionProof(flanked,
                [FuzzyNumber.Trapezoidal(1, 2, 5, 6).Number, FuzzyNumber.Interval(0.6, 0.9).Number], new()).Run();
            Is("the direction of y", proved.GetValueOrDefault(1, Effect.Unknown), isSound ? Effect.Raises : Effect.Unknown);

            var inputs = new[] { FuzzyNumber.Interval(1, 2).Number, FuzzyNumber.Interval(0.6, 0.9).Number };
            var cuts = InputCuts.Prepare([.. inputs], [Level.Alpha(0)]);
            Is("the shortcut with an open direction", AtEnds.CutsOf(flanked, [.. inputs], cuts), null);
            Tail.Equal("that with two directions", AtEnds.CutsOf(new WeightedSum([1, -1]), [.. inputs], cuts)![0], 0.1, 1.4);
        });

    private static Side Near(Cut cut) => new(cut.Complement().Lower, cut.Complement().Upper);

    private static (Extremum Found, long Work) Search(IMeasure measure, params Cut[] box)
    {
        var variables = new SearchVariables(box);
        var (objective, sides) = (new MeasureObjective(measure, variables, byComplement: false), variables.SidesOf(box));
        return (new BoxSearch(objective, End.Upper, 1_000_000, CancellationToken.None).Run(sides, [sides], hint: null), objective.Work);
    }

    /// <summary>1 everywhere, but 2 at one point. Its bounds stay as they are, or shrink with the box but never reach 2.</summary>
    private sealed class Blind(double[] needle, bool shrinks) : IObjective
    {
        private const long Earlier = 1_000_000;

        public long Work => Earlier + Spent;

        public long Spent { get; private set; }

        public long Offered { get; private set; }

        public bool PeaksAtAnEnd(int side) => false;

        public Real At(double[] point)
        {
            Spent++;
            return point.SequenceEqual(needle) ? 2 : 1;
        }

        public Sensitivity Over(Side[] box, double[]? point = null)
        {
            Spent++;
            var slope = point is null ? Bounds.Entire : 0;
            return new(new(1, shrinks ? 2 + box.Sum(side => side.Length) : 9), false, [slope, slope], 1);
        }

        public double? Bound(Side[] box, End end, long work)
        {
            Offered = work;
            return null;
        }
    }

    private sealed class Bowl : IMeasure, IHasBound
    {
        public Cut[] Bounded { get; private set; } = [];

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T> => Complements.Of((inputs[0].Value * inputs[0].Value) + (inputs[1].Value * inputs[1].Value));

        public Effect EffectOf(int input) => Effect.Unknown;

        public WithComplement? Bound(Cut[] box, End end, long work)
        {
            Bounded = box;
            return WithComplement.Of(100);
        }
    }

    private sealed record Saddle(double Tilt) : IMeasure
    {
        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T> => Complements.Of(5 + (inputs[0].Value * inputs[1].Value) + (Tilt * (inputs[0].Value + inputs[1].Value)));

        public Effect EffectOf(int input) => Effect.RaisesOrLowers;
    }

    /// <summary>The chance 1 − exp(−ε − 16(x − a)²), or 1 minus it.</summary>
    private sealed record Dip(double Floor, double Peak, bool IsNearOne) : IMeasure
    {
        public bool IsProbability => true;

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var exponent = Floor + (16 * (inputs[0].Value - Peak) * (inputs[0].Value - Peak));
            var small = new WithComplement<T>(T.OneMinusExp(exponent), T.Exp(-exponent));
            return IsNearOne ? small.Swapped : small;
        }

        public Effect EffectOf(int input) => Effect.Unknown;
    }

    /// <summary>(350 ± 50x + y(x − a)(x − b))/700, which x moves one way.</summary>
    private sealed record Flanked((double A, double B) Roots, int Sign, bool IsProbability) : IMeasure
    {
        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var (x, y) = (inputs[0].Value, inputs[1].Value);
            return Complements.Of((350 + (50 * Sign * x) + (y * (x - Roots.A) * (x - Roots.B))) / 700);
        }

        public Effect EffectOf(int input) => input > 0 ? Effect.Unknown : Effects.OfSlope(Sign);
    }
}
