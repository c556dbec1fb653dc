namespace IfrFunctional;

/// <summary>How long a unit was seen to run, and how that ended.</summary>
/// <param name="Time">Its age when it failed, or when it was last seen working.</param>
/// <param name="HasFailed">
/// False for a suspension: a unit that is still running, or was taken out while it worked.
/// </param>
/// <param name="Count">How many units share this record.</param>
public readonly record struct ObservedLife(double Time, bool HasFailed, int Count = 1);
