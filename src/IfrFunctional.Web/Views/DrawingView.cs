using IfrFunctional.Formats;
using IfrFunctional.Reports.Diagrams;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>The structure, with a name on each box, and all else that is known before anything is solved.</summary>
internal sealed class DrawingView : View
{
    // A screen can scroll, so it holds more than a page does.
    private const int MostBoxes = 60;
    private const int MostBarriers = 6;
    private const int LeastWidth = 280;

    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        var (study, model) = (inquiry.Study, inquiry.Study.AnyDesign);
        yield return new(Slot.Lead, "facts", "") { Facts = ModelFacts.Of(study), Faults = [.. study.Warnings.Select(Fault.Of)] };

        var hasTrees = model.Paths.Count > 0 && model.Tops.Any(top => top.Outcome is not null);
        var room = Math.Max(LeastWidth, inquiry.Question.Width ?? Outline.PageWidth);
        if (hasTrees)
            yield return new(Slot.Pictures, "figure", EventTreeLayout.Of(model.Paths, PathCaptions.None(model), room).ToSvg("Event trees"));

        var parts = hasTrees ? Barriers(model) : model.Tops.Select(top => top.Block);
        foreach (var part in parts.Take(MostBarriers))
        {
            var outline = Outline.Of(part.Structure, MostBoxes).WithTags();
            var svg = model.IsFaultTree
                ? TreeLayout.Of(outline, room).ToSvg("Fault tree")
                : BlockLayout.Of(outline, room).ToSvg("Reliability block diagram");
            yield return new(Slot.Pictures, "figure", svg);
        }
    }

    /// <summary>The model as a model file, whatever it was read from.</summary>
    public override Piece File(Inquiry inquiry, string format) => Piece.File(inquiry.Study.Model.ToYaml());

    private static IEnumerable<Block> Barriers(Model model) =>
        model.Paths.SelectMany(tree => tree.Paths)
            .SelectMany(path => path.Answers)
            .Select(answer => answer.Question)
            .Distinct()
            .Where(model.Parts.ContainsKey)
            .Select(name => model.Parts[name]);
}
