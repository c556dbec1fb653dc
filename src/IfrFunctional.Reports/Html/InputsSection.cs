using IfrFunctional.Formats;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Diagrams;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>
/// Each input as its author gave it, and then the number made from it. Those that matter most come first.
/// </summary>
internal sealed class InputsSection(Study study, LiveFigures figures)
{
    public const string Heading = "Where the inputs come from";

    public const string Notation =
        "(a, b, c) runs from a to c and is most credible at b, and (a, b, c, d) from b to c. After a semicolon comes "
        + "the wider range that is not ruled out. [a, b] favours no value. "
        + "In <…; 0.6, 0.2>, μ reaches only 0.6 and ν falls only to 0.2.";

    private const int MostCards = 12,
        MostRows = 30,
        MostPlotsOnCard = 4;

    private readonly ILookup<string, Input> given = study.Model.Inputs.ToLookup(input => input.Owner);

    public static string Of(Study study, LiveFigures figures, Terms terms)
    {
        var section = new InputsSection(study, figures);
        var ranked = Source.Ranked(study);
        var cards = ranked.Where(source => source.NeedsCard).Take(MostCards).ToArray();
        var rest = ranked.Except(cards).ToArray();
        var more = study.Model.Worded(
            Refusal.Text(
                $"These are the {cards.Length + MostRows} of {ranked.Length} inputs that matter most; {Remedy.Summary} lists them all."));
        return Section(
            Heading,
            [
                cards.Length == 0
                    ? ""
                    : terms.Explained(Aside($"The inputs that widen the answer most come first. {Notation}")),
                .. cards.Select(source => terms.Explained(section.Card(source, isAlone: ranked.Length == 1))),
                cards.Length > 0 && rest.Length > 0 ? Subheading("The other inputs") : "",
                terms.Explained(section.Rows([.. rest.Take(MostRows)])),
                rest.Length > MostRows ? Aside(more) : "",
            ]);
    }

    /// <summary>
    /// A typed-in number in its notation; a computed one by its formula, if it has one, and its range.
    /// </summary>
    public static string Used(FuzzyNumber number, string? unit)
    {
        if (number.MembershipCorners is not null)
            return $"{Parameters.Short(number.ToString())} {unit}".TrimEnd();

        var (nominal, support) = (new Value(number.Nominal(), number.Complement().Nominal()), number.AlphaCut(0));
        var rounding = Rounding.For(4, nominal, support);
        var range = support.Width > 0 ? $", with the support {rounding.Range(support)}" : "";
        return $"nominally {rounding.Plain(nominal)}{range} {unit}".TrimEnd();
    }

    private static string NameOf(Input input) =>
        input.Quantity == ParameterSet.Quantity ? "value" : input.Quantity.Name;

    private static string Line(string name, string html) => $"<div><i>{Text(name)}</i> {html}</div>";

    private static string States(Core.Lifetimes.MarkovUnit chain, string name) =>
        ChainLayout.Of(chain) is { } drawing
            ? Still(drawing.ToSvg($"The states of {name}"), "Its states. Each arrow has the number of its rate.")
            : Aside("The chain has too many states or moves to draw. Its moves are those listed above.");

    private IEnumerable<Input> GivenFor(Source source) =>
        given[source.Name].Where(input => input.Quantity == ParameterSet.Quantity == source.IsParameter);

    // Open-PSA keeps no text for its values: units are converted, and arithmetic is done, as the file is read.
    private string Stated(Source source) =>
        !source.IsParameter && study.Model.Stated.TryGetValue(source.Name, out var probability)
            ? $"probability {Parameters.Short(probability.ToString())}"
            : "";

    private string Used((string Name, FuzzyNumber Number) each) =>
        Used(each.Number, Labels.Of(each.Name, study.Model.TimeUnit).Unit);

    private string Card(Source source, bool isAlone)
    {
        var asGiven = string.Concat(GivenFor(source).Select(input => Line(NameOf(input), GivenText.Of(input))));
        var asUsed = string.Concat(
            source.Numbers.Select(
                (each, i) =>
                    Line(source.Chain is null ? each.Name : Refusal.Text($"({i + 1}) {each.Name}"), Text(Used(each)))));
        (string Name, string Html)[] all =
        [
            ("As given", asGiven),
            ("As read", Text(Stated(source)) + List(GivenFor(source).SelectMany(ExpertWords.Of))),
            ("As used", asUsed),
        ];
        var facts = Array.FindAll(all, fact => fact.Html.Length > 0);

        var states = source.Chain is { } chain ? States(chain, source.Name) : "";
        var plots = source
            .Numbers.Where(each => each.Number.Form != NumberForm.Crisp)
            .Take(MostPlotsOnCard)
            .Select(each =>
            {
                var hasCorollary =
                    isAlone && each.Number.Heights is { Mu: 1, Nu: 0 } && each.Number.Corollary(0, 1).Eta is not null;
                return figures.Input(
                    each.Number,
                    Labels.Of(each.Name, study.Model.TimeUnit),
                    $"{source.Name}: {each.Name}",
                    hasCorollary);
            });
        return $"""
            <article class="input">
            <div>{Subheading(source.Name)}{Label(source.Name)}{Aside(source.Description)}{Pairs(
                "facts",
                facts
            )}{states}</div>
            <div>{string.Concat(plots)}</div>
            </article>

            """;
    }

    private string Label(string name) =>
        study.Model.Labels.TryGetValue(name, out var label) ? $"<div>{Text(label)}</div>" : "";

    private string Rows(Source[] sources)
    {
        (string Header, Func<Source, TextCell> Cell)[] columns =
        [
            ("input", source => source.Name),
            ("label", source => study.Model.Labels.GetValueOrDefault(source.Name, "")),
            ("as given", source =>
                string.Join("; ", GivenFor(source).Select(input => $"{NameOf(input)} {input.Given}"))),
            ("as read", source => Stated(source) + string.Join("; ", GivenFor(source).SelectMany(ExpertWords.Of))),
            ("states", source => source.Chain is null ? "" : source.Description),
            ("as used", source =>
                source.Numbers.Length == 0
                    ? source.Description
                    : string.Join("; ", source.Numbers.Select(each => $"{each.Name} {Used(each)}"))),
        ];
        bool IsFilled(Func<Source, TextCell> cell) => sources.Any(source => cell(source).Text.Length > 0);
        var table = TextTable.Of(sources, columns.Select(column => (column.Header, IsFilled(column.Cell), column.Cell)));
        return HtmlWriter.Write(table, "The inputs");
    }
}
