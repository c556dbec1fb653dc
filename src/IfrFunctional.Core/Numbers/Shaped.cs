namespace IfrFunctional.Core.Numbers;

/// <summary>A number that is given by its cuts, and so may have any shape.</summary>
internal sealed record Shaped : Computed
{
    public Shaped(Heights heights, Func<Level, Cut> cutAt, string? written = null)
        : base(heights, isPlainSet: false, [], cuts =>
            CutTable.Of(cuts.Count, i => At(cuts.Levels[i], heights, cutAt))) => (CutAt, Written) = (cutAt, written);

    public Func<Level, Cut> CutAt { get; }

    /// <summary>The table that it was given as, if it was.</summary>
    public (CutList Alpha, CutList? Beta)? Table { get; init; }

    /// <summary>The bell that it was given as, if it was.</summary>
    public Bell? Bell { get; init; }

    internal override string? Written { get; }

    /// <summary>Tables and bells compare by what is written in them. Functions cannot be compared.</summary>
    public bool Equals(Shaped? other) => Written is null ? ReferenceEquals(this, other) : Written == other?.Written;

    public override int GetHashCode() => Written?.GetHashCode(StringComparison.Ordinal) ?? base.GetHashCode();

    private static Cut At(Level level, Heights heights, Func<Level, Cut> cutAt)
    {
        if (level.Kind != LevelKind.Nominal)
            return cutAt(level);

        var core = cutAt(Level.Alpha(heights.Mu));
        var middle = WithComplement.Midpoint(core.Low, core.High);
        return new Cut(middle, middle);
    }
}
