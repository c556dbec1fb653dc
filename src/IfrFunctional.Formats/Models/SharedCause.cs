using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

/// <summary>A component's <c>common-cause</c>, with where it was written.</summary>
internal sealed record SharedCause(FuzzyNumber Beta, FuzzyNumber? DetectedBeta, Place Place)
{
    public static readonly string[] Keys = ["beta", "beta-detected"];

    /// <summary>
    /// Null where there is none, or it has an error.
    /// A table has β in the column common-cause, and beta-detected beside it.
    /// </summary>
    public static SharedCause? Read(ComponentEntry entry, Reading reading)
    {
        var findings = reading.Findings;
        var detected = entry.Extra("beta-detected");
        if (entry.Extra("common-cause") is not { } beta)
        {
            return detected is null
                ? null
                : findings.Fail<SharedCause>(
                    detected.Place,
                    $"{entry.Name} has a beta-detected but no common-cause; give its beta too.");
        }

        var place = beta.Place;
        var fields = Fields.Of(
            beta is MapNode ? beta : new MapNode(place, [(new Word(place, "beta"), beta)]),
            "'common-cause'",
            Keys,
            findings)!;
        detected ??= fields["beta-detected"] ?? Inherited(entry, beta);

        FuzzyNumber? Share(Node? node, string name) =>
            reading.Number(node, Quantity.Probability(name), entry.Name.Text);
        var (share, detectedShare) = (Share(fields.Required("beta", "10%"), "beta"), Share(detected, "beta-detected"));
        return share is null ? null : new(share, detectedShare, place);
    }

    public IReadOnlyList<Block> Copies(Block one, int count) => one.CopiesWithCommonCause(count, Beta, DetectedBeta);

    // A table's β replaces the model's, and leaves the model's beta-detected as it is.
    public static Node? Inherited(ComponentEntry entry, Node beta) =>
        beta is MapNode
            ? null
            : entry
                .Extras.Where(extra => extra.Name == "common-cause")
                .Select(extra => extra.Value)
                .OfType<MapNode>()
                .SelectMany(map => map.Entries)
                .FirstOrDefault(each => Spelling.Same(each.Key.Text, "beta-detected"))
                .Value;
}
