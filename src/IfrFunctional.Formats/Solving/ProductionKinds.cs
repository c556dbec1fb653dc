using IfrFunctional.Core;
using IfrFunctional.Core.Analysis.Production;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Solving;

/// <summary>The rows of <see cref="MeasureKinds"/> for what a plant delivers.</summary>
internal static class ProductionKinds
{
    public static MeasureKind Production { get; } = OfOutput(Measure.Production, "Production", Query.Production);

    public static MeasureKind Shortfall { get; } = OfOutput(Measure.Shortfall, "Shortfall", Query.Shortfall);

    /// <summary>Whether a top delivers amounts, and does not just work or fail.</summary>
    public static bool IsPlant(Top top) =>
        top.Outcome is null && Demand.In(top.Block.Structure) is not null && Missions.In(top.Block.Structure) is null;

    /// <summary>Who loses how much, wherever a plant's production is defined at the time of a ranked chance.</summary>
    public static IReadOnlyList<ProductionLoss> LossesBeside(RankedQuestion question)
    {
        var (block, query) = (question.Top.Block, question.Query);
        var isAsked = question.Ranked == Measure.Shortfall;
        var isAtOneTime = question.Ranked == Measure.Unavailability
            || (question.Ranked == Measure.Unreliability && !block.Traits.HasRepair);
        var isBeside = isAtOneTime && query.Age is null && IsPlant(question.Top) && HasProduction(block, query.Time, question.Options);
        return isAsked || isBeside ? block.ProductionLosses(query.Time, question.Options) : [];
    }

    /// <summary>A plant may be able to say whether it meets its demand, and not how much less it delivers.</summary>
    public static bool HasProduction(Block plant, double? time, SolveOptions options) =>
        plant.Offers(Query.Production(time), options) && Plant.Of(plant.Structure, options).IsSuccess;

    /// <summary>Whether a plant may have more levels of output than are listed.</summary>
    public static bool IsInSteps(Block plant, SolveOptions options) =>
        Plant.Of(plant.Structure, options).Satisfies(found => found.Whole.Levels.Length > OutputLevels.MostListed);

    private static MeasureKind OfOutput(Measure measure, string title, Func<double?, Query> at) =>
        MeasureKind.Timed(measure, title, at) with { HasSteadyState = true, Finish = WithLevels };

    private static Result WithLevels(Question asked, Result result)
    {
        if (!IsPlant(asked.Top))
            return result with { Notes = ["Nothing here has a capacity, so the system delivers all while it works, and else nothing."] };

        var levels = asked.Block.OutputLevels(result.Time, asked.Options);
        string[] inSteps = IsInSteps(asked.Block, asked.Options)
            ? ["The plant has too many levels of output to list, so each row also holds those up to the next."]
            : [];
        var named = result.Nominal is 0 or 1 ? ServiceKinds.NamingTheUnrepaired(asked, result) : result;
        return named with { Outputs = levels, Notes = [.. named.Notes, .. inSteps] };
    }
}
