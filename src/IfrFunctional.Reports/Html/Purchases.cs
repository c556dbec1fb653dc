using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>What the designs of a model are made of: the prices, the choices, and the two ends of the front as drawings.</summary>
internal static class Purchases
{
    public static string Prices(Model model)
    {
        if (model.Openings is not { } openings)
            return "";

        static string Allowed(ReadComponent component) =>
            component.Purchase.LeastCount is { } least ? Refusal.Text($"{least} to {component.Count}") : Refusal.Text($"{component.Count}");
        var prices = TextTable.Of(
            openings.UsedComponents(),
            ("component", true, each => new(each.Entry.Name.Text) { Aside = model.Labels.GetValueOrDefault(each.Entry.Name.Text) }),
            ("cost of one", true, each => each.Purchase.Cost is { } cost ? NumberText.Exact(cost) : "none given, so 0"),
            ("cost of a test", openings.HasTestCosts, each => each.Purchase.TestCost is { } cost ? NumberText.Exact(cost) : "none"),
            ("how many", true, each => Allowed(each)));

        var counts = openings.UsedComponents().Select(each => $"{each.Entry.Name.Text}.count").ToHashSet();
        var choices = TextTable.Of(
            openings.Open().Where(open => !counts.Contains(open.Name)),
            ("also open", true, open => open.Name),
            ("may be", true, open => open.Values));
        var tests = openings.HasTestCosts ? ", and their proof tests over the time in service" : "";
        return Section(
            "What can be bought",
            HtmlWriter.Write(prices, "The prices"),
            HtmlWriter.Write(choices, "The choices"),
            Aside($"A design costs what all its units cost{tests}. An option that is not chosen costs nothing."));
    }

    public static string Structures(DesignAnalysis front, Model model)
    {
        var isOutcome = model.Tops[0].Outcome is not null;

        // A design of an outcome lists the barrier of each fork.
        IEnumerable<Block> PartsOf(Block built) =>
            isOutcome ? built.Structure.Parts.Select(fork => new Block(fork.Parts[0])).Distinct().Take(StructureSection.MostBarriers) : [built];

        (string Name, Design Design)[] shown = front.Designs is [var only]
            ? [("The design", only)]
            : [("The cheapest", front.Designs[0]), ("The best", front.Designs[^1])];
        (Block Part, string? Heading)[] drawn =
        [
            .. from each in shown
            let heading = $"{each.Name}, for {NumberText.Exact(each.Design.Cost)}: {each.Design}"
            from part in PartsOf(front.Model.System.Build(each.Design)).Index()
            select (part.Item, part.Index == 0 ? heading : null),
        ];
        var drawings = StructureSection.WithKey([.. drawn.Select(each => each.Part)], model, i => drawn[i].Heading);
        return (isOutcome && model.Paths.Count > 0 ? EventTreeSection.Bare(model) : "")
            + Section(isOutcome ? "How their barriers are built" : "How they are built", drawings);
    }
}
