using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Rigour;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.PropertyTests.Rigour;

/// <summary>The parts of a rigorous cut, against exact fractions. Each bound holds on both sides, and is as narrow as rounding allows.</summary>
internal static class OutwardLaws
{
    public static Law TypedCutIsHeldOnBothSides { get; } = new Claim(
        "Each end of a typed number's cut, and 1 minus it, lies within bounds that keep 12 digits, also next to 1. A table of cuts does so too.",
        "a + (b − a)·(α/μ)^δ ∈ [↓, ↑]")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var scale = random.Pick(1, 1, 1e-9, -1e-9, -1e-3, -1e-2, 3);
            var x = Several(6, _ => random.Next(1, 100)).Order()
                .Select(i => (double)((scale < 0 ? 1 + (decimal)scale : 0) + (i * (decimal)Math.Abs(scale) / 100))).ToArray();
            var ((mu, nu), delta) = (random.Pick((1, 0), (0.8, 0), (0.8, 0.1)), random.Pick(1, 1, 2));
            var number = FuzzyNumber.Intuitionistic(new(x[1], x[2], x[3], x[4]), new(x[0], x[2], x[3], x[5]), mu, nu, delta);
            var (alpha, beta) = (random.Pick(0, 0.3, 0.5, 0.7, mu), random.Pick(nu, 0.3, 0.5, 0.7, 1));
            var exact = Array.ConvertAll(x, Rational.Typed);
            Rational Power(Rational grade) => delta == 1 ? grade : grade * grade;
            void Ends(string what, OutwardCut cut, int lowFrom, int highFrom, Rational share)
            {
                var (lower, upper) = (exact[lowFrom] + ((exact[2] - exact[lowFrom]) * share),
                    exact[highFrom] + ((exact[3] - exact[highFrom]) * share));
                Hugs($"the lower end of {what}", cut.Lower, lower, cancelled: AcrossOne(x[lowFrom], x[2]));
                Hugs($"the upper end of {what}", cut.Upper, upper, cancelled: AcrossOne(x[3], x[highFrom]));
                var printed = cut.ToCut();
                Demand(printed.Lower < cut.Lower.Value.Low && printed.Upper > cut.Upper.Value.High, $"{printed} has no double to spare");
                Demand(
                    printed.Complement().Lower < cut.Upper.Complement.Low && printed.Complement().Upper > cut.Lower.Complement.High,
                    $"the complement of {printed} has no double to spare");
                Is("the marks", (printed.Provenance, (cut with { IsTight = false }).ToCut().Provenance), (Provenance.Direct, Provenance.Enclosure));
            }

            var typed = (Trapezoidal)number.Number;
            Ends("the α-cut", OutwardCut.Of(typed, Level.Alpha(alpha)), 1, 4, Power(Rational.Typed(alpha) / Rational.Typed(mu)));
            Ends("the β-cut", OutwardCut.Of(typed, Level.Beta(beta)), 0, 5, (1 - Power(Rational.Typed(beta))) / (1 - Power(Rational.Typed(nu))));

            var hasBeta = random.OneIn(2);
            var table = FuzzyNumber.FromCuts(
                [(0, new(x[1], x[4])), (0.5, new(x[2], x[3])), (1, new(x[2], x[3]))], hasBeta ? [(0, new(x[2], x[3])), (1, new(x[0], x[5]))] : null);
            var (alphaRows, betaRows) = ((Shaped)table.Number).Table!.Value;
            Rational UpToHalf(Rational level) => 2 * level >= 1 ? 1 : 2 * level;
            Ends("the table's α-cut", OutwardTable.CutOf(alphaRows, betaRows, Level.Alpha(alpha)), 1, 4, UpToHalf(Rational.Typed(alpha)));
            var (betaCut, rest) = (OutwardTable.CutOf(alphaRows, betaRows, Level.Beta(beta)), 1 - Rational.Typed(beta));
            Ends("the table's β-cut", betaCut, hasBeta ? 0 : 1, hasBeta ? 5 : 4, hasBeta ? rest : UpToHalf(rest));

