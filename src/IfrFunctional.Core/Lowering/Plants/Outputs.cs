namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>
/// The arithmetic of what parts deliver. A part's levels are the amounts above 0 that it can deliver, in rising order.
/// More than the demand is of no use, so it counts as the demand. Decimals keep 0.1 + 0.2 at 0.3.
/// </summary>
internal sealed record Outputs(decimal Demand)
{
    public const int MostLevels = 50_000;

    private const long MostPairs = 20_000_000;

    // Three thirds meet the demand, though each was rounded down.
    private const decimal Rounding = 1e-12m;

    private decimal Enough => Demand * (1 - Rounding);

    /// <summary>The place of the first level that is at least an amount; the number of levels if none is.</summary>
    public static int PlaceOf(decimal[] levels, decimal amount) =>
        Array.BinarySearch(levels, amount) is var place && place >= 0 ? place : ~place;

    /// <summary>The levels of the least of some parts.</summary>
    public static decimal[] Least(IReadOnlyCollection<decimal[]> parts)
    {
        var top = parts.Min(levels => levels.LastOrDefault());
        return [.. parts.SelectMany(levels => levels).Where(level => level <= top).Distinct().Order()];
    }

    public decimal Of(double capacity) => capacity >= (double)Demand ? Demand : Capped((decimal)capacity);

    public decimal Capped(decimal amount) => amount >= Enough ? Demand : amount;

    public decimal[] Levels(IEnumerable<decimal> amounts) => [.. amounts.Select(Capped).Where(level => level > 0).Distinct().Order()];

    /// <summary>The levels of the sum of two parts; null if they are too many.</summary>
    public decimal[]? Sums(decimal[] one, decimal[] other)
    {
        if ((long)one.Length * other.Length > MostPairs)
            return null;

        var sums = Levels(one.Prepend(0).SelectMany(first => other.Prepend(0).Select(second => first + second)));
        return sums.Length <= MostLevels ? sums : null;
    }

    /// <summary>What others must add to an amount to reach a level.</summary>
    public decimal Lacking(decimal amount, decimal level) => Math.Min(level, Enough) - amount;
}
