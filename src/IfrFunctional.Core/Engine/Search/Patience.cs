namespace IfrFunctional.Core.Engine.Search;

/// <summary>When a search settles for an enclosure, from the soonest to the latest.</summary>
internal enum Patience
{
    /// <summary>Also when its bound is still far off after a quarter of its budget.</summary>
    UntilFarOff,

    /// <summary>When more work no longer brings its bound closer.</summary>
    UntilStalled,

    /// <summary>Only at the end of its budget.</summary>
    UntilSpent,
}
