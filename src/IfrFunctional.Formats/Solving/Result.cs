using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Json;

namespace IfrFunctional.Formats;

/// <summary>
/// One measure of one part at one time, with its cuts worked out. Two results are equal when all that was worked out is.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record Result
{
    private readonly Uncompared number;

    /// <summary>A result of which nothing is worked out yet. <see cref="Analysis"/> gives whole ones.</summary>
    [JsonConstructor]
    public Result(Measure measure, string? top, FuzzyNumber value) =>
        (Measure, Top, number) = (measure, top, new(value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>What is measured.</summary>
    public Measure Measure { get; }

    /// <summary>The part's name, or null for the whole of a model file.</summary>
    public string? Top { get; }

    /// <summary>The number itself, for its heights and for further cuts.</summary>
    public FuzzyNumber Value => number.Value;

    /// <summary>The time, or null where there is none.</summary>
    public double? Time { get; init; }

    /// <summary>True for a mean from 0 to <see cref="Time"/>, or with no time in the long run.</summary>
    public bool IsMean { get; init; }

    /// <summary>The values that sweeps have set for this result.</summary>
    public IReadOnlyList<SweptValue> Set { get; init => field = ValueList.Of(value); } = ValueList.Of<SweptValue>([]);

    /// <summary>The window of <see cref="Measure.Between"/>.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double From, double To)? Between { get; init; }

    /// <summary>The reliability of <see cref="Measure.Life"/>.</summary>
    public double? At { get; init; }

    /// <summary>False when a search ran out of budget, so that some cut only encloses the true one.</summary>
    public bool IsExact { get; init; }

    /// <summary>
    /// True when each cut contains the exact range in spite of rounding, as <see cref="SolveOptions.Rigorous"/> asks.
    /// </summary>
    public bool IsRigorous { get; init; }

    /// <summary>The crisp result with every input at the middle of its core.</summary>
    public double Nominal { get; init; }

    /// <summary>The α-cut at the height μ̂.</summary>
    public Cut Core { get; init; }

    /// <summary>The α-cut and the β-cut at each level, from 0 to 1.</summary>
    public IReadOnlyList<LevelRow> Levels { get; init => field = ValueList.Of(value); } = ValueList.Of<LevelRow>([]);

    /// <summary>The (α, β)-cuts that were asked for.</summary>
    public IReadOnlyList<CutRow> Cuts { get; init => field = ValueList.Of(value); } = ValueList.Of<CutRow>([]);

    /// <summary>The grades that were asked for.</summary>
    public IReadOnlyList<GradeRow> Grades { get; init => field = ValueList.Of(value); } = ValueList.Of<GradeRow>([]);

    /// <summary>The possibility and necessity of each target.</summary>
    public IReadOnlyList<TargetRow> Targets { get; init => field = ValueList.Of(value); } = ValueList.Of<TargetRow>([]);

    /// <summary>The possibility and necessity of staying at or below each limit.</summary>
    public IReadOnlyList<LimitRow> AtMost { get; init => field = ValueList.Of(value); } = ValueList.Of<LimitRow>([]);

    /// <summary>For a PFD or a PFH, the safety integrity levels whose numeric target it meets.</summary>
    public SafetyIntegrity? Sil { get; init; }

    /// <summary>
    /// For a PFD or a PFH of subsystems in series, each one's own nominal value and its share of their sum.
    /// </summary>
    public IReadOnlyList<ShareRow> Shares { get; init => field = ValueList.Of(value); } = ValueList.Of<ShareRow>([]);

    /// <summary>For a plant's production, the chance of each level of output, from the highest down.</summary>
    public IReadOnlyList<OutputLevel> Outputs { get; init => field = ValueList.Of(value); } = ValueList.Of<OutputLevel>([]);

    /// <summary>The mean chance, or null where an end is infinite or needs a search.</summary>
    public ExpectedValue? Expected { get; init; }

    /// <summary>The centroid, the scores and the accuracy, where they were asked for.</summary>
    public Summary? Summary { get; init; }

    /// <summary>Which inputs' heights leave some of its cuts empty, in words; null at full height.</summary>
    public string? WhyEmpty { get; init; }

    /// <summary>1 minus the nominal value, where that is too small for the value to show.</summary>
    public double? NominalComplement { get; init; }

    /// <summary>What a reader must know of this result in particular.</summary>
    public IReadOnlyList<string> Notes { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    internal MeasureKind Kind => Measure.Kind();

    internal string MeasureName => Kind.Name;

    internal Cut Support => Levels[0].Alpha;

    internal Cut OuterSupport => Levels[^1].Beta;

    // A computed number is a function, and equals only itself. Its cuts above speak for it.
    private readonly record struct Uncompared(FuzzyNumber Value)
    {
        public bool Equals(Uncompared other) => Value.Heights == other.Value.Heights;

        public override int GetHashCode() => Value.Heights.GetHashCode();
    }
}
