namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// Finds where a smooth function crosses 0, by Ridders' method. It takes a tenth of the steps of
/// <see cref="Bisection"/>, which counts where one root is sought inside another.
/// </summary>
internal static class Crossing
{
    // The error is about the square of the last step.
    private const double LastStep = 1e-13;

    // Each round at least halves the bracket.
    private const int MostRounds = 200;

    /// <summary>The root of a rising function. Null if there is none within some distance of the start.</summary>
    public static double? Near(double start, Func<double, double> rising, double distance = 1e18)
    {
        var near = (At: start, Value: rising(start));
        if (near.Value == 0)
            return start;

        var direction = near.Value < 0 ? 1 : -1;
        for (var step = 1.0; step <= distance; step *= 2)
        {
            var far = (At: start + (direction * step), Value: rising(start + (direction * step)));
            if (direction * far.Value >= 0)
                return direction > 0 ? Between(near, far, rising) : Between(far, near, rising);
            near = far;
        }

        return null;
    }

    private static double Between(
        (double At, double Value) below,
        (double At, double Value) above,
        Func<double, double> rising)
    {
        double Narrow(double x)
        {
            var value = rising(x);
            if (x >= below.At && x <= above.At)
                (below, above) = value < 0 ? ((x, value), above) : (below, (x, value));
            return value;
        }

        var root = double.NaN;
        for (var round = 0; round < MostRounds; round++)
        {
            var half = (above.At - below.At) / 2;
            var middle = below.At + half;
            var product = below.Value * above.Value;
            var value = Narrow(middle);
            var share = value / Math.Sqrt((value * value) - product);
            var next = double.IsFinite(share) ? middle - (half * share) : middle;
            if (Math.Abs(next - root) <= LastStep * Math.Max(1, Math.Abs(next)) || Narrow(next) == 0)
                return next;
            root = next;
        }

        return root;
    }
}
