using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Approximate;

/// <summary>Each gate's textbook formula for independent inputs, worked operation by operation.</summary>
internal sealed record GateFormulas(TNorm Norm, bool AsFaultTree)
{
    /// <summary>Whether the chances of failing in series are simply added, as if no two could occur together.</summary>
    public bool HasRareEvents { get; init; }

    /// <summary>The chance that a structure works, from the units up.</summary>
    public Operand Through(Structure structure, Func<Unit, Operand> ofUnit) =>
        Folds.Fold<Operand>(structure, (part, inputs) => part switch
            {
                Unit unit => ofUnit(unit),
                Constant constant => constant.Works ? Operand.One : Operand.Zero,
                Not => inputs[0].Complement,
                Xor => Complements(inputs).Aggregate(ExactlyOne).Complement,
                AtLeast series when series.K == inputs.Length && HasRareEvents => Sum(Complements(inputs)).Complement,
                AtLeast series when series.K == inputs.Length => Product(inputs),
                AtLeast { K: 1 } => Product(Complements(inputs)).Complement,
                AtLeast vote when AsFaultTree => AtLeast(inputs.Length - vote.K + 1, Complements(inputs)).Complement,
                AtLeast vote => AtLeast(vote.K, inputs),
                _ => inputs[0],
            });

    private static IEnumerable<Operand> Complements(IEnumerable<Operand> inputs) =>
        inputs.Select(input => input.Complement);

    private Operand Product(IEnumerable<Operand> factors) =>
        factors.Aggregate(Operand.One, (product, factor) => product.Times(factor, Norm));

    private Operand Sum(IEnumerable<Operand> terms) => terms.Aggregate(Operand.Zero, (sum, term) => sum.Plus(term, Norm));

    /// <summary>x·(1 − y) + (1 − x)·y.</summary>
    private Operand ExactlyOne(Operand x, Operand y) =>
        x.Times(y.Complement, Norm).Plus(x.Complement.Times(y, Norm), Norm);

    /// <summary>
    /// The sum over all states with k or more events. Each input stands in it both as x and as 1 − x.
    /// </summary>
    private Operand AtLeast(int k, IEnumerable<Operand> events)
    {
        // The chance that exactly 0, 1, 2, … of the events so far occur.
        Operand[] exactly = [Operand.One];
        foreach (var next in events)
        {
            var without = exactly.Select(chance => chance.Times(next.Complement, Norm)).Append(Operand.Zero);
            var with = exactly.Select(chance => chance.Times(next, Norm)).Prepend(Operand.Zero);
            exactly = [.. without.Zip(with, (one, other) => one.Plus(other, Norm))];
        }

        return Sum(exactly.Skip(k));
    }
}
