namespace IfrFunctional;

/// <summary>A value or a request was refused. It carries every problem that was found, each with its remedy.</summary>
public sealed class IfrException : Exception
{
    /// <summary>An exception for one or more problems.</summary>
    public IfrException(params IEnumerable<Problem> problems) => Problems = [.. problems];

    /// <summary>What is wrong.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>True when a stated limit was reached, false when the input is at fault.</summary>
    public bool IsLimit => Problems.Any(problem => problem.IsLimit);

    /// <summary>The problems, one to a line.</summary>
    public override string Message => string.Join('\n', Problems);
}
