using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Dynamic;

/// <summary>Gates and rules that depend on order, against values that were worked out by hand.</summary>
public class OrderTests
{
    private const string Units = "a: {exponential: {rate: 1}}, b: {exponential: {rate: 2}}, c: {exponential: {rate: 3}}, s: {exponential: {rate: 4}}";

    [Theory]
    // The stays in each state, weighted by the chance of reaching it.
    [InlineData("{or: [{standby: {of: [a, s]}}, {standby: {of: [b, s]}}]}", "", (1 / 3.0) + (1 / 3.0 / 6) + (2 / 3.0 / 5))]
    [InlineData("{standby: {of: [a, {or: [b, c]}]}}", "", 1 + (1 / 5.0))]
    [InlineData("{standby: {of: [a, {and: [b, c]}]}}", "", 1 + (1 / 2.0) + (1 / 3.0) - (1 / 5.0))]
    [InlineData("{standby: {of: [a, {or: [b, c]}], dormancy: 0.2, switch: 0.9}}", "", 1 + (0.5 * 0.9 / 5))]
    [InlineData("{and: [a, b]}", "dependencies: [{trigger: c, fails: [a, b]}]", (1 / 4.0) + (1 / 5.0) - (1 / 6.0))]
    [InlineData("{standby: {of: [a, b]}}", "dependencies: [{trigger: c, fails: b}]", (1 / 4.0) + (1 / 4.0 / 5) + (3 / 4.0))]
    [InlineData("{and: [a, b]}", "dependencies: [{trigger: a, fails: b}, {trigger: b, fails: a}]", 1 / 3.0)]
    [InlineData("{and: [a, b, c]}", "restrictions: [{sequence: [a, b, c]}]", 1 + (1 / 2.0) + (1 / 3.0))]
    [InlineData("{or: [a, c]}", "restrictions: [{exclusion: [a, b]}]", (1 / 6.0) + (2 / 6.0 / 3))]
    [InlineData("{or: [{priority-or: [a, b]}, c]}", "", (1 / 6.0) + (2 / 6.0 / 3))]
    [InlineData("{priority-and: [a, b]}", "", double.PositiveInfinity)]
    public void A_tree_has_its_mean_life(string tree, string rules, double expected)
    {
        var model = ModelFile.Parse($"components: {{{Units}}}\nfault-tree: {tree}\n{rules}");
        var again = ModelFile.Parse(new Model("again", model.Tops[0].Block).ToYaml());
        Assert.Equal(expected, model.Tops[0].Block.Mttf().Nominal(), 1e-9);
        Assert.Equal(expected, again.Tops[0].Block.Mttf().Nominal(), 1e-9);
    }

    [Fact]
    public void A_module_may_start_in_many_states()
    {
        static Block Life(string name, double rate) => Block.Component(name, Failure.Exponential(rate));
        static Block MayBeDead(string name, double rate) => FaultTree.Or(Block.Component($"{name} at once", 0.5), Life(name, rate));
        var tree = FaultTree.Or(FaultTree.PriorityAnd(MayBeDead("a", 1), MayBeDead("b", 2)), Life("c", 3));

        var (firstDead, secondDead, neither) = (1 / 5.0, 1 / 3.0, (1 / 6.0) + (1 / 6.0 / 5) + (2 / 6.0 / 3));
        Assert.Equal((firstDead + secondDead + neither) / 4, tree.Mttf().Nominal(), 1e-9);
    }

    [Fact]
    public void The_units_of_a_module_are_ranked_by_what_would_be_if_they_never_failed()
    {
        var model = ModelFile.Parse($"components: {{{Units}}}\nfault-tree: {{or: [{{priority-or: [a, b]}}, c]}}");
        var members = model.Tops[0].Block.Rank(Query.Unreliability(0.5)).Members().ToDictionary(unit => unit.Unit, unit => unit.IfPerfect);
        Assert.Equal(1 - Math.Exp(-1.5), members["a"], 1e-9);
        Assert.Equal(1 - Math.Exp(-2), members["b"], 1e-9);
    }

