namespace IfrFunctional.Formats;

/// <summary>
/// All that the command, the writers and the reports know of a measure: one row of <see cref="MeasureKinds"/>.
/// </summary>
/// <param name="Measure">Its name in lower case is the word for <c>--measure</c> and in JSON.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Count">How many results a question has, known before any work.</param>
/// <param name="Answer">Those results, not cut yet.</param>
internal sealed record MeasureKind(
    Measure Measure,
    string Title,
    Func<Question, long> Count,
    Func<Question, Series> Answer)
{
    public string Name => Measure.ToString().ToLowerInvariant();

    /// <summary>Whether its values are times, rates or plain numbers.</summary>
    public Dimension Dimension { get; init; } = Dimension.Pure;

    /// <summary>True where more is better, as for reliability; false for a chance or a rate of failing.</summary>
    public bool MoreIsBetter { get; init; }

    /// <summary>
    /// True where making a part perfect never makes it worse, so that designs can be ruled out unseen.
    /// </summary>
    public bool IsMonotone { get; init; }

    /// <summary>The library's own goal for it at a time, which knows how the fronts of parts combine.</summary>
    public Func<double?, Goal>? Goal { get; init; }

    /// <summary>True where it has a value at each time.</summary>
    public bool IsTimed { get; private init; }

    /// <summary>True where leaving the time out means the steady state.</summary>
    public bool HasSteadyState { get; init; }

    /// <summary>True where it is read off the diagram, with no integral or search to cost digits.</summary>
    public bool IsDirect { get; init; }

    /// <summary>Its values at many times in one pass, where the library offers that.</summary>
    public Func<Question, Band>? Band { get; private init; }

    /// <summary>Why an end can be infinite, for the note that says so.</summary>
    public string? WhyInfinite { get; init; }

    /// <summary>Adds to a result, once it is cut, what only this measure has.</summary>
    public Func<Question, Result, Result> Finish { get; init; } = (_, result) => result;

    /// <summary>A measure with one value, whatever the times.</summary>
    public static MeasureKind Timeless(Measure measure, string title, Func<Question, FuzzyNumber> value) =>
        new(measure, title, _ => 1, asked => new([asked.Result(measure, value(asked))]));

    /// <summary>
    /// A measure with a value at each time. Where no time is given, <paramref name="value"/> gets null.
    /// </summary>
    public static MeasureKind Timed(
        Measure measure,
        string title,
        Func<Question, double?, FuzzyNumber> value,
        Func<Question, Band>? band = null)
    {
        Series Answer(Question asked)
        {
            if (asked.Times.Count == 0)
                return new([asked.Result(measure, value(asked, null))]);

            var together = band?.Invoke(asked);
            var values = together?.Values ?? [.. asked.Times.Select(time => value(asked, time))];
            var results = values.Zip(asked.Times, (number, time) => asked.Result(measure, number) with { Time = time });
            return new([.. results], together);
        }

        return new(measure, title, asked => Math.Max(1, asked.Times.Count), Answer) { IsTimed = true, Band = band };
    }
}
