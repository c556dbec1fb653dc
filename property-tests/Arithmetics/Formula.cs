using FsCheck;
using FsCheck.Fluent;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.PropertyTests.Arithmetics;

/// <summary>A random formula over every operation of an arithmetic. Its variables are positive, and the last is a chance.</summary>
internal sealed record Formula(string Operation, params Formula[] Operands)
{
    public const int Variables = 3;

    private const int Chance = Variables - 1;

    public static Arbitrary<Formula> Any { get; } = Arb.From(Gen.OneOf(Positive(3), Signed(3)), formula => formula.Operands);

    public T At<T>(WithComplement<T>[] variables)
        where T : IReal<T>
    {
        T Part(int i) => Operands[i].At(variables);
        return Operation switch
        {
            "+" => Part(0) + Part(1),
            "-" => Part(0) - Part(1),
            "*" => Part(0) * Part(1),
            "/" => Part(0) / Part(1),
            "decay" => T.Exp(-Part(0)),
            "1-decay" => T.OneMinusExp(Part(0)),
            "log" => T.Log(Part(0)),
            "pow" => T.Pow(Part(0), Part(1)),
            "square" => T.Pow(Part(0), 2),
            "cube" => T.Pow(Part(0), 3),
            "step" => T.Step(Complements.AsChances(variables[Chance]), Part(0), Part(1), Effect.Unknown),
            "rising step" => T.Step(Complements.AsChances(variables[Chance]), Part(0) + Part(1), Part(1), Effect.Raises),
            "mean" => T.Mean(Part(0), Part(1), Part(2), Part(3)),
            "share" => T.Mean(Part(0), 1, Part(1), 0),
            "excess" => T.AlsoDifference(Part(0), Part(0) + Part(1), Part(1)),
            "condensed" => T.Condensed(() => Part(0)),
            "max" => T.Apply(Greater.OfTwo, Part(0), Part(1)),
            "2" => 2,
            _ => variables[Operation[0] - 'x'].Value,
        };
    }

    /// <summary>The meaning of each operation, written apart.</summary>
    public Rational Exact(Rational[] point)
    {
        var x = Array.ConvertAll(Operands, operand => operand.Exact(point));
        return Operation switch
        {
            "+" => x[0] + x[1],
            "-" => x[0] - x[1],
            "*" => x[0] * x[1],
            "/" => x[0] / x[1],
            "decay" => Rational.Exp(-x[0]),
            "1-decay" => 1 - Rational.Exp(-x[0]),
            "log" => Rational.Log(x[0]),
            "pow" => Rational.Pow(x[0], x[1]),
            "square" => x[0] * x[0],
            "cube" => x[0] * x[0] * x[0],
            "step" => x[1] + (point[Chance] * (x[0] - x[1])),
            "rising step" => x[1] + (point[Chance] * x[0]),
            "mean" => ((x[0] * x[1]) + (x[2] * x[3])) / (x[0] + x[2]),
            "share" => x[0] / (x[0] + x[1]),
            "excess" or "condensed" => x[0],
            "max" => x.Max(),
            "2" => 2,
            _ => point[Operation[0] - 'x'],
        };
    }

    public override string ToString() => Operands.Length == 0 ? Operation : $"{Operation}({string.Join<Formula>(", ", Operands)})";

    private static Gen<Formula> Positive(int depth)
    {
        var leaf = Gen.Elements("x", "x", "y", "y", "z", "2").Select(name => new Formula(name));
        if (depth == 0)
            return leaf;

        var (inner, small) = (Positive(depth - 1), Positive(Math.Min(1, depth - 1)));
        return Gen.OneOf(
            leaf,
            Of(["+", "*", "/", "step"], inner, inner),
            Of(["rising step", "share", "excess", "max", "step"], inner, inner),
            Of(["decay", "1-decay"], small),
            Of(["condensed", "square"], inner),
            Of(["pow"], small, leaf),
            Of(["mean"], small, inner, small, small));
    }

    private static Gen<Formula> Signed(int depth)
    {
        var positive = Positive(Math.Max(0, depth - 1));
        if (depth <= 1)
            return Gen.OneOf(Of(["-"], positive, positive), Of(["log"], positive));

        var inner = Gen.OneOf(Signed(depth - 1), positive);
        return Gen.OneOf(
            Of(["+", "-", "*", "step"], inner, inner),
            Of(["/"], inner, Gen.OneOf(positive, Of(["-"], Positive(0), Of(["+"], Of(["cube"], Gen.Constant(new Formula("2"))), positive)))),
            Of(["square", "cube", "condensed"], inner),
            Of(["log"], positive),
            Of(["mean"], positive, inner, Positive(0), inner));
    }

    private static Gen<Formula> Of(string[] operations, params Gen<Formula>[] operands) =>
        from operation in Gen.Elements(operations)
        from drawn in Gen.CollectToArray(operands)
        select new Formula(operation, drawn);
}
