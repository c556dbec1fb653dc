using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Rigour;

/// <summary>An input whose direction is not known, with its place among the measure's inputs.</summary>
internal readonly record struct OpenInput(int Place, OutwardCut Cut, bool PeaksAtAnEnd);

/// <summary>
/// Branch and bound in outward intervals, for one end of a range.
/// A box gives each open input's share of the way through its cut.
/// It looks for the least value of the objective, which is the measure or its complement, with the sign that the end
/// needs.
/// </summary>
internal sealed class OutwardSearch(
    IMeasure measure,
    WithComplement<Outward>[] point,
    OpenInput[] open,
    End end,
    SolveOptions options)
{
    // The search stops when its bound is within this share of a value that is reached, beyond that value's own
    // rounding.
    private const double Gap = 1e-12;

    // The boxes that may be looked at, times their sides, at an effort of 1.
    private const double Budget = 40_000;

    private readonly PriorityQueue<(Outward[] Box, int Side), double> pending = new();
    private Outward best = Outward.Exactly(double.PositiveInfinity);
    private bool byComplement;
    private double looked;

    private bool IsNegated => end == End.Upper != byComplement;

    public (WithComplement<Outward> Bounds, bool IsTight) Run()
    {
        var whole = Array.ConvertAll(open, _ => new Outward(0, 1));
        var middle = At(Array.ConvertAll(whole, Middle));
        byComplement = middle.Complement.Magnitude < middle.Value.Magnitude;
        var size = Objective(middle).Magnitude;

        Look(whole);
        while (true)
        {
            pending.TryDequeue(out var next, out var bound);
            var rounding = Math.Min(best.High - best.Low, Gap);
            var isTight = bound >= best.Low - (Gap * Math.Max(size, best.Magnitude)) - rounding;
            if (isTight || next.Side < 0 || looked * open.Length > Budget * options.SearchEffort)
                return (Result(new(Math.Min(bound, best.Low), best.High)), isTight);

            options.Cancellation.ThrowIfCancellationRequested();
            foreach (var part in Parts(next.Box[next.Side], open[next.Side]))
                Look([.. next.Box[..next.Side], part, .. next.Box[(next.Side + 1)..]]);
        }
    }

    private static Outward Middle(Outward side) => Outward.Exactly((side.Low + side.High) / 2);

    private static Outward[] Parts(Outward side, OpenInput input) =>
        input.PeaksAtAnEnd
            ? [Outward.Exactly(side.Low), Outward.Exactly(side.High)]
            : [new(side.Low, Middle(side).Low), new(Middle(side).Low, side.High)];

    private void Look(Outward[] box)
    {
        var over = Narrow(box);
        var centre = Array.ConvertAll(box, Middle);
        var atCentre = Objective(At(centre));
        if (atCentre.High < best.High)
            best = atCentre;

        // The mean value theorem: f(x) lies in f(centre) + Σ slope·(x − centre).
        var changes = box.Select((side, i) => over.Slope(i) * (side - centre[i])).ToArray();
        var bound = Math.Max(over.Value.Low, changes.Aggregate(atCentre, (sum, change) => sum + change).Low);
        var splittable = Enumerable
            .Range(0, box.Length)
            .Where(i => box[i].Low < centre[i].Low && centre[i].Low < box[i].High);
        var widest = splittable
            .OrderByDescending(i => (open[i].PeaksAtAnEnd, changes[i].Magnitude, box[i].High - box[i].Low))
            .FirstOrDefault(-1);
        pending.Enqueue((box, widest), bound);
    }

    /// <summary>Moves each side along which the objective only rises, or only falls, to its better end.</summary>
    private Sloped Narrow(Outward[] box)
    {
        while (true)
        {
            looked++;
            var over = Over(box);
            Outward[] before = [.. box];
            for (var i = 0; i < box.Length; i++)
            {
                if (over.Slope(i).Low >= 0 || over.Slope(i).High <= 0)
                    box[i] = Outward.Exactly(over.Slope(i).Low >= 0 ? box[i].Low : box[i].High);
            }

            if (box.SequenceEqual(before))
                return over;
        }
    }

    private WithComplement<Outward> At(Outward[] shares)
    {
        WithComplement<Outward>[] inputs = [.. point];
        foreach (var (input, share) in open.Zip(shares))
            inputs[input.Place] = OutwardCut.Along(input.Cut.Lower, input.Cut.Upper, share);
        return measure.At<Outward>(inputs);
    }

    private Sloped Over(Outward[] box)
    {
        var inputs = Array.ConvertAll(point, input => new WithComplement<Sloped>(
            Sloped.Constant(input.Value),
            Sloped.Constant(input.Complement)));
        foreach (var (side, (place, (lower, upper, _), _)) in open.Index())
        {
            var range = OutwardCut.Along(lower, upper, box[side]);
            var width = (upper.Value - lower.Value).Clamped(lower.Complement - upper.Complement);
            inputs[place] = new(
                Sloped.Along(side, box.Length, range.Value, width),
                Sloped.Along(side, box.Length, range.Complement, -width));
        }

        return Objective(measure.At<Sloped>(inputs));
    }

    private T Objective<T>(WithComplement<T> value)
        where T : IReal<T>
    {
        var side = byComplement ? value.Complement : value.Value;
        return IsNegated ? -side : side;
    }

    private WithComplement<Outward> Result(Outward least)
    {
        var found = Complements.Of(IsNegated ? -least : least);
        return byComplement ? found.Swapped : found;
    }
}
