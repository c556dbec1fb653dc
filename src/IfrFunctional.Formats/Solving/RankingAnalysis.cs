using IfrFunctional.Core;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Formats;

/// <summary>What matters most in a model, ready to be written in any format.</summary>
/// <param name="Model">What was ranked.</param>
/// <param name="Request">What was asked.</param>
/// <param name="Rankings">One for each top and time.</param>
public sealed record RankingAnalysis(Model Model, RankingRequest Request, IReadOnlyList<Ranking> Rankings)
{
    /// <summary>One for each top and time.</summary>
    public IReadOnlyList<Ranking> Rankings { get; } = ValueList.Of(Rankings);

    /// <summary>What a reader must know besides the numbers. Every format but CSV holds them.</summary>
    public IReadOnlyList<string> Notes => Ranking.Notes(Model, [.. Rankings]);

    /// <summary>The rankings in a format. Lines end in a line feed.</summary>
    public string ToString(OutputFormat format) => RankingTables.Write(Model, [.. Rankings], Request, format);

    /// <summary>The rankings as tables for a screen.</summary>
    public override string ToString() => ToString(OutputFormat.Table);
}
