using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// An event whose probability is a fixed share of a chain's chance of being down, as each cause of a common-cause group
/// is. It follows that chain's own course, which is far quicker than solving the chain anew at each time.
/// </summary>
internal sealed record ShareOfUnit : Behaviour
{
    private readonly Behaviour unit;

    private ShareOfUnit(Number share, Behaviour unit)
        : base([share, .. unit.Parameters]) => this.unit = unit;

    public override ImmutableArray<string> ParameterNames => ["share", .. unit.ParameterNames];

    internal override bool IsRepaired => unit.IsRepaired;

    internal override bool HasSteadyState => false;

    internal override IEnumerable<TestTimes> Tests => unit.Tests;

    internal override double FastestRate
    {
        get
        {
            // A rate may be the reciprocal of an input, so both ends are tried.
            double FastestAt(End end)
            {
                var ends = unit.Inputs.Select(input => Cuts.OuterSupport(input).At(end));
                WithComplement<Plain>[] point = [.. ends.Select(x => new WithComplement<Plain>(x.Value, x.Complement))];
                return unit.AsChain!.Moves.Select(move => move.Rate.At<Plain>(point).Value).DefaultIfEmpty().Max();
            }

            return Math.Max(FastestAt(End.Lower), FastestAt(End.Upper));
        }
    }

    /// <summary>Null where the expression is no such share of a failure model.</summary>
    public static Behaviour? Of(Expression probability)
    {
        var one = Expression.Of(1);
        var (share, rest) = (one, probability);
        while (rest.Operator?.Name is "mul" or "div" && rest.Arguments.Where(each => each.ChangesWithTime).ToArray() is [var inner])
        {
            if (rest.Operator.Name == "div" && rest.Arguments[0] != inner)
                return null;
            var factor = Expression.Of(rest.Operator.Name, null, rest.Arguments.Select(each => each == inner ? one : each));
            (share, rest) = (share == one ? factor : Expression.Of("mul", null, share, factor), inner);
        }

        return share.Range is { Lower: >= 0, Upper: <= 1 }
            && FailureModelUnits.Of(rest) is { IsSuccess: true } found
            && found.Value() is ChainBehaviour unit
            ? new ShareOfUnit(share.Number!, unit)
            : null;
    }

    public override string ToString() => $"the share {Parameters[0]} of a unit that is {unit}";

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var (share, rest) = inputs[0];
        var (works, fails) = unit.ChancesAt(time, inputs[1..]);
        return new(Works: T.Within(rest + (share * works), Bounds.ZeroToOne), Fails: share * fails);
    }

    internal override Course<T> CourseOf<T>(WithComplement<T>[] inputs, bool withRate)
    {
        var (share, rest) = inputs[0];
        var course = unit.CourseOf(inputs[1..], withRate: false);
        Condition<T> Shared(Condition<T> own) =>
            new(new(Works: T.Mean(rest, 1, share, own.Chances.Works), Fails: share * own.Chances.Fails), FailureRate: 0);
        return (start, offsets) => Array.ConvertAll(course(start, offsets), Shared);
    }

    internal override Effect EffectOf(int input) => input == 0 ? Effect.Lowers : unit.EffectOf(input - 1);

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        unit.Widened(widen).Map<Behaviour>(wide => new ShareOfUnit(Parameters[0], wide));

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) =>
        new ShareOfUnit(parameters[0], unit.WithParameters(parameters[1..]));
}
