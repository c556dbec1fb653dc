namespace IfrFunctional.Core.Numbers;

/// <summary>Cuts at some levels, by rising level, with straight lines between them.</summary>
internal sealed class CutList(IEnumerable<(double Level, Interval Cut)> given)
{
    private readonly (double Level, Cut Cut)[] rows =
    [
        .. given.OrderBy(row => row.Level).Select(row => (row.Level, Typed(row.Cut))),
    ];

    public IReadOnlyList<(double Level, Cut Cut)> Rows => rows;

    public double[] Levels => field ??= Array.ConvertAll(rows, row => row.Level);

    public static Cut Typed(Interval cut) => new(DecimalText.Typed(cut.Lower), DecimalText.Typed(cut.Upper));

    public Cut At(double level)
    {
        var found = Array.BinarySearch(Levels, level);
        var next = found >= 0 ? found : ~found;
        if (found >= 0 || next == 0 || next == rows.Length)
            return rows[Math.Min(next, rows.Length - 1)].Cut;

        // Starts from the nearer row: from the farther one, a small end beside a large one loses its digits.
        var (below, above) = (rows[next - 1], rows[next]);
        var (near, far) = level - below.Level <= above.Level - level ? (below, above) : (above, below);
        var share = CutFormulas.ShareAt(near.Level, far.Level, level);
        return new Cut(Along(near.Cut.Low, far.Cut.Low, share), Along(near.Cut.High, far.Cut.High, share));
    }

    /// <summary>As in a model file: <c>{0: [1, 9], 1: [5, 5]}</c>.</summary>
    public override string ToString() =>
        $"{{{string.Join(", ", rows.Select(row => $"{NumberText.Exact(row.Level)}: {new Interval(row.Cut.Lower, row.Cut.Upper)}"))}}}";

    private static WithComplement Along(WithComplement from, WithComplement to, double share) =>
        new(CutFormulas.Along(from.Value, to.Value, share), CutFormulas.Along(from.Complement, to.Complement, share));
}
