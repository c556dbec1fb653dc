using IfrFunctional.Core.Analysis.Evidence;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.TraceSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>
/// The steps through causes that only sometimes act, and through Bayes' rule, for a block whose inputs are all crisp.
/// Every value in them is the library's.
/// </summary>
internal sealed class ChanceGateSteps(Block crisp, double? time, SolveOptions options)
{
    private const int MostTerms = 8;

    /// <summary>False where a part in which order matters has no chance of its own to show.</summary>
    public bool HasPlainGates => Folds.Parts(crisp.Structure).All(part => part is ChanceGate or Observed or not DynamicPart);

    /// <summary>True for a block that these steps are for.</summary>
    public bool Apply => crisp.HasEvidence || (HasPlainGates && !crisp.Structure.IsStatic);

    /// <summary>What the gates and the evidence of a block mean; nothing where it has none.</summary>
    public static Section[] Meaning(Block block)
    {
        var parts = Folds.Parts(block.Structure);
        string?[] lines =
        [
            parts.OfType<NoisyOr>().Any()
                ? "A noisy-or stays away only if its leak does, and no cause both occurs and acts: Q = 1 − (1 − leak)·∏(1 − pᵢ·Qᵢ) for independent causes."
                : null,
            parts.OfType<ChanceTableGate>().Any()
                ? "A conditional gate sums over its rows: Q = Σ p(row)·P(just the row's causes have occurred)."
                : null,
            block.Structure is Observed observed
                ? $"The result is {observed.Condition}. By Bayes' rule, Q = P(top and evidence)/P(evidence). Both have the same inputs, so the cut is the range of the whole ratio, and no ratio of two ranges."
                : null,
        ];
        return lines.OfType<string>().ToArray() is [_, ..] said ? [new("Chances and evidence", null, said)] : [];
    }

    /// <summary>The gates from the inside out, and then Bayes' rule.</summary>
    public IEnumerable<string> Lines()
    {
        var parts = Folds.Parts(crisp.Structure);
        var names = parts.OfType<Named>().DistinctBy(named => named.Parts[0]).ToDictionary(named => named.Parts[0], named => named.Name);
        foreach (var gate in parts.Where(part => HasPlainGates && part is not (Named or Observed) && !part.Parts.IsEmpty))
        {
            var formula = gate switch
            {
                NoisyOr noisy when AreIndependent(noisy.Parts) => $"{OfNoisyOr(noisy)} = ",
                ChanceTableGate table => $"{OfTable(table)} = ",
                _ => "",
            };
            var name = names.GetValueOrDefault(gate) ?? $"{gate} of {Few(gate.Parts.Select(part => $"{part}"), ", ")}";
            yield return $"  {name}: Q = {formula}{Q(gate)}";
        }

        if (crisp.Structure is not Observed written)
            yield break;

        var (_, top, evidence) = ObservedSystem.Of(written).OrThrow();
        var posterior = Value(crisp.Unavailability(time, options));
        yield return $"  {written.Label} {written.Condition}: Q = P(both)/P(evidence) = {Q(Events.All([top, evidence]))}/{Q(evidence)} = {posterior}";
    }

    private static string Few(IEnumerable<string> terms, string separator) =>
        string.Join(separator, terms.Take(MostTerms + 1).Select((term, place) => place < MostTerms ? term : "…"));

    private static bool AreIndependent(IEnumerable<Structure> causes)
    {
        string[] units = [.. causes.SelectMany(cause => Folds.Units(ChanceForm.Of(cause))).Select(unit => unit.Name)];
        return units.Distinct().Count() == units.Length;
    }

    private static string Chance(Core.Numbers.NamedParameter chance) => Value(new(chance.Value));

    private string Q(Structure part) => Value(new Block(part).Unavailability(time, options));

    private string OfNoisyOr(NoisyOr gate)
    {
        var factors = gate.Parts.Zip(gate.Chances, (cause, chance) => $"(1 − {Chance(chance)}·{Q(cause)})");
        return $"1 − {Few(gate.Leak is { } leak ? factors.Prepend($"(1 − {Chance(leak)})") : factors, "·")}";
    }

    private string OfTable(ChanceTableGate gate) =>
        Few(ChanceForm.StatesOf(gate, gate.Parts).Zip(gate.Chances, (state, chance) => $"{Chance(chance)}·{Q(state)}"), " + ");
}
