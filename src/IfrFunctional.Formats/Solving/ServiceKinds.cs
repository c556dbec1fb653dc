using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;
using static IfrFunctional.Formats.Solving.MeasureKind;

namespace IfrFunctional.Formats.Solving;

/// <summary>The rows of <see cref="MeasureKinds"/> for systems that fail and are restored.</summary>
internal static class ServiceKinds
{
    private const int MostSubsystems = 20;

    public static MeasureKind Frequency { get; } =
        Timed(Measure.Frequency, "Frequency", Query.Frequency) with
        {
            Dimension = Dimension.Rate,
            HasSteadyState = true,
            Finish = NamingTheUnrepaired,
        };

    public static MeasureKind Mtbf { get; } =
        Timeless(Measure.Mtbf, "MTBF", Query.Mtbf()) with
        {
            Dimension = Dimension.Time,
            WhyInfinite = "in the steady state the system may never fail, or never work",
            Finish = NamingTheUnrepaired,
        };

    public static MeasureKind Mdt { get; } =
        Timeless(Measure.Mdt, "MDT", Query.Mdt()) with
        {
            Dimension = Dimension.Time,
            WhyInfinite = "the system may stay down for ever",
            Finish = NamingTheUnrepaired,
        };

    public static MeasureKind Failures { get; } = Timed(Measure.Failures, "Expected failures", Query.Failures);

    public static MeasureKind Pfd { get; } = OverMission(Measure.Pfd, "PFD", Query.Pfd);

    public static MeasureKind Pfh { get; } =
        OverMission(Measure.Pfh, "PFH", Query.Pfh) with
        {
            Dimension = Dimension.Rate,
        };

    /// <summary>Where the system is surely down in the steady state, says which units are why.</summary>
    public static Result NamingTheUnrepaired(Question asked, Result result)
    {
        var lasting = result.Time is null ? Upkeep.FailingForGood(asked.Block.Structure) : [];
        if (lasting.IsEmpty || asked.Block.Availability(null, asked.Options).Nominal() > 0)
            return result;

        var inSeries = Upkeep
            .Subsystems(asked.Block.Structure)
            .OfType<Unit>()
            .Select(unit => unit.Component.Name)
            .Intersect(lasting)
            .ToArray();
        string[] names = inSeries.Length > 0 ? inSeries : [.. lasting];
        var why =
            $"{Upkeep.Listed([.. names.Select(name => $"'{name}'")])} {(names.Length == 1 ? "is" : "are")} never repaired";
        return result with
        {
            Notes = [$"In the steady state the system is down, since {why}; give a time, or a repair-time."],
        };
    }

    /// <summary>Adds to a PFD or a PFH the safety integrity levels that it meets.</summary>
    public static Result WithSil(Question asked, Result result)
    {
        var sil =
            result.Measure == Measure.Pfd ? Sil.OfPfd(result.Value)
            : new Clock(asked.Model.TimeUnit).Unit is { } unit ? Sil.OfPfh(result.Value, unit)
            : null;
        sil = sil is null || asked.Top.Outcome is not null ? sil : sil with { Constraints = asked.Block.Constraints(asked.Options) };
        string?[] notes =
        [
            result.Time is null ? "No time is given, so this is the mean in the long run." : null,
            sil is null
                ? $"A SIL's limits are per hour, so a PFH per {asked.Model.TimeUnit} has none."
                : SafetyKinds.Scope(sil),
            SafetyKinds.NoteOnDetection(asked, result),
            result.Measure == Measure.Pfh && asked.Model.TimeUnit is null
                ? "The model has no time-unit, so the SIL takes its PFH to be per hour."
                : null,
        ];
        return result with { Sil = Grounds.Judged(sil, asked.Model), Notes = [.. notes.OfType<string>()] };
    }

    private static MeasureKind OverMission(Measure measure, string title, Func<double?, Query> mean)
    {
        Result Finish(Question asked, Result result)
        {
            var shares = Shares(asked.Block, part => part.Ask(mean(result.Time), asked.Options).Nominal());
            return WithSil(asked, result with { IsMean = true, Shares = shares });
        }

        return Timed(measure, title, mean) with { Finish = Finish };
    }

    public static ShareRow[] Shares(Block system, Func<Block, double> nominal)
    {
        var subsystems = Upkeep.Subsystems(system.Structure);
        if (subsystems.Length is < 2 or > MostSubsystems)
            return [];

        double[] values = [.. subsystems.Select(part => nominal(new(part)))];
        var sum = values.Sum();
        return sum > 0 ? [.. subsystems.Zip(values, (part, value) => new ShareRow(Upkeep.NameOf(part), value, value / sum))] : [];
    }
}
