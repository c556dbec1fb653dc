using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Numbers;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// The keys of a model file, but for those of <see cref="Kinds"/> and <see cref="Mappings"/>.
/// A test holds the JSON Schema to them.
/// </summary>
internal static class Keys
{
    public static readonly string[] Model =
    [
        "format",
        "name",
        "description",
        "time-unit",
        "times",
        "parameters",
        "components",
        "blocks",
        "system",
        "gates",
        "fault-tree",
        "phases",
        "dependencies",
        "restrictions",
        "demand",
        "crews",
        "event-trees",
        "given",
        "given-not",
        "$schema",
    ];

    /// <summary>What a component may have beside its kind. Each is a column of a table too.</summary>
    public static readonly string[] Extras = ["count", "cost", "test-cost", "common-cause", "beta-detected", "dormancy", "capacity"];
    public static readonly string[] Component = [.. Kinds.Names, .. Extras, "description"];
    public static readonly string[] Blocks =
    [
        "series",
        "parallel",
        "at-least",
        "fails-with",
        "network",
        "standby",
        "consecutive",
        "choose",
    ];
    public static readonly string[] Gates =
    [
        "and",
        "or",
        "at-least",
        "not",
        "xor",
        "priority-and",
        "priority-or",
        "strict-priority-and",
        "strict-priority-or",
        "noisy-or",
        "conditional",
        "standby",
        "consecutive",
        "choose",
    ];
    public static readonly string[] CountRange = ["from", "to"];
    public static readonly string[] Voting = ["k", "of"];
    public static readonly string[] Network = ["source", "sink", "links"];
    public static readonly string[] Link = ["between", "from", "to", "via"];
    public static readonly string[] Summary = ["size", "mean", "sd"];
    public static readonly string[] Expert = ["opinion", "weight", "name"];
    public static readonly string[] Heights = ["mu", "nu", "delta"];
}
