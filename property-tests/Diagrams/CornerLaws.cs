using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.AtCorners;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>The parts of the search for the corner at which a system with NOT and XOR is at its best.</summary>
internal static class CornerLaws
{
    private static readonly Tolerance Near = new(1e-11, 1e-14);

    public static Law FactoredDiagramAsksIndependentParts { get; } = new Claim(
        "A factored diagram has its circuit's function, and no condition shares an input with its branches. Without votes, a tree takes n − 1 nodes.",
        "inputs(condition) ∩ inputs(branches) = ∅")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var circuit = RandomFormula.Tangle(random, isMonotone: false).Circuit;
            var spread = random.Pick(1, 20);
            var variables = Several(circuit.Sources.Length, input => input);
            var factored = Factoring.Of(circuit, variables)!;
            Is("the function", TruthOf(factored), Truth.Of(circuit));
            Is("its negation", TruthOf(factored.Negated), ~Truth.Of(circuit));
            Same("the branchings", factored.Branchings.Distinct(), factored.Branchings);
            foreach (var (condition, high, low) in factored.Branchings)
            {
                bool Asks(Edge edge, int input) => TruthOf(factored with { Root = edge }).DependsOn(input);
                Demand(!variables.Any(input => Asks(condition, input) && (Asks(high, input) || Asks(low, input))), $"a condition is not independent");
                Demand(high != low && !condition.IsConstant && !(high.IsConstant && low.IsConstant), $"a branching is idle");
            }

            var tree = RandomFormula.Tree(random, isMonotone: false, hasVotes: false).Circuit;
            Is("the nodes of a tree", Factoring.Of(tree, Several(Truth.Variables, input => input))!.Branchings.Length, Truth.Variables - 1);

