using IfrFunctional.Formats.Models.ComponentKinds;
using static IfrFunctional.Formats.Solving.MeasureKind;

namespace IfrFunctional.Formats.Solving;

/// <summary>The table of measures. To add one, name it in <see cref="Measure"/> and give it a row here.</summary>
internal static class MeasureKinds
{
    public static IReadOnlyList<MeasureKind> All { get; } =
    [
        Timed(Measure.Reliability, "Reliability", Query.Reliability) with { IsDirect = true },
        Timed(Measure.Unreliability, "Unreliability", Query.Unreliability) with { IsDirect = true },
        Timed(Measure.Availability, "Availability", Query.Availability) with
        {
            IsDirect = true,
            HasSteadyState = true,
            Finish = ServiceKinds.NamingTheUnrepaired,
        },
        Timed(Measure.Unavailability, "Unavailability", Query.Unavailability) with
        {
            IsDirect = true,
            HasSteadyState = true,
            Finish = ServiceKinds.NamingTheUnrepaired,
        },
        Timed(Measure.Hazard, "Hazard", Query.Hazard) with { Dimension = Dimension.Rate },
        Timeless(Measure.Mttf, "MTTF", Query.Mttf()) with
        {
            Dimension = Dimension.Time,
            WhyInfinite = "the system may never fail, as with a rate of 0 or an order of failures that never comes, or its mean life is beyond any number",
        },
        new(Measure.Between, "Between", Query.Between(0, 1), Windows),
        new(Measure.Life, "Life", Query.Life(0.9), Lives)
        {
            Dimension = Dimension.Time,
            WhyInfinite = "the reliability may never fall that far",
        },
        ServiceKinds.Frequency,
        Timed(Measure.Probability, "Probability", Query.Unreliability) with { IsDirect = true },
        ServiceKinds.Mtbf,
        ServiceKinds.Mdt,
        ServiceKinds.Failures,
        ServiceKinds.Pfd,
        ServiceKinds.Pfh,
        SafetyKinds.SpuriousTrips,
        ProductionKinds.Production,
        ProductionKinds.Shortfall,
    ];

    /// <summary>The names that <c>--measure</c> takes with no further option.</summary>
    public static string[] PlainNames =>
        [.. All.Where(kind => kind.Measure is not (Measure.Between or Measure.Life)).Select(kind => kind.Name)];

    public static MeasureKind Kind(this Measure measure) =>
        All.FirstOrDefault(kind => kind.Measure == measure)
        ?? throw Refusal.Bad($"{measure} is no measure; use one of {string.Join(", ", Enum.GetNames<Measure>())}.");

    private static IEnumerable<Query> Windows(Question asked) =>
        asked.Request.Between.Count > 0
            ? asked.Request.Between.Select(window => Query.Between(window.From, window.To))
            : throw Refusal.Bad($"the measure between needs its window of time; give it, as in {Remedy.Between.With("100,200")}.");

    private static IEnumerable<Query> Lives(Question asked) =>
        asked.Request.LifeAt.Count > 0
            ? asked.Request.LifeAt.Select(Query.Life)
            : throw Refusal.Bad(
                $"the measure life needs the reliability at which life ends; give it, as in {Remedy.LifeAt.With("0.9")}.");
}
