using static IfrFunctional.Formats.MeasureKind;

namespace IfrFunctional.Formats;

/// <summary>The table of measures. To add one, name it in <see cref="Measure"/> and give it a row here.</summary>
internal static class MeasureKinds
{
    public static IReadOnlyList<MeasureKind> All { get; } =
    [
        Timed(
            Measure.Reliability,
            "Reliability",
            (asked, time) => asked.Block.Reliability(time, asked.Options),
            asked => asked.Block.ReliabilityBand(asked.Times, asked.Options)) with
        {
            MoreIsBetter = true,
            IsDirect = true,
            Goal = Goal.Reliability,
        },
        Timed(
            Measure.Unreliability,
            "Unreliability",
            (asked, time) => asked.Block.Unreliability(time, asked.Options),
            asked => asked.Block.ReliabilityBand(asked.Times, asked.Options).Complement()) with
        {
            IsDirect = true,
            Goal = Goal.Unreliability,
        },
        Timed(
            Measure.Availability,
            "Availability",
            (asked, time) => asked.Block.Availability(time, asked.Options),
            asked => asked.Block.AvailabilityBand(asked.Times, asked.Options)) with
        {
            MoreIsBetter = true,
            IsDirect = true,
            HasSteadyState = true,
            Goal = Goal.Availability,
            Finish = ServiceKinds.NamingTheUnrepaired,
        },
        Timed(
            Measure.Unavailability,
            "Unavailability",
            (asked, time) => asked.Block.Unavailability(time, asked.Options),
            asked => asked.Block.AvailabilityBand(asked.Times, asked.Options).Complement()) with
        {
            IsDirect = true,
            HasSteadyState = true,
            Goal = Goal.Unavailability,
            Finish = ServiceKinds.NamingTheUnrepaired,
        },
        Timed(Measure.Hazard, "Hazard", Hazard, asked => asked.Block.HazardBand(asked.Times, asked.Options)) with
        {
            Dimension = Dimension.Rate,
            Goal = time => Goal.Hazard(time ?? 1),
        },
        Timeless(Measure.Mttf, "MTTF", asked => asked.Block.Mttf(asked.Options)) with
        {
            Dimension = Dimension.Time,
            MoreIsBetter = true,
            IsMonotone = true,
            WhyInfinite = "with a rate of 0 the system may never fail, or its mean life is beyond any number",
        },
        new(Measure.Between, "Between", asked => asked.Request.Between.Count, Windows),
        new(Measure.Life, "Life", asked => asked.Request.LifeAt.Count, Lives)
        {
            Dimension = Dimension.Time,
            MoreIsBetter = true,
            IsMonotone = true,
            WhyInfinite = "the reliability may never fall that far",
        },
        ServiceKinds.Frequency,
        Timed(Measure.Probability, "Probability", (asked, time) => asked.Block.Unreliability(time, asked.Options)) with
        {
            IsDirect = true,
        },
        ServiceKinds.Mtbf,
        ServiceKinds.Mdt,
        ServiceKinds.Failures,
        ServiceKinds.Pfd,
        ServiceKinds.Pfh,
    ];

    /// <summary>The names that <c>--measure</c> takes with no further option.</summary>
    public static string[] PlainNames =>
        [.. All.Where(kind => kind.Measure is not (Measure.Between or Measure.Life)).Select(kind => kind.Name)];

    public static MeasureKind Kind(this Measure measure) =>
        All.FirstOrDefault(kind => kind.Measure == measure)
        ?? throw Refusal.Bad($"{measure} is no measure; use one of {string.Join(", ", Enum.GetNames<Measure>())}.");

    private static FuzzyNumber Hazard(Question asked, double? time)
    {
        if (time is null && Census.Of(asked.Block) is { HasLifetime: true, HasRepair: false })
        {
            throw Refusal.Bad(
                $"hazard changes with time, but no time is given; give one (--time, or times: in a model file).");
        }

        // Where no unit ages, the hazard is the same at every time.
        return asked.Block.Hazard(time ?? 1, asked.Options);
    }

    private static Series Windows(Question asked)
    {
        if (asked.Request.Between.Count == 0)
            throw Refusal.Bad($"the measure between needs its window of time; give it, as in --between 100,200.");

        Result In((double From, double To) window) =>
            asked.Result(Measure.Between, asked.Block.Between(window.From, window.To, asked.Options)) with
            {
                Between = window,
            };
        return new([.. asked.Request.Between.Select(In)]);
    }

    private static Series Lives(Question asked)
    {
        if (asked.Request.LifeAt.Count == 0)
        {
            throw Refusal.Bad(
                $"the measure life needs the reliability at which life ends; give it, as in --life-at 0.9.");
        }

        Result Until(double reliability) =>
            asked.Result(Measure.Life, asked.Block.Life(reliability, asked.Options)) with
            {
                At = reliability,
            };
        return new([.. asked.Request.LifeAt.Select(Until)]);
    }
}
