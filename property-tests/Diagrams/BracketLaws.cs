using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Engine.Diagrams.Building;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>The brackets around a function that is too large to build.</summary>
internal static class BracketLaws
{
    private static readonly Tolerance Near = new(1e-9, 1e-15);

    public static Law ConjunctionIsRoundedWhereLittleIsAtStake { get; } = new Claim(
        "A rounded conjunction is exact but for the pairs whose chance of being reached, times what they can lose, is below the tolerance.",
        "reach × loss < tolerance ⇒ 0 or the rarer")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var working = Several(Truth.Variables, _ => 1 - random.Between(0.01, 0.7));
            var table = new ChanceTable(Array.ConvertAll(working, chance => 1 - chance), new());
            var (x, y) = (RandomFormula.Tree(random, random.OneIn(2)).Meant[0], RandomFormula.Tree(random, random.OneIn(2)).Meant[0]);
            var (rounding, tolerance) = (random.Pick(Rounding.Down, Rounding.Up), random.Between(1e-6, 0.1));

            // Each pair of what is left of x and y, with the states that lead to it.
            (UInt128 X, UInt128 Y, UInt128 States)[] pairs = [(x, y, Truth.Always)];
            var (expected, isExact, steps) = (UInt128.Zero, true, 0L);
            IEnumerable<(UInt128 X, UInt128 Y, UInt128 States)> After(int level, UInt128 one, UInt128 other, UInt128 states)
            {
                var (rarer, commoner) = one.Chance(working) < other.Chance(working) ? (one, other) : (other, one);
                var loss = rounding == Rounding.Down ? rarer.Chance(working) : Math.Min(rarer.Chance(working), (~commoner).Chance(working));
                if (rarer == 0 || commoner == Truth.Always || one == other || one == ~other)
                    return Ends(states & one & other, isRounded: false);
                if (!one.DependsOn(level) && !other.DependsOn(level))
                    return [(one, other, states)];
                if (states.Chance(working) * loss < tolerance)
                    return Ends(rounding == Rounding.Down ? 0 : states & rarer, isRounded: true);
                steps++;
                return Several(2, i => (one.Given(level, i == 0), other.Given(level, i == 0), states & Truth.Of(level).NegatedIf(i == 1)));
            }

            (UInt128, UInt128, UInt128)[] Ends(UInt128 trueStates, bool isRounded)
            {
                (expected, isExact) = (expected | trueStates, isExact && !isRounded);
                return [];
            }

            for (var level = 0; level <= Truth.Variables; level++)
            {
                var alike = pairs.GroupBy(pair => (One: UInt128.Min(pair.X, pair.Y), Other: UInt128.Max(pair.X, pair.Y)), pair => pair.States);
                pairs = [.. alike.SelectMany(same => After(level, same.Key.One, same.Key.Other, same.Aggregate((all, next) => all | next)))];
            }

            var (first, second) = (x.In(table.Nodes), y.In(table.Nodes));
            var conjunction = new RoundedConjunction(table, mostSteps: 1000);
            Is("the result", conjunction.Of(first, second, rounding, tolerance), (expected.In(table.Nodes), isExact));
            Is("the steps", conjunction.Steps, steps);
            Is("the result with no tolerance", conjunction.Of(first, second, rounding, 0), ((x & y).In(table.Nodes), true));
            Near.Equal("the chance", table.ChanceOf(first), x.Chance(working));

            var brief = new RoundedConjunction(table, mostSteps: 2);
            brief.Of(first, second, rounding, 0);
            None.AtMost("the steps under a limit", brief.Steps, 3);
        });

    public static Law InfluenceIsNearTheImportance { get; } = new Claim(
        "In a tree a unit's influence is at least its Birnbaum importance, and under and and or it is at most the root of that.",
        "B ≤ influence ≤ √B")
        .ForAllSeeds(random =>
        {
            var hasVotes = random.OneIn(3);
            var drawn = RandomFormula.Tree(random, isMonotone: true, hasVotes);
            var working = Several(Truth.Variables, _ => random.Between(0.05, 0.95));
            var influences = Core.Engine.Diagrams.Bounding.Influences.Of(new(drawn.Circuit, Several(Truth.Variables, i => i)), [.. working.Select(p => 1 - p)]);
            for (var unit = 0; unit < Truth.Variables; unit++)
            {
                var birnbaum = (drawn.Meant[0].Given(unit, true) & ~drawn.Meant[0].Given(unit, false)).Chance(working);
                var most = hasVotes ? Truth.Variables : Math.Sqrt(birnbaum);
                Near.Holds("the influence", Cut.Between(birnbaum, most), influences[Recipe.OfVariable(unit).Gate]);
            }
        });

    public static Law BracketClosesWithItsBudget { get; } = new Claim(
        "A bracket holds its function with any budget, and knows its own chances. With a large budget it is the function itself.",
        "lower ≤ f ≤ upper; lower = upper in the end")
    { Cost = 4 }
        .ForAllSeeds(random =>
        {
            var circuit = RandomFormula.CircuitOf(RandomFormula.Dense(random, Truth.Variables));
            var (function, working) = (Truth.Of(circuit), Several(Truth.Variables, _ => 1 - random.Between(0.001, 0.2)));
            foreach (var nodes in new[] { random.Next(0, 300), random.Next(300, 3000), 1_000_000 })
            {
                var found = Refinement.Of(circuit, [.. working.Select(p => 1 - p)], new(nodes, SolveOptions.Default));
                var (lower, upper) = found.Best.Map(side => Truth.Of(side.Nodes, side.Root, level => Truth.Of(found.Order[level])));
                Demand((lower & ~function) == 0 && (function & ~upper) == 0, $"the bracket does not hold the function");
                Near.Equal("the chance that the lower side fails", found.Best.Lower.Failing, (~lower).Chance(working));
                Near.Equal("the chance that the upper side fails", found.Best.Upper.Failing, (~upper).Chance(working));
                Demand(nodes < 1_000_000 || found.Best.IsExact, $"it does not close");
            }

            Demand(!Refinement.Of(circuit, [.. working.Select(p => 1 - p)], new(20, SolveOptions.Default)).Best.IsExact, $"it passes its budget");
        });
}
