namespace IfrFunctional.Core.Tests;

public class FussellVeselyTests
{
    private static readonly Block A = FaultTree.Event("a", 0.01), B = FaultTree.Event("b", 0.3), C = FaultTree.Event("c", 0.0001);

    [Fact]
    public void A_unit_counts_only_through_its_own_minimal_cut_sets()
    {
        var found = FaultTree.Or(A, FaultTree.And(B, C)).Importance().Single(unit => unit.Unit == "b");
        Assert.Equal(0.00299112, found.FussellVesely!.Value, 5e-9);
        Assert.Equal(0.3021, found.Diagnostic, 5e-5);
    }

    [Fact]
    public void A_unit_that_has_certainly_failed_is_still_a_member_of_its_cut_sets()
    {
        // The sets are {a, b} and {a, down}; the top is then a.
        var tree = FaultTree.Or(FaultTree.And(A, B), FaultTree.And(A, FaultTree.Event("down", 1)), FaultTree.Event("never", 0));
        var found = tree.Importance().ToDictionary(unit => unit.Unit, unit => Math.Round(unit.FussellVesely!.Value, 14));
        Assert.Equal((1, 0.3, 1, 0), (found["a"], found["b"], found["down"], found["never"]));
    }

    [Fact]
    public void It_is_left_out_without_coherence_and_past_its_budget()
    {
        Assert.All(FaultTree.Xor(A, B).Importance(), unit => Assert.Null(unit.FussellVesely));

        // Any 21 of 40 units are a minimal cut set, so the measure is the chance that a unit is among the failed.
        var vote = Block.AtLeast(20, B.Copies(40)).Importance(options: new() { SearchEffort = 0.005 });
        Assert.Equal(vote[0].Diagnostic, vote[0].FussellVesely!.Value, 1e-12);
        Assert.Null(vote[^1].FussellVesely);
    }
}
