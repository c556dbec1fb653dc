using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>The bound of branch and bound.</summary>
internal static class Optimism
{
    private static readonly Structure Perfect = Blocks.Constant(works: true);

    /// <summary>
    /// A structure that works whenever any design of an open one does: what is still open in it never fails.
    /// </summary>
    public static Structure Of(OpenStructure whole) => With(whole, _ => null);

    /// <summary>The same, with structures in place of some open parts.</summary>
    public static Structure With(OpenStructure whole, Func<OpenStructure, Structure?> standIn)
    {
        bool IsEntered(OpenStructure part) =>
            part is Assembly { IsOpen: true, Joint: { IsMonotone: true } or { Kind: JointKind.Demand } } && standIn(part) is null;

        var best = new Dictionary<OpenStructure, ImmutableArray<Structure>>(ReferenceEqualityComparer.Instance);
        foreach (var part in Walk.PostOrder([whole], part => IsEntered(part) ? part.Parts : []))
        {
            best[part] = part switch
            {
                { IsOpen: false } => part.Built.IfFail([Perfect]),
                Assembly assembly when IsEntered(part) =>
                [
                    Joined(assembly, [.. part.Parts.SelectMany(inner => best[inner])]),
                ],
                _ => [standIn(part) ?? Perfect],
            };
        }

        return best[whole][0];
    }

    private static Structure Joined(Assembly assembly, ImmutableArray<Structure> parts)
    {
        // A vote among an open number of units is not the vote with one perfect unit in their place.
        var hasOpenSize = assembly.Parts.Any(part => part is Stock { IsOpen: true });
        return hasOpenSize && assembly.Joint.Kind == JointKind.Monotone
            ? Perfect
            : assembly.Joint.Join(parts).IfFail(Perfect);
    }
}
