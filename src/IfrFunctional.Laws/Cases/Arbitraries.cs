using System.Globalization;

namespace IfrFunctional.Laws.Cases;

/// <summary>Small cases, and ways to put cases together that keep their shrinkers.</summary>
internal static class Arbitraries
{
    /// <summary>Values from 0 to 1, often at the very ends.</summary>
    public static Arbitrary<double> Shares { get; } =
        Arb.From(
            Gen.Frequency((1, Gen.Elements(0.0, 1.0, 0.5)), (3, Gen.Choose(0, 1000).Select(i => i / 1000.0))),
            share => new[] { 0, 1, 0.5 }.TakeWhile(simple => simple != share).Concat(Roundings(share)));

    public static Arbitrary<Depth> Depths { get; } =
        Gen.Elements(true, false)
            .ToArbitrary()
            .With(Shares)
            .Convert(pair => new Depth(pair.Item1, pair.Item2), depth => (depth.IsAlpha, depth.Share));

    /// <summary>A place in a box, as a share of each side.</summary>
    public static Arbitrary<double[]> Places { get; } = Shares.Many(1, 8);

    /// <summary>Times around the lives of the generated components, and very early ones.</summary>
    public static Arbitrary<double> Times { get; } =
        Arb.From(Gen.Frequency((5, Reals(0.01, 20)), (1, Reals(1e-9, 0.01))), Roundings);

    public static Arbitrary<(T1, T2)> With<T1, T2>(this Arbitrary<T1> first, Arbitrary<T2> second) =>
        Arb.From(from x in first.Generator from y in second.Generator select (x, y), pair =>
            first.Shrinker(pair.x).Select(x => (x, pair.y)).Concat(second.Shrinker(pair.y).Select(y => (pair.x, y))));

    public static Arbitrary<T[]> Many<T>(this Arbitrary<T> item, int least, int most) =>
        Arb.From(Gen.Choose(least, most).SelectMany(count => item.Generator.ArrayOf(count)), items =>
            Enumerable
                .Range(0, items.Length > least ? items.Length : 0)
                .Select(T[] (i) => [.. items[..i], .. items[(i + 1)..]])
                .Concat(
                    items.SelectMany(
                        (one, i) =>
                            item.Shrinker(one).Select(T[] (smaller) => [.. items[..i], smaller, .. items[(i + 1)..]]))));

    /// <summary>
    /// Values as people type them, with 2 to 15 digits. A range above 0 is spread evenly over its orders of magnitude.
    /// </summary>
    public static Gen<double> Reals(double least, double greatest) =>
        from step in Gen.Choose(0, 1 << 30)
        from digits in Gen.Elements(2, 2, 3, 4, 15)
        let share = step / (double)(1 << 30)
        select Math.Clamp(
            Round(
                least > 0
                    ? Math.Exp(double.Lerp(Math.Log(least), Math.Log(greatest), share))
                    : double.Lerp(least, greatest, share),
                digits),
            least,
            greatest);

    public static Arbitrary<double> Between(double least, double greatest) =>
        Arb.From(Reals(least, greatest), value =>
            Roundings(value).Where(rounded => least <= rounded && rounded <= greatest));

    public static IEnumerable<double> Roundings(double value) =>
        Enumerable.Range(1, 3).Select(digits => Round(value, digits)).Where(rounded => rounded != value);

    public static double Round(double value, int digits) =>
        double.Parse(
            value.ToString(FormattableString.Invariant($"E{digits - 1}"), CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture);
}
