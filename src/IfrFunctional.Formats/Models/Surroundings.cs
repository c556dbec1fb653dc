using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// Puts each part of a model among what acts on it from outside: the model's rules, and the groups that share its spares.
/// </summary>
internal static class Surroundings
{
    /// <param name="model">The model, whose parts stand alone so far.</param>
    /// <param name="systems">The whole and the outcomes, whether they are asked for or not.</param>
    /// <param name="rules">The rules.</param>
    /// <param name="file">The place of a problem that has none.</param>
    public static Model Applied(Model model, IEnumerable<Block> systems, ModelRules? rules, string file)
    {
        Structure[] ruling = rules?.Block is { } block ? [block.Structure] : [];
        Structure[] dynamic = [.. systems.Select(system => system.Structure).Where(system => !system.IsStatic), .. ruling];
        var placed = dynamic.Length == 0 ? model : Placed(model, dynamic, ruling);
        RefuseRulesOnInitiators(placed, ruling, file);

        if (model.Openings?.Open() is null or [])
            Check(placed.Tops.SelectMany(top => top.Blocks), file);
        else if (placed.Tops.Select(top => top.Block.Structure).OfType<Governed>().SelectMany(top => top.Rules).FirstOrDefault(rule => rule is StandbyGate) is { } rival)
            throw Refusal.Bad($"this part shares spares with '{rival}', which lies outside it; design a part that holds both.", file);
        return placed;
    }

    private static Model Placed(Model model, Structure[] systems, Structure[] rules)
    {
        var inUse = systems.SelectMany(Folds.Parts).OfType<StandbyGate>().ToHashSet();
        var (inSystem, underRules) = (Dependence.Within(systems), Dependence.Within(rules));

        // A group that the system does not use is a variant, which takes nobody's spares and loses none.
        Block Within(Block part)
        {
            var isVariant = !part.Structure.IsStatic && !Folds.Parts(part.Structure).OfType<StandbyGate>().All(inUse.Contains);
            var within = (isVariant ? underRules : inSystem)(part.Structure);
            return ReferenceEquals(within, part.Structure) ? part : new(within);
        }

        return Rewritten(model, Within);
    }

    /// <summary>The model with a change made to each of its tops and parts.</summary>
    public static Model Rewritten(Model model, Func<Block, Block> change)
    {
        var tops = new Dictionary<Top, Top>(ReferenceEqualityComparer.Instance);
        Top Of(Top top) => tops.TryGetValue(top, out var known) ? known : tops[top] = top.With(change, frequency => frequency);
        Top[] placed = [.. model.Tops.Select(Of)];
        return model with
        {
            Tops = placed,
            Source = ReferenceEquals(model.Tops, model.Source?.Tops) ? model.Source! with { Tops = placed } : model.Source,
            Sums = model.Sums.ToDictionary(sum => sum.Key, sum => Array.ConvertAll(sum.Value, Of)),
            Parts = model.Parts.ToDictionary(part => part.Key, part => change(part.Value)),
        };
    }

    // A bow-tie follows the failures of its initiator's units one by one, which must therefore be independent.
    private static void RefuseRulesOnInitiators(Model placed, Structure[] rules, string file)
    {
        var ruled = rules.SelectMany(rule => Folds.Units(rule)).Select(unit => unit.Name).ToHashSet();
        bool IsActedOn(PathTable tree) =>
            tree is { Initiator: { } initiator, InitiatorName: { } name }
            && (placed.Parts.GetValueOrDefault(name, initiator) != initiator
                || Folds.Units(initiator.Structure).Any(unit => ruled.Contains(unit.Name)));

        if (placed.Paths.FirstOrDefault(IsActedOn) is { } bowTie)
        {
            throw Refusal.Bad(
                $"'{bowTie.InitiatorName}' starts the event tree '{bowTie.Name}', but a dependency, a restriction, a crew or a shared spare acts on it; write that as a gate or a standby group within it, or give the frequency as a number.",
                file);
        }
    }

    private static void Check(IEnumerable<Block> blocks, string file)
    {
        Problem[] problems =
        [
            .. blocks
                .SelectMany(block => StaticForm.Of(block.Structure).Match<IEnumerable<Problem>>(_ => [], found => found))
                .Select(problem => problem with { Place = problem.Place ?? file })
                .Distinct(),
        ];
        if (problems.Length > 0)
            throw new IfrException(problems);
    }
}
