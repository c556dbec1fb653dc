using IfrFunctional.Core;
using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Formats.Models.Plants;

/// <summary>A crew, with the names of the components or single units that it serves.</summary>
internal sealed record WrittenCrew(Word Name, int Count, Word[] Serves);

/// <summary>A model's crews. Each serves those of its units that are in the plant, so an option that is not chosen gives no work.</summary>
/// <param name="All">The crews.</param>
/// <param name="Apart">The served units that stand in no block.</param>
internal sealed record PlantCrews(WrittenCrew[] All, Block[] Apart)
{
    /// <summary>The section as it is in use.</summary>
    public IEnumerable<(string Name, Node? Crew)> Written =>
        from crew in All
        let count = new Word(default, Refusal.Text($"{crew.Count}"))
        let serves = new ListNode(default, crew.Serves)
        select (crew.Name.Text, (Node?)new MapNode(default, [(new(default, "count"), count), (new(default, "serves"), serves)]));

    /// <summary>Puts a part under the crews that it has in some systems. One with other units is a plant of its own.</summary>
    public Func<Block, Block> Within(IEnumerable<Block> systems)
    {
        var parts = Walk.PostOrder(systems.Select(system => system.Structure), part => part.Parts);
        var units = parts.OfType<Unit>().Distinct().ToHashSet();
        var (groups, crews) = (parts.OfType<StandbyGate>().Distinct().ToArray(), Among(units));
        return part => Folds.Units(part.Structure).All(units.Contains) ? Under(part, crews, groups) : Alone(part);
    }

    /// <summary>A part as a plant of its own.</summary>
    public Block Alone(Block part) => All.Length == 0 ? part : Under(part, Among(Folds.Units(part.Structure)), []);

    /// <summary>Refuses the name of a single unit that some blocks do not have.</summary>
    public void RequireUnitsIn(IEnumerable<Block> blocks)
    {
        var units = Walk.PostOrder(blocks.Concat(Apart).Select(block => block.Structure), part => part.Parts).OfType<Unit>();
        var known = units.SelectMany(unit => new[] { unit.Name, unit.Component.Name }).ToHashSet();
        if (All.SelectMany(crew => crew.Serves).FirstOrDefault(name => !known.Contains(name.Text)) is { } unknown)
        {
            throw Refusal.Bad(
                $"the model uses no unit {unknown}; give the number of one that it does, or name the component.",
                unknown.Place.ToString());
        }
    }

    private static T OrRefuse<T>(Validation<Problem, T> result, Word? crew) =>
        result.Match(
            value => value,
            problems => throw new IfrException(problems.Select(each => each with { Place = each.Place ?? crew?.Place.ToString() })));

    /// <summary>A crew matters to a part if it serves a unit of it, or of a group whose member waits for such a crew.</summary>
    private static Block Under(Block part, Crew[] crews, StandbyGate[] groups)
    {
        Structure[] all = [part.Structure, .. crews, .. groups];
        var linked = Connected.Groups(all, each => Folds.Units(each))[0];
        if (!linked.OfType<Crew>().Any())
            return part;

        var outside = linked.Skip(1).OfType<StandbyGate>().Except(Folds.Parts(part.Structure).OfType<StandbyGate>()).ToArray();
        var whole = outside.Length == 0 ? part.Structure : new Governed(part.Structure, outside);
        return new(OrRefuse(Crews.Under(whole, linked.OfType<Crew>()), crew: null));
    }

    private Crew[] Among(IEnumerable<Unit> inPlant)
    {
        var units = inPlant.Union(Apart.SelectMany(block => Folds.Units(block.Structure))).ToArray();
        var byName = units
            .OrderBy(unit => unit.Copy.Length)
            .ThenBy(unit => unit.Copy, StringComparer.Ordinal)
            .SelectMany(unit => new[] { unit.Name, unit.Component.Name }.Distinct().Select(name => (Name: name, Unit: unit)))
            .ToLookup(each => each.Name, each => each.Unit);

        return
        [
            .. from crew in All
               let served = crew.Serves.SelectMany(name => byName[name.Text]).ToArray()
               where served.Length > 0
               let built = OrRefuse(Crews.Of(crew.Name.Text, crew.Count, served), crew.Name)
               select built with { Tag = built.Tag with { Place = crew.Name.Place.ToString() } },
        ];
    }
}
