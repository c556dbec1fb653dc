using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>A part's chances at one time, and the rate at which it fails then, given that it works.</summary>
internal readonly record struct Condition<T>(Chances<T> Chances, T FailureRate);

/// <summary>
/// A part's condition as time goes on, for one choice of its inputs. The times are start + each offset, with no test
/// after the start; an infinite one means the long run. They come in two pieces so that like offsets after different
/// tests share their work, and several come at once so that they fill the lanes of a vector.
/// </summary>
internal delegate Condition<T>[] Course<T>(double start, double[] offsets);

/// <summary>Reads a chain's <see cref="Condition{T}"/> from the chances of its states.</summary>
internal sealed class Readout<T>
    where T : INonNegative<T>
{
    private readonly ImmutableArray<bool> works;

    public Readout(Chain chain, T[] rates)
    {
        works = chain.Works;
        FailureRates = Vectors.Zeros<T>(chain.States);
        for (var i = 0; i < chain.Moves.Length; i++)
        {
            var move = chain.Moves[i];
            if (works[move.From] && !works[move.To] && !move.IsTrip)
                FailureRates[move.From] += rates[i];
        }
    }

    /// <summary>For each working state, its rate to all failed ones.</summary>
    public T[] FailureRates { get; }

    /// <param name="weights">Numbers in proportion to the chances of the states.</param>
    public Condition<T> Of(T[] weights)
    {
        T up = 0;
        T down = 0;
        T failureRate = 0;
        for (var state = 0; state < weights.Length; state++)
        {
            if (weights[state].IsZero)
                continue;

            if (works[state])
            {
                failureRate = up.IsZero
                    ? FailureRates[state]
                    : T.Mean(up, failureRate, weights[state], FailureRates[state]);
                up += weights[state];
            }
            else
            {
                down += weights[state];
            }
        }

        return new(new(Vectors.ShareOf(up, down), Vectors.ShareOf(down, up)), failureRate);
    }
}
