using System.Text.Json;

namespace IfrFunctional.PropertyTests.Numbers;

/// <summary>How numbers are read, refused and written, and how their marks pass from one to the next.</summary>
internal static class NumberPartLaws
{
    public static Law DisorderIsRefusedAtEachPlace { get; } = new Claim(
        "A number is refused if any one pair of its corners is out of order, if a side falls on its way up, or if a cut sticks out at either end.",
        "a ≤ b ≤ c ≤ d; α < α′ ⇒ A[α′] ⊆ A[α]")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (x, pair) = (Several(4, i => i + random.NextDouble()), random.Next(3));
            (x[pair], x[pair + 1]) = (x[pair + 1], x[pair]);
            IsRefused("out of order", () => FuzzyNumber.Trapezoidal(x[0], x[1], x[2], x[3]));

            Is("the form of a table", FuzzyNumber.FromCuts([(0, new(1, 3)), (1, new(2, 2))]).Form, NumberForm.Computed);
            var over = random.Between(1e-6, 0.5);
            IsRefused("sticks out", () => FuzzyNumber.FromCuts([(0, new(1, 3)), (1, new(2, 3 + over))]));
            IsRefused("sticks out", () => FuzzyNumber.FromCuts([(0, new(1, 3)), (1, new(1 - over, 2))]));

