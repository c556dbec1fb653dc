using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Production;

/// <summary>Who loses how much: the production is worked out again with each component perfect in turn.</summary>
internal static class Losses
{
    /// <summary>A row for each component, the greatest gain first.</summary>
    public static Validation<Problem, ImmutableArray<ProductionLoss>> Of(Structure written, double time, SolveOptions options)
    {
        var known = new Dictionary<Behaviour, WithComplement>();
        WithComplement NominalChance(Behaviour unit)
        {
            if (!known.ContainsKey(unit))
                known[unit] = Cuts.NominalWithComplement(unit.InForceAt(time).Value().ChanceOfWorking(time, options));
            return known[unit];
        }

        double Lost(Plant plant, string? perfect)
        {
            var chances = plant.Components.Select(each => each.Name == perfect ? WithComplement.One : NominalChance(each.Behaviour));
            return ((IMeasure)new MeanOutput(plant)).ValueAt([.. chances]).Complement;
        }

        Validation<Problem, ImmutableArray<ProductionLoss>> Rows(Plant plant)
        {
            // A component that stands alone is one input. Any other changes a chain, which is listed anew.
            var helpers = plant.Components.Where(component => component.Origin is not null);
            var inHelpers = Plant.WrittenIn(helpers).ToHashSet();
            Validation<Problem, double> LostWithout(string name) =>
                inHelpers.Contains(name)
                    ? Plant.Of(Perfection.Of(written, unit => unit.Component.Name == name), options).Map(other => Lost(other, null))
                    : Lost(plant, name);

            string[] names = [.. Folds.Units(written).Select(unit => unit.Component.Name).Distinct()];
            var lost = Lost(plant, null);
            return All(names.Select(LostWithout)).Map(without => Ranked(names, [.. without.Select(rest => lost - rest)]));
        }

        return Plant.Of(written, options).Bind(plant => plant.ChancesAt(time, options).Bind(_ => Rows(plant)));
    }

    // In single precision, components that differ only by rounding keep the order of the model.
    private static ImmutableArray<ProductionLoss> Ranked(string[] names, double[] gains)
    {
        var total = gains.Sum(Math.Abs);
        var rows = names.Zip(gains, (name, gain) => new ProductionLoss(name, gain, total > 0 ? gain / total : 0));
        return [.. rows.OrderByDescending(row => (float)row.Gain)];
    }
}
