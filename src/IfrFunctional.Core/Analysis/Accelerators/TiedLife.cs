using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>
/// The life of a system whose units share parameters, so that each range of R takes a search.
/// From the life at one point, it finds the point at which R is then least, and takes that point's life. Where that is
/// no shorter, none is. Two or three searches so stand in for the dozens that finding a root of R's end would take.
/// </summary>
internal sealed class TiedLife(CompiledSystem system, LifeUntil crisp, SolveOptions options)
{
    private const int MostSteps = 8;
    private const double ShareOfBudget = 1.0 / 4;

    // With less of a budget than this, the dozens of searches are not begun, and plain bounds must do.
    private const double LeastShareForRoots = 1.0 / 32;

    // Each step squares the share by which the life is still off.
    private const double SameLife = 1e-9;

    private readonly ParameterSpace life = new(crisp, system.Inputs.Numbers);

    /// <param name="cuts">The cuts of the inputs.</param>
    /// <param name="otherwise">The cut at a level where a search does not close, or the life is 0 or endless.</param>
    public CutTable CutsOf(InputCuts cuts, Func<Level, Cut> otherwise) =>
        cuts.Run([.. life.Parameters.OfType<Computed>()], own =>
        {
            var tables = life.Parameters.Select(parameter => own[parameter]).ToArray();
            var share = new Allowance(Math.Min(own.Allowance.Share, ShareOfBudget));
            var search = new RangeSearch(options, share);
            var solved = new Dictionary<Cut[], Cut>(SequenceComparer<Cut>.Instance);
            Cut Enclosed(Cut[] box, int level) =>
                own.Allowance.Share < LeastShareForRoots
                    ? ExtensionPrinciple.Range(life, box, search)
                    : otherwise(own.Levels[level]);
            var table = CutTable.Of(own.Count, level =>
            {
                options.Cancellation.ThrowIfCancellationRequested();
                var box = Array.ConvertAll(tables, parameter => parameter[level]);
                if (!solved.TryGetValue(box, out var range))
                    solved[box] = range = Over(box, search) ?? Enclosed(box, level);
                return range;
            });
            own.Allowance.Spend(share.Spent);
            return table;
        });

    private Cut? Over(Cut[] box, RangeSearch search) =>
        EndOver(box, End.Lower, search) is { } shortest && EndOver(box, End.Upper, search) is { } longest
            ? Cut.Between(shortest.Life, longest.Life, shortest.Provenance.With(longest.Provenance))
            : null;

    private (double Life, Provenance Provenance)? EndOver(Cut[] box, End end, RangeSearch search)
    {
        var time = life.ValueAt(Array.ConvertAll(box, side => WithComplement.Midpoint(side.Low, side.High))).Value;
        for (var steps = 0; steps < MostSteps && double.IsNormal(time); steps++)
        {
            var reliability = new ParameterSpace(new ReliabilityAtTime(system, time), system.Inputs.Numbers);
            var found = ExtensionPrinciple.EndOfRange(reliability, box, end, search);
            if (found.Provenance == Provenance.Enclosure)
                return null;

            var next = life.ValueAt(found.Point).Value;
            if (end.Direction() * (next - time) <= SameLife * time)
                return (end == End.Lower ? Math.Min(time, next) : Math.Max(time, next), found.Provenance);
            time = next;
        }

        return null;
    }
}
