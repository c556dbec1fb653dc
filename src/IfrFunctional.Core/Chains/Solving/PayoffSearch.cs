using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The greatest value of payoffs of one chain over one box. It takes the best corner that it can find and bounds its
/// <see cref="Regret"/>. While some is left, it halves the side that has the most.
/// </summary>
internal sealed class PayoffSearch
{
    private const double MostTicks = 20_000;
    private const double Tolerance = 1e-8;
    private const double Rounding = 1e-12;

    // A regret is right to this share of the loss at its corner, which may be far above the loss elsewhere.
    private const double Noise = 1e-14;

    private const int MostRounds = 4;
    private const int MostRatios = 7;
    private const int GapFactor = 16;

    // A step of a search costs about as much as so many moves of one pass, and a pass has this overhead for each term.
    private const int ProductsPerOperation = 40;
    private const int ProductsPerTerm = 100;

    // One corner and its regret take about so many passes for each input. They may overdraw the work by this factor.
    private const int PassesPerInput = 3;
    private const int Overdraft = 8;

    private readonly Chain chain;
    private readonly Cut[] whole;
    private readonly double time;
    private readonly double? span;
    private readonly Ticks ticks;
    private readonly CancellationToken cancellation;
    private readonly double workOfPass;
    private WithComplement[] lastCorner;

    private PayoffSearch(TermBox terms, Cut[] whole, (double Time, double? Span) when, Ticks ticks, CancellationToken cancellation)
    {
        (chain, this.whole, (time, span), this.ticks, this.cancellation) = (terms.Chain, whole, when, ticks, cancellation);
        lastCorner = Array.ConvertAll(whole, side => side.Low);

        var ofWindow = span is null ? 0 : Math.Pow(ticks.OfLoss.Length, 2) / 2;
        workOfPass = (ticks.Products + ofWindow + (ProductsPerTerm * terms.Ranges.Length)) / ProductsPerOperation;
    }

    /// <summary>The operations spent so far.</summary>
    public double Work { get; private set; }

    /// <summary>Null for a chain with tests, and where one search would take far more than the given work.</summary>
    public static PayoffSearch? Of(Chain chain, Cut[] box, double time, double? span, long work, CancellationToken cancellation)
    {
        if (!chain.Tests.IsEmpty || Array.Exists(box, side => double.IsInfinity(side.Upper)))
            return null;

        var terms = TermBox.Of(chain, box, Array.ConvertAll(box, side => side.Low));
        if (Ticks.Of(terms, time, span, MostTicks) is not { } ticks)
            return null;

        var search = new PayoffSearch(terms, box, (time, span), ticks, cancellation);
        var passes = PassesPerInput * box.Count(side => !side.IsPoint);
        return passes * search.workOfPass <= Overdraft * work ? search : null;
    }

    /// <summary>A value that the payoff does not pass, and the best point that was found.</summary>
    public (double Bound, WithComplement[] Point) Highest(Payoff payoff, long work) =>
        Highest(payoff, BestCorner(payoff.At), work);

    /// <summary>The same for an end of the chance of working. One near 1 is sought by its complement, which has the digits.</summary>
    public (WithComplement Bound, WithComplement[] Point) BoundOnChance(End end, long work)
    {
        var byFailure = At(lastCorner).LeastWorks > 0.5;
        var direction = byFailure ? -end.Direction() : end.Direction();
        var (bound, point) = Highest(byFailure ? new(OfFails: direction) : new(OfWorks: direction), work);
        var chance = WithComplement.Of(Math.Clamp(direction * bound, 0, 1));
        return (byFailure ? chance.Swapped : chance, point);
    }

    /// <summary>The corner with the most or the least loss, or loss given that the chain works, if it has no regret.</summary>
    public WithComplement[]? ProvedCorner(End end, bool isRatio)
    {
        var (corner, value) = BestCorner(point => end.Direction() * point.LeastLoss / (isRatio ? point.LeastWorks : 1));
        var regret = RegretOf(new(OfWorks: isRatio ? -value : 0, OfLoss: end.Direction()), whole, corner);
        var size = Math.Abs(value) * (isRatio ? ticks.LeastWorks : 1);
        var hasDigits = size > Calculations.Faint && Noise * At(corner).LeastLoss <= Tolerance * size;
        return hasDigits && regret.Most <= Rounding * size ? corner : null;
    }

