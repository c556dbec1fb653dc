using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Solving;

/// <summary>
/// How the command, the writers and the reports ask for a measure and show it: one row of <see cref="MeasureKinds"/>.
/// </summary>
/// <param name="Measure">Its name in lower case is the word for <c>--measure</c> and in JSON.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Example">A query for it, which knows what the measure is like.</param>
/// <param name="Asks">The queries that a question holds, one for each result.</param>
internal sealed record MeasureKind(Measure Measure, string Title, Query Example, Func<Question, IEnumerable<Query>> Asks)
{
    public string Name => Documents.Spelling.Hyphenated(Measure.ToString());

    /// <summary>Whether its values are times, rates or plain numbers.</summary>
    public Dimension Dimension { get; init; } = Dimension.Pure;

    public bool IsProbability => Dimension == Dimension.Pure && Measure != Measure.Failures;

    public bool MoreIsBetter => Example.MoreIsBetter;

    /// <summary>True where it has a value at each time.</summary>
    public bool IsTimed { get; private init; }

    /// <summary>True where leaving the time out means the steady state.</summary>
    public bool HasSteadyState { get; init; }

    /// <summary>True where it is read off the diagram, with no integral or search to cost digits.</summary>
    public bool IsDirect { get; init; }

    /// <summary>Why an end can be infinite, for the note that says so.</summary>
    public string? WhyInfinite { get; init; }

    /// <summary>For a top that is a sum, which its block cannot answer for, the answer to a query.</summary>
    public Func<Question, Query, FuzzyNumber>? OfSum { get; init; }

    /// <summary>Adds to a result, once it is cut, what only this measure has.</summary>
    public Func<Question, Result, Result> Finish { get; init; } = (_, result) => result;

    /// <summary>A measure with one value, whatever the times.</summary>
    public static MeasureKind Timeless(Measure measure, string title, Query query) =>
        new(measure, title, query, _ => [query]);

    /// <summary>A measure with a value at each time. Where no time is given, its query has none.</summary>
    public static MeasureKind Timed(Measure measure, string title, Func<double?, Query> at) =>
        new(measure, title, at(null), asked => asked.Times.Count == 0 ? [at(null)] : asked.Times.Select(time => at(time)))
        {
            IsTimed = true,
        };

    /// <summary>A question's queries, each with the request's age.</summary>
    public Query[] Queries(Question asked) =>
        [.. Asks(asked).Select(query => asked.Request.Age is { } age ? query.AtAge(age) : query)];

    /// <summary>Their results, not cut yet.</summary>
    public Series Answer(Question asked)
    {
        var queries = Queries(asked);
        var band =
            OfSum is null && queries is [{ Time: not null } first, ..]
                ? asked.Block.Ask(first, asked.Times, asked.Options)
                : null;
        FuzzyNumber ValueOf(Query query) => OfSum?.Invoke(asked, query) ?? asked.Block.Ask(query, asked.Options);
        var values = band?.Values ?? [.. queries.Select(ValueOf)];

        Result ResultOf(Query query, FuzzyNumber value) =>
            asked.Result(Measure, value) with
            {
                Time = query.Time,
                Between = query.Window,
                At = query.EndOfLife,
            };
        return new([.. queries.Zip(values, ResultOf)], band);
    }
}
