namespace IfrFunctional.Laws.Cases;

/// <summary>Typed-in numbers of every form, and simpler numbers to shrink them to.</summary>
internal static class NumberCases
{
    public static Gen<double> Deltas { get; } = Gen.Elements(1, 1, 1, 1, 2, 3, 5, 0.5, 1 / 3.0, 0.2, 1.5);

    /// <summary>Numbers whose corners are drawn from one of some ranges.</summary>
    public static Gen<FuzzyNumber> Over(Gen<double> values) =>
        from points in values.ArrayOf(8)
        from form in Gen.Choose(0, 11)
        from delta in Deltas
        from heights in Gen.Frequency((2, Gen.Constant((Mu: 1.0, Share: 0.0))), (1, Heights))
        let corners = Corners(form, [.. points.Order()])
        let room = Math.Pow(1 - Math.Pow(heights.Mu, delta), 1 / delta)
        select FuzzyNumber.Intuitionistic(
            corners.Inner,
            corners.Outer,
            heights.Mu,
            Math.Floor(Math.Min(0.9, room * heights.Share) * 1e3) / 1e3,
            delta);

    /// <summary>
    /// Each step drops one feature and leaves the outer support where it is, or narrows it, or rounds it.
    /// </summary>
    public static IEnumerable<FuzzyNumber> Simpler(FuzzyNumber number)
    {
        if (number is not { MembershipCorners: { } inner, NonMembershipCorners: { } outer, Heights: var heights })
            return [];

        FuzzyNumber Of(Trapezoid membership, Trapezoid nonMembership) =>
            FuzzyNumber.Intuitionistic(membership, nonMembership, heights.Mu, heights.Nu, heights.Delta);
        FuzzyNumber Moved(Func<double, double> move) => Of(inner.Moved(move), outer.Moved(move));
        FuzzyNumber[] simpler =
        [
            FuzzyNumber.Crisp(inner.C),
            FuzzyNumber.Interval(outer.A, outer.D),
            number.WithHeights(1, 0, 1),
            number.WithHeights(1, 0),
            Of(inner, inner),
            Of(inner, outer with { B = inner.B, C = inner.C }),
            .. Enumerable.Range(1, 3).Select(digits => Moved(corner => Arbitraries.Round(corner, digits))),
        ];

        // The first two are the simplest of all, and in that order.
        return simpler
            .TakeWhile((other, i) => i > 1 || other != number)
            .Concat(simpler[^3..])
            .Where(other => other != number)
            .Distinct();
    }

    public static Trapezoid Moved(this Trapezoid shape, Func<double, double> move) =>
        new(move(shape.A), move(shape.B), move(shape.C), move(shape.D));

    /// <summary>The same number with every corner moved by a function that never falls.</summary>
    public static FuzzyNumber Moved(this FuzzyNumber number, Func<double, double> move) =>
        FuzzyNumber.Intuitionistic(
            number.Inner().Moved(move),
            number.Outer().Moved(move),
            number.Heights.Mu,
            number.Heights.Nu,
            number.Heights.Delta);

    public static Trapezoid Inner(this FuzzyNumber number) => number.MembershipCorners!.Value;

    public static Trapezoid Outer(this FuzzyNumber number) => number.NonMembershipCorners!.Value;

    public static Cut At(this FuzzyNumber number, Level level) => number.Cuts(level)[0];

    private static Gen<(double Mu, double Share)> Heights =>
        from mu in Gen.Choose(1, 10)
        from share in Gen.Elements(0, 0.3, 0.7, 1, 1)
        select (mu / 10.0, share);

    private static (Trapezoid Inner, Trapezoid Outer) Corners(int form, double[] p)
    {
        static (Trapezoid, Trapezoid) Twice(Trapezoid shape) => (shape, shape);
        return form switch
        {
            0 => Twice(new(p[4], p[4], p[4], p[4])),
            1 => Twice(new(p[1], p[1], p[6], p[6])),
            2 => Twice(new(p[1], p[4], p[4], p[6])),
            3 => Twice(new(p[1], p[3], p[4], p[6])),
            4 => (new(p[3], p[3], p[4], p[6]), new(p[3], p[3], p[4], p[7])),
            5 => (new(p[1], p[4], p[4], p[4]), new(p[0], p[4], p[4], p[7])),
            6 or 7 => (new(p[1], p[4], p[4], p[6]), new(p[0], p[4], p[4], p[7])),
            8 or 9 => (new(p[1], p[3], p[4], p[6]), new(p[0], p[3], p[4], p[7])),
            10 => (new(p[1], p[3], p[4], p[5]), new(p[0], p[2], p[6], p[7])),
            _ => (new(p[2], p[4], p[4], p[6]), new(p[0], p[1], p[5], p[7])),
        };
    }
}

/// <summary>A typed-in number, or one computed from two, which prints as its expression.</summary>
internal sealed record Term(char Operator, FuzzyNumber Left, FuzzyNumber Right)
{
    public static Arbitrary<Term> Any { get; } =
        Arb.From(Gen.Elements(' ', ' ', '+', '−', '×'), operation => operation == ' ' ? [] : [' '])
            .With(Generators.Numbers().With(Generators.Numbers()))
            .Convert(
                all => new Term(all.Item1, all.Item2.Item1, all.Item2.Item2),
                term => (term.Operator, (term.Left, term.Right)));

    public FuzzyNumber Value =>
        Operator switch
        {
            '+' => Left + Right,
            '−' => Left - Right,
            '×' => Left * Right,
            _ => Left,
        };

    /// <summary>A sum can cancel, so its rounding is measured against its terms.</summary>
    public Tolerance Tolerance => Operator is '+' or '−' ? Tolerance.InX(Left, Right) : Tolerance.InX(Value);

    public override string ToString() => Operator == ' ' ? $"{Left}" : $"{Left} {Operator} {Right}";
}