    [Fact]
    public void A_unit_within_a_module_has_a_band_in_the_ranking_and_in_the_report()
    {
        var model = $"components: {{{Units}}}\nfault-tree: {{or: [{{priority-or: [a, b]}}, c]}}";
        var run = Run.Ifr("importance - --time 0.5 --spread 0.1 --format json", model);
        var members = run.Json.GetProperty("results")[0].GetProperty("members").EnumerateArray();
        var range = members.Single(unit => unit.GetProperty("name").GetString() == "b").GetProperty("ifPerfectRange");
        Assert.Equal(1 - Math.Exp(-1.8), range.GetProperty("lower").GetDouble(), 1e-9);
        Assert.Equal(1 - Math.Exp(-2.2), range.GetProperty("upper").GetDouble(), 1e-9);
        Assert.Contains("[0.834, 0.89]", Run.Ifr("report - --time 0.5 --spread 0.1 -o -", model).Success, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("weibull: {shape: 2, scale: 2}", "unreliability", 0.22119921692859512)]
    [InlineData("repairable: {rate: 1, repair-time: 0.5}", "unavailability", 0.3167376438773787)]
    [InlineData("tested: {rate: 1, interval: 0.75}", "unavailability", 0.22119921692859512)]
    public void Any_unit_may_stand_beside_a_shared_spare(string life, string measure, double isDown)
    {
        // From SciPy's exponential of the chain of a, b and s: the chances that b's group has failed, and that both have.
        const double Second = 0.8017218578051278, Both = 0.5109766156215972;
        var tree = "{and: [{or: [{standby: {of: [a, s]}}, x]}, {standby: {of: [b, s]}}]}";
        var run = Run.Ifr($"analyze - --time 1 --measure {measure} --format json", $"components: {{{Units}, x: {{{life}}}}}\nfault-tree: {tree}");
        Assert.Equal((isDown * Second) + ((1 - isDown) * Both), run.Result().GetProperty("nominal").GetDouble(), 1e-10);
    }

    [Fact]
    public void A_life_without_inputs_may_stand_in_series_in_a_search()
    {
        // R = e^−t²·e^−λt, and the window's chance falls with λ.
        var system = Block.Series(
            Block.Component("worn", Failure.FromReliability(t => (-t.Pow(2)).Exp())),
            Block.Component("plain", Failure.Exponential(FuzzyNumber.Interval(1, 2))));
        Assert.Equal(Math.Exp(-2) - Math.Exp(-6), system.Ask(Query.Between(1, 2)).AlphaCut(0).Upper, 1e-8);
    }

    [Fact]
    public void A_component_has_its_own_dormancy()
    {
        var model = ModelFile.Parse(
            "components: {a: {exponential: {rate: 1}}, s: {exponential: {rate: 4}, dormancy: 0.25}}\nsystem: {standby: {of: [a, s], dormancy: 1}}");
        Assert.Equal(1 + (0.5 / 4), model.Tops[0].Block.Mttf().Nominal(), 1e-12);
    }

    [Fact]
    public void A_part_is_analysed_among_its_rivals_and_a_variant_alone()
    {
        var model = ModelFile.Parse(
            $"components: {{{Units}}}\ngates: {{left: {{standby: {{of: [a, s]}}}}, right: {{standby: {{of: [b, s]}}}}, variant: {{standby: {{of: [c, s]}}}}}}\nfault-tree: {{and: [left, right]}}");
        Assert.Equal(1 + (1 / 3.0 / 4), model.Parts["left"].Mttf().Nominal(), 1e-12);
        Assert.Equal((1 / 3.0) + (1 / 4.0), model.Parts["variant"].Mttf().Nominal(), 1e-12);
    }

    [Fact]
    public void Copies_of_a_group_are_other_units_with_the_same_numbers()
    {
        var rate = FuzzyNumber.Interval(1, 2);
        var group = Block.Standby(1, Block.Component("pump", Failure.Exponential(rate)).Copies(2));
        var cut = Block.Series(group.Copies(2)).Reliability(1).AlphaCut(0);
        Assert.Equal(Math.Pow(3 * Math.Exp(-2), 2), cut.Lower, 1e-12);
        Assert.Equal(Math.Pow(2 * Math.Exp(-1), 2), cut.Upper, 1e-12);
    }

    [Fact]
    public void Where_an_order_at_one_instant_matters_the_band_covers_each()
    {
        Block Never(string name) => Block.Component(name, Failure.Exponential(0));
        var (first, second) = (Never("first"), Never("second"));
        var tree = FaultTree.PriorityAnd(first, second).WithDependency(Block.Component("shock", Failure.Exponential(1)), [first, second]);
        var cut = tree.Unreliability(1).AlphaCut(0);
        Assert.Equal(0, cut.Lower, 1e-12);
        Assert.Equal(1 - Math.Exp(-1), cut.Upper, 1e-7);
    }

    [Theory]
    [InlineData("{and: [{standby: {of: [a, s], dormancy: 0.1}}, {standby: {of: [b, s]}}]}", "", "stdin:2", "give 's' one dormancy of its own")]
    [InlineData("{and: [{not: {standby: {of: [a, s]}}}, {standby: {of: [b, s]}}]}", "", "stdin:2", "across the gate 'not'")]
    [InlineData("a", "dependencies: [{trigger: {not: b}, fails: a, name: odd}]", "stdin:3", "'odd' has a not or an xor")]
    [InlineData("a", "dependencies: [{trigger: b, fails: a, probability: 2}]", "stdin:3", "the probability is 2")]
    [InlineData("a", "dependencies: [{trigger: b, fails: a, probability: 0.5}, {trigger: b, fails: a, probability: 0.5}]", "stdin:3", "is given twice")]
    [InlineData("a", "restrictions: [{sequence: [a, d]}]", "stdin:3", "unknown name 'd'")]
    public void What_is_ill_formed_is_refused_at_its_line(string tree, string rules, string place, string cause) =>
        Run.Ifr("check -", $"components: {{{Units}}}\nfault-tree: {tree}\n{rules}").IsRefused(place, cause);
}
