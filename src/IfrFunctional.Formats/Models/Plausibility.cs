using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// Refuses a failure rate with no unit that leaves its component no chance, since it was copied from a table in FIT.
/// </summary>
internal static class Plausibility
{
    private const int MostErrors = 5;

    // After so many mean lives a unit's reliability is below 1e-13.
    private const double MeanLivesToDeath = 30;

    // In hours, no real unit fails hourly and is then down this many times as long as it is up.
    private const double MostDownForUpInHours = 3;

    // The less a rate looks like one in FIT, the farther into the tail a question may go. Near 700 the doubles end.
    private static readonly (double LeastRate, double MeanLives)[] Tails = [(10, MeanLivesToDeath), (1, 100), (0.01, 700)];

    /// <summary>Judges each rate by its unit's tests or repairs, or else by the model's first time.</summary>
    /// <param name="model">The model.</param>
    /// <param name="timesAreFinal">True when no other times will be asked for, so that having none says something.</param>
    /// <exception cref="IfrException">A rate is plainly in FIT.</exception>
    public static void Require(Model model, bool timesAreFinal)
    {
        var unit = new Clock(model.TimeUnit).Unit;
        if (unit is null || model.UnitsSeen is not { BareRates: { Count: > 0 } bareRates })
            return;

        var isInHours = unit == TimeUnit.Hour;
        var firstTime = model.Times.Where(time => time > 0).DefaultIfEmpty(0).Min();
        var upkeep = model
            .Inputs.Where(input => input.Quantity.Name is "interval" or "repair-time" or "repair-rate")
            .ToLookup(input => (input.Owner, input.Quantity.Name), input => input.Used.Nominal());
        double? Given(Input rate, string name) => upkeep[(rate.Owner, name)].Cast<double?>().FirstOrDefault();

        string? Fate(Input input)
        {
            var rate = input.Used.Nominal();
            if (Given(input, "interval") is { } interval)
                return rate * interval > MeanLivesToDeath ? "fails just after every test" : null;
            if ((Given(input, "repair-time") ?? 1 / Given(input, "repair-rate")) is { } repairTime)
            {
                var mostDownForUp = isInHours && model.TimeUnit is not null ? MostDownForUpInHours : MeanLivesToDeath;
                return rate >= 1 && rate * repairTime > mostDownForUp ? "is nearly always down" : null;
            }

            if (firstTime == 0)
                return timesAreFinal && isInHours && rate > MeanLivesToDeath ? "lasts a minute or so at most" : null;
            return Array.Exists(Tails, tail => rate >= tail.LeastRate && rate * firstTime > tail.MeanLives)
                ? "has failed long before the first time asked for"
                : null;
        }

        Problem[] problems =
        [
            .. model
                .Inputs.Where(input => IsFailureRate(input.Quantity) && bareRates.Contains(input.Source))
                .Select(input => Fate(input) is { } fate ? InFit(input, fate, unit) : null)
                .OfType<Problem>()
                .Take(MostErrors),
        ];
        if (problems.Length > 0)
            throw new IfrException(problems);
    }

    // The rates of a Markov chain and of an initiating event may well be large.
    private static bool IsFailureRate(Quantity quantity) =>
        quantity != Kinds.RepairRate && Kinds.QuantityNamed(quantity.Name) is { Dimension: Dimension.Rate };

    private static Problem InFit(Input input, string fate, TimeUnit unit)
    {
        var rate = input.Source is Word word && UnitText.IsBracketed(word.Text)
            ? word.Text
            : NumberText.Rounded(input.Used.Nominal());
        return new(
            $"the {input.Quantity.Name} of '{input.Owner}' has no unit, and is so large that the component {fate}; write its unit: \"{rate} FIT\" if it is in FIT, or \"{rate} per {unit.Symbol}\" if it is meant as it stands.")
        {
            Place = input.Source.Place.ToString(),
        };
    }
}
