using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.AtCorners;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>A formula, beside the truth tables that its roots were meant to have.</summary>
internal sealed record RandomFormula(BooleanFormula Formula, UInt128[] Meant)
{
    public Circuit Circuit => CircuitOf(Formula);

    public static Circuit CircuitOf(BooleanFormula formula) =>
        Circuit.Of(formula.Gates, formula.Roots, gate => formula.Gates[gate].Kind == GateKind.Unit, (_, input) => input);

    /// <summary>Gates that share units and each other.</summary>
    public static RandomFormula Tangle(Random random, bool isMonotone, int units = Truth.Variables, int roots = 1)
    {
        var formula = new BooleanFormula();
        List<(Literal Literal, UInt128 Meant)> parts = [.. Several(units, unit => (formula.Unit(unit), Truth.Of(unit)))];
        List<(Literal Literal, UInt128 Meant)> unused = [.. parts];
        if (!isMonotone)
            parts.Add((Literal.True, Truth.Always));
        for (var gates = random.Next(units, 2 * units); gates > 0; gates--)
        {
            var arguments = Several(random.Next(2, 5), _ => random.Pick([.. random.OneIn(2) && unused.Count > 0 ? unused : parts]));
            unused.RemoveAll(arguments.Contains);
            parts.Add(GateOver(formula, arguments, random, isMonotone));
            unused.Add(parts[^1]);
        }

        (Literal Literal, UInt128 Meant)[] tops = [GateOver(formula, [.. unused], random, isMonotone), .. random.Some(parts, roots - 1)];
        formula.Roots = Array.ConvertAll(tops, top => top.Literal);
        return new(formula, Array.ConvertAll(tops, top => top.Meant));
    }

    /// <summary>Each unit occurs once.</summary>
    public static RandomFormula Tree(Random random, bool isMonotone, bool hasVotes = true)
    {
        var formula = new BooleanFormula();
        List<(Literal Literal, UInt128 Meant)> open = [.. Several(Truth.Variables, unit => (formula.Unit(unit), Truth.Of(unit)))];
        while (open.Count > 1)
        {
            var arguments = random.Some(open, random.Next(2, 5));
            open = [.. open.Except(arguments), GateOver(formula, arguments, random, isMonotone, hasVotes)];
        }

        formula.Roots = [open[0].Literal];
        return new(formula, [open[0].Meant]);
    }

    /// <summary>Many small votes over the same units, which no order suits.</summary>
    public static BooleanFormula Dense(Random random, int units)
    {
        var formula = new BooleanFormula();
        var all = Several(units, formula.Unit);
        formula.Roots = [formula.And(Several(3 * units, _ => formula.AtLeast(random.Next(1, 3), random.Some(all, 5))))];
        return formula;
    }

    /// <summary>One module over all of a circuit's inputs, in their order.</summary>
    public static Module ModuleOf(Circuit circuit)
    {
        var table = new NodeTable();
        var (nodes, root) = table.CutOut(Truth.Of(circuit).In(table));
        var signs = circuit.SignsFor(circuit.Roots[0]);
        return new(Several(circuit.Sources.Length, input => new Input(IsUnit: true, input, signs[Circuit.GateOf(input)])), nodes, root)
        {
            Factoring = new(() => Factoring.Of(circuit, Several(circuit.Sources.Length, input => input))),
        };
    }

    private static (Literal, UInt128) GateOver(
        BooleanFormula formula, (Literal Literal, UInt128 Meant)[] parts, Random random, bool isMonotone, bool hasVotes = true)
    {
        var signed = Array.ConvertAll(parts, part => !isMonotone && random.OneIn(3) ? (Literal: part.Literal.Negated, Meant: ~part.Meant) : part);
        var (literals, tables) = (Array.ConvertAll(signed, part => part.Literal), Array.ConvertAll(signed, part => part.Meant));
        var k = random.Next(1, parts.Length + 1);
        return random.Next(!hasVotes ? 2 : isMonotone ? 3 : 4) switch
        {
            0 => (formula.And(literals), Truth.OfGate(GateKind.And, 0, tables)),
            1 => (formula.Or(literals), Truth.OfGate(GateKind.AtLeast, 1, tables)),
            2 => (formula.AtLeast(k, literals), Truth.OfGate(GateKind.AtLeast, k, tables)),
            _ => (formula.Xor(literals), Truth.OfGate(GateKind.Xor, 0, tables)),
        };
    }
}
