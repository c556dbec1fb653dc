using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Formats;

/// <summary>Widens the crisp values of a whole model.</summary>
internal static class ModelSpread
{
    public static Model Of(Model model, double spread, double? outerSpread)
    {
        FuzzyNumber Widened(FuzzyNumber frequency) =>
            frequency.Form == NumberForm.Crisp && frequency.Nominal() > 0
                ? WideRate(frequency, spread, outerSpread)
                : frequency;

        var wide = Rewritten(model, all => all.WithSpread(spread, outerSpread), Widened);
        if (model.Stated.Values.Any(probability => probability.ChangesWithTime) && model.Tops.Any(WidensItsChances))
        {
            var snapshots = Rewritten(model, all => AsSnapshots(all, model).WithSpread(spread, outerSpread), Widened);
            Top Chosen(Top ofChances, Top ofRates) =>
                WidensItsChances(ofRates) ? ofChances with { WithWideRates = ofRates } : ofRates;
            wide = wide with { Tops = [.. snapshots.Tops.Zip(wide.Tops, Chosen)] };
        }

        return wide with
        {
            Openings = model.Openings is { } open
                ? open with
                {
                    Rewrite = block => open.Rewrite(block).WithSpread(spread, outerSpread),
                }
                : null,
            Paths =
            [
                .. model.Paths.Select(tree =>
                    tree.Frequency is null ? tree : tree with { Frequency = Widened(tree.Frequency) }),
            ],
            Notes = [.. model.Notes, SpreadNote.Of(model, wide, spread, outerSpread)],
        };
    }

    // A frequency widens as any other rate does.
    private static FuzzyNumber WideRate(FuzzyNumber rate, double spread, double? outerSpread)
    {
        var wide = Block.Component("rate", Failure.Exponential(rate)).WithSpread(spread, outerSpread);
        return new(((Unit)wide.Structure).Component.Behaviour.Parameters[0]);
    }

    // With repair a probability at each time loses the unit, and under a NOT it would split a shared rate.
    private static bool WidensItsChances(Top top) =>
        top.Blocks.All(block => Census.Of(block) is { HasRepair: false, HasNegation: false });

    private static Block AsSnapshots(Block all, Model model)
    {
        var snapshots = model
            .Stated.Values.Where(probability => probability.ChangesWithTime)
            .Distinct()
            .ToDictionary(probability => probability, EventProbability.Snapshots);
        return Folds.Fold<Block>(all.Structure, (part, inner) =>
            part is Unit unit && model.Stated.TryGetValue(unit.Name, out var stated) && stated.ChangesWithTime
                ? Block.Component(unit.Name, snapshots[stated])
                : Rebuilding.Over(part, inner));
    }

    /// <summary>
    /// Rewrites the tops and the named parts in one pass, so that what they share is rewritten once and stays shared.
    /// </summary>
    private static Model Rewritten(Model model, Func<Block, Block> rewrite, Func<FuzzyNumber, FuzzyNumber> frequency)
    {
        var tops = model.Tops.Concat(model.Sums.Values.SelectMany(sum => sum));
        Block[] blocks = [.. tops.SelectMany(top => top.Blocks).Concat(model.Parts.Values)];
        var all = rewrite(Block.Series(blocks.Select(block => block.Named("part"))));

        var rewritten = new Dictionary<Structure, Block>(ReferenceEqualityComparer.Instance);
        foreach (var (block, named) in blocks.Zip(all.Structure.Parts))
            rewritten[block.Structure] = new(named.Parts[0]);
        Top Changed(Top top) => top.With(block => rewritten[block.Structure], frequency);
        return model with
        {
            Tops = [.. model.Tops.Select(Changed)],
            Sums = model.Sums.ToDictionary(sum => sum.Key, sum => Array.ConvertAll(sum.Value, Changed)),
            Parts = model.Parts.ToDictionary(part => part.Key, part => rewritten[part.Value.Structure]),
        };
    }
}
