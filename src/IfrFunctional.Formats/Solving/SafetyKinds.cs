using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Solving;

/// <summary>What only the results of a safety function have.</summary>
internal static class SafetyKinds
{
    public static MeasureKind SpuriousTrips { get; } =
        MeasureKind.Timeless(Measure.SpuriousTrips, "Spurious trips", Query.SpuriousTrips()) with
        {
            Dimension = Dimension.Rate,
            Finish = (asked, result) => result with
            {
                Shares = ServiceKinds.Shares(asked.Block, part => TripsOf(part, asked.Options)),
                Notes = [.. NotesOnTrips(asked, result)],
            },
        };

    /// <summary>What a SIL does and does not speak of.</summary>
    public static string Scope(SafetyIntegrity sil) =>
        sil.Architecture is null
            ? "The SIL speaks of the numeric target only. IEC 61508 also asks for fault tolerance and systematic capability."
            : "The SIL is the lower of the numeric target's and route 1H's. IEC 61508 also asks for systematic capability.";

    /// <summary>Where detected failures count in a PFH, what the standard's assumption would give.</summary>
    public static string? NoteOnDetection(Question asked, Result result)
    {
        if (result.Measure != Measure.Pfh || DetectedTrips.Lacking(asked.Block.Structure) is not [_, ..] lacking)
            return null;

        var tripping = new Block(DetectedTrips.Everywhere(asked.Block.Structure));
        var nominal = tripping.Pfh(result.Time, asked.Options).Nominal();
        return $"The detected failures of {Quoted(lacking)} count in the PFH. IEC 61508-6 takes it that they make the plant safe; "
            + $"with on-detection: trip the nominal PFH would be {NumberText.Rounded(nominal, 4)}.";
    }

    /// <summary>A design that meets a numeric target may still be ruled out by its architecture.</summary>
    public static IEnumerable<string> NotesOnArchitecture(OpenModel model, Design? chosen, SolveOptions options)
    {
        const string Basis = "Designs are judged by the numeric target alone";
        var design = chosen is null ? model.Example.Tops[0].Block : model.System.Build(chosen);
        if (design.Constraints(options).Min(constraint => (int?)constraint.Level) is not { } allowed)
            yield break;

        yield return chosen is null ? $"{Basis}; analyse one to see the SIL that its architecture allows."
            : allowed == 0 ? $"{Basis}. This one's architecture allows no SIL."
            : Refusal.Text($"{Basis}. This one's architecture allows SIL {allowed}.");
    }

    private static double TripsOf(Block subsystem, SolveOptions options) =>
        TripStructure.HasSafeRate(subsystem.Structure) ? subsystem.SpuriousTrips(options).Nominal() : 0;

    private static IEnumerable<string> NotesOnTrips(Question asked, Result result)
    {
        if (asked.Model.TimeUnit is not null && new Clock(asked.Model.TimeUnit).Unit is { } unit && result.Nominal > 0)
            yield return $"Nominally that is one trip in {NumberText.Rounded(unit.Convert(1 / result.Nominal, TimeUnit.Year), 3)} years.";

        string[] without =
        [
            .. Folds
                .Units(asked.Block.Structure)
                .Select(each => each.Component)
                .Where(each => !CommonCause.IsCause(each) && (each.Behaviour as TestedUnit)?[TestedPlan.SafeRate] is null)
                .Select(each => each.Name)
                .Distinct(),
        ];
        if (without.Length > 0)
            yield return $"No safe-rate is given for {Quoted(without)}, so no trip comes from there.";
    }

    private static string Quoted(IEnumerable<string> names) => Upkeep.Listed([.. names.Select(name => $"'{name}'")]);
}