            var dip = random.Between(0.3, 0.7);
            IsRefused("side falls", () => FuzzyNumber.FromSides(new(0, 1, 1, 2), at => Math.Abs(at - dip) < 0.1 ? at / 4 : at, at => 2 - at));
        });

    public static Law RefusalNamesWhatWouldServe { get; } = new Claim(
        "A refusal gives the end that is out of range, and the greatest β that an α admits. What is infinite at either end is refused where it must be finite.",
        "β ≤ (1 − α^δ)^(1/δ)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var tenths = random.Next(1, 10);
            IsRefused($"at or below 0.{10 - tenths}.", () => FuzzyNumber.Triangular(1, 2, 3).Cut(tenths / 10.0, 1));

            var x = FuzzyNumber.Interval(0.25, 0.75).Named("x");
            IsRefused("reaches -0.25", () => Failure.Reliability(x - 0.5));
            IsRefused("reaches 1.25", () => Failure.Reliability(x + 0.5));

            var endless = FuzzyNumber.Triangular(1, 2, 800).Exp();
            IsRefused("infinite foot", () => endless.ToTriangularApproximation());
            IsRefused("infinite foot", () => (-endless).ToTriangularApproximation());
            IsRefused("frequency", () => EventTree.Outcomes(new EventTree("leak", endless, Branch.Ask(Block.Component("pump", 0.9), "safe", "harm"))));
            IsRefused("error factor", () => Estimate.FromErrorFactor(1e200, 1e200));
        });

    public static Law TextIsReadAsItsValue { get; } = new Claim(
        "A fraction is read as its quotient, or refused where that is not finite, and a typed zero has no sign.", "Parse(p/q) = p ÷ q")
        .ForAllSeeds(random =>
        {
            var (top, bottom) = (random.Next(0, 99), random.Next(1, 99));
            new Tolerance(1e-15).Equal("the fraction", FuzzyNumber.Parse($"{top}/{bottom}").Nominal(), (double)top / bottom);
            Is("a fraction over 0", Scalars.Read($"{top}/0"), null);
            new Tolerance(1e-15).Equal("a fraction of large numbers", Scalars.Read("3e200/1e200")!.Value.Value, 3);
            Is("whether −0 keeps its sign", double.IsNegative(DecimalText.Typed(-0.0).Value), false);
        });

    public static Law JsonHasEachKeyThatAReaderNeeds { get; } = new Claim(
        "A cut's JSON has its ends and its width, and a complement only where that has more digits. An enclosure with nothing attained comes back as one.",
        "Deserialize(Serialize(x)) = x")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (lower, upper) = (random.Next(1, 8) / 16.0, random.Next(9, 16) / 16.0);
            static IEnumerable<string> Keys(JsonElement value) => value.EnumerateObject().Select(key => key.Name);
            var plain = JsonSerializer.SerializeToElement(Cut.Between(lower, upper));
            Same("the keys of a cut", Keys(plain), ["IsEmpty", "IsExact", "Lower", "Upper", "Width"]);
            None.Equal("its width", plain.GetProperty("Width").GetDouble(), upper - lower);

            var nearOne = Cut.Between(1e-30, 1e-20).Complement();
            Is("a cut next to 1", JsonSerializer.Deserialize<Cut>(JsonSerializer.Serialize(nearOne)), nearOne);
            Is("whether a bare enclosure is exact", JsonSerializer.Deserialize<Cut>("""{"IsExact":false,"Lower":0,"Upper":1}""").IsExact, false);

            var expected = JsonSerializer.SerializeToElement(FuzzyNumber.Triangular(lower, 0.5, upper, (0, 1)).Expected());
            Integral.Equal("the expected value by μ", expected.GetProperty("Alpha").GetDouble(), (lower + 1 + upper) / 4);
            Integral.Equal("the expected value by ν", expected.GetProperty("Beta").GetDouble(), 0.5);
        });

    public static Law AttainedRangePassesThroughArithmetic { get; } = new Claim(
        "What is made from an enclosure is an enclosure, and attains what its input attains.",
        "attained(c·A) = c·attained(A)")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (slack, factor) = (random.Between(0.01, 0.5), random.Next(2, 9));
            var triangle = FuzzyNumber.Triangular(1, 2, 3);
            var enclosed = new FuzzyNumber(new Computed([triangle.Number], cuts => CutTable.Of(cuts.Count, i =>
            {
                var attained = cuts[triangle.Number][i];
                return Cut.Between(attained.Lower - slack, attained.Upper, Provenance.Enclosure).Attaining(attained);
            })));

            var cut = (factor * enclosed).AlphaCut(0);
            Is("whether the product is exact", cut.IsExact, false);
            Tail.Equal("the product", cut, factor * (1 - slack), factor * 3);
            Tail.Equal("what it attains", cut.Attained, factor, factor * 3);
        });

    public static Law RowsAndHeightsAreCheckedTogether { get; } = new Claim(
        "A table is refused if a row of its β-cuts lies within the α-cut between two rows. One bad height is named, and not their sum.",
        "A[α] ⊆ A[β = 1 − α]")
        .ForAllSeeds(random =>
        {
            var pinched = random.Between(0.1, 0.9);
            IsRefused("sticks out", () => FuzzyNumber.FromCuts(
                [(0, new(0, 4)), (1, new(2, 2))], [(0, new(2, 2)), (0.5, new(2 - pinched, 2 + pinched)), (1, new(0, 4))]));
            IsRefused("the height μ is", () => FuzzyNumber.Intuitionistic(new(1, 2, 2, 3), new(0, 2, 2, 4), 1 + pinched, 0, 1));
        });

    public static Law FootHasItsExactGrades { get; } = new Claim(
        "A computed number has a grade of just 0 at its foot, however steeply it rises there, and is surely at least a foot that is upright.",
        "μ(a) = 0; a = b ⇒ N(A ≥ a) = 1")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (foot, factor, delta) = (random.Between(1, 2), random.Between(2, 9), random.Pick(1, 2, 3, 5));
            var scaled = factor * FuzzyNumber.Intuitionistic(new(foot, 3, 3, 4), new(foot, 3, 3, 5), 1, 0, delta);
            var grade = scaled.Grade(factor * foot);
            Is("the grades at the foot", (grade.Membership, grade.NonMembership), (0, 1));
            None.Equal("the necessity of its core's left end", (factor * FuzzyNumber.Trapezoidal(foot, foot, 3, 4)).AtLeast(factor * foot).Necessity, 1);
        });

    public static Law TriangleKnowsItsGreatestError { get; } = new Claim(
        "The triangle for a cube reports the greatest distance between their sides.", "error = max (chord(α) − (s + α)³)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            // The upper side is upright, so all of the error is in the lower one: (s + α)³ against its chord.
            var start = random.Between(0, 2);
            var x = FuzzyNumber.Triangular(start, start + 1, start + 1).Named("x");
            var chordSlope = Math.Pow(start + 1, 3) - Math.Pow(start, 3);
            var farthest = Math.Sqrt(chordSlope / 3);
            var distance = Math.Pow(start, 3) + (chordSlope * (farthest - start)) - Math.Pow(farthest, 3);
            new Tolerance(1e-8).Equal("the greatest error", (x * x * x).ToTriangularApproximation().GreatestError, distance);
        });
}
