using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>What each working unit of a component delivers, in the same terms as the demand.</summary>
[JsonConverter(typeof(SystemJsonConverter<Capacity>))]
public sealed record Capacity
{
    private Capacity(double most, IEnumerable<(string State, double Amount)> states) => (Most, States) = (most, ValueList.Of(states));

    /// <summary>What a unit delivers at its best.</summary>
    internal double Most { get; }

    /// <summary>For a Markov unit, what it delivers in each state; none where every working state delivers the same.</summary>
    internal IReadOnlyList<(string State, double Amount)> States { get; }

    /// <summary>The same amount whenever the unit works.</summary>
    public static implicit operator Capacity(double amount) => Of(amount);

    /// <summary>The same amount whenever the unit works.</summary>
    public static Capacity Of(double amount) => new(amount, []);

    /// <summary>An amount for some states of a Markov unit. In the others it delivers nothing.</summary>
    public static Capacity ByState(params IEnumerable<(string State, double Amount)> states)
    {
        var all = states.OrderBy(each => each.State, StringComparer.Ordinal).ToArray();
        return new(all.Select(each => each.Amount).DefaultIfEmpty().Max(), all);
    }

    /// <summary>For example <c>0.5</c>, or <c>clean 1, fouled 0.7</c>.</summary>
    public override string ToString() =>
        States.Count == 0
            ? NumberText.Exact(Most)
            : string.Join(", ", States.Select(each => $"{each.State} {NumberText.Exact(each.Amount)}"));
}
