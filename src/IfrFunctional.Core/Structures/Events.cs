using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Structures;

/// <summary>Gates over events that are known to be sound, of which there may be none.</summary>
internal static class Events
{
    public static Structure Certain => new Constant(works: false);

    public static Structure Impossible => new Constant(works: true);

    public static Structure All(IEnumerable<Structure> events) =>
        events.ToImmutableArray() switch
        {
            [] => Certain,
            [var only] => only,
            var several => new AtLeast(1, several),
        };

    public static Structure Any(IEnumerable<Structure> events) =>
        events.ToImmutableArray() switch
        {
            [] => Impossible,
            [var only] => only,
            var several => new AtLeast(several.Length, several),
        };

    /// <summary>A helper that occurs with one of a gate's own chances.</summary>
    public static Unit Helper(ChanceGate gate, NamedParameter chance) => Helper(gate, chance.Name, AsInput(chance));

    /// <summary>A helper of a gate. Those of the gate's copies are copies too, and so share its number.</summary>
    public static Unit Helper(ChanceGate gate, string name, Number chance) =>
        new(new($"chance({name})", FixedProbability.OfUnreliability(chance).Value()) { Origin = gate }, gate.Tag.Copy);

    /// <summary>A gate's chance under its name, by which a ranking of inputs knows it.</summary>
    public static Number AsInput(NamedParameter chance) =>
        chance.Value is Formula { IsOneValue: true } ? chance.Value : NamedParameters.AfterItsPlace(chance.Name, chance.Value);
}
