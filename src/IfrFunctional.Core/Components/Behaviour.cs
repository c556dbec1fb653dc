using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

/// <summary>
/// How a component fails: <see cref="FixedProbability"/>, <see cref="Lifetime"/>, <see cref="Repairable"/> or
/// <see cref="VaryingProbability"/>.
/// </summary>
public abstract record Behaviour
{
    private protected Behaviour(ImmutableArray<Number> parameters) => Parameters = parameters;

    /// <summary>The uncertain quantities, as they were given.</summary>
    public ImmutableArray<Number> Parameters { get; }

    /// <summary>Whether two behaviours are of one kind and have equal parameters.</summary>
    public virtual bool Equals(Behaviour? other) => other?.EqualityContract == EqualityContract && Parameters.SequenceEqual(other.Parameters);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(EqualityContract, Parameters.FirstOrDefault());

    private protected static Problem? OutOfRange(string what, Number number, bool mayBeZero)
    {
        var range = Cuts.OuterSupport(number);
        return double.IsFinite(range.Upper) && (mayBeZero ? range.Lower >= 0 : range.Lower > 0)
            ? null
            : Bad($"the {what} {number} reaches {(double.IsFinite(range.Upper) ? range.Lower : range.Upper)}; keep all of it finite and {(mayBeZero ? "at or above" : "above")} 0.");
    }
}
