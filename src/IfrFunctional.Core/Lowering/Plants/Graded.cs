using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>
/// A Markov unit whose states deliver different amounts. Each level is a view of it: the same chain, which is up in
/// the states that reach that level. Views of one unit are not independent, which <see cref="Ties"/> sees to.
/// </summary>
internal sealed class Graded(Unit unit, Capacity capacity, Outputs outputs)
    : Supply(outputs.Levels(capacity.States.Select(state => outputs.Of(state.Amount))), [])
{
    private const int DigitsOfLevel = 14;

    public override Structure Written => unit;

    /// <summary>The physical unit that a unit is, or is a view of.</summary>
    public static (string Component, string Copy) SourceOf(Unit unit) =>
        unit.Component.Origin is Unit source ? (source.Component.Name, unit.Copy) : unit.Identity;

    public override Structure Reaching(decimal level, Reach reach)
    {
        var chain = (MarkovUnit)unit.Component.Behaviour;
        var reaching = capacity.States.Where(state => outputs.Of(state.Amount) >= level).Select(state => state.State);
        string[] up = [.. chain.Up.Intersect(reaching)];
        if (up.Length == chain.Up.Length)
            return unit;

        var name = $"{unit.Component.Name} at {NumberText.Rounded((double)(100 * level / outputs.Demand), DigitsOfLevel)}%";
        var view = MarkovUnit.Create(chain.Start, up, chain.Transitions).Value();
        return new Unit(new(name, view) { Origin = new Unit(unit.Component, "") }, unit.Copy);
    }
}
