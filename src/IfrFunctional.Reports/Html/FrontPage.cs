using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>The report of a model with open counts or choices: the best design that each cost buys.</summary>
internal static class FrontPage
{
    private const int MostDesigns = 2000,
        MostInputs = 40;

    public static string Of(DesignAnalysis front)
    {
        var model = front.Model.Example.WithoutPaths();
        var terms = new Terms();
        var measure = new Titles(model).Of(front.Question.Example);
        var figure =
            front.Designs.Count < 2
                ? ""
                : Grid(
                    Still(
                        Figure.Front(front, options: LiveFigures.Sized(new())).ToSvg(),
                        "What the best design gives at each cost."));
        string[] body =
        [
            Opening(front),
            ReportPage.Notes(model, front.Notes.Except(front.Model.Example.Notes)),
            Purchases.Prices(model),
            Purchases.Structures(front, model),
            Section(
                "The best design for each cost",
                terms.Explained(Paragraph($"{measure}, against cost.") + figure + Designs(front))),
            Section(InputsSection.Heading, terms.Explained(Inputs(model))),
            ReportPage.Assumptions(front.Grounds),
            OriginSection.Of(model, front.Options),
        ];
        return ReportPage.Document(model, string.Concat(body), positions: null);
    }

    private static string Opening(DesignAnalysis front)
    {
        var (cheapest, dearest) = (front.Designs[0], front.Designs[^1]);
        var kind = front.Question.Kind;
        string Gives(Design design)
        {
            var rounding = Rounding.For(3, new(design.Nominal, design.NominalComplement), design.Cut);
            return $"It costs {NumberText.Exact(design.Cost)}, and its {kind.Name} is {Bound(kind)} {Worst(design, kind, rounding)}: {design}.";
        }

        var height = front.Model.Example.Inputs.Select(input => input.Used.Heights.Mu).DefaultIfEmpty(1).Min();
        var doubt = front.Grounds.Doubt(height) is { } reason ? $" It is not sure for every design, since {reason}." : "";
        var answer =
            front.Designs.Count == 1
                ? "One design is worth buying."
                : Refusal.Text(
                    $"{front.Designs.Count} designs are worth buying, at costs from {NumberText.Exact(cheapest.Cost)} to {NumberText.Exact(dearest.Cost)}.");
        (string, string)[] points =
        [
            (
                "Why these",
                $"No other design{(front.IsExact ? "" : " that was found")} does as well for the same cost or less."),
            ("Judged by", $"The worst case of each, which holds {front.Grounds.Condition}.{doubt}"),
            ("The cheapest", Gives(cheapest)),
            .. front.Designs.Count == 1 ? [] : new[] { ("The best", Gives(dearest)) },
            (
                "Next",
                front.Model.Example.Worded(
                    $"Choose the first row whose column “{Bound(kind)}” meets your need. With its counts and choices fixed by {Remedy.Set}, {Remedy.ToHtml} describes that design in full.")),
        ];
        return $"<p class=\"answer\">{Text(answer)}</p>\n{Pairs("points", points.Select(point => (point.Item1, Text(point.Item2))))}";
    }

    private static string Bound(MeasureKind kind) => kind.MoreIsBetter ? "at least" : "at most";

    private static string Worst(Design design, MeasureKind kind, Rounding rounding) =>
        kind.MoreIsBetter ? rounding.Lower(design.Cut) : rounding.Upper(design.Cut);

    private static string Designs(DesignAnalysis front)
    {
        var (designs, kind) = (front.Designs, front.Question.Kind);
        string[] Row(Design design)
        {
            var nominal = new Value(design.Nominal, design.NominalComplement);
            var rounding = Rounding.For(4, nominal, design.Cut);
            return
            [
                design.ToString(),
                NumberText.Exact(design.Cost),
                Worst(design, kind, rounding),
                rounding.Plain(nominal),
                rounding.Range(design.Cut),
            ];
        }

        var shown = designs.Take(MostDesigns);
        var table = new TextTable(["design", "cost", Bound(kind), "nominal", "outer support"], shown.Select(Row));
        string[] more = designs.Count > MostDesigns
            ? [Refusal.Text($"These are the {MostDesigns} cheapest of {designs.Count}; {Remedy.Design} lists them all.")]
            : [];
        return HtmlWriter.Write(new Section(null, table, [.. more.Select(front.Model.Example.Worded)]), "The designs");
    }

    private static string Inputs(Model model)
    {
        var rows = model
            .Inputs.Take(MostInputs)
            .Select(input =>
                new[]
                {
                    $"{input.Owner}: {input.Quantity.Name}",
                    input.Given,
                    string.Join("; ", [.. ExpertWords.Of(input), InputsSection.Used(input.Used, Labels.UnitOf(input.Quantity.Dimension, model.TimeUnit))]),
                });
        return Aside(InputsSection.Notation)
            + HtmlWriter.Write(new TextTable(["input", "as given", "as read"], rows), "The inputs")
            + (model.Inputs.Count > MostInputs ? Aside(model.Worded($"{Remedy.Summary} lists the other inputs.")) : "");
    }
}
