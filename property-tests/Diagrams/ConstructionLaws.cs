using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Engine.Diagrams.Orders;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>The building of diagrams, under limits so small that each is met.</summary>
internal static class ConstructionLaws
{
    private static readonly NodeBudget Plenty = NodeBudget.Of(SolveOptions.Default);

    public static Law TableHasOneEdgeForEachFunction { get; } = new Claim(
        "In a node table each function has one edge, before a collection and after it. A collection keeps just the nodes that are reached.",
        "⟦x⟧ = ⟦y⟧ ⇔ x = y")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var table = new NodeTable();
            var meant = Several(Truth.Variables, Truth.Of).Append(Truth.Always).ToList();
            var edges = meant.ConvertAll(each => each.In(table)).ToArray();
            for (var step = 1; step <= 36; step++)
            {
                var picks = Several(3, _ => (Place: random.Next(edges.Length), IsNegated: random.OneIn(2)));
                var x = Array.ConvertAll(picks, pick => edges[pick.Place].NegatedIf(pick.IsNegated));
                var f = Array.ConvertAll(picks, pick => meant[pick.Place].NegatedIf(pick.IsNegated));
                edges = [.. edges, table.Choose(x[0], x[1], x[2], rising: (f[2] & ~f[1]) == 0)];
                meant.Add(Truth.Choice(f[0], f[1], f[2]));
                Is("the edge of a choice", edges[^1], meant[^1].In(table));
                if (step % 12 > 0)
                    continue;
                table.Collect(edges);
                var fresh = new NodeTable();
                meant.ForEach(each => each.In(fresh));
                Is("the nodes that are kept", table.Count, fresh.Count);
                Same("the edges that are kept", edges, meant.Select(each => each.In(table)));
            }

