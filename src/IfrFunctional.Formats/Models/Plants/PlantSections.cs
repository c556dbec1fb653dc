using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Models.Plants;

/// <summary>What a model says of its demand, capacities and crews.</summary>
internal sealed record PlantSections(PlantDemand Demand, PlantCrews Crews)
{
    /// <summary>True where a crew of what is analysed also works outside it, so that no design of that alone can be judged.</summary>
    private bool SharesCrews { get; init; }

    public static PlantSections Read(ModelSpec spec, ComponentSet components, Settings settings)
    {
        components.Demand.ReadDemand(spec, settings);
        return new(components.Demand, CrewReader.Read(spec, components, settings));
    }

    /// <summary>The model, whose parts are under the demand already, with its crews.</summary>
    /// <param name="model">The model.</param>
    /// <param name="systems">The whole and the outcomes, whether they are asked for or not.</param>
    public Model Applied(Model model, IReadOnlyList<Block> systems)
    {
        if (model.Openings?.Open() is null or [])
        {
            foreach (var top in model.Tops)
                top.Blocks.ToList().ForEach(block => Demand.RequireMet(block, top.Name));
        }

        var (crewed, sections) = (model, this);
        if (Crews.All.Length > 0)
        {
            Crews.RequireUnitsIn([.. systems, .. model.Parts.Values]);
            crewed = Surroundings.Rewritten(model, Crews.Within(systems));
            sections = this with
            {
                SharesCrews = model.Tops is not [{ Outcome: null } only] || !Crews.Alone(only.Block).Equals(crewed.Tops[0].Block),
            };
        }

        return crewed with { Plant = sections, Openings = crewed.Openings is { } open ? open with { Plant = sections } : null };
    }

    /// <summary>Each design under the demand and the crews. One that can never meet the demand is passed over.</summary>
    /// <param name="open">The designs.</param>
    /// <param name="rewrite">What has been done to the model's values since it was read.</param>
    public OpenBlock Over(OpenBlock open, Func<Block, Block> rewrite)
    {
        if (SharesCrews)
            throw Refusal.Bad($"a crew works both within this part and outside it; design a system that holds all that it serves.");

        var crews = Crews with { Apart = [.. Crews.Apart.Select(rewrite)] };
        var delivering = Demand.HasCapacities ? open.Delivering(design => Demand.RequireMet(Demand.Over(design)!)) : open;
        return crews.All.Length == 0 ? delivering : OpenBlock.Join(only => crews.Alone(only[0]), delivering);
    }
}
