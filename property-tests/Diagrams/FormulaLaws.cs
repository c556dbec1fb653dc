using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.AtCorners;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>Boolean formulas and their rewritings. Each keeps the function, and also does the job that it is there for.</summary>
internal static class FormulaLaws
{
    private static readonly Func<BooleanFormula, BooleanFormula>[] Rewritings =
        [Absorption.Apply, CommonFactors.Apply, Flattening.Apply, TwinMerging.Apply, IndependentGroups.Apply, Simplifier.Simplify];

    public static Law RewritingKeepsTheFunction { get; } = new Claim(
        "A formula means what was put into it, after any rewriting too. Its constants are folded, and a gate that is made again is the same gate.",
        "⟦rewrite f⟧ = ⟦f⟧")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (formula, meant) = RandomFormula.Tangle(random, random.OneIn(2), random.Pick(4, 7), roots: random.Next(1, 4));
            Same("the formula", Truth.Of(formula), meant);
            Same("its last root alone", Truth.Of(formula.Under(formula.Roots[^1])), meant[^1..]);
            foreach (var rewrite in Rewritings)
                Same($"what {rewrite.Method.DeclaringType!.Name} makes of it", Truth.Of(rewrite(formula)), meant);

            foreach (var (place, gate) in formula.Gates.Index().Skip(1).ToArray())
            {
                Is("a gate that is made again", formula.Like(gate, [.. gate.Arguments.Reverse()]), Literal.Of(place));
                Demand(gate.Arguments.Length != 1 && !gate.Arguments.Any(each => each.IsConstant), $"a gate is not folded");
                Demand(gate.Kind != GateKind.AtLeast || (gate.K > 1 && gate.K < gate.Arguments.Length), $"a vote is an and or an or");
                Demand(gate.Kind != GateKind.And || gate.Arguments.DistinctBy(each => each.Gate).Count() == gate.Arguments.Length, $"a repeat");
            }
        });

    public static Law EachRewritingDoesItsJob { get; } = new Claim(
        "Each rewriting removes the sharing that it is there for, and so does the simplifier. Where nothing is to do, the formula is left alone.",
        "a ∧ f(a) = a ∧ f(1); ab ∨ ac = a(b ∨ c)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            void Unshares(Func<BooleanFormula, BooleanFormula> rewrite, Func<BooleanFormula, Literal[], Literal> build, int mostUses = 1)
            {
                var formula = new BooleanFormula();
                formula.Roots = [build(formula, random.Some(Several(12, unit => formula.Unit(unit).NegatedIf(random.OneIn(2))), 12))];
                foreach (var rewritten in new[] { rewrite(formula), Simplifier.Simplify(formula) })
                {
                    Same("the function", Truth.Of(rewritten), Truth.Of(formula));
                    var uses = rewritten.Uses().Where((_, gate) => rewritten.Gates[gate].Kind == GateKind.Unit);
                    None.AtMost($"the uses of a unit after {rewrite.Method.DeclaringType!.Name}", uses.Max(), mostUses);
                }
            }

            Unshares(Absorption.Apply, (f, u) => f.And([u[0], u[1], f.AtLeast(2, [u[0], u[2], u[3], f.Xor([u[1].Negated, u[4]])])]));
            Unshares(
                Absorption.Apply,
                (f, u) => f.Xor([f.And([u[0], u[5], f.Xor([u[0], u[1], u[2]])]), f.And([u[0], u[3], f.Xor([u[0], u[1], u[2]])]), u[4]]),
                mostUses: 2);
            Unshares(CommonFactors.Apply, (f, u) =>
                f.Or([f.And([u[0], u[1], u[2]]), f.And([u[4], u[5]]), u[7], f.And([u[3], u[1], u[0]]), f.And([u[4], u[6]]), f.And([u[8], u[9]])]));
            Unshares(TwinMerging.Apply, (f, u) => f.AtLeast(2, [f.And([u[0], u[1], u[2]]), f.And([u[1], u[3], u[0]]), u[4]]));
            Unshares(Simplifier.Simplify, (f, u) => f.Or([f.And([f.And([u[0], u[1]]), u[2]]), f.And([u[1], u[0], u[3]]), f.And([u[0], u[4]])]));

            var flat = Flattening.Apply(RandomFormula.Tree(random, isMonotone: true).Formula);
            var inner = flat.Gates.Where(gate => gate.Kind == GateKind.And).SelectMany(gate => gate.Arguments);
            Demand(inner.All(argument => argument.IsNegated || flat[argument].Kind != GateKind.And), $"an and is left within an and");
            Demand(Rewritings[..4].All(rewrite => ReferenceEquals(rewrite(flat), flat)), $"a flat tree is rebuilt");
        });

    public static Law ModuleIsReachedOnlyThroughItsGate { get; } = new Claim(
        "A gate is a module just when nothing below it can be reached around it. Uses, parents and signs are those of the paths from the roots.",
        "module(g) ⇔ below(g) ∩ reached(without g) = ∅")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var drawn = random.OneIn(5)
                ? RandomFormula.Tree(random, false) : RandomFormula.Tangle(random, false, random.Next(2, 8), random.Next(1, 3));
            var (formula, circuit) = (drawn.Formula, drawn.Circuit);
            IEnumerable<int> Reached(Literal[] from, int around) =>
                from.Where(each => each.Gate != around && !each.IsConstant)
                    .SelectMany(each => Reached(formula[each].Arguments, around).Append(each.Gate)).Distinct();

            var (visits, uses, used) = (new Visits(formula), formula.Uses(), Reached(formula.Roots, around: 0).ToArray());
            Literal[] readings = [.. formula.Roots, .. used.SelectMany(gate => formula.Gates[gate].Arguments)];
            Same("the uses", uses, Several(uses.Length, gate => readings.Count(each => each.Gate == gate)));
            foreach (var gate in used)
                Is($"module {gate}", visits.IsModule(gate), !Reached(formula.Gates[gate].Arguments, 0).Intersect(Reached(formula.Roots, gate)).Any());

            var signs = new Sign[circuit.Gates.Length];
            void Follow(Literal literal, Sign sign)
            {
                var (own, gate) = (literal.IsNegated ? sign.Flipped() : sign, circuit.Gates[literal.Gate]);
                signs[literal.Gate] |= own;
                Array.ForEach(gate.Arguments, argument => Follow(argument, gate.Kind == GateKind.Xor ? Sign.Both : own));
            }

            Follow(circuit.Roots[0], Sign.Helps);
            Same("the signs", circuit.SignsFor(circuit.Roots[0]), signs);
            foreach (var (gate, parents) in circuit.Parents().Index())
                Same("the parents", parents, circuit.Gates.SelectMany((each, i) => each.Arguments.Where(x => x.Gate == gate).Select(_ => i)));
        });

    public static Law WideGateFallsIntoNarrowModules { get; } = new Claim(
        "Within a wide gate, the parts that share nothing with the rest become modules of at most 32 arguments.", "width ≤ 32")
    { Cost = 5 }
        .ForAllSeeds(random =>
        {
            var formula = new BooleanFormula();
            var u = Several(random.Next(50, 200), formula.Unit);
            Literal[] parts = [formula.Or([u[0], u[1]]), formula.Or([u[0], u[2]]), .. u[4..]];
            formula.Roots = [formula.Xor([formula.And([.. parts, u[3]]), u[3]])];

            var grouped = Simplifier.Simplify(formula);
            var diagram = Tops.Build(formula, (_, unit) => unit, NodeBudget.Of(SolveOptions.Default), _ => null)[0]!.Value.Lower;
            None.AtMost("the widest gate", grouped.Gates.Max(gate => gate.Arguments.Length), 32);
            Is("the inputs of the top", diagram.Modules[^1].Inputs.Length, 2);
            Same("the units", diagram.Modules.SelectMany(module => module.Inputs).Where(x => x.IsUnit).Select(x => x.Index).Order(),
                u.Select((_, i) => i));
        });

    public static Law NetworkTableForgetsWhatIsBehindIt { get; } = new Claim(
        "A network's table says whether the sink is reached. That of a ladder grows by the same few nodes with each rung, and keeps to its limit.",
        "size(n + 1) − size(n) ≤ 12")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            static (Node[] Table, int[] Links) TableOf(Link[] links, long mostNodes = 10_000) => NetworkTable.Of(
                (Network)Block.Network("s", "t", links.Select((link, i) => (link, Block.Component($"link{i}", 0.5)))).Structure,
                mostNodes,
                CancellationToken.None);
            static Link[] Ladder(int rungs) =>
            [
                new("s", "a0"), new("s", "b0"), new($"a{rungs}", "t"), new($"b{rungs}", "t"),
                .. Enumerable.Range(0, rungs).SelectMany(i =>
                    new Link[] { new($"a{i}", $"a{i + 1}"), new($"b{i}", $"b{i + 1}"), new($"a{i}", $"b{i}") }),
            ];

            var rungs = random.Next(3, 40);
            Link[] links = [.. Ladder(2), .. Several(4, _ => random.Some(["s", "t", "a0", "a1", "a2", "b0", "b1", "b2"], 2))
                .Select(ends => new Link(ends[0], ends[1], OneWay: true))];
            var (table, order) = TableOf(links);
            var reached = Truth.Where(state => Paths.Reached("s", links.Where((_, link) => Truth.Of(link).At(state))).ContainsKey("t"));
            Is("the table", Truth.Of(table, Edge.To(table.Length - 1), variable => Truth.Of(order[variable])), reached);

            var formula = new BooleanFormula();
            formula.Roots = [formula.Table(table, Array.ConvertAll(order, formula.Unit))];
            Is("its diagram", Truth.Of(Tops.Build(formula, (_, unit) => unit, NodeBudget.Of(new()), _ => null)[0]!.Value.Lower), reached);
            Is("its factored form", Factoring.Of(RandomFormula.CircuitOf(formula), Several(order.Length, input => input)), null);

            var size = TableOf(Ladder(rungs)).Table.Length;
            None.AtMost("the nodes of one more rung", TableOf(Ladder(rungs + 1), mostNodes: size + 40).Table.Length - size, 12);
            Assert.Throws<OutOfNodesException>(() => TableOf(Ladder(rungs), mostNodes: size - 2));
        });
}
