namespace IfrFunctional.Core.Numbers;

/// <summary>
/// A computed number of which only the nominal value and some cuts were kept.
/// Cuts are nested, so between two kept levels the wider cut encloses the true one, and the narrower is attained.
/// </summary>
internal sealed record Stored : Computed
{
    private readonly WithComplement nominal;
    private readonly IReadOnlyList<(double Level, Cut Cut)> rows;

    /// <summary>A number from its α-cuts by rising level from 0, and its β-cuts by falling level from 1.</summary>
    public Stored(Heights heights, WithComplement nominal, (double, Cut)[] alpha, (double, Cut)[] beta)
        : base(heights, isPlainSet: false, [], cuts =>
            CutTable.Of(cuts.Count, i => At(cuts.Levels[i], nominal, alpha, beta))) =>
        (this.nominal, rows) = (nominal, ValueList.Of([.. alpha, .. beta]));

    public bool Equals(Stored? other) =>
        other is not null && (Heights, nominal) == (other.Heights, other.nominal) && rows.Equals(other.rows);

    public override int GetHashCode() => rows.GetHashCode();

    private static Cut At(
        Level level,
        WithComplement nominal,
        (double Level, Cut Cut)[] alpha,
        (double Level, Cut Cut)[] beta)
    {
        if (level.Kind == LevelKind.Nominal)
            return new(nominal, nominal);

        var widestFirst = level.IsAlpha ? alpha : beta;
        var place = Array.FindLastIndex(widestFirst, row =>
            level.IsAlpha ? row.Level <= level.Value : row.Level >= level.Value);
        var wider = widestFirst[place];
        if (wider.Level == level.Value)
            return wider.Cut;

        var narrower = place + 1 < widestFirst.Length ? widestFirst[place + 1].Cut : Cut.Empty;
        return narrower == wider.Cut
            ? wider.Cut
            : new Cut(wider.Cut.Low, wider.Cut.High, Provenance.Enclosure).Attaining(narrower.Attained);
    }
}
