using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>The hazard of a coherent system, and its chance of failing in a window of time. Neither is monotone in the parameters.</summary>
internal static class Hazards
{
    /// <summary>The hazard as a function of time. Independent parts in series add their hazards, so each is searched on its own.</summary>
    public static Validation<Problem, Func<double, Number>> Of(CompiledSystem system, SolveOptions options)
    {
        var factors = SeriesFactors.Of(system.Structure);
        return All(factors.Select(factor => (factors.Length == 1 ? Valid(system) : CompiledSystem.Compile(factor, options))
                .Bind(part => CriticalDiagram.Of(part.Diagram, options).Map(critical => (part, critical)))))
            .Map<Func<double, Number>>(parts => time => Arithmetic.Sum(parts.Select(factor => At(factor.part, factor.critical, time, options))));
    }

    /// <summary>A hazard is a rate among survivors, so there must be some; and at time 0 each unit's own must be finite.</summary>
    public static IEnumerable<Problem?> Undefined(CompiledSystem system, IEnumerable<double> times) =>
    [
        system.Diagram.Modules[^1].Root == Edge.False
            ? Bad($"the system has failed from the start, so it has no hazard; check the components whose reliability is 0.")
            : null,
        .. system.Components.Where(component => times.Contains(0) && component.Behaviour is Lifetime life && IsUnboundedAtZero(life)).Take(1)
            .Select(component => Bad($"the hazard of '{component.Name}' can be infinite at time 0; start from a time above 0.")),
    ];

    /// <summary>P(from &lt; life ≤ to), for 0 &lt; from &lt; to.</summary>
    public static Validation<Problem, Number> Between(CompiledSystem system, double from, double to, SolveOptions options) =>
        CriticalDiagram.Of(system.Diagram, options).Map(critical => Searched(
            system,
            new(2 * critical.Size, options),
            (behaviour, parameters) => Decline(behaviour, parameters, from, to),
            declines => critical.Decline(declines, new(LogChance.One, LogChance.Zero), Tightened).Loss.Log,
            Math.Exp));

    private static Number At(CompiledSystem system, CriticalDiagram critical, double time, SolveOptions options) => Searched(
        system,
        new(critical.Size, options),
        (behaviour, parameters) => new Ageing(
            Survival(behaviour, parameters, time), behaviour is Lifetime life ? OutsideLaw.For(life.Distribution).Hazard(time, parameters) : 0),
        critical.Hazard,
        hazard => hazard);

    private static Number Searched<T>(
        CompiledSystem system, ParameterSearch search,
        Func<Behaviour, Jet[], T> ofComponent, Func<Func<int, T>, Jet> ofSystem, Func<double, double> finish)
    {
        var twins = new SeriesTwins(system);
        return ParameterBoxes.Solve(system, boxes =>
        {
            // Most components are crisp, or keep their values from one box to the next.
            var (asked, known) = (new Jet[]?[boxes.Length], new T[boxes.Length]);
            return search.Range(twins, boxes, parameters =>
            {
                for (var i = 0; i < known.Length; i++)
                {
                    if (!parameters[i].AsSpan().SequenceEqual(asked[i]))
                        (asked[i], known[i]) = (parameters[i], ofComponent(system.Components[i].Behaviour, parameters[i]));
                }

                return ofSystem(unit => known[system.ComponentOf[unit]]);
            }, finish);
        });
    }

    private static Decline<LogChance> Decline(Behaviour behaviour, Jet[] parameters, double from, double to)
    {
        var before = Survival(behaviour, parameters, from);
        return behaviour is Lifetime life
            ? new(
                before,
                Survival(life, parameters, to),
                before.Works * LogChance.FromLogCumulativeHazard(OutsideLaw.For(life.Distribution).LogHazardGain(from, to, parameters)).Fails)
            : new(before, before, LogChance.Zero);
    }

    // Over a long window the terms of the sum trade off against each other, and only a difference shows how little their total moves.
    private static LogChance Tightened(Decline<LogChance> part) =>
        part.Loss.AlsoDifference(part.Before.Works, part.After.Works).AlsoDifference(part.After.Fails, part.Before.Fails);

    private static Chances<LogChance> Survival(Behaviour behaviour, Jet[] parameters, double time) =>
        behaviour is Lifetime life && OutsideLaw.For(life.Distribution).Survival(time, parameters) is var (works, fails)
            ? new(works, fails)
            : WorkingChance.FromCumulativeHazard(parameters[0]);

    private static bool IsUnboundedAtZero(Lifetime life) => !double.IsFinite(OutsideLaw.For(life.Distribution)
        .Hazard(0, [.. life.Parameters.Select(Cuts.OuterSupport).Select(range => new Jet(new(range.Lower, range.Upper)))]).Value.High);
}
