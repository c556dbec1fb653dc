using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats;

/// <summary>The facts about a block that decide which measures it has.</summary>
internal sealed record Census(bool HasRepair, bool HasLifetime, bool AllHaveLifetimes, bool HasNegation, bool HasVarying)
{
    public bool ChangesWithTime => HasRepair || HasLifetime || HasVarying;

    /// <summary>True when it ages and fails once, so that it has a hazard.</summary>
    public bool HasLife => HasLifetime && !(HasRepair || HasVarying || HasNegation);

    public static Census Of(Block block)
    {
        var parts = Folds.Parts(block.Structure);
        Behaviour[] units = [.. parts.OfType<Unit>().Select(unit => unit.Component.Behaviour)];
        var lives = units.Count(unit => unit is Lifetime);
        return new(
            units.Any(unit => unit is Repairable),
            lives > 0,
            lives > 0 && lives == units.Length,
            parts.Any(part => part is Not or Xor),
            units.Any(unit => unit is VaryingProbability));
    }
}
