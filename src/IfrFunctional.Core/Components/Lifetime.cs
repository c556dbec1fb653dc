using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A unit that works at time 0, fails once and is not repaired.</summary>
public sealed record Lifetime : Behaviour
{
    private Lifetime(ILifetimeDistribution distribution, ImmutableArray<Number> parameters)
        : base(parameters) => Distribution = distribution;

    /// <summary>The family of its life.</summary>
    public ILifetimeDistribution Distribution { get; }

    /// <summary>A life from a distribution, with a number for each of its parameters.</summary>
    public static Validation<Problem, Behaviour> Create(ILifetimeDistribution distribution, IEnumerable<Number> parameters)
    {
        ImmutableArray<Number> given = [.. parameters];
        var wanted = distribution.Parameters;
        if (wanted.Count is 0 or > 12)
            return Bad($"the distribution '{distribution.Name}' declares {wanted.Count} parameters; declare from 1 to 12.");
        if (given.Length != wanted.Count)
            return Bad($"the distribution '{distribution.Name}' got {given.Length} parameters; give {wanted.Count}: {string.Join(", ", wanted.Select(p => p.Name))}.");
        return Unless<Behaviour>(wanted.Zip(given, Unfit), () => new Lifetime(distribution, given));
    }

    /// <summary>For example <c>weibull, shape 2, scale 100</c>.</summary>
    public override string ToString() =>
        $"{Distribution.Name}, {string.Join(", ", Distribution.Parameters.Zip(Parameters, (p, value) => $"{p.Name} {value}"))}";

    internal bool IsFuzzyIn(Func<LifetimeParameter, bool> isWanted) =>
        Parameters.Where((_, i) => isWanted(Distribution.Parameters[i])).Any(value => Cuts.OuterSupport(value).Width > 0);

    // A wide spread may clip a scale's foot at 0, but a scale whose core is 0 describes no life at all.
    private static Problem? Unfit(LifetimeParameter parameter, Number value) =>
        OutOfRange(parameter.Name, value, parameter.MayBeZero)
        ?? (parameter.Effect == ParameterEffect.Lengthens && Cuts.Nominal(value) == 0
            ? Bad($"the {parameter.Name} {value} is centred on 0; give one above 0.")
            : null);
}
