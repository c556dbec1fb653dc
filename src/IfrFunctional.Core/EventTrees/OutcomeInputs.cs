using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// An outcome's measure with its inputs: each scenario's frequency, and then each component's chance of working.
/// </summary>
internal sealed record OutcomeInputs(
    OutcomeFrequency Measure,
    ImmutableArray<string> Names,
    ImmutableArray<Number> Numbers,
    SolveOptions Options)
{
    public Number Frequency => ExtensionPrinciple.Apply(Measure, Numbers, Options);

    /// <summary>Lists the inputs at a time.</summary>
    /// <param name="scenarios">The scenarios.</param>
    /// <param name="events">
    /// An event for each scenario; and for a difference, one more for each, which is subtracted.
    /// </param>
    /// <param name="time">The time; infinite for the steady state.</param>
    /// <param name="options">The budgets.</param>
    public static Validation<Problem, OutcomeInputs> Of(
        ImmutableArray<Scenario> scenarios,
        ImmutableArray<CompiledSystem> events,
        double time,
        SolveOptions options) =>
        All(events.Select(system => system.ChancesAt(time, options)))
            .Map(chances =>
            {
                var components = new OrderedDictionary<string, Number>();
                int PlaceOf(Structures.Component component, Number chance)
                {
                    components.TryAdd(component.Name, chance);
                    return scenarios.Length + components.IndexOf(component.Name);
                }

                ImmutableArray<Term> terms =
                [
                    .. events.Select(
                        (system, i) =>
                            new Term(
                                i % scenarios.Length,
                                system,
                                [.. system.Components.Zip(chances[i], PlaceOf)],
                                IsSubtracted: i >= scenarios.Length)),
                ];
                return new OutcomeInputs(
                    new(terms, scenarios.Length + components.Count, options),
                    [.. scenarios.Select(each => each.Name), .. components.Keys],
                    [.. scenarios.Select(each => each.Frequency), .. components.Values],
                    options);
            });

    /// <summary>
    /// Pinches each input, and each named parameter, to its nominal value, and sees how far a cut narrows.
    /// </summary>
    public ImmutableArray<WidthShare> Shares(Level level)
    {
        var whole = Cuts.One(Frequency, level);
        WidthShare Share(string name, ImmutableArray<Number> pinched)
        {
            var cut = Cuts.One((this with { Numbers = pinched }).Frequency, level);
            return WidthShare.Of(name, whole.Width - cut.Width, whole, cut.IsExact);
        }

        var ofInputs = Numbers.Select(
            (number, input) =>
                Cuts.One(number, level).Width > 0
                    ? Share(Names[input], Numbers.SetItem(input, Pinched(number)))
                    : new(Names[input], 0, 0, whole.IsExact));
        var ofParameters =
            from parameter in NamedParameters.In(Numbers)
            let pinched = NamedParameters.Replacing(Numbers, name =>
                name == parameter.Name ? Pinched(parameter.Value) : null)
            select Share(parameter.Name, pinched) with
            {
                IsParameter = true,
            };
        return [.. ofInputs.Concat(ofParameters).OrderByDescending(share => (float)share.Share)];
    }

    private static Trapezoidal Pinched(Number number) => Trapezoidal.Point(Cuts.NominalWithComplement(number));
}
