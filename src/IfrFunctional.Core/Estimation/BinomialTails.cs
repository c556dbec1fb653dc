namespace IfrFunctional.Core.Estimation;

/// <summary>
/// Tails of the binomial distribution, for a chance p strictly below 1. The terms are summed outwards from the
/// likeliest count, each from its neighbour, and divided by their total: a beta function of a million demands would
/// lose its digits to ln Γ.
/// </summary>
internal static class BinomialTails
{
    // Terms below this share of the largest cannot show in a tail that a confidence can ask for.
    private const double Negligible = 1e-40;

    public static double AtLeast(double failures, double demands, double p) =>
        Share(demands, p, count => count >= failures);

    public static double AtMost(double failures, double demands, double p) =>
        Share(demands, p, count => count <= failures);

    private static double Share(double demands, double p, Func<double, bool> isInTail)
    {
        var odds = p / (1 - p);
        var likeliest = Math.Min(demands, Math.Floor((demands + 1) * p));
        var total = 0.0;
        var tail = 0.0;
        void Add(double count, double term)
        {
            total += term;
            tail += isInTail(count) ? term : 0;
        }

        var term = 1.0;
        for (var count = likeliest; count <= demands && term > Negligible; count++)
        {
            Add(count, term);
            term *= odds * (demands - count) / (count + 1);
        }

        term = 1.0;
        for (var count = likeliest; count > 0 && term > Negligible; count--)
        {
            term *= count / (odds * (demands - count + 1));
            Add(count - 1, term);
        }

        return tail / total;
    }
}
