using IfrFunctional.Formats.Models.Numbers;
using static IfrFunctional.Formats.Models.ComponentKinds.Quantity;

namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>
/// Every kind of component.
/// An entry here gives a kind its keys in a model file, its columns in a table, its units and --set.
/// </summary>
internal static class Kinds
{
    public static readonly Quantity FailureRate = Rate("rate");
    public static readonly Quantity MeanLife = Time("mean", "mtbf", "mttf");
    public static readonly Quantity RepairTime = Time("repair-time", "mttr");
    public static readonly Quantity RepairRate = Rate("repair-rate");

    private static readonly Quantity Shape = Pure("shape");
    private static readonly Quantity Scale = Time("scale");
    private static readonly Quantity Coefficient = Pure("coefficient");

    /// <summary>
    /// Where a table names no distribution, it gets the first of these that its columns describe in full.
    /// </summary>
    public static readonly ComponentKind[] All =
    [
        new("reliability", [new(Probability("reliability"))], given => Failure.Reliability(given["reliability"])),
        new("unreliability", [new(Probability("unreliability"))], given =>
            Failure.Unreliability(given["unreliability"])),
        new("exponential", [new(FailureRate, MeanLife)], Exponential) { Fitted = "rate" },
        new("weibull", [new(Shape), new(Scale, Coefficient), Slot.Optional(Time("location"))], Weibull)
        {
            Fitted = "scale",
            Fit = FittedWeibull,
        },
        new("rayleigh", [new(Scale, Coefficient)], Rayleigh) { MustBeNamed = true },
        new("lognormal", [new(Time("median")), new(Pure("sigma"))], given =>
            Failure.Lognormal(given["median"], given["sigma"])),
        new("normal", [new(Time("mean")), new(Time("sd"))], given => Failure.Normal(given["mean"], given["sd"]))
        {
            MustBeNamed = true,
        },
        new("gamma", [new(Shape), new(Scale, FailureRate)], Gamma)
        {
            MustBeNamed = true,
        },
        new("lifetime", [new(Probability("reliability") with { IsOfTime = true })], given =>
            Failure.FromReliability(_ => given["reliability"]))
        {
            MustBeNamed = true,
        },
        new("repairable", [new(FailureRate, MeanLife), new(RepairTime, RepairRate)], Repairable),
        TestedKind.Create(),
        ChainKinds.Markov(),
    ];

    public static readonly string[] Names = Array.ConvertAll(All, kind => kind.Name);

    private static readonly Dictionary<string, Quantity> Quantities = All.SelectMany(kind => kind.Quantities)
        .DistinctBy(quantity => quantity.Name)
        .ToDictionary(quantity => quantity.Name);

    public static ComponentKind? Named(string? name) => Array.Find(All, kind => kind.Name == name);

    public static Quantity? QuantityNamed(string? name) => name is null ? null : Quantities.GetValueOrDefault(name);

    private static Behaviour Exponential(KindValues given) =>
        given.Has("rate")
            ? Failure.Exponential(given["rate"])
            : Failure.Lifetime(Distributions.ExponentialByMean, given["mean"]);

    private static Behaviour Weibull(KindValues given) =>
        (given.Optional("scale"), given.Optional("location")) switch
        {
            ({ } scale, null) => Failure.Weibull(given["shape"], scale),
            ({ } scale, { } location) => Failure.Weibull(given["shape"], scale, location),
            (null, null) => Failure.Lifetime(Distributions.WeibullByCoefficient, given["shape"], given["coefficient"]),
            _ => throw Refusal.Bad(
                $"a location goes with a scale, not with a coefficient; give scale: coefficient^(-1/shape)."),
        };

    private static Behaviour FittedWeibull(KindValues given, LifeData data)
    {
        if (given.Has("location"))
        {
            throw Refusal.Bad(
                $"a fit has no location; take it off each time and leave it out, or give the shape and the scale.");
        }

        given.Reading.NoteFit(data, given.Entry.Name.Text);
        return Failure.WeibullFromLives(data.Lives, data.Confidence.Inner, given.Optional("shape"), data.Confidence.Outer);
    }

    private static Behaviour Gamma(KindValues given) =>
        given.Has("scale")
            ? Failure.Gamma(given["shape"], given["scale"])
            : Failure.Lifetime(Distributions.GammaByRate, given["shape"], given["rate"]);

    private static Behaviour Rayleigh(KindValues given) =>
        given.Has("scale")
            ? Failure.Rayleigh(given["scale"])
            : Failure.Lifetime(Distributions.RayleighByCoefficient, given["coefficient"]);

    private static Behaviour Repairable(KindValues given) =>
        Failure.Repairable(
            given.Optional("rate") ?? Reciprocal(given["mean"], "mean"),
            given.Optional("repair-time") ?? Reciprocal(given["repair-rate"], "repair-rate"));

    public static FuzzyNumber Reciprocal(FuzzyNumber number, string name)
    {
        if (number.BetaCut(1).Lower <= 0)
            throw Refusal.Bad($"the {name} {number} reaches {number.BetaCut(1).Lower}; keep all of it above 0.");
        return number.Form == NumberForm.Crisp ? 1 / number.Nominal() : 1 / number;
    }
}
