using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Reports.Html;

/// <summary>A part in series at the top of a safety function, as an assessor judges it.</summary>
/// <param name="Part">Its structure.</param>
/// <param name="WorstPfd">The upper end of the outer support of its own PFD.</param>
/// <param name="ByPfd">The level that is certain by that PFD.</param>
/// <param name="Constraint">What route 1H allows it; null where the function has no types.</param>
internal sealed record Subsystem(Structure Part, double WorstPfd, int ByPfd, ArchitecturalConstraint? Constraint)
{
    // With more parts in series than this, the system is no safety function of sensors, logic and final elements.
    private const int MostSubsystems = 20;

    public string Name => Upkeep.NameOf(Part);

    public int Level => Math.Min(ByPfd, Constraint?.Level ?? ByPfd);

    public IEnumerable<IGrouping<string, Unit>> Elements =>
        Folds.Units(Part).Where(unit => !CommonCause.IsCause(unit.Component)).GroupBy(unit => unit.Component.Name);

    /// <summary>As the standard writes it: 2oo3 needs two of its three channels.</summary>
    public string Vote
    {
        get
        {
            var block = Part;
            while (block is Named or AtLeast { Parts.Length: 1 })
                block = block.Parts[0];
            return block switch
            {
                Unit => "1oo1",
                AtLeast vote when vote.K < vote.Parts.Length || vote.IsUnanimousVote => Formats.Refusal.Text($"{vote.K}oo{vote.Parts.Length}"),
                _ => block.ToString(),
            };
        }
    }

    public static Subsystem[] Of(Study study)
    {
        var parts = Upkeep.Subsystems(study.System.Structure);
        if (study.Top.Outcome is not null || study.Lead.Sil is not { } sil || parts.Length > MostSubsystems)
            return [];

        Subsystem Judged(Structure part)
        {
            var pfd = parts.Length == 1 ? study.Lead.Value : new Block(part).Pfd(study.Time, study.Options);
            var worst = pfd.BetaCut(1).Upper;
            var isSure = study.Grounds.Doubt(pfd.Heights.Mu) is null;
            var constraint = sil.Constraints.Where(each => each.Subsystem == Upkeep.NameOf(part)).MinBy(each => each.Level);
            return new(part, worst, isSure ? Sil.OfPfd(worst).Certain : 0, constraint);
        }

        return [.. parts.Select(Judged)];
    }
}
