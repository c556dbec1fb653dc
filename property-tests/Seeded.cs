using System.Runtime.CompilerServices;
using FsCheck;
using FsCheck.Fluent;

namespace IfrFunctional.PropertyTests;

/// <summary>Cases of the core's internals, which have no notation to be printed in. Each is a function of one seed.</summary>
internal static class Seeded
{
    private static readonly Arbitrary<int> Seeds = Gen.Choose(0, 1 << 30).ToArbitrary();

    public static Law ForAllSeeds(this Claim claim, Action<Random> check, [CallerMemberName] string name = "") =>
        claim.ForAll(Seeds, seed => check(new Random(seed)), name: name);

    /// <summary>A range above 0 is spread evenly over its orders of magnitude.</summary>
    public static double Between(this Random random, double least, double greatest) =>
        least > 0 ? least * Math.Pow(greatest / least, random.NextDouble()) : double.Lerp(least, greatest, random.NextDouble());

    public static Interval Range(this Random random, double least, double greatest)
    {
        var (one, other) = (random.Between(least, greatest), random.Between(least, greatest));
        return new(Math.Min(one, other), Math.Max(one, other));
    }

    public static bool OneIn(this Random random, int cases) => random.Next(cases) == 0;

    public static T Pick<T>(this Random random, params T[] items) => items[random.Next(items.Length)];

    public static T[] Some<T>(this Random random, IEnumerable<T> items, int count)
    {
        T[] shuffled = [.. items];
        random.Shuffle(shuffled);
        return [.. shuffled.Take(count)];
    }

    public static T[] Several<T>(int count, Func<int, T> item) => [.. Enumerable.Range(0, count).Select(item)];
}
