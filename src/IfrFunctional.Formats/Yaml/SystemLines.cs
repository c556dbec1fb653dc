using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Gives a model that has no document one, by writing its system or its event trees and reading that.</summary>
internal static class SystemLines
{
    public static Model Reread(Model model)
    {
        if (model.Openings?.Open() is [_, ..])
        {
            throw Refusal.Bad(
                $"a model that leaves something open is written only as a whole, with no choice made and no spread; write it before those.");
        }

        var hasOutcomes = model.Tops.Any(top => top.Outcome is not null);
        if (hasOutcomes && !model.Tops.Select(top => top.Outcome).SequenceEqual(EventTree.Outcomes(model.Trees)))
        {
            throw Refusal.Bad(
                $"event trees are written only as a whole, as they were built or read from a model file, and Open-PSA's sequences not at all; write the model before any change, or choose a part with WithTops.");
        }

        var points = model.Trees.SelectMany(tree => Points(tree.Start.Branching));
        var evidence = Observations.Of(model);
        Structure[] roots = hasOutcomes
            ? [.. points.Select(point => point.Barrier).Concat(model.Trees.Select(InitiatorOf)).OfType<Structure>().Distinct()]
            : [Observed.Bare(model.OnlyTop("written").Block.Structure), .. evidence.Select(seen => HasName(seen.Event) ? seen.Event : new Named(seen.Name, seen.Event))];
        var blocks = roots.Select(root => new Block(root)).DefaultIfEmpty(Block.Constant(works: true));
        var whole = Block.Series(blocks.Select(block => block.Named("root"))).Structure;
        var components = new ComponentLines(whole);
        var structure = new StructureLines(whole, components, model.IsFaultTree);
        var trees = model.Trees.Select(tree => (tree.Name, Tree(tree, structure, components.Numbers)));
        string[] analysed = hasOutcomes
            ? [.. Scalar.Section("event-trees", [.. trees])]
            : [$"{structure.KeyOfWhole}: {structure.TextOf(roots[0])}"];
        string[] unit = model.TimeUnit is null ? [] : [$"time-unit: {Scalar.Of(model.TimeUnit)}"];
        string Given(string key, bool hasOccurred) =>
            $"{key}: {Scalar.List(evidence.Index().Where(seen => seen.Item.HasOccurred == hasOccurred).Select(seen => structure.TextOf(roots[1 + seen.Index])))}";
        string[] lines = [.. unit, .. components.Sections(), .. structure.Definitions(), .. analysed, Given(Observations.Given, true), Given(Observations.GivenNot, false)];
        return ReadBack(string.Join('\n', lines), components.Kinds);
    }

    private static bool HasName(Structure part) => (part is Governed ruled ? ruled.Whole : part) is Unit or Named;

    // A file names what starts a bow-tie.
    private static Structure? InitiatorOf(EventTree tree) =>
        tree.Initiator?.Structure is { } initiator ? (HasName(initiator) ? initiator : new Named(tree.Name, initiator)) : null;

    // Each point stands before those that follow it.
    private static List<Branching> Points(Branching start)
    {
        List<Branching> points = [start];
        for (var i = 0; i < points.Count; i++)
            points.AddRange(points[i].Next);
        return points;
    }

    private static string Tree(EventTree tree, StructureLines structure, NumberLines numbers)
    {
        var initiator = InitiatorOf(tree);
        numbers.Declare(initiator is null ? [tree.Frequency.Number] : []);
        var texts = new Dictionary<Branching, string>();
        foreach (var point in Enumerable.Reverse(Points(tree.Start.Branching)))
        {
            texts[point] = point is { Barrier: { } barrier, Next: [var works, var fails] }
                ? Scalar.Mapping(("ask", structure.TextOf(barrier)), ("works", texts[works]), ("fails", texts[fails]))
                : Scalar.Of(point.Outcome!);
        }

        return Scalar.Mapping(
            ("frequency", initiator is not null ? structure.TextOf(initiator) : numbers.Text(tree.Frequency.Number, tree.Name)),
            ("tree", texts[tree.Start.Branching]));
    }

    private static Model ReadBack(string text, IEnumerable<(string Name, Behaviour Behaviour)> components)
    {
        Model read;
        try
        {
            read = ModelFile.Parse(text);
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            throw Refusal.Bad(
                $"the system cannot be written as a model file, which would be refused: {refusal.Problems[0].Message}");
        }

        // A distribution of the user's own may go by the name of a built-in one.
        foreach (var (name, behaviour) in components)
        {
            if (
                behaviour is Lifetime life
                && read.Parts.GetValueOrDefault(name)?.Structure is Unit { Component.Behaviour: Lifetime back }
                && !back.Distribution.Equals(life.Distribution))
            {
                throw ComponentLines.Unwritable(name, $"the distribution '{life.Distribution.Name}' of your own");
            }
        }

        return read;
    }
}
