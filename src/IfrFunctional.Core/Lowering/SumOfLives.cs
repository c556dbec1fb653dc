using System.Collections.Concurrent;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lowering;

/// <summary>A member of a cold group, and how many like it follow each other.</summary>
/// <param name="Life">Its hazard, which holds its compiled structure too.</param>
/// <param name="Inputs">The places of its inputs among the group's.</param>
/// <param name="Count">How many they are.</param>
internal sealed record ColdMembers(Hazard Life, int[] Inputs, int Count);

/// <summary>
/// A group whose spares do not age while they wait. Its life is the sum of its members' lives, whatever those are.
/// Its first input is the switch's chance.
/// </summary>
internal sealed record SumOfLives : Behaviour, ILife
{
    private const int SwitchInput = 0;

    // What one integral, and the tables of one more sum, cost a search.
    private const long OperationsOfIntegral = 1_000;
    private const long OperationsOfTable = 20_000;
    private const int MostLivesKept = 256;

    private readonly Structures.Structure origin;
    private readonly ImmutableArray<ColdMembers> members;
    private readonly ImmutableArray<Effect> effects;

    // An integral over time asks for many times at the same inputs, and they share their tables.
    private readonly ConcurrentDictionary<double[], CrispLife> lives = new(SequenceComparer<double>.Instance);

    /// <param name="origin">The group.</param>
    /// <param name="members">The first member, and then the spares.</param>
    /// <param name="inputs">The inputs.</param>
    public SumOfLives(Structures.Structure origin, ImmutableArray<ColdMembers> members, ModuleInputs inputs)
        : base([.. inputs.All.Select(input => input.Value)])
    {
        (this.origin, this.members, effects) = (origin, members, inputs.Effects);
        ParameterNames = [.. inputs.All.Select(input => input.Name)];
    }

    public override ImmutableArray<string> ParameterNames { get; }

    internal override ILife Life => this;

    private long Operations => members.Sum(like => like.Count) > 2 ? OperationsOfTable : OperationsOfIntegral;

    public bool Equals(SumOfLives? other) => base.Equals(other) && origin.Equals(other.origin);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() => FormattableString.Invariant($"the sum of {members.Sum(like => like.Count)} lives");

    T ILife.HazardAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) => Of(at => at.Hazard, (double)time, inputs);

    T ILife.RiskWithin<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs) =>
        span == 0 ? 0 : T.OneMinusExp(Sampled(point => HazardGain(point, from, span), inputs));

    /// <summary>The mean of a sum is the sum of the means, and a spare counts only if it starts.</summary>
    public T MeanLife<T>(ReadOnlySpan<WithComplement<T>> inputs, SolveOptions options)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        T total = 0;
        foreach (var (place, (hazard, places, count)) in members.Index())
        {
            var mean = new MeanTimeToFailure(hazard.System, options).At<T>(Array.ConvertAll(places, own => point[own])).Value;
            total += place == 0 ? mean : count * point[SwitchInput].Value * mean;
        }

        return total;
    }

    /// <summary>R(t) = exp(−H(t)).</summary>
    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var cumulativeHazard = Of(at => at.CumulativeHazard, (double)time, inputs);
        return new(Works: T.Exp(-cumulativeHazard), Fails: T.OneMinusExp(cumulativeHazard));
    }

    internal override Effect EffectOf(int input) => effects[input];

    internal override Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new CostlyChance(this, time), Inputs, options);

    // A spread widens the units that it is made of, before they are lowered.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;

    /// <summary>So many like lives, by doubling: the sum of 2n is that of two sums of n.</summary>
    private static IEnumerable<CrispLife> Doublings(CrispLife life, int count)
    {
        for (; count > 0; count /= 2)
        {
            if (count % 2 == 1)
                yield return life;
            if (count > 1)
                life = new LifeTable(Convolution.Of(life, life)).At;
        }
    }

    private T Of<T>(Func<LifeAt, Real> pick, double time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Sampled(point => pick(At(point, time)), inputs);

    /// <summary>A quantity that is never negative. Over a box its logarithm is the smoother.</summary>
    private T Sampled<T>(Func<double[], Real> quantity, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> =>
        T.Exp(T.Apply(new SampledFunction(point => (double)Real.Log(quantity(point)), Operations), Complements.Values(inputs)));

    // Over a short span the two cumulative hazards would cancel, and Simpson's rule has all the digits.
    private Real HazardGain(double[] point, double from, double span) =>
        span < 1e-3 * from
            ? span / 6 * (At(point, from).Hazard + (4 * At(point, from + (span / 2)).Hazard) + At(point, from + span).Hazard)
            : At(point, from + span).CumulativeHazard - At(point, from).CumulativeHazard;

    private LifeAt At(double[] point, double time)
    {
        if (lives.Count > MostLivesKept)
            lives.Clear();

        var life = lives.GetOrAdd(point, LifeOf);
        lock (life)
            return life(time);
    }

    /// <summary>Lives that begin late are added as if they did not, and the sum begins after all their delays.</summary>
    private CrispLife LifeOf(double[] point)
    {
        var starts = new WithComplement<double>(point[SwitchInput], 1 - point[SwitchInput]);
        var delay = 0.0;
        List<CrispLife> terms = [];
        foreach (var (hazard, places, count) in members)
        {
            var own = Array.ConvertAll(places, place => Complements.Of((Real)point[place]));
            if (hazard.System.Inputs.Behaviours is [{ Life.Onset: { } onset }])
            {
                delay += count * (double)own[onset].Value;
                own[onset] = Complements.Of((Real)0);
            }

            var life = LifeOf(hazard, own);
            terms.AddRange(Doublings(terms.Count == 0 ? life : Convolution.Switched(life, starts), count));
        }

        var allButLast = terms.SkipLast(1).Aggregate((sum, next) => new LifeTable(Convolution.Of(sum, next)).At);
        var whole = Convolution.Of(allButLast, terms[^1]);
        return time => time <= delay && delay > 0 ? new(Works: 1, Fails: 0, Density: 0) : whole(time - delay);
    }

    private static CrispLife LifeOf(Hazard member, WithComplement<Real>[] inputs)
    {
        if (member.System.Units is [{ Component.Behaviour: Lifetime unit }] && member.System.Structure.Parts.IsEmpty)
        {
            return time =>
            {
                var (works, fails) = unit.ChancesAt<Real>(time, inputs);
                return new(works, fails, works.IsZero || double.IsInfinity(time) ? 0 : works * unit.Life.HazardAt<Real>(time, inputs));
            };
        }

        return new LifeTable(time =>
        {
            var (works, fails) = MeanTimeToFailure.ReliabilityAt(member.System, time, inputs);
            var isOver = works.IsZero || double.IsInfinity(time);
            var hazard = isOver ? 0 : (member with { Time = time }).At<Real>(inputs).Value;
            return new(works, fails, Density: works * hazard);
        }).At;
    }
}
