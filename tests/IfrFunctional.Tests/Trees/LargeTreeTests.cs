using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Trees;

public class LargeTreeTests
{
    [Fact]
    public void A_random_tree_with_not_and_xor_over_300_events_gets_a_tight_enclosure()
    {
        var tree = ModelFile.Read(Repository.PathOf("tests/IfrFunctional.Tests/Trees/not-300.json")).Tops[0].Block;
        var cut = tree.Unreliability().AlphaCut(0);

        // A separate search over the corners reached 0.4778 and 0.5285, to four digits.
        Assert.InRange(cut.Attained.Lower, cut.Lower, 0.47785);
        Assert.InRange(cut.Attained.Upper, 0.52845, cut.Upper);
        Assert.InRange(cut.Width / cut.Attained.Width, 1, 1.5);
    }
}
