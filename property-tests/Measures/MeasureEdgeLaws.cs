using System.Collections.Immutable;
using IfrFunctional.Core.Analysis;

namespace IfrFunctional.PropertyTests.Measures;

/// <summary>Measures in places that a random system seldom reaches, against their closed forms.</summary>
internal static class MeasureEdgeLaws
{
    public static Law HazardBeginsWithinItsLocation { get; } = new Claim(
        "At a time within the range of a Weibull life's location, which may start at 0, the hazard runs from 0 to that of the earliest start.",
        "h = k·(t − γ)^(k − 1) for t > γ")
    { Cost = 5 }
        .ForAllSeeds(random =>
        {
            var (earliest, time, shape) = (random.Pick(0, 0.5), random.Between(1.1, 1.9), random.Between(1.5, 3));
            var hazard = Block.Component("unit", Failure.Weibull(shape, 1, FuzzyNumber.Interval(earliest, 2))).Hazard(time);
            Search.Equal("the hazard", hazard.AlphaCut(0), 0, shape * Math.Pow(time - earliest, shape - 1));
            foreach (var (measure, box) in MeasureCheck.Within(hazard.Number))
                new MeasureCheck(measure, box, random).OverPart(1);
        });

    public static Law FitHoldsEveryShapeOfItsRange { get; } = new Claim(
        "At each end of a given range of shapes, the likeliest scale is the textbook's. A range of shapes that starts at 0 is refused.", "scaleᵏ = Σtᵏ/r")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (times, shapes) = (Several(6, _ => random.Between(1, 3)), new[] { random.Between(0.5, 1), random.Between(2, 4) });
            ObservedLife[] lives = [.. times.Select((time, i) => new ObservedLife(time, HasFailed: i > 0))];
            var unit = Block.Component("unit", Failure.WeibullFromLives(lives, 0.8, FuzzyNumber.Interval(shapes[0], shapes[1])));

            // Before every observed life, a steeper shape only raises R.
            double ReliabilityAt(double shape) => Math.Exp(-5 * Math.Pow(0.5, shape) / times.Sum(time => Math.Pow(time, shape)));
            Search.Equal("the core", unit.Reliability(0.5).AlphaCut(1), ReliabilityAt(shapes[0]), ReliabilityAt(shapes[1]));
            IsRefused("well above 0", () => Failure.WeibullFromLives(lives, 0.8, FuzzyNumber.Interval(0, shapes[1])));
        });

    public static Law PinchKeepsUnitsTied { get; } = new Claim(
        "Where one parameter pulls two units apart, a unit's share of the width comes from the cut of their formula, and not from their own cuts.",
        "R = d·(1 − d)·v")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (reach, worst) = (random.Between(0.05, 0.4), random.Between(0.5, 0.85));
            var duty = FuzzyNumber.Triangular(0.5 - reach, 0.5, 0.5 + reach).Named("duty");
            var system = Block.Series(
                Block.Component("lead", duty), Block.Component("lag", 1 - duty), Block.Component("valve", FuzzyNumber.Triangular(worst, 0.9, 1)));

            var (least, greatest) = (0.25 - (reach * reach), 0.25);
            var (whole, pinched) = (greatest - (least * worst), (greatest - least) * 0.9);
            var valve = system.WidthShares(Level.Alpha(0)).Single(share => share.Component == "valve");
            new Tolerance(1e-4).Equal("the valve's share", valve.Share, 1 - (pinched / whole));
        });

    public static Law LifeKeepsTheMarkOfEitherEnd { get; } = new Claim(
        "The life that is read from enclosures of R(t) is an enclosure, even if only one of its ends is in doubt, and attains what they attain.",
        "t = −ln r/λ")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (rates, reliability) = (random.Range(0.5, 2), random.Between(0.1, 0.9));
            var (slowest, fastest) = random.Pick((0.9 * rates.Lower, rates.Upper), (rates.Lower, 1.1 * rates.Upper));
            ImmutableArray<Number> inputs = [FuzzyNumber.Interval(rates.Lower, rates.Upper).Number];
            Number ReliabilityAt(double time) => new Computed(inputs, cuts => CutTable.Of(cuts.Count, _ =>
                Cut.Between(Math.Exp(-fastest * time), Math.Exp(-slowest * time), Provenance.Enclosure)
                    .Attaining(Cut.Between(Math.Exp(-rates.Upper * time), Math.Exp(-rates.Lower * time)))));

            var searched = LifeQuantile.Searched(ReliabilityAt, inputs, new(reliability, 1 - reliability), SolveOptions.Default);
            var life = new FuzzyNumber(searched).AlphaCut(0);
            double LifeAt(double rate) => -Math.Log(reliability) / rate;
            Is("whether it is exact", life.IsExact, false);
            Search.Equal("the life", life, LifeAt(fastest), LifeAt(slowest));
            Search.Equal("what it attains", life.Attained, LifeAt(rates.Upper), LifeAt(rates.Lower));
        });

    public static Law LivesCountAsOftenAsTheyAreGiven { get; } = new Claim(
        "A life with a count is fitted as that many lives are.", "fit(n × t) = fit(t, …, t)")
    { Cost = 25 }
        .ForAllSeeds(random =>
        {
            var counted = Several(4, i => new ObservedLife(1 + i + random.NextDouble(), HasFailed: i > 0, Count: random.Next(2, 5)));
            ObservedLife[] listed = [.. counted.SelectMany(life => Enumerable.Repeat(life with { Count = 1 }, life.Count))];
            Cut Fitted(ObservedLife[] lives) => Block.Component("unit", Failure.WeibullFromLives(lives, 0.8)).Reliability(2).AlphaCut(1);
            Search.Equal("the likeliest reliability", Fitted(counted), Fitted(listed));
        });
}
