namespace IfrFunctional;

/// <summary>Why a value or a request was refused.</summary>
/// <param name="Message">What is wrong, with the value and the remedy.</param>
public sealed record Problem(string Message)
{
    /// <summary>Where the input stands, such as <c>plant.yaml:12:5</c>, when that is known.</summary>
    public string? Place { get; init; }

    /// <summary>True when the input is sound but needs more than a stated limit allows.</summary>
    public bool IsLimit { get; init; }

    /// <summary>The options and calls that the message advises. <see cref="Remedy.Reword"/> words them anew.</summary>
    public IReadOnlyList<Remedy> Remedies => [.. Remedy.In(Message)];

    /// <summary>The place, then the message.</summary>
    public override string ToString() => Place is null ? Message : $"{Place}: {Message}";
}
