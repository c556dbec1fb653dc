using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Engine.Diagrams.Orders;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>The variable orders against their definitions, worked out slowly. A wrong one is no wrong value, but a real tree that is refused.</summary>
internal static class OrderLaws
{
    public static Law WalkEntersTheBestArgumentFirst { get; } = new Claim(
        "A depth-first order enters the argument of the lowest rank first, or the one with the greatest share of its inputs placed.",
        "next = argmax (|inputs ∩ placed|/|inputs|, −rank)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var circuit = Draw(random, random.Pick(6, 12, 70));
            var ranks = Several(circuit.Gates.Length, _ => random.NextDouble());
            var under = new List<HashSet<int>>();
            foreach (var gate in circuit.Gates)
                under.Add(gate.Arguments is [] ? [Circuit.InputOf(under.Count)] : [.. gate.Arguments.SelectMany(each => under[each.Gate])]);

            List<int> Walk(bool byOverlap)
            {
                List<int> placed = [], seen = [Literal.True.Gate];
                double Share(int gate) => byOverlap ? (double)placed.Count(under[gate].Contains) / under[gate].Count : 0;
                void Enter(Literal[] arguments)
                {
                    while (arguments.Select(each => each.Gate).Except(seen).ToArray() is [_, ..] open)
                    {
                        var next = open.MaxBy(gate => (Share(gate), -ranks[gate]));
                        seen.Add(next);
                        if (next < circuit.FirstGate)
                            placed.Add(Circuit.InputOf(next));
                        Enter(circuit.Gates[next].Arguments);
                    }
                }

                Enter(circuit.Roots);
                return placed;
            }

            Same("the order by rank", DepthFirst.ByRank(circuit, gate => ranks[gate]), Walk(byOverlap: false));
            Same("the order by overlap", DepthFirst.ByOverlap(circuit, new(circuit), gate => ranks[gate]), Walk(byOverlap: true));
        });

    public static Law HeaviestInputComesNext { get; } = new Claim(
        "In the order by weight, each input gets the most of a weight that is split evenly among the arguments that still have inputs.",
        "w(argument) += w(gate)/arguments left")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var circuit = Draw(random, 8);
            List<int> left = [.. Several(circuit.Sources.Length, Circuit.GateOf)];
            bool IsLeft(Literal literal) => left.Contains(literal.Gate) || circuit.Gates[literal.Gate].Arguments.Any(IsLeft);
            double Weight(Literal from, int input) =>
                from.Gate == input ? 1 : circuit.Gates[from.Gate].Arguments.Where(IsLeft).Select(each => Weight(each, input))
                    .DefaultIfEmpty().Average();

            foreach (var gate in WeightOrder.Of(circuit).Select(Circuit.GateOf))
            {
                new Tolerance(1e-12).Equal("the next weight", Weight(circuit.Roots[0], gate), left.Max(input => Weight(circuit.Roots[0], input)));
                Demand(left.Remove(gate), $"an input comes twice");
            }
        });

    public static Law FrontierIsNeverWidenedByAPull { get; } = new Claim(
        "A gate's last inputs are pulled forward just when that leaves no more gates begun, or finished and unread, than before.",
        "frontier(after) ≤ frontier(before)")
    { Cost = 4 }
        .ForAllSeeds(random =>
        {
            var circuit = Draw(random, 9);
            var (parents, gates) = (circuit.Parents(), Enumerable.Range(0, circuit.Gates.Length).ToArray());
            int[] ArgumentsOf(int gate) => Array.ConvertAll(circuit.Gates[gate].Arguments, each => each.Gate);
            bool[] Finished(List<int> placed)
            {
                var finished = new bool[gates.Length];
                foreach (var gate in gates)
                    finished[gate] = gate < circuit.FirstGate ? placed.Contains(gate) : ArgumentsOf(gate).All(each => finished[each]);
                return finished;
            }

            int Size(bool[] finished) => gates.Count(gate =>
                finished[gate] ? parents[gate] is [] || parents[gate].Any(each => !finished[each]) : ArgumentsOf(gate).Any(each => finished[each]));

            var order = random.Some(Enumerable.Range(0, circuit.Sources.Length), circuit.Sources.Length);
            List<int> placed = [];
            foreach (var input in order.Select(Circuit.GateOf).Where(input => !placed.Contains(input)))
            {
                var before = placed.Count;
                placed.Add(input);
                while (placed.Count > before)
                {
                    before = placed.Count;
                    foreach (var gate in gates[circuit.FirstGate..])
                    {
                        var finished = Finished(placed);
                        int[] missing = [.. ArgumentsOf(gate).Where(each => !finished[each])];
                        List<int> pulled = [.. placed.Union(missing)];
                        var waitsForInputs = missing.Length < ArgumentsOf(gate).Length && missing.All(each => each < circuit.FirstGate);
                        placed = waitsForInputs && Size(Finished(pulled)) <= Size(finished) ? pulled : placed;
                    }
                }
            }

            Same("the order", Frontier.Narrowed(circuit, order), placed.Select(Circuit.InputOf));
        });

    private static Circuit Draw(Random random, int units) => RandomFormula.Tangle(random, isMonotone: true, units).Circuit;
}
