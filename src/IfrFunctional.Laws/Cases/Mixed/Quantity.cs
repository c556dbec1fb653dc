namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>One value of a mixed system: a usual real, and what stands in its place where it is uncertain.</summary>
/// <param name="usual">The real.</param>
/// <param name="number">The uncertain value, as the library gets it.</param>
/// <param name="unknowns">The typed-in numbers that it is made of.</param>
/// <param name="formula">The same value in doubles, from one for each unknown.</param>
internal sealed class Quantity(double usual, FuzzyNumber number, FuzzyNumber[] unknowns, Func<double[], double> formula)
{
    public double Usual => usual;

    public FuzzyNumber Number => number;

    public FuzzyNumber[] Unknowns => unknowns;

    public static Quantity Exactly(double value) => new(value, value, [], _ => value);

    public double At(Func<FuzzyNumber, double> valueOf) => formula([.. unknowns.Select(valueOf)]);
}

/// <summary>
/// Draws the quantities of one system. They are numbers of their own, or formulas of two shared parameters.
/// </summary>
/// <param name="duty">A share, from 0.1 to 0.9.</param>
/// <param name="drift">From −0.8 to 0.8. Often only its outer support is ever negative.</param>
/// <param name="sharedInTen">How many of ten quantities are formulas.</param>
internal sealed class Quantities(FuzzyNumber duty, FuzzyNumber drift, int sharedInTen)
{
    // No factor is above this, nor below 0.2.
    private const double GreatestFactor = 1.8;

    public static Gen<Quantities> Any { get; } =
        from duty in NumberCases.Over(Evenly(0.1, 0.9))
        from foot in Gen.Elements(0.1, 0.1, 0.1, -0.2)
        from outerFoot in Gen.Elements(-0.8, -0.5, -0.2)
        from sharedInTen in Gen.Elements(0, 5, 10)
        let drift = FuzzyNumber.Triangular(foot, 0.3, 0.5, (outerFoot, 0.8))
        select new Quantities(duty.Named("duty"), drift.Named("drift"), sharedInTen);

    public Gen<Quantity> Rate => Within(0.4, 2);

    public Gen<Quantity> Frequency => Gen.OneOf(Rate, Within(0.02, 0.2));

    public Gen<Quantity> Duration => Within(0.6, 2.5);

    public Gen<Quantity> Share =>
        Gen.Frequency((10 - sharedInTen, Own(0.05, 0.95)), (sharedInTen, Shared(0.2, 1 / GreatestFactor)));

    private static Gen<double> Evenly(double least, double greatest) =>
        Gen.Choose((int)Math.Ceiling(100 * least), (int)(100 * greatest)).Select(hundredths => hundredths / 100.0);

    private static Gen<Quantity> Own(double least, double greatest) =>
        from usual in Evenly(least, greatest)
        from number in NumberCases.Over(Evenly(least, greatest))
        select new Quantity(usual, number, [number], x => x[0]);

    private Gen<Quantity> Within(double least, double greatest) =>
        Gen.Frequency((10 - sharedInTen, Own(least, greatest)), (sharedInTen, Shared(least, greatest)));

    private Gen<Quantity> Shared(double least, double greatest) =>
        from usual in Evenly(least, greatest)
        from form in Gen.Choose(0, 7)
        select form switch
        {
            0 or 1 => new Quantity(usual, 2 * usual * duty, [duty], x => 2 * usual * x[0]),
            2 or 3 => new(usual, 2 * usual * (1 - duty), [duty], x => 2 * usual * (1 - x[0])),
            4 => new(usual, 4 * usual * duty * (1 - duty), [duty], x => 4 * usual * x[0] * (1 - x[0])),
            5 => new(usual, usual * (1 - drift), [drift], x => usual * (1 - x[0])),
            6 => new(usual, usual * (1 + (drift * drift)), [drift], x => usual * (1 + (x[0] * x[0]))),
            _ => new(usual, usual * (1 + (drift * duty)), [drift, duty], x => usual * (1 + (x[0] * x[1]))),
        };
}
