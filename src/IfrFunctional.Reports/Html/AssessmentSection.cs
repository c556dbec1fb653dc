using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Safety;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>What an assessor reads: each subsystem with its data, what limits the whole, and what is left to show.</summary>
internal sealed class AssessmentSection(Study study, SafetyIntegrity sil, Subsystem[] subsystems)
{
    private const int Digits = 3;
    private const int MostElements = 6;

    private readonly ILookup<string, Input> given = study.Model.Inputs.ToLookup(input => input.Owner);

    private bool HasTypes => sil.Architecture is not null;

    public static string Of(Study study, Terms terms)
    {
        if (Subsystem.Of(study) is not [_, ..] subsystems)
            return "";

        var section = new AssessmentSection(study, study.Lead.Sil!, subsystems);
        return Section("The subsystems", [terms.Explained(section.Summary()), .. subsystems.Select(section.Data)])
            + Section("What limits the level", List(section.Limits()))
            + Section("What this does not cover", List(section.Gaps()));
    }

    private static string Level(int level) => ConstraintText.Level(level);

    private static string Quoted(IEnumerable<Subsystem> some) => string.Join(" and ", some.Select(each => $"“{each.Name}”"));

    private string Summary()
    {
        (string Header, bool IsShown, Func<Subsystem, TextCell> Cell)[] columns =
        [
            ("subsystem", true, each => each.Name),
            ("vote", true, each => each.Vote),
            ("worst PFD", true, each => NumberText.RoundedUp(each.WorstPfd, Digits)),
            ("SIL by that", true, each => Level(each.ByPfd)),
            ("fault tolerance", HasTypes, each => each.Constraint is { } row ? NumberText.Exact(row.FaultTolerance) : ""),
            ("SIL by route 1H", HasTypes, each => each.Constraint is { } row ? Level(row.Level) : ""),
            ("SIL", HasTypes, each => Level(each.Level)),
        ];
        var rule = HasTypes
            ? "A vote 2oo3 needs two of its three channels. Route 1H of IEC 61508-2 allows a level by an element's type, the lower end "
                + "of its safe failure fraction, and how many units may fail, common causes aside."
            : "A vote 2oo3 needs two of its three channels.";
        return HtmlWriter.Write(new Section(null, TextTable.Of(subsystems, columns), rule), "The subsystems");
    }

    /// <summary>A column for each element, and a row for each fact that any of them has.</summary>
    private string Data(Subsystem subsystem)
    {
        var elements = subsystem.Elements.Take(MostElements).ToArray();
        var facts = Array.ConvertAll(elements, units =>
            Facts(units.First().Component, units.Count()).ToLookup(fact => fact.Name, fact => fact.Text));
        var names = facts.SelectMany(own => own.Select(fact => fact.Key)).Distinct().OrderBy(name => name is "written in" or "source");
        var rows = names.Select(name => (string[])[name, .. facts.Select(own => own[name].FirstOrDefault("–"))]);
        var table = new TextTable(["as given", .. elements.Select(units => units.Key)], rows);
        var others = subsystem.Elements.Count() - elements.Length;
        return elements.Length == 0
            ? ""
            : Subheading(subsystem.Name)
                + HtmlWriter.Write(table, $"The data of {subsystem.Name}")
                + (others > 0 ? Aside(Refusal.Text($"It has {others} more components, which are among the inputs below.")) : "");
    }

    private IEnumerable<(string Name, string Text)> Facts(Component element, int units)
    {
        yield return ("units", NumberText.Exact(units));
        var inputs = given[element.Name].OrderBy(input => input.Quantity.Dimension != Dimension.Rate).ToArray();
        foreach (var input in inputs)
            yield return (input.Quantity.Name, input.Given);
        foreach (var (name, number) in inputs.Length == 0 ? Parameters.Of(element.Behaviour) : [])
            yield return (name, InputsSection.Used(number, Labels.Of(name, study.Model.TimeUnit).Unit));

        if (element.Behaviour is TestedUnit tested)
        {
            yield return ("interval", study.WithUnit(tested.Interval));
            if (tested.Plan.PartialInterval is { } partial)
                yield return ("partial-test-interval", study.WithUnit(partial));
            if (tested.HasDiagnostics)
                yield return ("on-detection", tested.Plan.TripsOnDetection ? "trip" : "repair");
        }

        if (HasTypes)
        {
            var fraction = Cuts.OuterSupport(SafeFailureFraction.Of(element.Behaviour, study.Options));
            yield return ("type", ConstraintText.Type((element.Behaviour as TestedUnit)?.Plan.Type));
            yield return ("safe failure fraction", ConstraintText.Fraction(fraction));
        }

        var files = inputs
            .Select(input => input.Source.Place)
            .Where(place => place.Line > 0)
            .GroupBy(place => Path.GetFileName(place.File));
        var places = files.Select(file => Refusal.Text($"{file.Key}, line {file.Min(place => place.Line)}"));
        if (string.Join("; ", places) is { Length: > 0 } written)
            yield return ("written in", written);
        yield return ("source", study.Model.Labels.GetValueOrDefault(element.Name, "none is stated"));
    }

    private IEnumerable<string> Limits()
    {
        var worst = NumberText.RoundedUp(study.Lead.OuterSupport.Upper, Digits);
        var meets = study.Grounds.Doubt(study.Lead.Value.Heights.Mu) is { } doubt ? $"but no level is certain, since {doubt}"
            : sil.Certain == 0 ? "which meets no level"
            : Refusal.Text($"which meets SIL {sil.Certain}");
        var largest = subsystems.Length > 1 ? $" The largest part is that of {Quoted([subsystems.MaxBy(each => each.WorstPfd)!])}." : "";
        yield return $"The whole function's PFD is at worst {worst}, {meets}.{largest}";
        if (sil.Architecture is not { } allowed)
            yield break;

        var limiting = Quoted(subsystems.Where(each => each.Constraint?.Level == allowed));
        yield return $"The architecture allows {(allowed == 0 ? "no level" : Refusal.Text($"SIL {allowed}"))}, by {limiting}.";
        yield return (allowed.CompareTo(sil.Certain), sil.Overall) switch
        {
            (0, SafetySection.HighestLevel) => "There is no higher level.",
            (0, _) => "A higher level needs both a lower PFD and a better architecture.",
            ( < 0, _) =>
                "So the architecture is the limit. More channels or a higher safe failure fraction can raise it, and more tests cannot.",
            _ => "So the PFD is the limit.",
        };
    }

    private IEnumerable<string> Gaps()
    {
        if (!HasTypes)
            yield return "The architectural constraints. Give each tested unit its type, A or B, and its safe-rate to have them judged.";
        yield return "Systematic capability, software and human error, for which IEC 61508 has requirements of its own.";
        yield return "Wear. A tested unit's rates are constant, which holds only within its useful life.";
        yield return "The time for which a channel is bypassed or under test, and tests that are late or left out.";

        var names = Folds.Units(study.System.Structure).Select(unit => unit.Component.Name).ToHashSet();
        var apart = subsystems
            .SelectMany(each => each.Elements)
            .Where(units => units.Count() > 1 && !names.Contains(CommonCause.NameFor(units.Key)))
            .Select(units => $"“{units.Key}”")
            .Distinct()
            .ToArray();
        yield return "Causes that different components have in common, unless the model has a component for them."
            + (apart.Length > 0 ? $" The units of {string.Join(" and ", apart)} have no common cause either, and count as independent." : "");
        yield return study.Model.Worded(
            $"Demands more often than once a year, which {Remedy.Measure.With("pfh")} judges, and the cost of spurious trips.");
    }
}