            var (nodes, root) = table.CutOut(edges[^1]);
            Is("the function that is cut out", Truth.Of(nodes, root, Truth.Of), meant[^1]);
            Is("the function that is cut out again", table.CutOut(edges[^1]).Nodes.Length, nodes.Length);
        });

    public static Law ConjunctionMeetsEachPairOnce { get; } = new Claim(
        "The conjunction of two parities takes a few steps for each level, though it has 2ⁿ paths. It stops at its limits, and goes on later.",
        "steps ≤ c·|x|·|y|")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (table, levels) = (new NodeTable(), random.Next(30, 300));
            Edge Parity(int every) => Enumerable.Range(0, levels).Where(level => level % every == 0).Reverse()
                .Aggregate(Edge.False, (rest, level) => table.Make(level, rest.Negated, rest));
            var (x, y) = (Parity(1), Parity(2));

            table.StepLimit = 10;
            Demand(table.And(x, y).IsMissing && table.Steps == 11, $"it does not stop after its steps");
            (table.StepLimit, table.NodeLimit) = (20L * levels, table.Count + 5);
            Demand(table.And(x, y).IsMissing && table.Count == table.NodeLimit, $"it does not stop when it is full");
            table.NodeLimit = int.MaxValue;
            var (both, steps) = (table.And(x, y), table.Steps);
            Demand(!both.IsMissing && table.And(y, x) == both && table.Steps == steps, $"it repeats its work, in {steps} steps on {levels} levels");
        });

    public static Law ConstructionCanStopAnywhere { get; } = new Claim(
        "A construction that is stopped every few steps, and has little room, ends with the diagram of its circuit. It never holds more than it may.",
        "⟦diagram⟧ = ⟦circuit⟧")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var circuit = RandomFormula.Tangle(random, random.OneIn(2)).Circuit;
            var recipe = new Recipe(circuit, random.Some(Enumerable.Range(0, circuit.Sources.Length), circuit.Sources.Length));
            var (work, room) = (new Construction(recipe), circuit.Sources.Length + 2);
            for (var run = 1; !work.IsDone; run++)
            {
                var allowed = work.Steps + run;
                work.Allow(allowed + 5, room);
                work.StopAt(allowed);
                work.Run();
                None.AtMost("the steps", work.Steps, allowed + 2);
                None.AtMost("the nodes", work.Progress.Nodes, room);
                Demand(work.IsDone || work.IsFull || work.Steps > allowed, $"it stops for no reason");
                Demand(!work.IsFull || work.Progress.Nodes > 0.8 * room, $"it is full with room to spare");
                room += work.IsFull ? 2 : 0;
            }

            var (nodes, root) = work.CutOut(0);
            Is("the function", Truth.Of(nodes, root, level => Truth.Of(work.Order[level])), Truth.Of(circuit));
            None.AtMost("the choices", recipe.Choices.Count, Recipe.Size(circuit));
            var read = recipe.Choices.Select(choice => new[] { choice.Condition, choice.High, choice.Low }).Append(recipe.Roots).ToList();
            Same("the last readers", recipe.LastReaders(),
                Several(recipe.Length, slot => Math.Max(0, read.FindLastIndex(all => all.Any(x => x.Gate == slot)))));
        });

    public static Law VoteTakesNoSearch { get; } = new Claim(
        "A vote over units is spelled in k(n − k + 1) choices, of which each is one node, in any order. A long series needs room only for itself.",
        "nodes = k(n − k + 1)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (formula, voters) = (new BooleanFormula(), random.Next(3, 40));
            var k = random.Next(2, voters);
            formula.Roots = [formula.AtLeast(k, Several(voters, formula.Unit))];
            var circuit = RandomFormula.CircuitOf(formula);
            var work = new Construction(new(circuit, random.Some(Enumerable.Range(0, voters), voters)));
            work.Run();
            long size = k * (voters - k + 1);
            Same("the size, the choices, the nodes and the steps",
                [Recipe.Size(circuit), work.Progress.Gates, work.CutOut(0).Nodes.Length - 1, work.Steps], [size, size, size, 0]);
            Is("a race with too little room", new OrderRace(circuit, Plenty with { Nodes = (int)size - 1 }).Run(), null);
        });

    public static Law TopsAreRightOrBracketed { get; } = new Claim(
        "With any room, each top gets its own function, or a bracket around it where one is allowed, or nothing. Each input acts as its sign says.",
        "lower ≤ f ≤ upper")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (isMonotone, room) = (random.OneIn(2), random.Pick(30, 60, 120, 10_000));
            var (formula, meant) = RandomFormula.Tangle(random, isMonotone, random.Pick(5, 7, 12), roots: random.Next(1, 4));
            var built = Tops.Build(formula, (_, unit) => unit, Plenty with { Nodes = room }, _ => isMonotone ? Several(12, _ => 0.1) : null);
            Demand(room < 10_000 || built.All(top => top is { IsExact: true }), $"a top is not built, with room to spare");
            foreach (var (top, function) in built.Zip(meant).Where(pair => pair.Item1 is not null))
            {
                var (lower, upper) = top!.Value.Map(Truth.Of);
                Demand((lower & ~function) == 0 && (function & ~upper) == 0, $"the bracket does not hold the function");
                foreach (var module in top.Value.Lower.Modules.Where(module => module.Inputs.Length <= Truth.Variables))
                    ActsAsItsSigns(module);
            }
        });

    public static Law RaceIsWonByACheapOrder { get; } = new Claim(
        "A race is won by an order that costs at most twice the least, or that is done within its head start. Without room it is lost.",
        "steps × handicap ≤ 2·min")
    { Cost = 50 }
        .ForAllSeeds(random =>
        {
            var circuit = RandomFormula.CircuitOf(RandomFormula.Dense(random, random.Pick(8, 16, 27)));
            var reports = new Reports();
            var race = new OrderRace(circuit, Plenty with { Options = new() { Progress = reports } });
            Is("the winner of no steps", race.Run(mostSteps: 0), null);
            var winner = race.Run()!;

            var cost = winner.Steps * VariableOrders.For(circuit).Where(order => order.Inputs.SequenceEqual(winner.Order))
                .Min(order => order.Handicap);
            foreach (var (inputs, handicap) in VariableOrders.For(circuit).Where(_ => cost > 250_000))
            {
                var rival = new Construction(new(circuit, inputs));
                rival.Allow(cost / 2 / handicap, int.MaxValue);
                rival.Run();
                Demand(!rival.IsDone, $"an order with the handicap {handicap} costs less than half of {cost}");
            }

            var (nodes, root) = winner.CutOut(0);
            Is("the function", Truth.Of(nodes, root, level => Truth.Of(winner.Order[level])), Truth.Of(circuit));
            None.AtLeast("the steps of the race", race.Steps, winner.Steps);
            None.AtMost("the steps of the race", race.Steps, (4 * cost) + 10_000);
            Demand(cost < 500_000 || reports.Exists(report => report.GatesDone > 0), $"no progress is reported");
            Is("the winner without room", new OrderRace(circuit, Plenty with { Nodes = nodes.Length - 1 }).Run(), null);
        });

    public static Law LargeModuleIsBracketedWithinSmallOnes { get; } = new Claim(
        "A module that is too large is bracketed, between exact modules below and above it, and the whole is then bracketed too.",
        "lower ≤ f ≤ upper")
    { Cost = 12 }
        .ForAllSeeds(random =>
        {
            var formula = RandomFormula.Dense(random, units: 16);
            var spares = Several(3, i => formula.Unit(16 + i));
            formula.Roots = [formula.AtLeast(2, [formula.Roots[0], formula.Or(spares[..2]), spares[2]])];
            var function = Truth.Of(formula)[0];
            Bracket<Diagram>? Built(double[]? guide) => Tops.Build(formula, (_, unit) => unit, Plenty with { Nodes = 600 }, _ => guide)[0];

            Is("whether it is built with no guide", Built(null).HasValue, false);
            var bracket = Built(Several(19, _ => 0.2))!.Value;
            var (lower, upper) = bracket.Map(Truth.Of);
            Demand(!bracket.IsExact && (lower & ~function) == 0 && (function & ~upper) == 0, $"the bracket does not hold the function");
            None.Equal("the room beside a diagram", (Plenty with { Nodes = 600 }).Beside(new Node[100]).Nodes, 550);
        });

    private static void ActsAsItsSigns(Module module)
    {
        var function = Truth.Of(module.Nodes, module.Root, Truth.Of);
        foreach (var (variable, input) in module.Inputs.Index())
        {
            var (high, low) = (function.Given(variable, true), function.Given(variable, false));
            var found = ((high & ~low) == 0 ? Sign.None : Sign.Helps) | ((low & ~high) == 0 ? Sign.None : Sign.Harms);
            Demand(found != Sign.None && input.Sign.HasFlag(found), $"an input that acts as {found} is marked {input.Sign}");
        }

        if (module.Factored is { } factored)
            Is("the factored function", CornerLaws.TruthOf(factored), function);
    }

    private sealed class Reports : List<SolveProgress>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value);
    }
}
