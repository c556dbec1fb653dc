namespace IfrFunctional.Formats;

/// <summary>One measure of one part at one time, with its cuts worked out.</summary>
public sealed record Result
{
    internal Result(Measure measure, string? top, FuzzyNumber value) => (Measure, Top, Value) = (measure, top, value);

    /// <summary>What is measured.</summary>
    public Measure Measure { get; }

    /// <summary>The part's name, or null for the whole of a model file.</summary>
    public string? Top { get; }

    /// <summary>The number itself, for its heights and for further cuts.</summary>
    public FuzzyNumber Value { get; }

    /// <summary>The time, or null where there is none.</summary>
    public double? Time { get; internal init; }

    /// <summary>True for a mean from 0 to <see cref="Time"/>, or with no time in the long run.</summary>
    public bool IsMean { get; internal init; }

    /// <summary>The values that sweeps have set for this result.</summary>
    public IReadOnlyList<SweptValue> Set { get; internal init; } = [];

    /// <summary>The window of <see cref="Measure.Between"/>.</summary>
    public (double From, double To)? Between { get; internal init; }

    /// <summary>The reliability of <see cref="Measure.Life"/>.</summary>
    public double? At { get; internal init; }

    /// <summary>False when a search ran out of budget, so that some cut only encloses the true one.</summary>
    public bool IsExact { get; internal init; }

    /// <summary>
    /// True when each cut contains the exact range in spite of rounding, as <see cref="SolveOptions.Rigorous"/> asks.
    /// </summary>
    public bool IsRigorous { get; internal init; }

    /// <summary>The crisp result with every input at the middle of its core.</summary>
    public double Nominal { get; internal init; }

    /// <summary>The α-cut at the height μ̂.</summary>
    public Cut Core { get; internal init; }

    /// <summary>The α-cut and the β-cut at each level, from 0 to 1.</summary>
    public IReadOnlyList<(double Level, Cut Alpha, Cut Beta)> Levels { get; internal init; } = [];

    /// <summary>The (α, β)-cuts that were asked for.</summary>
    public IReadOnlyList<(double Alpha, double Beta, Cut Cut)> Cuts { get; internal init; } = [];

    /// <summary>The grades that were asked for.</summary>
    public IReadOnlyList<(double Value, Grade Grade)> Grades { get; internal init; } = [];

    /// <summary>The possibility and necessity of each target.</summary>
    public IReadOnlyList<(double Value, Exceedance Exceedance)> Targets { get; internal init; } = [];

    /// <summary>The possibility and necessity of staying at or below each limit.</summary>
    public IReadOnlyList<(double Value, Exceedance Credibility)> AtMost { get; internal init; } = [];

    /// <summary>For a PFD or a PFH, the safety integrity levels whose numeric target it meets.</summary>
    public SafetyIntegrity? Sil { get; internal init; }

    /// <summary>
    /// For a PFD or a PFH of subsystems in series, each one's own nominal value and its share of their sum.
    /// </summary>
    public IReadOnlyList<(string Subsystem, double Nominal, double Share)> Shares { get; internal init; } = [];

    /// <summary>The mean chance, or null where an end is infinite or needs a search.</summary>
    public ExpectedValue? Expected { get; internal init; }

    /// <summary>1 minus the nominal value, where that is too small for the value to show.</summary>
    internal double? NominalComplement { get; init; }

    /// <summary>What a reader must know of this result in particular.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    internal MeasureKind Kind => Measure.Kind();

    internal string MeasureName => Kind.Name;

    internal Cut Support => Levels[0].Alpha;

    internal Cut OuterSupport => Levels[^1].Beta;
}
