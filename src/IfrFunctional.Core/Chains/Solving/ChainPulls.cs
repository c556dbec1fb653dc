using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Compares a chain's chance of working at a time with that under any other rates of a box, by Duhamel's formula:
/// A′(t) − A(t) = ∫ Σ p′(state, τ)·Σ (rate′ − rate)·(v(to, t − τ) − v(from, t − τ)) dτ, where v is the first chain's
/// chance of working so long after each state. The other chain's chances p′ are never negative. So if the inner sum
/// has one sign in every state and at every time, the difference has it too, and only v had to be worked out.
/// </summary>
internal sealed class ChainPulls
{
    // About two milliseconds. A chain that has not settled by then is left to the search.
    private const double MostProducts = 1e6;

    // The clock ticks so much faster than any state is left that v does not swing from tick to tick.
    private const double Haste = 2;

    // So many deviations past the mean, and so many ticks more, Poisson's chances are below 1e-30.
    private const double Deviations = 12;
    private const int SpareTicks = 40;

    // Chances that differ by this share may do so by rounding alone.
    private const double Rounding = 4e-15;

    // A shape that keeps to rounding for one tick changes by less than 1e-7 in so many.
    private const double MostTicksSkipped = 1e7;

    private readonly Chain chain;
    private readonly double time;
    private readonly int variables;
    private readonly Influence[] influences;

    private ChainPulls(Chain chain, double time, WithComplement<Gradient>[] inputs)
    {
        (this.chain, this.time) = (chain, time);
        variables = CornerProof.SlopesOf(0).Length;
        var slopesOf = chain
            .Moves.Select(move => move.Rate)
            .Distinct()
            .ToDictionary(rate => rate, rate => CornerProof.SlopesOf(ValueOf(rate, inputs)));
        influences =
        [
            .. from move in chain.Moves
            from variable in Enumerable.Range(0, variables)
            let slope = slopesOf[move.Rate][variable]
            where !slope.IsZero
            group (move.To, Extent.Of(slope)) by (move.From, variable) into moves
            select new Influence(moves.Key.variable, moves.Key.From, [.. moves]),
        ];
    }

    /// <summary>The pulls on its chance of working; null for a chain that the argument does not cover.</summary>
    public static Pulls? Over(Chain chain, double time, WithComplement<Gradient>[] inputs)
    {
        var isCovered =
            chain.Tests.IsEmpty
            && double.IsFinite(time)
            && chain.Start.All(start => start.Chance.Factors.IsEmpty)
            && (double)chain.Moves.Length * (chain.States + SpareTicks) < MostProducts;
        return isCovered ? new ChainPulls(chain, time, inputs).At : null;
    }

    private static Gradient ValueOf(Term term, WithComplement<Gradient>[] inputs)
    {
        Gradient product = term.Constant;
        foreach (var (input, form, power) in term.Factors)
        {
            var factor = form == FactorForm.Complement ? inputs[input].Complement : inputs[input].Value;
            for (var times = 0; times < power; times++)
                product = form == FactorForm.Reciprocal ? product / factor : product * factor;
        }

        return product;
    }

