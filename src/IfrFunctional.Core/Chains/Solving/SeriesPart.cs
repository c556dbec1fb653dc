namespace IfrFunctional.Core.Chains.Solving;

/// <summary>One of several independent chains in series. It has at most one failed state, which it never leaves.</summary>
/// <param name="Chain">The chain.</param>
/// <param name="Inputs">Where its inputs stand among those of all.</param>
/// <param name="IsAwaited">
/// True where time counts only after it has failed, for as long as the others work. That is the life which it costs them.
/// </param>
internal sealed record SeriesPart(Chain Chain, Range Inputs, bool IsAwaited = false)
{
    /// <summary>The state in which it ends the count for good; −1 if it has none.</summary>
    public int Final { get; } = IsAwaited ? -1 : Chain.Works.IndexOf(false);

    /// <summary>All its other states.</summary>
    public int[] Living => field ??= [.. Enumerable.Range(0, Chain.States).Where(state => state != Final)];

    public bool CountsIn(int state) => Chain.Works[state] != IsAwaited;

    /// <summary>A row for each state, from those of the living ones and that of the final one.</summary>
    public TRow[] WithFinal<TRow>(TRow[] ofLiving, TRow ofFinal) =>
        Final < 0 ? ofLiving : [.. ofLiving[..Final], ofFinal, .. ofLiving[Final..]];
}
