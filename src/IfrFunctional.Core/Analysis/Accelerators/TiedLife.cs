using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>
/// The life of a system with chains or shared parameters, for which each range of R is costly.
/// From the life at one point, it finds the point at which R is then least, and takes that point's life. Where that is
/// no shorter, none is. One search or two so stand in for the dozens that finding a root of R's end would take.
/// </summary>
internal sealed class TiedLife(CompiledSystem system, LifeUntil crisp, SolveOptions options)
{
    private const int MostSteps = 8;
    private const double ShareOfBudget = 1.0 / 4;

    // More independent components than this are sooner searched one by one than together.
    private const int FewComponents = 16;

    // With less of a budget than this, the dozens of searches are not begun, and plain bounds must do.
    private const double LeastShareForRoots = 1.0 / 32;

    // Each step squares the share by which the life is still off.
    private const double SameLife = 1e-9;

    private readonly ParameterSpace life = new(crisp, system.Inputs.Numbers);

    /// <summary>Whether it is also the quicker way for a system whose units share no parameter.</summary>
    public static bool Suits(CompiledSystem system)
    {
        var inputs = system.Inputs;
        bool IsOpen(Number number, int input) =>
            !inputs.EffectOnUnit(input).HasOneDirection() && !Cuts.OuterSupport(number).IsPoint;

        // A life with an open direction, such as a Weibull shape, is sooner tried at its own corners.
        var hasChain = system.First(unit => unit is ChainBehaviour) is not null;
        var isOfChain = inputs.Numbers.Select((number, input) =>
            inputs.Behaviours[inputs.ComponentOf(input)] is ChainBehaviour || !IsOpen(number, input));
        return hasChain && system.Components.Length <= FewComponents && isOfChain.All(isSo => isSo);
    }

    /// <param name="cuts">The cuts of the inputs.</param>
    /// <param name="otherwise">The cut at a level where a search does not close.</param>
    public CutTable CutsOf(InputCuts cuts, Func<Level, Cut> otherwise) =>
        cuts.Run([.. life.Parameters.OfType<Computed>()], own =>
        {
            var tables = life.Parameters.Select(parameter => own[parameter]).ToArray();
            var share = new Allowance(Math.Min(own.Allowance.Share, ShareOfBudget));

            // The other way to the cut costs many times this search's budget.
            var search = new RangeSearch(options, share) { PatienceForBox = () => Patience.UntilSpent };
            var (shortest, longest) = (new Walker(this, End.Lower, search), new Walker(this, End.Upper, search));
            Cut? Over(Cut[] box) =>
                shortest.Over(box) is { } first && longest.Over(box) is { } last
                    ? Cut.Between(first.Life, last.Life, first.Provenance.With(last.Provenance))
                    : null;
            Cut Enclosed(Cut[] box, int level) =>
                own.Allowance.Share < LeastShareForRoots
                    ? ExtensionPrinciple.Range(life, box, search)
                    : otherwise(own.Levels[level]);

            var solved = new SolvedBoxes();
            var table = CutTable.Of(own.Count, level =>
            {
                options.Cancellation.ThrowIfCancellationRequested();
                var box = Array.ConvertAll(tables, parameter => parameter[level]);
                return solved.RangeOver(box, isSlow: true, () => Over(box) ?? Enclosed(box, level));
            });
            own.Allowance.Spend(share.Spent);
            return table;
        });

    private double LifeAt(WithComplement[] point) => life.ValueAt(point).Value;

    private ParameterSpace ReliabilityAt(double time) => new(new ReliabilityAtTime(system, time), system.Inputs.Numbers);

    /// <summary>Finds one end of the life in box after box. It starts at the corner that the last box gave.</summary>
    private sealed class Walker(TiedLife owner, End end, RangeSearch search)
    {
        private End?[]? lastEnds;

        public (double Life, Provenance Provenance)? Over(Cut[] box)
        {
            WithComplement[] point =
            [
                .. box.Select((side, i) => lastEnds?[i] is { } at ? side.At(at) : WithComplement.Midpoint(side.Low, side.High)),
            ];
            var time = owner.LifeAt(point);
            var provenance = Provenance.Direct;
            for (var steps = 0; steps < MostSteps; steps++)
            {
                // No life is shorter than none, or longer than for ever.
                if (time == (end == End.Lower ? 0 : double.PositiveInfinity))
                    return (time, provenance);

                var found = ExtensionPrinciple.EndOfRange(owner.ReliabilityAt(Math.Min(time, double.MaxValue)), box, end, search);
                provenance = found.Provenance;
                if (provenance == Provenance.Enclosure)
                    return null;

                var next = found.Point.SequenceEqual(point) ? time : owner.LifeAt(found.Point);
                point = found.Point;
                lastEnds = [.. box.Zip(point, EndAt)];
                if (next == time || end.Direction() * (next - time) <= SameLife * Math.Min(time, next))
                    return (end == End.Lower ? Math.Min(time, next) : Math.Max(time, next), provenance);
                time = next;
            }

            return null;
        }

        private static End? EndAt(Cut side, WithComplement value) =>
            side.IsPoint ? null
            : value == side.Low ? End.Lower
            : value == side.High ? End.Upper
            : null;
    }
}
