using System.Text.Json.Serialization;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A unit that is any continuous-time Markov chain. Its parameters are the rates of its transitions.</summary>
[JsonConverter(typeof(SystemJsonConverter<MarkovUnit>))]
public sealed record MarkovUnit : ChainBehaviour
{
    private MarkovUnit(
        string start,
        ImmutableArray<string> up,
        ImmutableArray<(string From, string To, Number Rate)> transitions,
        Chain chain)
        : base([.. transitions.Select(transition => transition.Rate)], chain, EffectsOf(chain, transitions.Length)) =>
        (Start, Up, Transitions) = (start, up, transitions);

    /// <summary>Its state at time 0.</summary>
    public string Start { get; }

    /// <summary>The states in which it works.</summary>
    public ImmutableArray<string> Up { get; }

    /// <summary>How it moves. The rates of transitions between the same two states add up.</summary>
    public ImmutableArray<(string From, string To, Number Rate)> Transitions { get; }

    /// <inheritdoc/>
    public override ImmutableArray<string> ParameterNames =>
        [.. Transitions.Select(each => $"rate from {each.From} to {each.To}")];

    /// <summary>A unit from its first state, the states in which it works, and its transitions.</summary>
    public static Validation<Problem, Behaviour> Create(
        string start,
        IEnumerable<string> up,
        IEnumerable<(string From, string To, Number Rate)> transitions)
    {
        ImmutableArray<string> working = [.. up.Distinct()];
        ImmutableArray<(string From, string To, Number Rate)> all = [.. transitions];
        string[] states = [.. all.SelectMany(transition => new[] { transition.From, transition.To }).Distinct()];
        var known = states.ToHashSet();
        Option<Problem> Unknown(string state, string role) =>
            known.Contains(state) || all.IsEmpty
                ? NoProblem
                : Bad($"the {role} '{state}' is in no transition; name one of {string.Join(", ", states.Take(8))}.");

        Option<Problem>[] problems =
        [
            all.IsEmpty
                ? Bad($"the chain has no transitions; give it at least one, with its from, to and rate.")
                : NoProblem,
            working.IsEmpty
                ? Bad($"the chain has no state that is up; list the states in which the unit works.")
                : NoProblem,
            Unknown(start, "start"),
            .. working.Select(state => Unknown(state, "up state")),
            .. all.Select(each =>
                each.From == each.To
                    ? Bad($"a transition leads from '{each.From}' to itself; name two different states.")
                    : NoProblem),
            .. all.Select(each => OutOfRange($"rate from '{each.From}' to '{each.To}'", each.Rate, mayBeZero: true)),
        ];
        return UnlessThen(problems, () =>
            ChainOf(states, start, working, all) is { } chain
                ? Valid<Behaviour>(new MarkovUnit(start, working, all, chain))
                : Limit(
                    $"the chain has {states.Length} states and {all.Length} transitions, and the limits are {Chain.MostStates} and {Chain.MostMoves}; merge like states, or split it into independent components."));
    }

    /// <summary>Whether both are the same chain with equal rates.</summary>
    public bool Equals(MarkovUnit? other) =>
        base.Equals(other)
        && Start == other.Start
        && Up.SequenceEqual(other.Up)
        && Transitions.SequenceEqual(other.Transitions);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>For example <c>markov, start good, up good, good → failed 0.001, failed → good 0.05</c>.</summary>
    public override string ToString() =>
        $"markov, start {Start}, up {string.Join(" and ", Up)}, {string.Join(", ", Transitions.Select(each => $"{each.From} → {each.To} {each.Rate}"))}";

    // The rates at which it fails are its failure data; of the others nothing says whether they are wear or repair.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        All(
                Transitions.Select(each =>
                    Up.Contains(each.From) && !Up.Contains(each.To) ? widen(each.Rate) : Valid(each.Rate)))
            .Map(WithParameters);

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) =>
        Create(Start, Up, Transitions.Zip(parameters, (each, rate) => (each.From, each.To, rate))).Value();

    private static Chain? ChainOf(
        string[] states,
        string start,
        ImmutableArray<string> up,
        ImmutableArray<(string From, string To, Number Rate)> transitions)
    {
        var numbers = states.Index().ToDictionary(state => state.Item, state => state.Index);
        var working = up.Select(state => numbers[state]).ToHashSet();
        var movesFrom = transitions
            .Index()
            .Where(each => !IsZero(each.Item.Rate))
            .ToLookup(
                each => numbers[each.Item.From],
                each => (To: new[] { numbers[each.Item.To] }, Rate: Term.Of(each.Index)));
        return new Rules(
            [([numbers[start]], Term.One)],
            state => working.Contains(state[0]),
            state => movesFrom[state[0]],
            []).Explore();
    }

    /// <summary>
    /// Where the states lie in a row with the working ones first, two runs cannot pass each other without meeting.
    /// A faster step along the row is then worse, and a faster step back is better. Any other chain may do anything.
    /// </summary>
    private static ImmutableArray<Effect> EffectsOf(Chain chain, int inputs)
    {
        var isRow =
            chain.Moves.All(move => Math.Abs(move.To - move.From) == 1)
            && !chain.Works.SkipWhile(works => works).Contains(true);
        var effects = Enumerable.Repeat(Effect.None, inputs).ToArray();
        foreach (var (from, to, rate) in chain.Moves)
        {
            effects[rate.Factors[0].Input] =
                !isRow ? Effect.Unknown
                : to > from ? Effect.Lowers
                : Effect.Raises;
        }

        return [.. effects];
    }
}
