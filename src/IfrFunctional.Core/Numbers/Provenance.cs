namespace IfrFunctional.Core.Numbers;

/// <summary>How a cut's ends were found, from the most to the least precise.</summary>
internal enum Provenance : byte
{
    /// <summary>By evaluation at known points.</summary>
    Direct,

    /// <summary>By a search that closed, to a relative 1e-6.</summary>
    Searched,

    /// <summary>By a search that ran out: the cut contains the true one.</summary>
    Enclosure,
}

internal static class Provenances
{
    public static Provenance With(this Provenance one, Provenance other) =>
        (Provenance)Math.Max((byte)one, (byte)other);
}
