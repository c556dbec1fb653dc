using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>Birnbaum's measure of one unit as a fuzzy number. It is made of the query's own measure, of other events.</summary>
internal static class FuzzyBirnbaum
{
    // With more uncertain inputs than this, a search for the range of a difference seldom closes.
    private const int MostSearchedInputs = 24;

    /// <summary>The chance of the states in which the unit's failure fails the system, less that of those in which it saves it.</summary>
    public static Validation<Problem, Number> Of(ImportanceQuery query, string unit)
    {
        Validation<Problem, Number> OnlyIf(Subject subject, bool works)
        {
            var (failing, working) = (subject.Given(unit, works), subject.Given(unit, !works));
            return query.Solve(Both(failing, [.. working.Events.Select(each => new Not(each))]));
        }

        Validation<Problem, Number> BothWays(Subject subject, Func<Number, Number, Number> subtract) =>
            from gain in OnlyIf(subject, works: false)
            from harm in OnlyIf(subject, works: true)
            select subtract(gain, harm);

        return from found in Find(query.Subject, unit)
               let sign = Signs.Of(Folds.Parts(query.Subject.AnyEvent)).ByComponent[found.Component.Name]
               from birnbaum in sign switch
               {
                   Sign.Helps => OnlyIf(query.Subject, works: false),
                   Sign.Harms => OnlyIf(query.Subject, works: true)
                       .Bind(harm => Arithmetic.LinearCombination([(-1, harm)])),
                   _ when query.Inputs.UncertainCount > MostSearchedInputs => BothWays(query.Subject, EnclosedDifference),
                   _ => BothWays(query.Inputs.NamedSubject, (gain, harm) =>
                       ExtensionPrinciple.Apply(new WeightedSum([1, -1]), [gain, harm], query.Options)),
               }
               select (Number)UnderHeightsOf(query.Value, birnbaum);
    }

    /// <summary>Each event, together with another. As in a fault tree, a structure stands for its failure.</summary>
    private static Subject Both(Subject subject, ImmutableArray<Structure> others) =>
        subject with
        {
            Events = [.. subject.Events.Zip(others, (one, other) => new AtLeast(1, [one, other]))],
        };

    private static Validation<Problem, Structures.Unit> Find(Subject subject, string unit) =>
        Folds.Units(subject.AnyEvent).FirstOrDefault(each => each.Name == unit) is { } found
            ? Valid(found)
            : Bad(
                $"'{subject.AnyEvent}' has no unit '{unit}'; name one of its units, and a copy with its number, as in pump#2.");

    // The unit itself is not in the structure of its critical states, but its heights are still the system's.
    private static Computed UnderHeightsOf(Number whole, Number number) =>
        new Computed(whole.Heights, whole.IsPlainSet, [number], cuts => cuts[number]);

    // The two chances depend on the same units, so the difference of their ranges only encloses the range of their
    // difference.
    private static Number EnclosedDifference(Number gain, Number harm) =>
        new Computed([gain, harm], cuts => CutTable.Of(cuts.Count, i =>
            {
                var (x, y) = (cuts[gain][i], cuts[harm][i]);
                return Cut.Between(
                    x.Lower - y.Upper,
                    x.Upper - y.Lower,
                    x.Width > 0 && y.Width > 0 ? Provenance.Enclosure : Provenance.Direct);
            }));
}
