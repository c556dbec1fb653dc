using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>
/// The patterns of working and failed units that a source can show, the best first. It shows the first with some chance,
/// or else the second with some chance, and so on. These choices are independent, so a decision diagram can take them.
/// </summary>
internal sealed class Patterns
{
    private readonly Chain chain;
    private readonly int[] patternOf;
    private readonly int?[] lossOfMove;

    /// <param name="source">The source.</param>
    /// <param name="matters">Whether the module looks at one of its units.</param>
    public Patterns(Source source, Func<Unit, bool> matters)
    {
        chain = source.Chain;
        Units = Array.FindAll(source.Units, unit => matters(unit));
        var seen = Array.ConvertAll(source.Works, works => ValueList.Of(works.Where((_, unit) => matters(source.Units[unit]))));
        All = [.. seen.Distinct().OrderByDescending(pattern => pattern.Count(works => works))];
        var numbers = All.Index().ToDictionary(each => each.Item, each => each.Index);
        patternOf = Array.ConvertAll(seen, pattern => numbers[pattern]);

        // A move only fails units or only restores them, so it is a loss if it leads to a later pattern.
        var changes = chain.Moves.Select(move => (From: patternOf[move.From], To: patternOf[move.To])).ToArray();
        Losses = [.. changes.Where(change => change.To > change.From).Distinct()];
        var places = Losses.Index().ToDictionary(each => each.Item, each => (int?)each.Index);
        lossOfMove = Array.ConvertAll(changes, change => places.GetValueOrDefault(change));
        HasGains = changes.Any(change => change.To < change.From);
    }

    public Unit[] Units { get; }

    /// <summary>For each pattern, which of the units work.</summary>
    public IReadOnlyList<bool>[] All { get; }

    /// <summary>The changes of pattern in which units fail.</summary>
    public (int From, int To)[] Losses { get; }

    public bool HasGains { get; }

    /// <summary>A unit as a structure of the choices, of which there is one for each pattern but the last.</summary>
    public Structure OverChoices(int unit, Structure[] choices)
    {
        var later = All[^1][unit] ? Supply.Always : Supply.Never;
        for (var pattern = All.Length - 2; pattern >= 0; pattern--)
            later = All[pattern][unit] ? Supply.Vote(1, [choices[pattern], later]) : Supply.Vote(2, [new Not(choices[pattern]), later]);
        return later;
    }

    /// <summary>The chances of each choice at a time, and how often each loss comes then.</summary>
    public (Chances<T>[] Choices, T[] Frequencies) At<T>(double time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var results = Calculations.Run(new AtTime(this, time), inputs);
        var ofChoices = 2 * (All.Length - 1);
        return ([.. results[..ofChoices].Chunk(2).Select(pair => new Chances<T>(pair[0], pair[1]))], results[ofChoices..]);
    }

    private T[] Solve<T>(double time, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var rates = chain.RatesAt<T>(inputs);
        if (StateChances.Weights(chain, time, rates, inputs) is not { } weights)
        {
            var (anyChance, anyFrequency) = (T.Within(new(0, 1), inputs), T.Within(new(0, double.PositiveInfinity), inputs));
            return [.. Enumerable.Repeat(anyChance, 2 * (All.Length - 1)), .. Enumerable.Repeat(anyFrequency, Losses.Length)];
        }

        var ofPatterns = Vectors.Zeros<T>(All.Length);
        for (var state = 0; state < weights.Length; state++)
            ofPatterns[patternOf[state]] += weights[state];

        var choices = new T[2 * (All.Length - 1)];
        var later = ofPatterns[^1];
        for (var pattern = All.Length - 2; pattern >= 0; pattern--)
        {
            var own = ofPatterns[pattern];
            choices[2 * pattern] = Vectors.ShareOf(own, later);
            choices[(2 * pattern) + 1] = own.IsZero ? 1 : Vectors.ShareOf(later, own);
            later += own;
        }

        var chances = Vectors.Shares(weights);
        var frequencies = Vectors.Zeros<T>(Losses.Length);
        for (var move = 0; move < lossOfMove.Length; move++)
        {
            if (lossOfMove[move] is { } loss)
                frequencies[loss] += chances[chain.Moves[move].From] * rates[move];
        }

        return [.. choices, .. frequencies];
    }

    private sealed record AtTime(Patterns Patterns, double Time) : ICalculation
    {
        public T[] At<T>(WithComplement<T>[] inputs)
            where T : INonNegative<T> => Patterns.Solve(Time, inputs);
    }
}
