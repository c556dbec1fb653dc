using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>A multiple of the chance that a system is down, with its units' nominal chances at each moment.</summary>
internal sealed record DownTerm(double Weight, CompiledSystem System, Moment[] Moments)
{
    /// <summary>The same moments for another system of some of these units.</summary>
    public DownTerm For(double weight, CompiledSystem part)
    {
        if (ReferenceEquals(part, System))
            return this with { Weight = weight };

        var placeOf = System.Units.Index().ToDictionary(unit => unit.Item.Identity, unit => unit.Index);
        int[] places = [.. part.Units.Select(unit => placeOf[unit.Identity])];
        Moment OfPart(Moment moment) => moment with { Units = Array.ConvertAll(places, place => moment.Units[place]) };
        return new(weight, part, Array.ConvertAll(Moments, OfPart));
    }
}

/// <summary>
/// Σ fᵢ·Qᵢ, where Qᵢ is the chance that event i has occurred, at a time or in the mean.
/// A system's unavailability or PFD is one term with the weight 1, and an outcome has one for each scenario.
/// </summary>
internal sealed class Downtime
{
    private readonly Subject subject;
    private readonly SolveOptions options;
    private readonly Lazy<Validation<Problem, ImmutableArray<CompiledSystem>>> events;
    private readonly Lazy<Validation<Problem, DownTerm>> whole;

    /// <param name="subject">The events and their weights.</param>
    /// <param name="events">Gives the diagram of each event.</param>
    /// <param name="oneEvent">Gives the sum, at the nominal weights, as a multiple of the chance of one event.</param>
    /// <param name="period">When the chances are taken.</param>
    /// <param name="options">The budgets.</param>
    public Downtime(
        Subject subject,
        Func<Validation<Problem, ImmutableArray<CompiledSystem>>> events,
        Func<Validation<Problem, (double Weight, CompiledSystem System)>> oneEvent,
        Period period,
        SolveOptions options)
    {
        (this.subject, this.events, Period, this.options) = (subject, new(events), period, options);
        whole = new(() =>
            from one in oneEvent()
            from moments in period.Moments(one.System, options)
            select new DownTerm(one.Weight, one.System, moments));
    }

    public Period Period { get; }

    /// <summary>True where <see cref="Whole"/> is the sum at every level, and not only at the nominal values.</summary>
    public bool HasCrispWeights =>
        subject.Weights.All(weight => weight.Value is Trapezoidal { IsPoint: true, IsPlainSet: true });

    /// <summary>The sum as one term.</summary>
    public Validation<Problem, DownTerm> Whole => whole.Value;

    public Validation<Problem, ImmutableArray<DownTerm>> Terms =>
        from all in Whole
        from systems in events.Value
        select systems.Select((system, i) => all.For(WeightOf(i), system)).ToImmutableArray();

    /// <summary>The chance that any of the events has occurred.</summary>
    public Validation<Problem, DownTerm> AnyEvent =>
        from all in Whole
        from any in subject.Events.Length == 1 ? Valid(all.System) : CompiledSystem.Compile(subject.AnyEvent, options)
        select all.For(weight: 1, any);

    /// <summary>The sum as a formula of named inputs, through the diagrams that are built already.</summary>
    public Validation<Problem, Number> Over(NamedInputs inputs) =>
        from systems in events.Value
        from chances in All(systems.Select(system => Period.ChanceDown(system, inputs.BehavioursOf(system), options)))
        select subject.Weights.IsEmpty
            ? chances[0]
            : Arithmetic.Sum(inputs.Weights.Zip(chances, (each, chance) => Arithmetic.Multiply(each.Value, chance)));

    private double WeightOf(int term) => subject.Weights.IsEmpty ? 1 : Cuts.Nominal(subject.Weights[term].Value);
}
