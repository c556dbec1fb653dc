using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>Each input as its author gave it, and then the number made from it. Those that matter most come first.</summary>
internal sealed class InputsSection(Study study, LiveFigures figures)
{
    private const int MostCards = 12, MostRows = 30;

    private readonly ILookup<string, Input> given = study.Model.Inputs.ToLookup(input => input.Owner);

    public static string Of(Study study, LiveFigures figures, Terms terms)
    {
        var section = new InputsSection(study, figures);
        var ranked = section.Ranked();
        var cards = ranked.Where(source => source.Numbers.Any(each => each.Number.Form != NumberForm.Crisp)).Take(MostCards).ToArray();
        var rest = ranked.Except(cards).ToArray();
        var more = rest.Length > MostRows
            ? Aside(Refusal.Text($"These are the {cards.Length + MostRows} of {ranked.Length} inputs that matter most; ifr check --all lists them all."))
            : "";
        return Section(
            "Where the inputs come from",
            [
                cards.Length == 0 ? "" : terms.Explained(Aside(Notation)),
                .. cards.Select(source => terms.Explained(section.Card(source, isAlone: ranked.Length == 1))),
                cards.Length > 0 && rest.Length > 0 ? Subheading("The other inputs") : "",
                terms.Explained(section.Rows(rest.Take(MostRows).ToArray())),
                more,
            ]);
    }

    private static string Notation =>
        "The inputs that widen the answer most come first. (a, b, c) runs from a to c and is most credible at b. After a semicolon "
        + "comes the wider range that is not ruled out. [a, b] favours no value. In <…; 0.6, 0.2>, μ reaches only 0.6 and ν falls only to 0.2.";

    private static string NameOf(Input input) => input.Quantity == ParameterSet.Quantity ? "value" : input.Quantity.Name;

    private static string Made(Source source) =>
        string.Join("; ", source.Numbers.Select(each => $"{each.Name} {Parameters.Short(each.Number.ToString())}"));

    private Source[] Ranked()
    {
        var units = Folds.Units(study.System.Structure);
        var criticality = study.Ranking.DistinctBy(unit => unit.Unit).ToDictionary(unit => unit.Unit, unit => Math.Abs(unit.Criticality));
        var shares = study.Widths.DistinctBy(share => (share.Component, share.IsParameter))
            .ToDictionary(share => (share.Component, share.IsParameter), share => share.Share);
        var components = units.GroupBy(unit => unit.Component.Name)
            .OrderByDescending(copies => (float)copies.Max(unit => criticality.GetValueOrDefault(unit.Name)))
            .Select(copies => new Source(copies.Key, copies.Count(), copies.First().Component.Behaviour));
        return [.. NamedInputs(units).Concat(components).OrderByDescending(source => (float)shares.GetValueOrDefault((source.Name, source.IsParameter)))];
    }

    /// <summary>The model's named parameters, and those that a program has named.</summary>
    private IEnumerable<Source> NamedInputs(IEnumerable<Unit> units)
    {
        var declared = study.Model.Inputs.Where(input => input.Quantity == ParameterSet.Quantity).Select(input => (Name: input.Owner, Number: input.Used));
        var inUse = NamedParameters.In(units.SelectMany(unit => unit.Component.Behaviour.Parameters))
            .Select(parameter => (parameter.Name, Number: new FuzzyNumber(parameter.Value)));
        return inUse.Concat(declared).DistinctBy(parameter => parameter.Name).Select(parameter =>
            new Source(parameter.Name, "A named parameter: one value wherever it occurs.", [("value", parameter.Number)]) { IsParameter = true });
    }

    private IEnumerable<Input> GivenFor(Source source) => given[source.Name].Where(input => input.Quantity == ParameterSet.Quantity == source.IsParameter);

    private string Card(Source source, bool isAlone)
    {
        var asGiven = string.Concat(GivenFor(source).Select(input => $"<div><i>{Text(NameOf(input))}</i> {GivenText.Of(input)}</div>"));
        var used = source.Numbers.Select(each => $"<div><i>{Text(each.Name)}</i> {Text(Used(each.Name, each.Number))}</div>");
        (string, string)[] facts = [.. asGiven.Length == 0 ? [] : new[] { ("As given", asGiven) }, ("As used", string.Concat(used))];
        var plots = source.Numbers.Where(each => each.Number.Form != NumberForm.Crisp).Select(each =>
        {
            var hasCorollary = isAlone && each.Number.Heights is { Mu: 1, Nu: 0 } && each.Number.Corollary(0, 1).Eta is not null;
            return figures.Input(each.Number, Labels.Of(each.Name, study.Model.TimeUnit), $"{source.Name}: {each.Name}", hasCorollary);
        });
        return $"""
            <article class="input">
            <div>{Subheading(source.Name)}{Aside(source.Description)}{Pairs("facts", facts)}</div>
            <div>{string.Concat(plots)}</div>
            </article>

            """;
    }

    private string Used(string quantity, FuzzyNumber number)
    {
        var unit = Labels.Of(quantity, study.Model.TimeUnit).Unit;
        if (number.MembershipCorners is not null)
            return $"{Parameters.Short(number.ToString())} {unit}".TrimEnd();

        var (nominal, support) = (new Value(number.Nominal(), number.Complement().Nominal()), number.AlphaCut(0));
        var rounding = Rounding.For(4, nominal, support);
        return $"nominally {rounding.Plain(nominal)}, with the support {rounding.Range(support)} {unit}".TrimEnd();
    }

    private string Rows(Source[] sources)
    {
        string Given(Source source) => string.Join("; ", GivenFor(source).Select(input => $"{NameOf(input)} {input.Given}"));
        string Used(Source source) => source.Numbers.Length == 0 ? source.Description : Made(source);

        return sources.Any(source => given.Contains(source.Name))
            ? Table("The inputs", ["input", "as given", "as used"], sources.Select(source => new[] { source.Name, Given(source), Used(source) }))
            : Table("The inputs", ["input", "as used"], sources.Select(source => new[] { source.Name, Used(source) }));
    }

    /// <summary>A component, or anything else that has numbers of its own.</summary>
    private sealed record Source(string Name, string Description, (string Name, FuzzyNumber Number)[] Numbers)
    {
        public Source(string name, int units, Behaviour behaviour)
            : this(name, Refusal.Text($"{(units == 1 ? "One unit" : $"{units} units, each")} with {Parameters.Kind(behaviour)}."), Parameters.Of(behaviour))
        {
        }

        public bool IsParameter { get; init; }
    }
}
