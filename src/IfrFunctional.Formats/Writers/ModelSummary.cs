using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>What a model holds, found without solving it.</summary>
internal static class ModelSummary
{
    public static string Write(Model model, int mostComponents)
    {
        var whole = model.Tops is [var only]
            ? only.Block
            : Block.Series(model.Tops.Select(top => top.Block.Named("top")));
        var parts = Folds
            .Parts(whole.Structure)
            .SkipLast(model.Tops.Count == 1 ? 0 : 1)
            .Where(part => part is not (Named or Governed or Crew or Observed))
            .ToArray();
        var ofOptions = (model.Openings?.Choices.Count > 0 ? model.Openings.UsedComponents() : [])
            .SelectMany(component => component.Units ?? [])
            .SelectMany(unit => Folds.Units(unit.Structure));
        var components = parts
            .OfType<Unit>()
            .Concat(ofOptions)
            .DistinctBy(unit => (unit.Component.Name, unit.Name))
            .GroupBy(unit => unit.Component.Name)
            .ToArray();
        var measures = model
            .Tops.Take(100)
            .SelectMany(top => AnalysisRequest.DefaultMeasures(model, top.Block))
            .Distinct();
        string[]?[] facts =
        [
            ["components", Refusal.Text($"{components.Length}, in {components.Sum(units => units.Count())} units")],
            // The gates of an outcome are not the author's, so they are not counted.
            model.Paths.Count > 0
                ?
                [
                    "event trees",
                    Refusal.Text($"{model.Paths.Count}, with {model.Paths.Sum(tree => tree.Paths.Count)} paths"),
                ]
                :
                [
                    model.IsFaultTree ? "gates" : "blocks",
                    Refusal.Text(
                        $"{parts.Count(part => !part.Parts.IsEmpty)}{(parts.Any(part => part is Not or Xor) ? ", with not or xor" : "")}"),
                ],
            model.Tops[0].Name is null ? null : ["tops", Few([.. model.Tops.Select(top => top.Name ?? "")])],
            model.Tops[0].Block.Structure is Observed observed ? ["evidence", observed.Condition] : null,
            [
                "times",
                model.Times.Count == 0 ? "none" : $"{Few([.. model.Times.Select(NumberText.Exact)])} {model.TimeUnit}",
            ],
            ["default measures", string.Join(", ", measures).ToLowerInvariant()],
        ];
        var inputs = model
            .Inputs.Where(input => input.Quantity != ParameterSet.Quantity)
            .ToLookup(input => input.Owner);
        string[][] parameters =
        [
            .. model
                .Inputs.Where(input => input.Quantity == ParameterSet.Quantity)
                .Take(mostComponents)
                .Select(input => new[] { input.Owner, input.Used.ToString(), input.Given }),
        ];
        Section[] named =
            parameters.Length == 0 ? [] : [new("Parameters", new(["name", "as used", "as given"], parameters))];
        string[] Row(string name, int units, Behaviour behaviour) =>
            [name, Refusal.Text($"{units}"), behaviour.ToString(), AsGiven(inputs[name])];
        string[] RowOf(DynamicPart gate) =>
            [gate.Label, "", string.Join(", ", gate.Numbers.Select(number => $"{QuantityIn(number.Name, gate)} {number.Value}")), AsGiven(inputs[gate.Label])];
        var values = components
            .Select(units => Row(units.Key, units.Count(), units.First().Component.Behaviour))
            .Take(mostComponents)
            .Concat(parts.OfType<DynamicPart>().Where(gate => !gate.Numbers.IsEmpty).DistinctBy(gate => gate.Label).Take(mostComponents).Select(RowOf));

        // An Open-PSA model keeps no text for its values.
        string[] header = inputs.Count == 0 ? ["name", "units", "as used"] : ["name", "units", "as used", "as given"];
        var title =
            components.Length <= mostComponents ? "Components" : Refusal.Text($"The first {mostComponents} components");
        return new Document(
            model.Name,
            [
                new(
                    model.IsFaultTree ? "A valid fault tree" : "A valid system of blocks",
                    new(facts[0]!, facts.Skip(1).OfType<string[]>())),
                .. named,
                .. PlantText.Section(whole.Structure, mostComponents),
                .. Open(model, mostComponents),
                new(
                    model.TimeUnit is null ? title : $"{title}, with times and rates used in {model.TimeUnit}",
                    new(header, values.Select(row => row.Take(header.Length)))),
                .. model.Notes.Select(Section.Note),
            ]).ToString(OutputFormat.Table);
    }

    private static Section[] Open(Model model, int most) =>
        model.Openings?.Open() is [_, ..] open
            ?
            [
                new(
                    model.Worded($"Left open, for {Remedy.Set} to fix or {Remedy.Design} to decide"),
                    new(["name", "may be"], open.Take(most).Select(each => new[] { each.Name, each.Values })),
                    "Units are counted at their most, and blocks in the first option of each choice."),
            ]
            : [];

    private static string QuantityIn(string name, DynamicPart gate) =>
        name.StartsWith($"{gate.Label}.", StringComparison.Ordinal) ? name[(gate.Label.Length + 1)..] : name;

    private static string AsGiven(IEnumerable<Input> inputs) =>
        string.Join("; ", inputs.Select(input => $"{input.Quantity.Name} {input.Given}"));

    private static string Few(string[] items) =>
        items.Length <= 8
            ? string.Join(", ", items)
            : Refusal.Text($"{string.Join(", ", items[..6])}, … {items[^1]} ({items.Length} in all)");
}
