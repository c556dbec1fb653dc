using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Maintenance;

/// <summary>The rules by which one failure brings others about, or holds them back.</summary>
internal static class Dependence
{
    /// <summary>The whole, in which some units fail just after a trigger does, all with one chance.</summary>
    public static Validation<Problem, Structure> WithDependency(
        Structure whole,
        Structure trigger,
        IEnumerable<Structure> fails,
        Number? chance = null)
    {
        // Of a unit with a common cause it is the unit that fails, and not the cause.
        ImmutableArray<Structure> units = [.. fails.Select(part => CommonCause.OfAll([part])?.Own[0] ?? part)];
        chance ??= Trapezoidal.Point(WithComplement.One);
        Option<Problem>[] problems =
        [
            units.IsEmpty ? Bad($"the dependency on '{trigger}' fails nothing; list at least one component.") : NoProblem,
            .. units.Select(part =>
                part is Unit ? NoProblem : Bad($"'{part}' is no component, and a dependency fails only those; list its components.")),
            .. Siblings.Problems(units),
            ChainBehaviour.NoShare("probability", chance),
        ];
        return UnlessThen(problems, () =>
            Under(whole, new Dependency([trigger, .. units], chance, DynamicPart.TagOf("dependency", [trigger, .. units]))));
    }

    /// <summary>The whole, in which some parts can fail only from left to right.</summary>
    public static Validation<Problem, Structure> WithSequence(Structure whole, IEnumerable<Structure> parts) =>
        Restricted(whole, [.. parts], isSequence: true);

    /// <summary>The whole, in which only one of some parts can fail.</summary>
    public static Validation<Problem, Structure> WithExclusion(Structure whole, IEnumerable<Structure> parts) =>
        Restricted(whole, [.. parts], isSequence: false);

    /// <summary>
    /// For any part of some systems, that part as it behaves within them: under those of their rules that reach it,
    /// and beside those of their groups that may take its spares. A part that none of them reaches stays as it is.
    /// </summary>
    public static Func<Structure, Structure> Within(IEnumerable<Structure> systems)
    {
        var parts = Walk.PostOrder(systems, part => part.IsStatic ? [] : part.Parts);
        var reach = new RuleReach(parts.Where(part => part is Dependency or Restriction or StandbyGate).Distinct());
        return part => reach.RulesOf(part) is [_, ..] rules ? new Governed(part, rules) : part;
    }

    /// <summary>The same part, whose newest gate or rule is said in messages to stand at a place, and to have a name.</summary>
    public static Structure WrittenAt(Structure part, string place, string? name = null)
    {
        Structure Placed(Structure each) =>
            each is DynamicPart { Tag.Place: null } gate ? gate with { Tag = gate.Tag with { Place = place, Name = name } } : each;

        return part is DynamicPart and not Governed ? Placed(part) : part.Over([.. part.Parts.Select(Placed)]);
    }

    private static Validation<Problem, Structure> Restricted(Structure whole, ImmutableArray<Structure> parts, bool isSequence)
    {
        var tag = DynamicPart.TagOf(isSequence ? "sequence" : "exclusion", parts);
        return UnlessThen(Blocks.ListProblems(parts), () => Under(whole, new Restriction(parts, isSequence, tag)));
    }

    // Equal rules are one rule, so a second chance that was meant would be lost.
    private static Validation<Problem, Structure> Under(Structure whole, DynamicPart rule) =>
        whole switch
        {
            Governed old when rule is Dependency { IsCertain: false } && old.Rules.Contains(rule) => Bad(
                $"'{rule}' is given twice; give it once, with the chance that either would act."),
            Governed old => new Governed(old.Whole, old.Rules.Add(rule)),
            _ => new Governed(whole, [rule]),
        };
}
