namespace IfrFunctional.PropertyTests.Numbers;

/// <summary>How numbers are read, refused and written, and how their marks pass from one to the next.</summary>
internal static class NumberPartLaws
{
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
