namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// The times and weights of a <see cref="LifeIntegral"/>, for other curves that are like the one it was fitted to.
/// The first time stands for all before it, and the rest are Kronrod's points of one panel after another.
/// </summary>
internal sealed record LifeRule(double[] Times, double[] Weights)
{
    /// <summary>The integral from the values at the times, and an estimate of its error, with what may lie past either end.</summary>
    public (double Value, double Error) Sum(double[] values)
    {
        var value = Weights[0] * values[0];
        var error = Math.Abs(value) + Math.Abs(Times[^1] * values[^1]);
        var terms = new double[GaussKronrod.Rule.Length];
        for (var first = 1; first < values.Length; first += terms.Length)
        {
            for (var i = 0; i < terms.Length; i++)
                terms[i] = Weights[first + i] / GaussKronrod.Rule[i].Kronrod * values[first + i];
            var panel = GaussKronrod.Sum(terms);
            (value, error) = (value + panel.Value, error + panel.Error);
        }

        return (value, error);
    }
}
