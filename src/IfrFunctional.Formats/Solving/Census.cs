namespace IfrFunctional.Formats.Solving;

/// <summary>A block's <see cref="Traits"/>.</summary>
internal sealed record Census(
    bool HasRepair,
    bool HasLifetime,
    bool AllHaveLifetimes,
    bool HasNegation,
    bool HasVarying,
    bool ChangesWithTime,
    bool HasLife)
{
    public static Census Of(Block block)
    {
        var traits = block.Traits;
        return new(
            traits.HasRepair,
            traits.HasLifetime,
            traits.AllHaveLifetimes,
            !traits.IsCoherent,
            !traits.HasSteadyState,
            traits.ChangesWithTime,
            traits.HasLife);
    }
}
