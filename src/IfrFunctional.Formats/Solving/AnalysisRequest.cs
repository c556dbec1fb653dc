using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Json;

namespace IfrFunctional.Formats;

/// <summary>
/// What to find out about a model. The times are the model's: <c>model with { Times = [10, 20] }</c> changes them.
/// </summary>
public sealed record AnalysisRequest
{
    /// <summary>The measures; none means those that <c>ifr analyze</c> chooses by the model.</summary>
    public IReadOnlyList<Measure> Measures { get; init => field = ValueList.Of(value); } = ValueList.Of<Measure>([]);

    /// <summary>Windows of time, each of which adds P(from ≤ life ≤ to).</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public IReadOnlyList<(double From, double To)> Between { get; init => field = ValueList.Of(value); } =
        ValueList.Of<(double, double)>([]);

    /// <summary>Reliabilities, each of which adds the time at which the system falls to it.</summary>
    public IReadOnlyList<double> LifeAt { get; init => field = ValueList.Of(value); } = ValueList.Of<double>([]);

    /// <summary>
    /// N, for the levels i/(N − 1) of α and of β.
    /// Null means 11, and lets the screen table leave them out to stay short.
    /// </summary>
    public int? Levels { get; init; }

    /// <summary>The (α, β)-cuts to take.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public IReadOnlyList<(double Alpha, double Beta)> Cuts { get; init => field = ValueList.Of(value); } =
        ValueList.Of<(double, double)>([]);

    /// <summary>Values to find μ, ν and π of.</summary>
    public IReadOnlyList<double> Grades { get; init => field = ValueList.Of(value); } = ValueList.Of<double>([]);

    /// <summary>Values that each result may or must reach.</summary>
    public IReadOnlyList<double> Targets { get; init => field = ValueList.Of(value); } = ValueList.Of<double>([]);

    /// <summary>Values that each result may or must stay at or below.</summary>
    public IReadOnlyList<double> AtMost { get; init => field = ValueList.Of(value); } = ValueList.Of<double>([]);

    /// <summary>
    /// An age at which the system is known to work. Times then count from it, and reliability is R(age + t)/R(age).
    /// </summary>
    public double? Age { get; init; }

    /// <summary>
    /// True for the value at each time itself, where tested units would make the default a mean up to that time.
    /// </summary>
    public bool Instant { get; init; }

    /// <summary>True to add the single figures that papers report: see <see cref="Summary"/>.</summary>
    public bool Summaries { get; init; }

    /// <summary>True to leave out the expected values, which take many more cuts.</summary>
    internal bool SkipsExpected { get; init; }

    internal int LevelCount => Levels ?? 11;

    internal static bool IsJudgedByPfd(Block part) =>
        Core.Maintenance.Upkeep.LongestTestInterval(part.Structure) is not null;

    /// <summary>
    /// The PFD with a tested unit, and else availability with repair. Otherwise reliability, or unreliability for a
    /// fault tree, and the MTTF too where every unit has a lifetime and no gate is a NOT or an XOR.
    /// An outcome has its frequency, and an Open-PSA sequence its probability.
    /// </summary>
    internal static IReadOnlyList<Measure> DefaultMeasures(Model model, Block part)
    {
        if (
            model.Sums.Count > 0
            && model.Tops.FirstOrDefault(top => ReferenceEquals(top.Block, part)) is { Outcome: not null } sum)
        {
            return [SumMeasures.Default(sum)];
        }

        if (IsJudgedByPfd(part) && !part.HasEvidence)
            return [Measure.Pfd];

        var census = Census.Of(part);
        var chance = model.IsFaultTree ? Measure.Unreliability : Measure.Reliability;
        return census.HasRepair ? [Measure.Availability]
            : census is { AllHaveLifetimes: true, HasNegation: false } && !part.HasEvidence ? [chance, Measure.Mttf]
            : [chance];
    }
}