    /// <summary>
    /// A value that the loss, given that the chain works, does not pass. For any c, loss − c·R ≤ excess gives
    /// loss/R ≤ c + excess/R (Dinkelbach). The first c is the best ratio that is found. Where R ranges widely,
    /// a somewhat greater c leaves no excess, and is the better bound.
    /// </summary>
    public double BoundOnRatio(End end, long work)
    {
        var direction = end.Direction();
        var best = BestCorner(point => direction * point.LeastLoss / point.LeastWorks).Point;
        var leastWorks = Math.Max(ticks.LeastWorks, -Highest(new(OfWorks: -1), work: 0).Bound);
        if (!(leastWorks > Calculations.Faint))
            return direction * double.PositiveInfinity;

        var (bound, failed) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var round = 1; round <= MostRatios; round++)
        {
            var found = At(best);
            var attained = direction * found.LeastLoss / found.LeastWorks;
            if (bound - attained <= Tolerance * Math.Abs(attained))
                break;

            // The constant gives the search a size to which its tolerance refers.
            var ratio = attained > failed ? attained : Between(failed - attained, bound - attained) + attained;
            var payoff = new Payoff(found.LeastLoss, OfWorks: -ratio, OfLoss: direction);
            (var highest, best) = Highest(payoff, (best, payoff.At(found)), work / MostRatios, enough: payoff.Constant);

            var excess = Math.Max(0, highest - payoff.Constant);
            bound = Math.Min(bound, ratio + ((excess + (Noise * payoff.Constant)) / leastWorks));
            failed = excess > 0 ? ratio : Math.Max(failed, attained);
        }

        return direction * bound;
    }

    // The gap may be too wide by several orders of magnitude.
    private static double Between(double tooNarrow, double wideEnough) =>
        tooNarrow > 0 ? Math.Sqrt(tooNarrow * wideEnough) : wideEnough / GapFactor;

    private static TItem[] With<TItem>(TItem[] items, int place, TItem item) => [.. items[..place], item, .. items[(place + 1)..]];

    private static WithComplement OtherEnd(Cut side, WithComplement end) => end == side.Low ? side.High : side.Low;

    private (double Bound, WithComplement[] Point) Highest(
        Payoff payoff,
        (WithComplement[] Point, double Value) best,
        long work,
        double enough = double.NegativeInfinity)
    {
        var until = Work + work;
        var open = new PriorityQueue<(Cut[] Box, WithComplement[] Corner, int Split), double>();
        void Examine(Cut[] box, (WithComplement[] Point, double Value) corner, double known)
        {
            var regret = RegretOf(payoff, box, corner.Point);
            var split = regret.OfInputs.Index().MaxBy(each => each.Item).Index;
            open.Enqueue((box, corner.Point, split), -Math.Min(known, corner.Value + regret.Most));
            best = corner.Value > best.Value ? corner : best;
        }

        bool IsOpen(double bound) => bound > enough && bound - best.Value > Tolerance * Math.Abs(best.Value);

        Examine(whole, best, known: double.PositiveInfinity);
        while (Work < until && open.TryPeek(out var part, out var negated) && IsOpen(-negated))
        {
            open.Dequeue();
            foreach (var half in CutHalves.Of(part.Box[part.Split]))
            {
                var corners = new[] { half.Low, half.High }.Select(end => With(part.Corner, part.Split, end));
                var better = corners.Select(point => (point, Value: payoff.At(At(point)))).MaxBy(corner => corner.Value);
                Examine(With(part.Box, part.Split, half), better, known: -negated);
            }
        }

        open.TryPeek(out _, out var least);
        return (Math.Max(-least, best.Value), best.Point);
    }

    /// <summary>Sends one input after another to its other end, for as long as that gains.</summary>
    private (WithComplement[] Point, double Value) BestCorner(Func<Ticks, double> valueOf)
    {
        int[] open = [.. Enumerable.Range(0, whole.Length).Where(input => !whole[input].IsPoint)];
        var value = valueOf(At(lastCorner));
        for (int turn = 0, inVain = 0; inVain < open.Length && turn < MostRounds * open.Length; turn++)
        {
            var input = open[turn % open.Length];
            var tried = With(lastCorner, input, OtherEnd(whole[input], lastCorner[input]));
            var found = valueOf(At(tried));
            (lastCorner, value, inVain) = found > value ? (tried, found, 1) : (lastCorner, value, inVain + 1);
        }

        return (lastCorner, value);
    }

    // No point of the box needs more ticks than the box does.
    private Ticks At(WithComplement[] point)
    {
        cancellation.ThrowIfCancellationRequested();
        Work += workOfPass;
        return Ticks.Of(TermBox.Of(chain, Array.ConvertAll(point, value => new Cut(value, value)), point), time, span, MostTicks)!;
    }

    private Regret RegretOf(Payoff payoff, Cut[] box, WithComplement[] corner)
    {
        double[] steps = [.. box.Zip(corner, (side, end) => end == side.Low ? side.Width : -side.Width)];
        Work += (2 + steps.Count(step => step != 0)) * workOfPass;
        return new(TermBox.Of(chain, box, corner), ticks, payoff, steps);
    }
}
