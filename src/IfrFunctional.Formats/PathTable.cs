namespace IfrFunctional.Formats;

/// <summary>What a fork asks, and the way that a path takes there, such as <c>works</c>.</summary>
internal readonly record struct Answer(string Question, string State);

/// <summary>One path of an event tree.</summary>
internal sealed record TreePath(IReadOnlyList<Answer> Answers, string Outcome);

/// <summary>
/// An event tree as the list of its paths, from top to bottom: all that a drawing needs.
/// An Open-PSA tree has no frequency.
/// </summary>
internal sealed record PathTable(string Name, FuzzyNumber? Frequency, IReadOnlyList<TreePath> Paths);
