using System.Text.Json.Serialization;
using IfrFunctional.Json;

namespace IfrFunctional.Formats;

/// <summary>Which cuts of each cause to take, and how many causes to list. The evidence is the study's.</summary>
public sealed record DiagnosisRequest
{
    /// <summary>N, for the levels i/(N − 1) of α and of β. Two give the core, the support and the outer support.</summary>
    public int Levels { get; init; } = 2;

    /// <summary>An (α, β)-cut to take as well.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double Alpha, double Beta)? Cut { get; init; }

    /// <summary>How many causes are listed for reading, and drawn. JSON and CSV have them all.</summary>
    public int Rows { get; init; } = RankingRequest.UsualRows;
}
