using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;

namespace IfrFunctional.Formats.Specs;

/// <summary>
/// A model file or a Galileo file, sorted into its sections. No number has been read, since a table or a setting may
/// replace it.
/// </summary>
internal sealed record ModelSpec : Spec
{
    /// <summary>The keys under which the whole may stand.</summary>
    public static readonly string[] Wholes = ["system", "fault-tree", "phases"];

    public required MapNode Root { get; init; }

    /// <summary>Its own name, or else the file's.</summary>
    public required string Name { get; init; }

    public string? Description { get; init; }

    public Word? TimeUnit { get; init; }

    public Node? Times { get; init; }

    public required IReadOnlyDictionary<string, (Word Name, Node Value)> Parameters { get; init; }

    public required IReadOnlyDictionary<string, ComponentEntry> Components { get; init; }

    /// <summary>For a parts list, the rows that give its components their own values.</summary>
    public ComponentTable? OwnTable { get; init; }

    /// <summary>The descriptions of its components.</summary>
    public required IReadOnlyList<(string Name, string? Label)> Labels { get; init; }

    public bool IsFaultTree { get; init; }

    /// <summary>The named blocks or gates.</summary>
    public required IReadOnlyDictionary<string, (Word Name, Node Value)> Definitions { get; init; }

    /// <summary>The system or the fault tree, if it has one.</summary>
    public Node? Whole { get; init; }

    /// <summary>True where the whole is a list of phases.</summary>
    public bool IsPhased { get; init; }

    public Node? Dependencies { get; init; }

    public Node? Restrictions { get; init; }

    public Node? Demand { get; init; }

    public required IReadOnlyDictionary<string, (Word Name, Node Value)> Crews { get; init; }

    public required IReadOnlyDictionary<string, (Word Name, Node Value)> EventTrees { get; init; }

    /// <summary>True when it has nothing to analyse unless a part is chosen.</summary>
    public bool LacksTop { get; init; }

    /// <summary>True when a section could not be read, so that no name can be called unknown.</summary>
    public bool IsUnreadable { get; init; }

    /// <summary>What is wrong whatever is bound. Each binding adds to a copy, so that all is told at once.</summary>
    public required Findings Findings { get; init; }

    public override Model Bind(Binding binding) => ModelBinder.Bind(this, binding);
}
