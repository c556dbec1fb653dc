using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Plants;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Specs;

/// <summary>Binds a table and settings to a <see cref="ModelSpec"/>. Each step takes what those before it gave.</summary>
internal static class ModelBinder
{
    /// <summary>The model in its own unit of time or that of the options. Without either, none is guessed.</summary>
    public static Model Bind(ModelSpec spec, Binding binding)
    {
        var declared = DeclaredUnit(spec.TimeUnit, binding.Options.TimeUnit);
        var clock = new Clock(declared);
        var bound = declared is null
            ? Clock.WithoutTimeUnit(found => BindIn(found, spec, binding), out clock)
            : BindIn(clock, spec, binding);
        var model = bound with
        {
            TimeUnit = declared ?? clock.ResultUnit,
            Source = bound.Source! with { UnitsSeen = clock.Seen with { HasTimeUnit = declared is not null } },
        };
        Plausibility.Require(model, timesAreFinal: false);
        return model;
    }

    private static string? DeclaredUnit(Word? own, string? option)
    {
        var told = string.IsNullOrWhiteSpace(option) ? null : option.Trim();
        if (own is null)
            return told;
        return told is null || new Clock(told).IsSameAs(new(own.Text))
            ? own.Text
            : throw Refusal.Bad(
                $"the model's time-unit is {own}, but {Remedy.TimeUnit} says '{Spelling.Short(told)}'; leave the option out, since it converts nothing.",
                own.Place.ToString());
    }

    private static Model BindIn(Clock clock, ModelSpec spec, Binding binding)
    {
        var reading = new Reading(spec.Findings.Copy(), clock);
        var times = OwnTimes.Read(spec.Times, reading);
        var layers = new Layers(spec, binding, reading);
        var components = Values(spec, layers, reading, binding.Options.MayBeOpen);
        spec = GateSettings.Applied(spec, layers.Settings);
        Finding[] evidence = [.. Observations.In(spec.Root, reading.Findings), .. Finding.In(binding.Options)];
        var plant = PlantSections.Read(spec, components, layers.Settings);
        var structure = BoundStructure.Of(spec, binding.Tops, evidence.Select(finding => finding.Name), components, layers);
        components.Demand.Check();
        LooseEnds.Report(spec, layers, structure, reading);
        reading.Findings.ThrowIfAny();

        var open = structure.Openings.OpenBlocks();
        if (open.Count > 0 && !binding.Options.MayBeOpen)
            structure.Openings.RequireFixed();
        var units = components.All.Select(component => (Name: component.Entry.Name.Text, Block: component.One));
        var parts = units.Concat(structure.Named).Where(part => part.Block is not null && !open.Contains(part.Name));

        var model = new Model(spec.Name, structure.Tops)
        {
            Times = times,
            IsFaultTree = spec.IsFaultTree,
            Parts = parts.DistinctBy(part => part.Name).ToDictionary(part => part.Name, part => part.Block!),
            Sums = structure.Outcomes,
            Paths = structure.Paths,
            Inputs = reading.Inputs,
            Description = spec.Description,
            Labels = PartLabels.Joined(spec.Labels, binding.Data),
            Openings = binding.Options.MayBeOpen ? structure.Openings : null,
            Source = new(spec.Root, structure.Openings.Components, structure.Choices.All, structure.All, clock)
            {
                HasCountsAsWritten = structure.HasCountsAsWritten,
            },
            Notes = [.. reading.Notes],
            Warnings = [.. spec.Root.Warnings, .. binding.Data?.Warnings ?? [], .. reading.Findings.Warnings],
        };
        model = plant.Applied(model, structure.Systems);
        return Observations.Applied(Surroundings.Applied(model, structure.Systems, structure.Openings.Rules, spec.Root.Place.File), evidence);
    }

    // The parameters come first, since the formulas of the components name them.
    private static ComponentSet Values(ModelSpec spec, Layers layers, Reading reading, bool isForDesign)
    {
        reading.Parameters.Read(spec.Parameters.Values.Select(own => (own.Name, layers.Parameter(own.Name, own.Value))));
        var components = new ComponentSet(reading)
        {
            IsUnreadable = spec.IsUnreadable,
            IsForDesign = isForDesign,
            Elsewhere = layers.OnlyInTable,
        };
        foreach (var own in spec.Components.Values)
            components.Add(layers.Component(own));
        return components;
    }
}
