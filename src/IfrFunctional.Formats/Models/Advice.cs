using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// What to say of a key that is no slip but means something of its own, so that the nearest known key would mislead.
/// </summary>
internal static class Advice
{
    public static string? OnGate(string key) =>
        Spelling.Fold(key) switch
        {
            "pand" or "priorityand" or "por" or "priorityor" or "seq" or "sand" =>
                "a gate that depends on the order of failures is not offered, and no other gate gives its probability.",
            "nand" => "write it as {not: {and: [a, b]}}.",
            "nor" => "write it as {not: {or: [a, b]}}.",
            "xnor" or "iff" => "write it as {not: {xor: [a, b]}}.",
            "inhibit" => "write it as {and: [event, condition]}.",
            "atmost" => "at most k is {not: {at-least: {k: 3, of: [..]}}} with k one higher.",
            _ => null,
        };

    /// <summary>For a parameter that stands under a kind that does not have it, or under none.</summary>
    public static string? OnParameter(string key, ComponentKind? under)
    {
        var owners = Kinds
            .All.Where(kind => kind != under && !kind.IsOneNumber && kind.Find(key) is not null)
            .Select(kind => $"'{kind.Name}'");
        if (owners.ToArray() is not [_, ..] names)
            return null;
        return under is null
            ? $"put it under {Spelling.OneOf(names)}."
            : $"it belongs to {Spelling.OneOf(names)}; change the kind, or use {Spelling.OneOf(under.Keys)}.";
    }
}
