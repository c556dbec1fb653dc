namespace IfrFunctional.Formats.Solving;

/// <summary>The decision diagrams of a model's tops.</summary>
internal static class TopDiagrams
{
    /// <summary>
    /// Builds them in one go, so that a gate that several tops share is built once. An outcome builds its own.
    /// </summary>
    public static void BuildTogether(IEnumerable<Top> tops, SolveOptions options)
    {
        Block[] blocks =
        [
            .. tops.Where(top => top is { Outcome: null, Block.HasEvidence: false })
                .Select(top => top.Block)
                .Distinct<Block>(ReferenceEqualityComparer.Instance),
        ];
        if (blocks.Length > 1)
            Block.CompileAll(blocks, options);
    }

    /// <summary>
    /// What to say of a result that is an enclosure because its diagram is too large; null for any other.
    /// </summary>
    public static string? NoteOnBounds(Model model, Result result, SolveOptions? options)
    {
        var isChance =
            result.Measure
            is Measure.Reliability
                or Measure.Unreliability
                or Measure.Availability
                or Measure.Unavailability;
        if (result.IsExact || !isChance)
            return null;

        var top = model.Tops.FirstOrDefault(top => top.Name == result.Top && top.Outcome is null);
        return top is null || top.Block.HasEvidence || top.Block.FitsInMemory(options)
            ? null
            : "The decision diagram does not fit in the memory, so the cuts are not exact but contain the true ones, and a nominal "
                + $"value is only the middle of its bounds; a higher {Remedy.MemoryMegabytes} narrows them.";
    }
}
