using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>
/// Builds a diagram for each root of a formula.
/// Roots are built together in one table, so that a gate that they share is built once.
/// But an order that suits one top can ruin another. So the table gets only a head start, and as many steps again
/// as building tops apart has taken meanwhile; it can never cost much more than building them all apart.
/// </summary>
internal static class Tops
{
    // A few hundredths of a second, in which the tops of most real models are done.
    private const long HeadStart = 500_000;

    // The shared table lives beside the top that is being built apart, so it gets only this part of the memory.
    private const int MemoryParts = 4;

    // A top with this many times more nodes than variables may have been harmed by the shared order.
    private const int SuspectGrowth = 64;

    /// <summary>The diagram of each root. One that outgrows the budget is bracketed, or else null.</summary>
    /// <param name="formula">The formula, not yet simplified.</param>
    /// <param name="unitIndex">
    /// For a root and the index of a unit in the formula, the index of that unit in the root's diagram.
    /// </param>
    /// <param name="budget">The memory for each diagram, with the modules that are shared.</param>
    /// <param name="guide">
    /// For a root that may be bracketed, a typical chance that each unit of its diagram has failed.
    /// </param>
    public static Bracket<Diagram>?[] Build(
        BooleanFormula formula,
        Func<int, int, int> unitIndex,
        NodeBudget budget,
        Func<int, double[]?> guide)
    {
        var diagrams = new Bracket<Diagram>?[formula.Roots.Length];
        long Apart(int top, long mostSteps = long.MaxValue)
        {
            var alone = Simplifier.Simplify(diagrams.Length == 1 ? formula : formula.Under(formula.Roots[top]));
            var own = new PartStore(alone, budget);
            bool TryBracket() => guide(top) is { } failing && own.TryBracket(unit => failing[unitIndex(top, unit)]);
            if (own.TryBuild(mostSteps) || (mostSteps == long.MaxValue && TryBracket()))
            {
                diagrams[top] = Smaller(
                    diagrams[top],
                    own.Assemble(own.PartOf(alone.Roots[0])!.Value, unit => unitIndex(top, unit)));
            }

            return own.Steps;
        }

        var shared = diagrams.Length > 1 ? Simplifier.Simplify(formula) : null;
        var store = shared is null ? null : new PartStore(shared, budget);
        if (shared is null || !store!.TryBuild(long.MaxValue))
        {
            for (var top = 0; top < diagrams.Length; top++)
                Apart(top);
            return diagrams;
        }

        var entangled = new List<int>();
        for (var top = 0; top < diagrams.Length; top++)
        {
            if (store.PartOf(shared.Roots[top]) is { } part)
                diagrams[top] = store.Assemble(part, unit => unitIndex(top, unit));
            else
                entangled.Add(top);
        }

        var circuit = store.CircuitOf([.. entangled.Select(top => shared.Roots[top])]);
        var race = new OrderRace(circuit, store.Budget with { Nodes = store.Budget.Nodes / MemoryParts });
        var allowance = HeadStart;
        foreach (var (root, top) in entangled.Index())
        {
            budget.Options.Cancellation.ThrowIfCancellationRequested();
            if (race.Run(allowance) is not { } together)
            {
                allowance += Apart(top);
                continue;
            }

            var part = Part.Of(circuit, together, root);
            diagrams[top] = store.Assemble(new(part), unit => unitIndex(top, unit));

            // Every later evaluation pays for each node, so a short try on its own is cheap.
            if (part.Nodes.Length > SuspectGrowth * part.Sources.Length)
                Apart(top, part.Nodes.Length);
        }

        return diagrams;
    }

    private static Bracket<Diagram> Smaller(Bracket<Diagram>? known, Bracket<Diagram> found) =>
        known?.Lower.Size < found.Lower.Size ? known.Value : found;
}
