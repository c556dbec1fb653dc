namespace IfrFunctional;

public sealed partial class Block
{
    /// <summary>The facts that decide which measures this block has, found without solving it.</summary>
    public Traits Traits => field ??= Traits.Of(Structure);
}
