using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Parameters;

/// <summary>
/// An ordinary function of crisp inputs, such as a reliability, a hazard or a sum. It knows nothing of fuzziness:
/// the extension principle makes a fuzzy number of it.
/// </summary>
internal interface IMeasure : IFormula
{
    /// <summary>
    /// What a greater value of an input is known to do.
    /// <see cref="Effect.Unknown"/> is always right, and costs a search.
    /// </summary>
    Effect EffectOf(int input);

    /// <summary>The formula on plain numbers, for a measure that has a quicker way to the same value.</summary>
    WithComplement ValueAt(ReadOnlySpan<WithComplement> inputs) =>
        WithComplement.From(At<Real>(WithComplement.AllAs<Real>(inputs)));
}

/// <summary>
/// One step of a formula, such as a product or a logarithm. Unlike a system's measure, it takes inputs of any sign.
/// </summary>
internal interface IOperation : IMeasure
{
    /// <summary>How tightly it holds its operands when it is written out.</summary>
    Precedence Precedence { get; }

    /// <summary>
    /// The operation as text. The function gives an operand's text, in brackets if it holds less tightly than is asked.
    /// </summary>
    string Print(Func<int, Precedence, string> operand);
}

internal enum Precedence
{
    Sum,
    Product,
    Power,
    Atom,
}
