namespace IfrFunctional;

/// <summary>How long a unit was seen to run, and how that ended.</summary>
/// <param name="Time">Its age when it failed or was found failed, or when it was last seen working.</param>
/// <param name="HasFailed">
/// False for a suspension: a unit that is still running, or was taken out while it worked.
/// </param>
/// <param name="Count">How many units share this record.</param>
public readonly record struct ObservedLife(double Time, bool HasFailed, int Count = 1)
{
    /// <summary>
    /// For a failure that an inspection found at <see cref="Time"/>, the age at the last inspection that the unit
    /// passed, or 0 if there was none. Null where the age at failure is known.
    /// </summary>
    public double? FailedAfter { get; init; }

    /// <summary>The age at which the record began. A unit that failed before it would never have been listed.</summary>
    public double Entry { get; init; }

    /// <summary>The greatest age at which the unit is known to have worked.</summary>
    internal double LastWorking => Math.Max(Entry, FailedAfter ?? Time);

    /// <summary>True for a failure whose age is known only to lie between two others.</summary>
    internal bool WasFoundLater => LastWorking < Time;
}
