namespace IfrFunctional.Core.Safety;

/// <summary>The highest level that an element's architecture allows: IEC 61508-2, tables 2 and 3.</summary>
internal static class RouteOneH
{
    private const int MostTolerance = 2;

    // 900 FIT of 1,000 is 90%, though in doubles it may fall short by so much.
    private const double Rounding = 1e-13;

    private static readonly double[] Thresholds = [0.6, 0.9, 0.99];

    // A row for each range of the safe failure fraction, and a column for each fault tolerance.
    private static readonly int[][] OfTypeA = [[1, 2, 3], [2, 3, 4], [3, 4, 4], [3, 4, 4]];
    private static readonly int[][] OfTypeB = [[0, 1, 2], [1, 2, 3], [2, 3, 4], [3, 4, 4]];

    public static int Level(ElementType type, double safeFailureFraction, int faultTolerance)
    {
        var table = type == ElementType.A ? OfTypeA : OfTypeB;
        var row = Thresholds.Count(threshold => safeFailureFraction + Rounding >= threshold);
        return table[row][Math.Min(faultTolerance, MostTolerance)];
    }
}
