namespace IfrFunctional.Core.Engine.Diagrams.Bounding;

/// <summary>
/// Two stand-ins for a Boolean function: the lower is true only where it is, and the upper wherever it is.
/// </summary>
internal readonly record struct Bracket<T>(T Lower, T Upper)
{
    /// <summary>The function itself, on both sides.</summary>
    public Bracket(T exact)
        : this(exact, exact) { }

    public bool IsExact => EqualityComparer<T>.Default.Equals(Lower, Upper);

    public Bracket<TResult> Map<TResult>(Func<T, TResult> map) =>
        IsExact ? new(map(Lower)) : new(map(Lower), map(Upper));
}