            var sure = Rigorous.OuterSupport(FuzzyNumber.Interval(0, 1).Number).ToCut();
            None.Equal("the cut from 0 to 1", sure, 0, 1);
        });

    public static Law RigorousBellAgreesWithThePlainOne { get; } = new Claim(
        "The rigorous reliability of a normal life, which is cut off at time 0, and that of a lognormal one agree with the plain ones.",
        "rigorous R[α] ≈ R[α]")
    { Cost = 25 }
        .ForAllSeeds(random =>
        {
            var (centre, spread, time) = (random.Between(0.5, 2), random.Between(0.5, 1), random.Between(0.1, 3));
            foreach (var life in new[] { Failure.Normal(centre, spread), Failure.Lognormal(centre, spread) })
            {
                Cut CutBy(SolveOptions options) => Block.Component("unit", life).Reliability(time, options).AlphaCut(0);
                new Tolerance(1e-9).Equal("the reliability", CutBy(new() { Rigorous = true }), CutBy(SolveOptions.Default));
            }
        });

    public static Law OutwardSearchHoldsTheTopOfADome { get; } = new Claim(
        "An outward search holds the exact top of a dome between its bounds, in few boxes, and with its digits next to 1. With no effort it says so.",
        "max f ∈ [↓, ↑]")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (end, sides) = (random.Pick(End.Lower, End.Upper), random.Next(1, 4));
            var peaks = Several(sides, _ => random.Next(0, 20) + 0.3);
            var dome = new Dome(peaks, Math.ScaleB(1, random.Pick(-12, -50)), IsNearOne: random.OneIn(2), end);
            var box = Several(sides, _ => Rigorous.OuterSupport(FuzzyNumber.Interval(3, 15).Number));
            OutwardCut[] all = [.. box, Rigorous.OuterSupport(FuzzyNumber.Crisp(0.75).Number)];
            var top = dome.Exact([.. peaks.Select(peak => Math.Clamp(peak, 3, 15))]);

            var found = new OutwardSearch(dome, [.. all.Select(side => side.Lower)], [.. box.Select((side, i) => new OpenInput(i, side, false))],
                end, new()).Run();
            Demand(found.IsTight, $"the search is not tight");
            Hugs("the top", found.Bounds, top, 1e-11);
            None.AtMost("the evaluations", dome.Evaluations, 20 + (400 * Math.Pow(peaks.Count(peak => peak is > 3 and < 15), 2)));

            var hurried = OutwardRange.Of(dome, all, new() { SearchEffort = random.Pick(0, 3e-4) });
            Holds("the top with no effort", hurried.At(end), top);
            Demand(!hurried.IsTight || !peaks.Any(peak => peak is > 3 and < 15), $"a search with no effort passes for tight");
            var cancelled = new SolveOptions { Cancellation = new(canceled: true) };
            if (!hurried.IsTight)
                Assert.Throws<OperationCanceledException>(() => OutwardRange.Of(dome, all, cancelled));
        });

    public static Law OutwardSearchTriesOnlyCornersOfASaddle { get; } = new Claim(
        "Where each input peaks at an end, a search takes no more boxes than there are corners. An input that was not tight leaves its mark.",
        "range (x − a)(y − b)(z − c) is at corners")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var sides = Several(3, _ => (Low: -random.Next(1, 50), High: random.Next(1, 50)));
            var box = Array.ConvertAll(sides, side => Rigorous.OuterSupport(FuzzyNumber.Interval(side.Low, side.High).Number));
            var products = sides.Aggregate<(int Low, int High),
            int[]>([1], (all, side) => [.. all.SelectMany(x => new[] { x * side.Low, x * side.High })]);
            var saddle = new Saddle();
            var range = OutwardRange.Of(saddle, box, new());
            Hugs("the least product", range.Lower, products.Min(), 1e-11);
            Hugs("the greatest product", range.Upper, products.Max(), 1e-11);
            None.AtMost("the evaluations", saddle.Evaluations, 60);
            Is("the marks", (range.IsTight, OutwardRange.Of(saddle, [box[0] with { IsTight = false }, .. box[1..]], new()).IsTight), (true, false));
        });

    public static Law OutwardSignsAreThoseOfTheSlopes { get; } = new Claim(
        "The sign of each parameter in a formula is found in outward intervals, through products, complements and the chances of systems.",
        "∂(x·y)/∂x has the sign of y")
        .ForAllSeeds(random =>
        {
            var (low, high) = (random.Next(1, 4) / 10.0, random.Next(6, 10) / 10.0);
            var (x, y) = (FuzzyNumber.Interval(low, high).Named("x"), FuzzyNumber.Interval(-high, -low).Named("y"));
            var chance = Block.Component("unit", x).Reliability();
            void Acts(FuzzyNumber formula, params Effect[] expected)
            {
                var applied = (Applied)formula.Number;
                var steps = Steps.Of(applied.Function, applied.Operands);
                var effects = OutwardEffects.Of(steps, [.. steps.Parameters.Select(Rigorous.OuterSupport)]);
                Same($"what the parameters of {formula} do", effects.Where((_, i) => steps.Names[i] is not null), expected);
            }

            Acts(x * y, Effect.Lowers, Effect.Raises);
            Acts((1 - x) * (y * y), Effect.Lowers, Effect.Lowers);
            Acts(x.Ln() / y, Effect.Lowers, Effect.Raises);
            Acts((x - 0.5) * y, Effect.Lowers, Effect.RaisesOrLowers);
            Acts(x * (1 - x), Effect.Unknown);
            Acts((1 - FuzzyNumber.Interval(1 + low, 2).Named("z")) * y, Effect.Raises, Effect.Lowers);
            Acts((1 - FuzzyNumber.Interval(low, 2).Named("z")) * y, Effect.Raises, Effect.RaisesOrLowers);
            Acts(chance * y, Effect.Lowers, Effect.Raises);
            Acts((1 - chance) * y, Effect.Raises, Effect.Raises);
        });

    public static Law FoldedRealRemembersItsRounding { get; } = new Claim(
        "A formula of reals that is folded into one real holds its exact value in rigorous bounds. The nominal value of any other number is refused.",
        "f(x) ∈ rigorous fold f(x)")
        .ForAllSeeds(random =>
        {
            var (large, small) = (Math.Pow(10, random.Next(0, 9)), random.Next(1, 1000) / 1000.0);
            var folded = (((FuzzyNumber.Crisp(large) + small) - large) / 3).ToNominal();
            var cut = Rigorous.OuterSupport(folded.Number).Lower;
            Holds("the folded value", cut, Rational.Typed(small) / 3);
            None.AtMost("its width", cut.Value.High - cut.Value.Low, 1e-13 * large);

            Demand(Obstacles.Of([FuzzyNumber.Interval(0, small).ToNominal().Number]) is not null, $"the middle of a range passes for a real");
            Is("the obstacle of a greater one", Obstacles.Of([FuzzyNumber.Max(folded, small).Exp().Number]), null);
            var (rigorous, loose) = (new SolveOptions { Rigorous = true, SearchEffort = 0 }, FuzzyNumber.Interval(0.1, 0.8));
            var either = FaultTree.Xor(FaultTree.Event("event", loose).Copies(2));
            IsRefused("did not close", () => either.Unreliability(null, rigorous));

            using var stop = new CancellationTokenSource();
            var chance = FaultTree.Event("event", loose).Unreliability(null, rigorous with { Cancellation = stop.Token });
            Tail.Equal("the nominal value", chance.Nominal(), 0.45);
            stop.Cancel();
            Assert.Throws<OperationCanceledException>(() => chance.AlphaCut(0.5));
        });

    public static Law OutwardSearchEndsAtALooseCorner { get; } = new Claim(
        "Where a corner's own bounds are wide, the search ends there with an enclosure, and says that it is not tight.", "x·[−c, c] ⊆ [↓, ↑]")
        .ForAllSeeds(random =>
        {
            var (most, doubt) = (random.Next(2, 9), random.Next(1, 9));
            var side = Rigorous.OuterSupport(FuzzyNumber.Interval(1, most).Number);
            WithComplement<Outward>[] point = [side.Lower, Complements.Of(new Outward(-doubt, doubt)), Complements.Of(Outward.Exactly(1))];
            var found = new OutwardSearch(new Saddle(), point, [new(0, side, PeaksAtAnEnd: true)], End.Lower, new()).Run();
            Holds("the least product", found.Bounds, -most * doubt);
            Is("whether it is tight", found.IsTight, false);
        });

    private static void Holds(string what, WithComplement<Outward> bounds, Rational exact) => Demand(
        exact.IsBetween(bounds.Value.Low, bounds.Value.High) && (1 - exact).IsBetween(bounds.Complement.Low, bounds.Complement.High),
        $"{what}, {exact}, is outside {bounds.Value.Low} to {bounds.Value.High}, or 1 minus it is");

    /// <summary>On a side that passes 1, an end's complement is a difference of its corners', and has only their digits.</summary>
    private static double AcrossOne(double lower, double upper) => lower < 1 && upper > 1 ? upper - lower : 0;

    private static void Hugs(string what, WithComplement<Outward> bounds, Rational exact, double share = 1e-12, double cancelled = 0)
    {
        Holds(what, bounds, exact);
        None.AtMost($"the width of {what}", bounds.Value.High - bounds.Value.Low, share * Math.Abs((double)exact));

        var allowed = Math.Max(10 * share * Math.Abs((double)(1 - exact)), share * cancelled);
        None.AtMost($"the width of 1 minus {what}", bounds.Complement.High - bounds.Complement.Low, allowed);
    }

    /// <summary>A chance of size·(1024 ± Σ(xᵢ − aᵢ)²), multiplied out, or 1 minus that. Its extreme is at the peaks.</summary>
    private sealed record Dome(double[] Peaks, double Size, bool IsNearOne, End End) : IMeasure
    {
        public int Evaluations { get; private set; }

        public bool IsProbability => true;

        private int Sign => End == End.Upper != IsNearOne ? -1 : 1;

        public Rational Exact(double[] point)
        {
            var squares = point.Zip(Peaks, (x, peak) => Rational.Typed(x) - Rational.Typed(peak)).Aggregate((Rational)0, (sum, x) => sum + (x * x));
            var small = Rational.Of(Size) * (1024 + (Sign * squares));
            return IsNearOne ? 1 - small : small;
        }

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            Evaluations++;
            T height = 1024;
            foreach (var (i, peak) in Peaks.Index())
                height += Sign * ((inputs[i].Value * (1 - inputs[i].Complement)) - (2 * (T)peak * inputs[i].Value) + ((T)peak * peak));

            // The last input is crisp, and comes to 0.
            height += inputs[^1].Value - (3 * inputs[^1].Complement);
            return IsNearOne ? Complements.Of(Size * height).Swapped : Complements.Of(Size * height);
        }

        public Effect EffectOf(int input) => Effect.Unknown;
    }

    private sealed record Saddle : IMeasure
    {
        public int Evaluations { get; private set; }

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            Evaluations++;
            return Complements.Of(inputs[0].Value * inputs[1].Value * inputs[2].Value);
        }

        public Effect EffectOf(int input) => Effect.RaisesOrLowers;
    }
}
