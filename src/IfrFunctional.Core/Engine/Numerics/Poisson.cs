namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>Poisson's chances of 0, 1, 2, … events, one after another. Far in a tail they are 0, and still come back.</summary>
internal struct Poisson(double mean)
{
    private Real chance = Real.Exp(-mean);
    private long events;

    public readonly double Chance => (double)chance;

    /// <summary>The chance of fewer events than now.</summary>
    public double OfFewer { get; private set; }

    public readonly bool IsPastMean => events > mean;

    public void MoveNext()
    {
        OfFewer += Chance;
        chance *= mean / ++events;
    }
}
