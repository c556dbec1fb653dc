using System.Text.Json.Serialization;
using IfrFunctional.Json;

namespace IfrFunctional.Formats;

/// <summary>What to rank the units and the inputs of a model by, and how much to list.</summary>
public sealed record RankingRequest
{
    internal const int UsualRows = 15;

    /// <summary>The measure; null means the first that <c>ifr analyze</c> would give.</summary>
    public Measure? Measure { get; init; }

    /// <summary>The window of <see cref="Measure.Between"/>.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double From, double To)? Between { get; init; }

    /// <summary>The reliability of <see cref="Measure.Life"/>.</summary>
    public double? LifeAt { get; init; }

    /// <summary>An age at which the system is known to work.</summary>
    public double? Age { get; init; }

    /// <summary>True for the value at each time itself, where tested units would make it a mean up to that time.</summary>
    public bool Instant { get; init; }

    /// <summary>How many units are listed for reading, and get a range of Birnbaum's measure.</summary>
    public int Rows { get; init; } = UsualRows;

    /// <summary>Where those ranges and the shares of the width are taken.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double Alpha, double Beta)? Cut { get; init; }

    /// <summary>How many minimal cut sets to list; null for ten, if the system is coherent.</summary>
    public int? CutSets { get; init; }

    /// <summary>The same question as an analysis would ask it.</summary>
    /// <exception cref="IfrException">It names more than one measure.</exception>
    internal AnalysisRequest ToAnalysis()
    {
        Measure?[] named = [Measure, Between is null ? null : Formats.Measure.Between, LifeAt is null ? null : Formats.Measure.Life];
        Measure[] measures = [.. named.OfType<Measure>().Distinct()];
        if (measures.Length > 1)
            throw Refusal.Bad($"a ranking is of one measure; give only one of {Remedy.Measure}, {Remedy.Between} and {Remedy.LifeAt}.");

        return new()
        {
            Measures = measures,
            Between = Between is { } window ? [window] : [],
            LifeAt = LifeAt is { } reliability ? [reliability] : [],
            Age = Age,
            Instant = Instant,
        };
    }
}
