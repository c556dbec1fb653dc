namespace IfrFunctional.Formats;

/// <summary>What a result measures. In files and on the command line the names are in lower case.</summary>
public enum Measure
{
    /// <summary>The chance that the system has not failed.</summary>
    Reliability,

    /// <summary>The chance that it has: a fault tree's top event.</summary>
    Unreliability,

    /// <summary>The chance that it works, at a time or in the steady state.</summary>
    Availability,

    /// <summary>The chance that it is down, at a time or in the steady state.</summary>
    Unavailability,

    /// <summary>Its failure rate at a time.</summary>
    Hazard,

    /// <summary>Its mean time to failure.</summary>
    Mttf,

    /// <summary>The chance that its life ends in a window of time.</summary>
    Between,

    /// <summary>The time at which its reliability falls to a value.</summary>
    Life,

    /// <summary>How often it fails, or how often an outcome of event trees occurs.</summary>
    Frequency,

    /// <summary>The chance of a sequence of an Open-PSA event tree, given its initiating event.</summary>
    Probability,

    /// <summary>The mean time from one of its failures to the next, in the steady state.</summary>
    Mtbf,

    /// <summary>The mean time that a failure lasts, in the steady state.</summary>
    Mdt,

    /// <summary>The expected number of its failures up to a time.</summary>
    Failures,

    /// <summary>Its mean unavailability, up to a time or in the long run: the probability of failure on demand.</summary>
    Pfd,

    /// <summary>Its mean frequency of failure, up to a time or in the long run.</summary>
    Pfh,

    /// <summary>The steady frequency with which safe failures trip the plant.</summary>
    SpuriousTrips,

    /// <summary>The mean share of its demand that it delivers, at a time or in the steady state.</summary>
    Production,

    /// <summary>The mean share of its demand that it does not deliver.</summary>
    Shortfall,
}
