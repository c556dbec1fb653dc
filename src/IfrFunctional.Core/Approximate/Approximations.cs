using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Approximate;

/// <summary>
/// What published studies compute in place of the exact range, to set beside it.
/// None of these is the system's true value.
/// Each approximates the chance that the system works at a time; with repair, no time means the steady state.
/// </summary>
internal static class Approximations
{
    /// <summary>Interval arithmetic on each gate's own formula, as if its inputs were unrelated.</summary>
    /// <param name="structure">Blocks or gates, with no network.</param>
    /// <param name="time">The time.</param>
    /// <param name="asFaultTree">
    /// Whether a voting gate sums the states in which it has failed, or those in which it works.
    /// </param>
    public static Validation<Problem, Number> GateByGate(
        Structure structure,
        double? time = null,
        bool asFaultTree = false) => ThroughGates(structure, time, new GateFormulas(TNorm.Minimum, asFaultTree));

    /// <summary>The same, where an OR gate adds the chances of its events.</summary>
    public static Validation<Problem, Number> RareEvents(Structure structure, double? time, bool asFaultTree) =>
        ThroughGates(structure, time, new GateFormulas(TNorm.Minimum, asFaultTree) { HasRareEvents = true });

    /// <summary>
    /// The same formulas under the weakest t-norm, by which only one operand at a time leaves its core.
    /// </summary>
    /// <param name="structure">Blocks or gates, with no network, over numbers of full height.</param>
    /// <param name="time">The time.</param>
    /// <param name="asFaultTree">
    /// Whether a voting gate sums the states in which it has failed, or those in which it works.
    /// </param>
    public static Validation<Problem, Number> WeakestTNorm(
        Structure structure,
        double? time = null,
        bool asFaultTree = false) =>
        ThroughGates(structure, time, new GateFormulas(TNorm.Weakest, asFaultTree))
            .Bind(number =>
                number.Heights is { Mu: 1, Nu: 0 }
                    ? Valid(number)
                    : Bad($"the weakest t-norm needs a value of full membership in every input; leave out the heights."));

    /// <summary>
    /// The lambda-tau formulas for AND, OR and voting gates over repairable units, in interval arithmetic.
    /// </summary>
    public static Validation<Problem, Number> LambdaTau(Structure structure, double? time = null) =>
        LambdaTauMethod.Of(structure, time);

    /// <summary>
    /// Any result with straight sides through the ends of its supports and of its cores (Mahapatra and Roy).
    /// </summary>
    public static Validation<Problem, Number> Triangle(Number exact) =>
        Reductions.TriangleThroughEnds(exact).Map(Number (triangle) => triangle);

    /// <summary>The same, from those four cuts of a result where they are known already.</summary>
    public static Validation<Problem, Number> Triangle(
        Heights heights,
        Cut core,
        Cut support,
        Cut outerCore,
        Cut outerSupport)
    {
        ImmutableArray<Cut> cuts = [core, support, outerCore, outerSupport];
        return cuts.Any(cut => cut.IsEmpty)
            ? Bad($"one of the four cuts is empty; take them at levels within the heights.")
            : Reductions.TriangleThrough(heights, cuts).Map(Number (triangle) => triangle);
    }

    private static Validation<Problem, Number> ThroughGates(Structure structure, double? time, GateFormulas gates) =>
        StaticForm.Of(structure).Bind(lowered => ThroughStaticGates(lowered, time, gates));

    private static Validation<Problem, Number> ThroughStaticGates(Structure structure, double? time, GateFormulas gates)
    {
        if (Folds.Parts(structure).Any(part => part is Network))
            return Bad($"a network has no gates to work through; write it as series and parallel blocks.");

        Unit[] units = [.. Folds.Units(structure).DistinctBy(unit => unit.Component.Name)];
        var chances = units.Select(unit =>
            CompiledSystem.Compile(unit).Bind(alone => Measures.Availability(alone, time)));
        return All(chances)
            .Map(Number (all) => new Computed(all, cuts =>
                    {
                        var operands = units
                            .Select((unit, i) => (unit.Component.Name, Operand.AtEachLevel(all[i], cuts)))
                            .ToDictionary();
                        return CutTable.Of(cuts.Count, level =>
                            gates.Through(structure, unit => operands[unit.Component.Name][level]).Cut);
                    }));
    }
}
