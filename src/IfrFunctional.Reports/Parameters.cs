using IfrFunctional.Core.Lifetimes;

namespace IfrFunctional.Reports;

internal static class Parameters
{
    /// <summary>A component's numbers, under the names that a model file gives them.</summary>
    public static (string Name, FuzzyNumber Number)[] Of(Behaviour behaviour) =>
    [
        .. behaviour.Parameters.Select((number, i) => (behaviour switch
        {
            Lifetime life => life.Distribution.Parameters[i].Name,
            FixedProbability unit => unit.IsUnreliability ? "unreliability" : "reliability",
            _ => i == 0 ? "rate" : "repair-time",
        }, new FuzzyNumber(number))),
    ];
}
