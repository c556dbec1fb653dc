using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats;

internal static class Rebuilding
{
    /// <summary>The same kind of block or gate over other parts.</summary>
    public static Block Over(Structure part, IReadOnlyList<Block> inner) =>
        part switch
        {
            Named named => inner[0].Named(named.Name),
            AtLeast { IsVote: false } series when series.K == inner.Count => Block.Series(inner),
            AtLeast { IsVote: false, K: 1 } => Block.Parallel(inner),
            AtLeast voting => Block.AtLeast(voting.K, inner),
            Not => FaultTree.Not(inner[0]),
            Xor => FaultTree.Xor(inner),
            Network network => Block.Network(
                network.Source,
                network.Sink,
                network.Links.Select((link, i) => (link, inner[i]))),
            ChanceGate or Observed => new(part.Over([.. inner.Select(block => block.Structure)])),
            _ => new(part),
        };
}
