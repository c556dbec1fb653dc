using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Diagrams;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>
/// The block diagram or the fault tree, with its key.
/// It is laid out twice, for paper and for a phone, and never shrunk on a screen.
/// </summary>
internal static class StructureSection
{
    public const double PhoneWidth = 340;
    public const int MostBarriers = 6;

    public static string Of(Study study)
    {
        var model = study.Model;
        if (model.IsPartsList && study.Top.Name is null)
            return Section("How it is built", WithKey([AsLines(model)], model));
        if (study.Top.Outcome is null || model.Paths.Count == 0)
            return Section(model.IsFaultTree ? "How it can fail" : "How it is built", WithKey([study.System], model));

        var barriers = model
            .Paths.SelectMany(tree => tree.Paths)
            .SelectMany(path => path.Answers)
            .Select(answer => answer.Question)
            .Distinct()
            .Where(model.Parts.ContainsKey)
            .Select(name => model.Parts[name])
            .Where(part => !part.Structure.Parts.IsEmpty)
            .Take(MostBarriers)
            .ToArray();
        Block[] initiators = [.. model.Paths.Select(tree => tree.Initiator).OfType<Block>().Distinct().Take(MostBarriers)];
        return Section("What starts it", WithKey(initiators, model))
            + EventTreeSection.Of(study)
            + Section("The barriers", WithKey(barriers, model));
    }

    /// <summary>Drawings with one key for all. Each may have a heading, by its place.</summary>
    public static string WithKey(Block[] parts, Model model, Func<int, string?>? heading = null)
    {
        Outline[] outlines =
        [
            .. parts.Select(part =>
                Outline.Of(part.Structure, model.IsFaultTree ? TreeLayout.MostEvents : BlockLayout.MostBoxes)),
        ];
        var drawings = outlines.Select(outline =>
            model.IsFaultTree
                ? Drawn(room => TreeLayout.Of(outline, room), "Fault tree")
                : Drawn(room => BlockLayout.Of(outline, room), "Reliability block diagram"));
        var key = outlines.SelectMany(outline =>
            model.IsFaultTree ? DiagramKey.OfTree(outline) : DiagramKey.OfBlocks(outline));
        var names = outlines
            .SelectMany(outline => outline.Everything())
            .Select(part => part.Label)
            .Distinct()
            .Where(model.Labels.ContainsKey);
        var labels = new TextTable(["name", "label"], names.Select(name => new[] { name, model.Labels[name] }));
        return parts.Length == 0
            ? ""
            : string.Concat(drawings.Select((drawing, i) => (heading?.Invoke(i) is { } text ? Subheading(text) : "") + drawing))
                + Key(key.DistinctBy(entry => entry.Meaning))
                + HtmlWriter.Write(labels, "Labels");
    }

    public static string Drawn(Func<double, Drawing> layOut, string name)
    {
        var wide = layOut(Outline.PageWidth);
        return wide.Width <= PhoneWidth
            ? Scrolling(wide.ToSvg(name), name, "diagram")
            : Scrolling(wide.ToSvg(name), name, "diagram roomy")
                + Scrolling(layOut(PhoneWidth).ToSvg(name), name, "diagram narrow");
    }

    // One box stands for all the parts of a line. It is only drawn, so its value does not matter.
    private static Block AsLines(Model list) =>
        Block.Series(list.Source!.Components.Select(line => Block.Component(Refusal.Text($"{line.Count} × {line.Entry.Name.Text}"), 1)));

    private static string Key(IEnumerable<(Drawing Symbol, string Meaning)> entries)
    {
        var items = entries.Select(entry =>
            $"<li><span>{entry.Symbol.Padded(2).ToSvg("Symbol")}</span>{Text(entry.Meaning)}</li>\n");
        return $"<ul class=\"key\" aria-label=\"Key\">\n{string.Concat(items)}</ul>\n";
    }
}
