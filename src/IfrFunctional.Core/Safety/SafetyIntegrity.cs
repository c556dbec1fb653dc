using IfrFunctional.Core;

namespace IfrFunctional;

/// <summary>
/// Which safety integrity levels of IEC 61508 a PFD or a PFH meets, and which the architecture allows.
/// The standard also asks for systematic capability.
/// </summary>
/// <param name="Certain">
/// The highest level that the whole outer support meets with necessity 1; 0 for none, as always below a height of 1.
/// It is certain only if every input lies within its range.
/// </param>
/// <param name="Possible">The highest level that some of the outer support meets; 0 for none.</param>
/// <param name="Levels">For the levels 1 to 4, how credible it is that the value is below the level's limit.</param>
public sealed record SafetyIntegrity(int Certain, int Possible, IReadOnlyList<LevelMet> Levels)
{
    /// <summary>For the levels 1 to 4, how credible it is that the value is below the level's limit.</summary>
    public IReadOnlyList<LevelMet> Levels { get; init => field = ValueList.Of(value); } = ValueList.Of(Levels);

    /// <summary>What route 1H allows each subsystem; nothing where no element has a type.</summary>
    public IReadOnlyList<ArchitecturalConstraint> Constraints { get; init => field = ValueList.Of(value); } =
        ValueList.Of<ArchitecturalConstraint>([]);

    /// <summary>The lowest level of the <see cref="Constraints"/>; null where there are none.</summary>
    public int? Architecture => Constraints.Min(constraint => (int?)constraint.Level);

    /// <summary>The level that may be claimed: the lower of <see cref="Certain"/> and <see cref="Architecture"/>.</summary>
    public int Overall => Math.Min(Certain, Architecture ?? Certain);
}
