using IfrFunctional.Reports.Diagrams;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>The block diagram or the fault tree, with its key. It is laid out twice, for paper and for a phone, and never shrunk on a screen.</summary>
internal static class StructureSection
{
    public const double PhoneWidth = 340;

    public static string Of(Study study)
    {
        var structure = study.System.Structure;
        if (study.Model.IsFaultTree)
        {
            var tree = Outline.Of(structure, TreeLayout.MostEvents);
            return Section("How it can fail", Drawn(room => TreeLayout.Of(tree, room), "Fault tree"), Key(DiagramKey.OfTree(tree)));
        }

        var blocks = Outline.Of(structure, BlockLayout.MostBoxes);
        return Section("How it is built", Drawn(room => BlockLayout.Of(blocks, room), "Reliability block diagram"), Key(DiagramKey.OfBlocks(blocks)));
    }

    public static string Drawn(Func<double, Drawing> layOut, string name)
    {
        var wide = layOut(Outline.PageWidth);
        return wide.Width <= PhoneWidth
            ? Scrolling(wide.ToSvg(name), name, "diagram")
            : Scrolling(wide.ToSvg(name), name, "diagram roomy") + Scrolling(layOut(PhoneWidth).ToSvg(name), name, "diagram narrow");
    }

    private static string Key(IEnumerable<(Drawing Symbol, string Meaning)> entries)
    {
        var items = entries.Select(entry => $"<li><span>{entry.Symbol.Padded(2).ToSvg("Symbol")}</span>{Text(entry.Meaning)}</li>\n");
        return $"<ul class=\"key\" aria-label=\"Key\">\n{string.Concat(items)}</ul>\n";
    }
}
