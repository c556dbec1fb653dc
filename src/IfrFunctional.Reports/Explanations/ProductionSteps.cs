using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps that only a system with capacities or crews has.</summary>
internal static class ProductionSteps
{
    private const int MostCapacities = 40;

    /// <summary>The steps to a cut of the production, by its trace.</summary>
    public static Section[] Of(Subject subject, NumberSteps numbers, int mostComponents)
    {
        var components = Folds.Units(subject.Block.Structure).DistinctBy(unit => unit.Component.Name).Count();
        if (components > mostComponents)
            throw Refusal.Limit($"{components} components pass the limit of {mostComponents} steps; choose a part with {Remedy.Tops}.");

        Section[] steps = [.. MeasureSteps.Of(subject, numbers)];
        return [steps[0], .. Rules(subject.Block.Structure), .. steps[1..]];
    }

    /// <summary>Nothing for any other system.</summary>
    public static Section[] Rules(Structure system)
    {
        string[] blocks = Demand.In(system) is null
            ? []
            :
            [
                "A series delivers the least of its parts, a parallel block their sum, a standby group that of its running members, and a network its greatest flow.",
                "The system works while it delivers the demand. That is rewritten as series, parallel blocks and votes of its units.",
            ];
        return PlantText.Section(system, MostCapacities, blocks);
    }

    /// <summary>The mean of the output of a plant whose inputs are all crisp.</summary>
    public static Section At(Block crisp, Subject subject, string heading, string result)
    {
        var levels = crisp.OutputLevels(subject.Result.Time, subject.Options);
        var isLoss = subject.Kind.Measure == Measure.Shortfall;
        string Chance(OutputLevel level) => NumberText.Rounded(level.Chance, Digits);
        string Share(double share) => NumberText.Rounded(share, Digits);

        var terms = levels
            .Select(level => (Level: level, Weight: isLoss ? 1 - level.Share : level.Share))
            .Where(term => term.Weight > 0)
            .Select(term => $"{Share(term.Weight)} × {Chance(term.Level)}");
        var sum = ProductionKinds.IsInSteps(crisp, subject.Options)
            ? "the sum over all levels, of which each row holds several,"
            : string.Join(" + ", terms.DefaultIfEmpty("0"));
        return new(
            heading,
            new(["output, as a share of the demand", "chance"], levels.Select(level => new[] { Share(level.Share), Chance(level) })),
            $"  {(isLoss ? "1 − P" : "P")} = {sum} = {result}");
    }
}
