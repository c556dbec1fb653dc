using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>
/// The order of a model's steps: levels, components, blocks from the inside out, the intersection and the result.
/// </summary>
internal static class ModelSteps
{
    private const int MostSteps = 300;

    /// <summary>
    /// Block by block where each block has a range of its own; else by the trace of the whole measure.
    /// </summary>
    public static IEnumerable<Section> Of(Subject subject, NumberSteps numbers)
    {
        var (model, system) = (subject.Model, ModuleSteps.Lowered(subject.Block));
        if (subject.Kind.Measure is Measure.Production or Measure.Shortfall)
            return ProductionSteps.Of(subject, numbers, MostSteps);

        var (parts, census) = (Folds.Parts(system.Structure), Census.Of(system));
        Unit[] components = [.. parts.OfType<Unit>().DistinctBy(unit => unit.Component.Name)];
        Structure[] gates = [.. parts.Where(part => part is not Named && !part.Parts.IsEmpty)];
        if (components.Length + gates.Length > MostSteps)
        {
            throw Refusal.Limit(
                $"{components.Length} components and {gates.Length} gates pass the limit of {MostSteps} steps; choose a part with {Remedy.Tops}, or use {Remedy.ToHtml}.");
        }

        if (subject.Question.Top.Outcome is not null)
            return OutcomeSteps.Of(subject, numbers);

        var sharesParameters = !NamedParameters
            .In(components.SelectMany(unit => unit.Component.Behaviour.Parameters))
            .IsEmpty;
        Section[] modules =
        [
            .. ProductionSteps.Rules(subject.Block.Structure),
            .. ChanceGateSteps.Meaning(subject.Block),
            .. ModuleSteps.Of(subject.Block),
        ];
        if (!subject.IsChance || sharesParameters || modules.Length > 0)
        {
            Section[] steps = [.. MeasureSteps.Of(subject, numbers)];
            return [steps[0], .. modules, .. steps[1..]];
        }

        var byFailure = subject.IsAskedFor ? subject.IsOfFailure : model.IsFaultTree;
        var board = new Board(numbers, subject.Result.Time, byFailure, census.HasRepair, subject.Options);
        var (result, blocks) = (board.Chance(system), new BlockSteps(board, parts, gates));
        var judged = model
            .Inputs.Where(input => input.Opinions is not null && input.Quantity != ParameterSet.Quantity)
            .ToLookup(input => input.Owner);
        var hasMttf = !subject.IsAskedFor && AnalysisRequest.DefaultMeasures(model, system).Contains(Measure.Mttf);
        return
        [
            numbers.Levels(result),
            new("The plan", null, [.. Plan(model, board, census), .. model.Notes]),
            .. components.Select(unit =>
                ComponentSteps.Of(
                    unit,
                    judged[unit.Component.Name].FirstOrDefault(),
                    board,
                    isAlone: components.Length == 1)),
            .. gates.Select(blocks.Of),
            .. numbers.Result(result, board.Symbol),
            .. hasMttf ? [Mttf(system.Mttf(subject.Options), numbers)] : Array.Empty<Section>(),
        ];
    }

    private static IEnumerable<string> Plan(Model model, Board board, Census census)
    {
        var when =
            board.Time is { } time ? $" at t = {N(time)} {model.TimeUnit}".TrimEnd()
            : census.HasRepair ? " in the steady state"
            : "";
        yield return $"{board.Symbol} is the chance that a part {(board.ByFailure ? "has failed" : "works")}{when}. Units fail independently.";
        yield return census.HasNegation
            ? "NOT or XOR can turn a unit's effect round, so the lower ends need not go together."
            : $"Every block's {board.Symbol} rises with each of its parts', so all lower ends go together, and all upper ends.";
    }

    private static Section Mttf(FuzzyNumber mttf, NumberSteps numbers)
    {
        var cuts = mttf.Cuts(numbers.Both);
        return new(
            "The mean time to failure",
            null,
            "MTTF = ∫R(t)dt over all times, and its cut is the range of that integral over the same cuts of the parameters.",
            $"  {cuts[0].ToString(Digits)} ∩ {cuts[1].ToString(Digits)} = {cuts[0].Intersect(cuts[1]).ToString(Digits)}");
    }
}
