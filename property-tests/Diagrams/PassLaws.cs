using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Building;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>The passes over a finished diagram, against its truth table.</summary>
internal static class PassLaws
{
    private static readonly Tolerance Near = new(1e-11, 1e-15);

    public static Law ConditionalsAreThoseOfTheTable { get; } = new Claim(
        "One pass up and one down give both chances of the system, given that each unit works and given that it has failed.", "P(f | xᵢ), P(f | ¬xᵢ)")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (diagram, function) = Draw(random, isMonotone: random.OneIn(2));
            var working = Several(Truth.Variables, _ => random.Pick(0, 1, random.NextDouble(), random.NextDouble(), random.NextDouble()));
            var (_, units) = Conditionals.Of(diagram, Array.ConvertAll(working, p => new Chances<double>(p, 1 - p)));
            foreach (var (unit, (ifWorks, ifFails, birnbaum)) in units.Index())
            {
                var (high, low) = (function.Given(unit, true), function.Given(unit, false));
                double[] found = [ifWorks.Works, ifWorks.Fails, ifFails.Works, ifFails.Fails];
                foreach (var (chance, table) in found.Zip([high, ~high, low, ~low]))
                    Near.Equal($"a conditional of unit {unit}", chance, table.Chance(working));
                Near.Equal("the difference", birnbaum, high.Chance(working) - low.Chance(working));
            }
        });

    public static Law ScheduleTakesNoSpareRow { get; } = new Claim(
        "A schedule has as many rows as there are nodes that are needed at one time, and a pass takes as many columns as fit in a megabyte.",
        "rows = 1 + max live nodes")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var module = RandomFormula.ModuleOf(RandomFormula.Tree(random, isMonotone: false).Circuit);
            var (nodes, schedule) = (module.Nodes, module.Schedule);
            bool IsRead(int node, int from) => nodes[from..].Any(reader => reader.High.Node == node || reader.Low.Node == node);
            var live = Enumerable.Range(1, nodes.Length - 1).Max(step => 1 + Enumerable.Range(1, step - 1).Count(node => IsRead(node, step)));
            Is("the rows", schedule.Rows, 1 + live);
            Is("the columns", schedule.ColumnsAtOnce(1 << 20, 4), (1 << 20) / (sizeof(double) * 2 * schedule.Rows) / 4);
            Is("the columns of many rows", (schedule with { Rows = 1 << 20 }).ColumnsAtOnce(100, 4), 4);
        });

    public static Law ManyBoxesGoThroughInTurns { get; } = new Claim(
        "More boxes than fit in the processor's cache go through a diagram in turns, and each gets the range of its own ends.", "R[i] = P(f; box i)")
    { Cost = 25 }
        .ForAllSeeds(random =>
        {
            const int Boxes = 1 << 15;
            var (diagram, function) = Draw(random, isMonotone: true);
            var worst = Several(Truth.Variables, _ => random.Between(0.1, 0.9));
            double Chance(int unit, int lane) => double.Lerp(worst[unit], 1, lane / (2.0 * Boxes));
            void Fill(int unit, Span<double> works, Span<double> fails)
            {
                for (var lane = 0; lane < works.Length; lane++)
                    (works[lane], fails[lane]) = (Chance(unit, lane), 1 - Chance(unit, lane));
            }

            var table = Ranges.Of(diagram, Boxes, Fill, SolveOptions.Default);
            double At(int box, End end) => function.Chance(Several(Truth.Variables, unit => Chance(unit, Ends.Lane(box, end))));
            foreach (var box in Several(8, _ => random.Next(Boxes)))
                Near.Equal($"the range of box {box}", table[box], At(box, End.Lower), At(box, End.Upper));
        });

    public static Law CutSetsAreThoseOfTheTable { get; } = new Claim(
        "The likeliest cut sets, and the chance that the rest of some cut set of a unit has failed, are those of the list of all minimal ones.",
        "P(∪ C∖{i} fails), i ∈ C minimal")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (diagram, function) = Draw(random, isMonotone: true);
            var working = Several(Truth.Variables, _ => random.Between(0.1, 0.99));
            var units = Enumerable.Range(0, Truth.Variables).ToArray();
            int[][] CutsOf(UInt128 table) =>
            [
                .. from state in Enumerable.Range(0, Truth.States)
                   let failed = Array.FindAll(units, unit => !Truth.Of(unit).At(state))
                   where !table.At(state) && failed.All(unit => table.At(state | (1 << unit)))
                   select failed,
            ];
            double Cost(int unit) => -Math.Log(1 - working[unit]);

            var count = random.Next(1, 12);
            var found = LikeliestCuts.Of(diagram, Cost, count, mostPaths: 1000, CancellationToken.None)!;
            var costs = CutsOf(function).Select(cut => cut.Sum(Cost)).Order().Take(count);
            Same("the costs", found.Select(cut => Math.Round(cut.Cost, 9)), costs.Select(cost => Math.Round(cost, 9)));

            var circuit = RandomFormula.Tangle(random, isMonotone: true).Circuit;
            var (module, cuts) = (RandomFormula.ModuleOf(circuit), CutsOf(Truth.Of(circuit)));
            CutSetUnions Unions(int mostNodes) => new(module, [Array.ConvertAll(working, p => new Chances<double>(p, 1 - p))], mostNodes);
            var unions = Unions(10_000);
            foreach (var unit in units[..module.Inputs.Length])
            {
                var union = Truth.Where(state =>
                    cuts.Any(cut => cut.Contains(unit) && cut.All(other => other == unit || !Truth.Of(other).At(state))));
                long steps = 10_000, few = random.Next(3 * module.Nodes.Length), none = module.Nodes.Length - 1;
                Near.Equal("the chance of the union", unions.Of(unit, ref steps)![0], union.Chance(working));
                Near.Holds("the steps that it takes", Cut.Between(module.Nodes.Length, 1000), 10_000 - steps);
                if (Unions(module.Nodes.Length + random.Next(6)).Of(unit, ref few) is [var hurried])
                    Near.Equal("that chance within tight limits", hurried, union.Chance(working));
                Is("that chance with no steps", unions.Of(unit, ref none), null);
            }
        });

    private static (Diagram, UInt128) Draw(Random random, bool isMonotone)
    {
        var (formula, meant) = random.OneIn(3) ? RandomFormula.Tree(random, isMonotone) : RandomFormula.Tangle(random, isMonotone);
        return (Tops.Build(formula, (_, unit) => unit, NodeBudget.Of(SolveOptions.Default), _ => null)[0]!.Value.Lower, meant[0]);
    }
}
