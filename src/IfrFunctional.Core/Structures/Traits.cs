using IfrFunctional.Core.Structures;

namespace IfrFunctional;

/// <summary>
/// The facts about a system that decide which measures it has. They are read off its parts, and nothing is solved.
/// </summary>
public sealed record Traits
{
    /// <summary>True when no unit's failure can help the system. Two NOT gates above a unit cancel.</summary>
    public bool IsCoherent { get; init; }

    /// <summary>True when a unit can work again after it has failed.</summary>
    public bool HasRepair { get; init; }

    /// <summary>True when a unit's chance of working depends on the time.</summary>
    public bool ChangesWithTime { get; init; }

    /// <summary>True when a unit ages and fails once.</summary>
    public bool HasLifetime { get; init; }

    /// <summary>True when there are units, and every one ages and fails once.</summary>
    public bool AllHaveLifetimes { get; init; }

    /// <summary>True when every unit's chance of working has a known limit in the long run.</summary>
    public bool HasSteadyState { get; init; }

    /// <summary>True when the system itself ages and fails once, so that it has a hazard and a mean life.</summary>
    public bool HasLife { get; init; }

    /// <summary>True when a time that is given counts: also for a mission, which needs none.</summary>
    internal bool TakesTime { get; private init; }

    /// <summary>Asks each unit for itself.</summary>
    public static Traits Of(Structure structure)
    {
        var parts = Folds.Parts(ChanceForm.Of(structure));

        // Whatever its units are, a mission has one chance of success, as a unit with a fixed probability has.
        var seen = parts.Any(part => part is Phased) ? [] : parts.OfType<Unit>();
        Behaviour[] units = [.. seen.Select(unit => unit.Component.Behaviour)];
        var isCoherent = !parts.Any(part => part is Not or Xor) || Signs.Of(parts).Incoherence is null;
        var lifetimes = units.Count(unit => unit is { Life: not null, ChangesWithTime: true, IsRepaired: false });
        return new()
        {
            IsCoherent = isCoherent,
            HasRepair = units.Any(unit => unit.IsRepaired),
            ChangesWithTime = units.Any(unit => unit.ChangesWithTime),
            TakesTime = units.Any(unit => unit.ChangesWithTime) || parts.Any(part => part is Phased),
            HasLifetime = lifetimes > 0,
            AllHaveLifetimes = lifetimes > 0 && lifetimes == units.Length,
            HasSteadyState = units.All(unit => unit.HasSteadyState),
            HasLife = isCoherent && structure is not Observed && lifetimes > 0 && units.All(unit => unit is { Life: not null, IsRepaired: false }),
        };
    }
}
