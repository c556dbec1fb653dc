namespace IfrFunctional.Laws.Oracles;

/// <summary>The tails of the classical distributions as finite sums, with no special function and no inverse.</summary>
internal static class Tails
{
    /// <summary>The chance of at most so many events, where the mean count is given.</summary>
    public static double PoissonAtMost(int events, double mean)
    {
        var sum = 0.0;
        var term = Math.Exp(-mean);
        for (var count = 0; count <= events; count++)
        {
            sum += term;
            term *= mean / (count + 1);
        }

        return sum;
    }

    public static double BinomialAtMost(int failures, int demands, double chance)
    {
        var sum = 0.0;
        var ways = 1.0;
        for (var count = 0; count <= failures; count++)
        {
            sum += ways * Math.Pow(chance, count) * Math.Pow(1 - chance, demands - count);
            ways *= (demands - count) / (count + 1.0);
        }

        return sum;
    }

    /// <summary>
    /// With t = √n·tan θ, the density on n degrees of freedom is a multiple of cosⁿ⁻¹ θ, which integrates by parts.
    /// </summary>
    public static double StudentAbove(double t, int freedom)
    {
        var angle = Math.Atan(t / Math.Sqrt(freedom));
        return (1 - (CosinePowerIntegral(freedom - 1, angle) / CosinePowerIntegral(freedom - 1, Math.PI / 2))) / 2;
    }

    private static double CosinePowerIntegral(int power, double angle)
    {
        var (sine, cosine) = Math.SinCos(angle);
        var integral = power % 2 == 0 ? angle : sine;
        for (var n = 2 + (power % 2); n <= power; n += 2)
            integral = ((Math.Pow(cosine, n - 1) * sine) + ((n - 1) * integral)) / n;
        return integral;
    }
}
