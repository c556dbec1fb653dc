namespace IfrFunctional.Mutation;

/// <summary>The mutants of harmless.txt, which were read and found unable to change a result.</summary>
internal static class Harmless
{
    private static readonly HashSet<string> Known =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "harmless.txt"))
            .Where(line => line.Length > 0 && !line.StartsWith('#')),
    ];

    public static bool Lists(Mutant mutant) => Known.Contains(mutant.Description);
}
