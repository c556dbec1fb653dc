using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef;

/// <summary>The errors and warnings of one reading, gathered so that all are told at once.</summary>
internal sealed class Remarks
{
    private readonly List<Problem> errors = [];
    private readonly List<Problem> warnings = [];
    private readonly Dictionary<Problem, string> advice = [];

    public IReadOnlyList<Problem> Warnings => warnings;

    public void Refuse(Problem problem) =>
        errors.Add(
            advice.TryGetValue(problem, out var sentence)
                ? problem with { Message = $"{problem.Message} {sentence}" }
                : problem);

    public void Refuse(Element element, string message) => Refuse(new Problem(message) { Place = element.Place });

    public T? Refuse<T>(Element element, string message)
        where T : class
    {
        Refuse(element, message);
        return null;
    }

    /// <summary>A remark on the file. What could change an answer is refused instead.</summary>
    public void Warn(Element element, string message) => warnings.Add(new(message) { Place = element.Place });

    /// <summary>A sentence to add to a problem, if that comes to be told.</summary>
    public void Advise(Problem problem, string sentence) => advice[problem] = sentence;

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw new IfrException(errors.Distinct());
    }
}
