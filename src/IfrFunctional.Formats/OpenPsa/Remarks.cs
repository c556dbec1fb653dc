namespace IfrFunctional.Formats.Mef;

/// <summary>The errors and warnings of one reading, gathered so that all are told at once.</summary>
internal sealed class Remarks
{
    private readonly List<Problem> errors = [];
    private readonly List<Problem> warnings = [];
    private readonly HashSet<string> told = [];

    public IReadOnlyList<Problem> Warnings => warnings;

    public void Refuse(Problem problem) => errors.Add(problem);

    public void Refuse(Element element, string message) => Refuse(new Problem(message) { Place = element.Place });

    public T? Refuse<T>(Element element, string message)
        where T : class
    {
        Refuse(element, message);
        return null;
    }

    public void Warn(Element element, string message) => warnings.Add(new(message) { Place = element.Place });

    /// <summary>A warning about the whole model, at the first place that calls for it.</summary>
    public void WarnOnce(Element element, string message)
    {
        if (told.Add(message))
            Warn(element, message);
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw new IfrException(errors.Distinct());
    }
}
