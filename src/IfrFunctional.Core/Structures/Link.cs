namespace IfrFunctional;

/// <summary>A connection between two nodes of a network.</summary>
/// <param name="From">One node.</param>
/// <param name="To">The other node.</param>
/// <param name="OneWay">True when it leads only from <paramref name="From"/> to <paramref name="To"/>.</param>
public sealed record Link(string From, string To, bool OneWay = false);
