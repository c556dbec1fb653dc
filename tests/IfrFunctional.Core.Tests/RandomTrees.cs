namespace IfrFunctional.Core.Tests;

internal static class RandomTrees
{
    /// <summary>A tree over the events, and whether its top occurs in a state whose bits are the events.</summary>
    public static (Block Tree, Func<int, bool> Occurs) Over(Random random, Block[] events, bool withNot)
    {
        List<(Block Tree, Func<int, bool> Occurs)> pool =
        [
            .. events.Select((block, i) => (block, (Func<int, bool>)(state => (state >> i & 1) == 1))),
        ];
        for (var gate = 0; gate < 9; gate++)
        {
            var picked = pool.SkipLast(1).OrderBy(_ => random.Next()).Take(2).Append(pool[^1])
                .Select(part => withNot && random.Next(3) == 0
                    ? (Tree: FaultTree.Not(part.Tree), Occurs: state => !part.Occurs(state))
                    : part).ToArray();
            var k = random.Next(withNot ? 0 : 1, 4);
            pool.Add(k == 0
                ? (FaultTree.Xor(picked.Select(part => part.Tree)), state => picked.Count(part => part.Occurs(state)) % 2 == 1)
                : (FaultTree.AtLeast(k, picked.Select(part => part.Tree)), state => picked.Count(part => part.Occurs(state)) >= k));
        }

        return pool[^1];
    }
}
