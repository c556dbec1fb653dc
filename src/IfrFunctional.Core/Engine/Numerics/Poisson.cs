using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>Poisson's chances of 0, 1, 2, … events, one after another.</summary>
internal struct Poisson(double mean)
{
    /// <summary>A sum under these chances ends when a term adds less than this share to every state's chance, however small.</summary>
    public const double Negligible = 1e-17;

    // Beyond this mean the first chances are too small for a double, and must be carried in a wider number.
    private const double MostForDoubles = 600;

    private Real wide = mean > MostForDoubles ? Real.Exp(-mean) : default;
    private long events;

    public double Chance { get; private set; } = Math.Exp(-mean);

    /// <summary>The chance of fewer events than now.</summary>
    public double OfFewer { get; private set; }

    public readonly bool IsPastMean => events > mean;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveNext()
    {
        var factor = mean / ++events;
        OfFewer += Chance;
        Chance = wide.IsZero ? Chance * factor : Widely(factor);
    }

    private double Widely(double factor) => (double)(wide *= factor);
}
