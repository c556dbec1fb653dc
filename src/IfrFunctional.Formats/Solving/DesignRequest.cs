using System.Text.Json.Serialization;
using IfrFunctional.Json;

namespace IfrFunctional.Formats;

/// <summary>What to ask of the designs of a model. With no target, limit or budget, that is the whole front.</summary>
public sealed record DesignRequest
{
    /// <summary>The measure; null means the first that <c>ifr analyze</c> would give.</summary>
    public Measure? Measure { get; init; }

    /// <summary>The time; null means the model's own.</summary>
    public double? Time { get; init; }

    /// <summary>The window of <see cref="Measure.Between"/>.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double From, double To)? Between { get; init; }

    /// <summary>The reliability of <see cref="Measure.Life"/>.</summary>
    public double? LifeAt { get; init; }

    /// <summary>An age at which each design is known to work. Times then count from it.</summary>
    public double? Age { get; init; }

    /// <summary>True to judge a design by its nominal value, and not by the worse end of its cut.</summary>
    public bool ByNominal { get; init; }

    /// <summary>The (α, β)-cut to judge by, in place of the outer support.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double Alpha, double Beta)? Cut { get; init; }

    /// <summary>The least value that will do, for a measure such as reliability.</summary>
    public double? Target { get; init; }

    /// <summary>The greatest value that will do, for a chance or a rate of failing.</summary>
    public double? AtMost { get; init; }

    /// <summary>The most that a design may cost.</summary>
    public double? Budget { get; init; }

    internal double? Requirement => Target ?? AtMost;
}
