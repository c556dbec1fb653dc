namespace IfrFunctional.Formats.Documents;

/// <summary>
/// The errors and warnings of one reading. A reader that meets an error notes it here and gives null,
/// and whatever depends on a null is skipped without a word, so one mistake makes one message.
/// </summary>
internal sealed class Findings
{
    // A search for a near name looks at every name, so only the first slips get one.
    private const int MostComparisons = 1_000_000;

    private readonly List<(Place Place, Problem Problem)> errors = [];
    private readonly List<Problem> warnings = [];
    private long comparisons;

    public IReadOnlyList<Problem> Warnings => warnings;

    public int ErrorCount => errors.Count;

    /// <summary>The same errors and warnings, to which more can be added while these stay as they are.</summary>
    public Findings Copy()
    {
        var copy = new Findings { comparisons = comparisons };
        copy.errors.AddRange(errors);
        copy.warnings.AddRange(warnings);
        return copy;
    }

    public void Error(Place place, FormattableString message) => Add(place, new(Refusal.Text(message)));

    public void Warn(Place place, FormattableString message) =>
        warnings.Add(new(Refusal.Text(message)) { Place = place.ToString() });

    public T? Fail<T>(Place place, FormattableString message)
    {
        Error(place, message);
        return default;
    }

    /// <summary>Calls the library, and gives its refusals a place.</summary>
    public T? Try<T>(Place place, Func<T> build)
    {
        try
        {
            return build();
        }
        catch (IfrException refusal)
        {
            foreach (var problem in refusal.Problems)
                Add(place, problem);
            return default;
        }
    }

    public string? Nearest(string word, IReadOnlyCollection<string> names) =>
        (comparisons += names.Count) > MostComparisons ? null : Spelling.Nearest(word, names);

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
        {
            throw new IfrException(
                errors
                    .GroupBy(error => error.Place.File)
                    .SelectMany(file => file.OrderBy(error => (error.Place.Line, error.Place.Column)))
                    .Select(error => error.Problem)
                    .Distinct());
        }
    }

    private void Add(Place place, Problem problem) =>
        errors.Add((place, problem with { Place = problem.Place ?? place.ToString() }));
}