    /// <summary>v at any time is a mean of its values after whole numbers of ticks, so those are all that is tried.</summary>
    private Effect[] At(WithComplement[] inputs)
    {
        var point = Array.ConvertAll(inputs, input => new WithComplement<Plain>(input.Value, input.Complement));
        var clock = new Clock(chain, chain.RatesAt<Plain>(point));
        var meanTicks = clock.Rate * time;
        var lastTick = meanTicks + (Deviations * Math.Sqrt(meanTicks)) + chain.States + SpareTicks;
        var mostTicks = MostProducts / (1 + chain.Moves.Length + influences.Length);

        var pulls = new Effect[variables];
        Array.Fill(pulls, Effect.None);
        double[] works = [.. chain.Works.Select(up => up ? 1.0 : 0)];
        double[] fails = [.. chain.Works.Select(up => up ? 0.0 : 1)];
        double[] failsNext = [.. clock.Tick(fails).Select((chance, state) => chain.Works[state] ? chance : 0)];
        var mayKeepShape = !chain.IsRepaired && lastTick < MostTicksSkipped;
        for (var ticks = 0; ticks < mostTicks; ticks++)
        {
            foreach (var influence in influences)
                pulls[influence.Variable] = pulls[influence.Variable].Plus(influence.On(works, fails));
            if (ticks >= lastTick || pulls.Contains(Effect.Unknown) || (AreAlike(works) && AreAlike(fails)))
                return pulls;

            var later = mayKeepShape ? clock.Tick(failsNext) : failsNext;
            if (mayKeepShape && ticks > 0 && KeepsShape(failsNext, later))
                return pulls;
            (works, fails, failsNext) = (clock.Tick(works), clock.Tick(fails), later);
        }

        return Array.ConvertAll(pulls, _ => Effect.Unknown);
    }

    /// <summary>Whether the chain has forgotten where it started.</summary>
    private static bool AreAlike(double[] chances) => chances.Max() - chances.Min() <= Rounding * chances.Min();

    /// <summary>
    /// Whether the chance of failing at the next tick has shrunk by one factor in all working states.
    /// From then on v only shrinks by that factor too, and every sum keeps its sign.
    /// </summary>
    private bool KeepsShape(double[] before, double[] after)
    {
        var (least, greatest) = (double.PositiveInfinity, 0.0);
        for (var state = 0; state < before.Length; state++)
        {
            if (!chain.Works[state])
                continue;
            if (!(after[state] > Calculations.Faint && before[state] > 0))
                return false;

            var factor = after[state] / before[state];
            (least, greatest) = (Math.Min(least, factor), Math.Max(greatest, factor));
        }

        return greatest - least <= Rounding * least;
    }

    /// <summary>The moves out of one state whose rates depend on one variable, with bounds on their slopes in it.</summary>
    private sealed record Influence(int Variable, int From, (int To, Extent Slope)[] Moves)
    {
        /// <summary>The sign of Σ slope·(v(to) − v(from)). The lesser of the two chances has the digits.</summary>
        public Effect On(double[] works, double[] fails)
        {
            var byWorks = works[From] < fails[From];
            Extent sum = 0;
            var noise = 0.0;
            foreach (var (to, slope) in Moves)
            {
                var (one, other) = byWorks ? (works[to], works[From]) : (fails[From], fails[to]);
                sum += slope * (one - other);
                noise += Extent.Times(slope.Magnitude, Rounding * Math.Max(one, other));
            }

            return (sum.Low >= -noise, sum.High <= noise) switch
            {
                _ when !double.IsFinite(noise) => Effect.Unknown,
                (true, true) => Effect.None,
                (true, false) => Effect.Raises,
                (false, true) => Effect.Lowers,
                _ => Effect.Unknown,
            };
        }
    }

    /// <summary>The clock of <see cref="Uniformization{T}"/>, followed backwards.</summary>
    private sealed class Clock
    {
        private readonly (int From, int To, double Chance)[] moves;
        private readonly double[] staying;

        public Clock(Chain chain, Plain[] rates)
        {
            var leaving = new double[chain.States];
            foreach (var (move, rate) in chain.Moves.Zip(rates))
                leaving[move.From] += rate.Value;

            Rate = Math.Max(Haste * leaving.Max(), double.Epsilon);
            moves = [.. chain.Moves.Zip(rates, (move, rate) => (move.From, move.To, rate.Value / Rate))];
            staying = Array.ConvertAll(leaving, rate => 1 - (rate / Rate));
        }

        public double Rate { get; }

        /// <summary>For each state, the mean of some values over where it is one tick later.</summary>
        public double[] Tick(double[] values)
        {
            var means = new double[values.Length];
            for (var state = 0; state < means.Length; state++)
                means[state] = staying[state] * values[state];
            foreach (var (from, to, chance) in moves)
                means[from] += chance * values[to];
            return means;
        }
    }
}
