using MathNet.Numerics.Integration;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>Math.NET's rule of 15 points, with the rule of 7 in it whose difference estimates the error.</summary>
internal static class GaussKronrod
{
    /// <summary>The points from −1 to 1 in rising order, with Kronrod's weights and Gauss's. Each set adds up to 2.</summary>
    public static (double Offset, double Kronrod, double Gauss)[] Rule { get; } = Mirrored(new(15));

    /// <summary>The integral over [−1, 1] from the values at the points, and an estimate of its error.</summary>
    public static (double Value, double Error) Sum(ReadOnlySpan<double> values)
    {
        double kronrod = 0,
            gauss = 0;
        for (var i = 0; i < Rule.Length; i++)
        {
            kronrod += Rule[i].Kronrod * values[i];
            gauss += Rule[i].Gauss * values[i];
        }

        return (kronrod, Math.Abs(kronrod - gauss));
    }

    /// <summary>A point's place between two ends.</summary>
    public static double Place(double from, double to, double offset) =>
        ((from * (1 - offset)) + (to * (1 + offset))) / 2;

    private static (double, double, double)[] Mirrored(GaussKronrodRule rule)
    {
        var right = rule
            .KronrodAbscissas.Select(
                (x, i) => (X: x, K: rule.KronrodWeights[i], G: i % 2 == 0 ? rule.GaussWeights[i / 2] : 0))
            .ToArray();
        return [.. right.Skip(1).Reverse().Select(node => (-node.X, node.K, node.G)), .. right];
    }
}