            var cofactors = new Cofactors(Truth.Variables * spread);
            var sets = Several(5, _ => random.Some(Several(Truth.Variables, input => input * spread), random.Next(1, 3)));
            var parts = Array.ConvertAll(sets, set => cofactors.Formula.And(Array.ConvertAll(set, cofactors.Formula.Unit)));
            var counts = sets.SelectMany(set => set).CountBy(input => input).MaxBy(each => (each.Value, -each.Key));
            Is("the most shared input", cofactors.MostShared(parts), counts.Value > 1 ? counts.Key : 0);
            Assert.Throws<OutOfNodesException>(() => Array.ForEach([1, 2], _ => cofactors.Spend(700_000)));
        });

    public static Law IntervalPassBoundsAndKnowsItsSlopes { get; } = new Claim(
        "The pass up bounds the greatest chance, and is exact for a tree. The pass down gives that bound's slope in each end of each input.",
        "bound ≥ max f; gain = ∂ bound/∂ end")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            const double Nudge = 1e-7;

            var isTree = random.OneIn(2);
            var circuit = (isTree ? RandomFormula.Tree(random, isMonotone: false) : RandomFormula.Tangle(random, isMonotone: false)).Circuit;
            var module = RandomFormula.ModuleOf(circuit);
            var pass = new IntervalPass(isTree || random.OneIn(2) ? module.Factored! : FactoredDiagram.Of(module));
            var box = Several(module.Inputs.Length, _ => random.Range(0.05, 0.95));
            double Bound(int nudged = -1, double down = 0, double up = 0)
            {
                foreach (var (i, side) in box.Index())
                    pass.SetInput(i, Both(side.Lower - (i == nudged ? down : 0)), Both(side.Upper + (i == nudged ? up : 0)));
                Near.Equal("the bound and its complement", pass.Greatest(pass.Root).Value + pass.Greatest(pass.Root).Complement, 1);
                return pass.Greatest(pass.Root).Value;
            }

            var (bound, greatest) = (Bound(), AtCorners(Truth.Of(circuit), [.. box.Select(side => Cut.Between(side.Lower, side.Upper))]).Max());
            Near.AtLeast("the bound", bound, greatest);
            if (isTree && circuit.Gates.All(gate => gate.Kind != GateKind.AtLeast))
                Near.Equal("the bound of a tree", bound, greatest);

            pass.Differentiate(pass.Root.Negated);
            pass.Differentiate(pass.Root);
            foreach (var (input, (rising, falling)) in Several(box.Length, pass.Gains).Index())
            {
                // Where two corners tie the bound has a kink, and the gain is one of its two slopes.
                var slack = new Tolerance(0, 1e-6);
                slack.Holds("a gain", Cut.Between((Bound(input, up: Nudge) - bound) / Nudge, (bound - Bound(input, up: -Nudge)) / Nudge), rising);
                slack.Holds("a gain", Cut.Between((Bound(input, down: Nudge) - bound) / Nudge,
                    (bound - Bound(input, down: -Nudge)) / Nudge), falling);
            }
        });

    public static Law QuickBoundsAreThoseOfEachNode { get; } = new Claim(
        "The quick enclosure lets each node take the end that suits it, and the first guess follows the slopes in the middle of the box.",
        "bound(node) = max over p of p·bound(high) + (1 − p)·bound(low)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var circuit = RandomFormula.Tangle(random, isMonotone: false).Circuit;
            var (module, function) = (RandomFormula.ModuleOf(circuit), Truth.Of(circuit));
            var boxes = Several(random.Next(1, 6), _ => Box(random, module));
            var rows = ChanceRows.Rent(module.Inputs.Length, new CutTable(boxes.Length).Values.Length);
            for (var input = 0; input < module.Inputs.Length; input++)
                Fill(boxes, input, rows.Works(input), rows.Fails(input));

            var bounds = Relaxation.Of(module, rows, CancellationToken.None);
            foreach (var (cut, box) in boxes.Index())
            {
                double Greatest(UInt128 table, int input) => table == 0 ? 0 : table == Truth.Always ? 1 : Mix(
                    box[input], Greatest(table.Given(input, true), input + 1), Greatest(table.Given(input, false), input + 1));
                Near.Equal("the upper bound", bounds[0, Ends.Lane(cut, End.Upper)].Value, Greatest(function, 0));
                Near.Equal("the lower bound's complement", bounds[0, Ends.Lane(cut, End.Lower)].Complement, Greatest(~function, 0));
            }

            var (guess, middle) = (new CornerTable(module, rows, boxes.Length),
                boxes[boxes.Length / 2].Select(side => (side.Lower + side.Upper) / 2).ToArray());
            for (var input = 0; input < middle.Length; input++)
            {
                var slope = function.Given(input, true).Chance(middle) - function.Given(input, false).Chance(middle);
                Near.AtLeast("the slope towards the highest corner", slope * guess[Ends.Lane(0, End.Upper)][input].Direction(), 0);
                Near.AtMost("the slope towards the lowest corner", slope * guess[Ends.Lane(0, End.Lower)][input].Direction(), 0);
            }
        });

    public static Law CornerSearchClimbsAndCloses { get; } = new Claim(
        "From the worst guess, the first box ends on a corner that no one move improves. The bound holds at every step, and meets the best corner.",
        "attained ≤ max f ≤ bound")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var circuit = RandomFormula.Tangle(random, isMonotone: false).Circuit;
            var module = RandomFormula.ModuleOf(circuit);
            var (end, scale) = (random.Pick(End.Lower, End.Upper), random.Pick(1, 1, 1e-5));
            var box = Array.ConvertAll(Box(random, module), side => Cut.Between(scale * side.Lower, scale * side.Upper));
            var values = AtCorners(Truth.Of(circuit).NegatedIf(end == End.Lower), box);
            var worst = Several(box.Length, input => int.IsOddInteger(Array.IndexOf(values, values.Min()) >> input) ? End.Upper : End.Lower);
            var unsigned = module with { Inputs = Array.ConvertAll(module.Inputs, input => input with { Sign = Sign.Both }) };
            var search = new CornerSearch(unsigned, new(FactoredDiagram.Of(module)), end, box, WithComplement.One, worst);
            while (search.IsWorthGoingOn)
            {
                var before = search.Bound.Value;
                search.Step();
                var corner = search.Corner.Select((side, input) => side == End.Upper ? 1 << input : 0).Sum();
                Near.Equal("the value at the corner", search.Attained.Value, values[corner]);
                Near.Holds("the bound", Cut.Between(values.Max(), before), search.Bound.Value);
                for (var input = 0; input < box.Length && search.Boxes == 1 && scale == 1; input++)
                    Near.AtMost("the value at a neighbour", values[corner ^ (1 << input)], values[corner]);
            }

            Demand(search.IsClosed, $"the search is not closed");
            new Tolerance(1e-6).Equal("the value attained", search.Attained.Value, values.Max());
            None.AtMost("the boxes", search.Boxes, values.Length);
        });

    public static Law RangeIsExactOrMarked { get; } = new Claim(
        "With any effort, a range over modules is that of the corners, or is marked and holds it, around what real corners attain.",
        "attained ⊆ [min f, max f] ⊆ cut")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (formula, _) = RandomFormula.Tangle(random, isMonotone: false, units: 5);
            var (other, last) = (formula.Unit(5), formula.Unit(6));
            var inner = formula.Roots[0].NegatedIf(random.OneIn(2));
            formula.Roots = [random.Pick(formula.Xor([inner, other, last]), formula.And([inner, other.Negated, last]),
                formula.AtLeast(2, [inner, other, last]))];
            var (function, effort) = (Truth.Of(formula)[0], random.Pick(0, 1e-5, 1));
            var diagram = Tops.Build(formula, (_, unit) => unit, NodeBudget.Of(SolveOptions.Default), _ => null)[0]!.Value.Lower;
            var boxes = Several(3, _ => Several(Truth.Variables, _ => Side(random)));

            var table = Ranges.Of(diagram, boxes.Length, (unit, works, fails) => Fill(boxes, unit, works, fails), new() { SearchEffort = effort });
            foreach (var (i, values) in boxes.Select(box => AtCorners(function, box)).Index())
            {
                var (cut, exact) = (table[i], Cut.Between(values.Min(), values.Max()));
                new Tolerance(1e-6, 1e-14).Inside("the range", exact, cut);
                if (cut.Provenance != Provenance.Enclosure)
                    new Tolerance(1e-6, 1e-14).Equal("the range", cut, exact);
                Demand(effort < 1 || cut.Provenance != Provenance.Enclosure, $"a small search does not close");
                foreach (var attained in new[] { cut.Attained.Lower, cut.Attained.Upper })
                    Near.Equal("the nearest corner to what is attained", values.MinBy(value => Math.Abs(value - attained)), attained);
            }
        });

    public static UInt128 TruthOf(FactoredDiagram diagram)
    {
        List<UInt128> tables = [Truth.Always, .. Several(diagram.Inputs, Truth.Of)];
        UInt128 Along(Edge edge) => tables[edge.Node].NegatedIf(edge.IsNegated);
        foreach (var (condition, high, low) in diagram.Branchings)
            tables.Add(Truth.Choice(Along(condition), Along(high), Along(low)));
        return Along(diagram.Root);
    }

    private static WithComplement Both(double chance) => new(chance, 1 - chance);

    private static double Mix(Cut side, double high, double low) => double.Lerp(low, high, high > low ? side.Upper : side.Lower);

    private static Cut Side(Random random) => random.OneIn(8) ? Cut.Between(0.3, 0.3) : Cut.Between(random.NextDouble(), random.NextDouble());

    private static Cut[] Box(Random random, Module module) => Several(module.Inputs.Length, _ => Side(random));

    private static double[] AtCorners(UInt128 function, Cut[] box)
    {
        // Input by input, its two states become its two ends.
        var values = Several(1 << box.Length, state => function.At(state) ? 1.0 : 0);
        foreach (var (bit, side) in box.Select((side, input) => (1 << input, side)))
            values = Several(values.Length, at => double.Lerp(values[at & ~bit], values[at | bit], (at & bit) == 0 ? side.Lower : side.Upper));
        return values;
    }

    private static void Fill(Cut[][] boxes, int input, Span<double> works, Span<double> fails)
    {
        for (var lane = 0; lane < works.Length; lane++)
            (works[lane], fails[lane]) = boxes[Math.Min(lane / 2, boxes.Length - 1)][input].At(Ends.InLane(lane).End);
    }
}
