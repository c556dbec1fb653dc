using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A distribution on jets: what a search needs to know about it over a box of parameters.</summary>
internal interface ISearchableLaw
{
    (LogChance Works, LogChance Fails) Survival(double time, Jet[] parameters);

    Jet Hazard(double time, Jet[] parameters);

    /// <summary>ln(H(to) − H(from)).</summary>
    Jet LogHazardGain(double from, double to, Jet[] parameters);
}
