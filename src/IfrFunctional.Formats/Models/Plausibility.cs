namespace IfrFunctional.Formats;

/// <summary>Notes on input that is valid, but is probably not what its author meant.</summary>
internal static class Plausibility
{
    // After so many mean lives a unit's reliability is below 1e-13.
    private const double MeanLivesToDeath = 30;
    private const int MostNames = 5;

    /// <summary>
    /// A rate with no unit that leaves its component no chance at the first time was probably copied from a table in
    /// FIT.
    /// </summary>
    public static IEnumerable<string> Notes(Model model)
    {
        var firstTime = model.Times.Where(time => time > 0).DefaultIfEmpty(0).Min();
        var clock = new Clock(model.TimeUnit);
        var repairs = model
            .Inputs.Where(input => input.Quantity.Name is "repair-time" or "repair-rate")
            .ToLookup(input => input.Owner);
        bool IsHopeless(Input rate) =>
            repairs[rate.Owner].FirstOrDefault() is { } repair
                ? rate.Used.Nominal()
                    > (repair.Quantity == Kinds.RepairRate ? repair.Used.Nominal() : 1 / repair.Used.Nominal())
                : rate.Used.Nominal() * firstTime > MeanLivesToDeath;

        var parameters = model
            .Inputs.Where(input => input.Quantity == ParameterSet.Quantity)
            .Select(input => input.Owner)
            .ToHashSet();
        var suspects = model
            .Inputs.Where(input =>
                input.Quantity == Kinds.FailureRate && input.Used.MembershipCorners is not null && IsHopeless(input))
            .Where(input =>
                !Token.NamesIn(input.Given).Any(name => clock.Parse(name) is not null || parameters.Contains(name)))
            .ToArray();
        if (suspects.Length == 0)
            yield break;

        var names = string.Join(", ", suspects.Take(MostNames).Select(input => $"'{input.Owner}'"));
        var more = suspects.Length > MostNames ? Refusal.Text($" and {suspects.Length - MostNames} more") : "";
        var fate = repairs.Contains(suspects[0].Owner)
            ? "is down most of the time"
            : "has failed long before the first time asked for";
        var rate = NumberText.Rounded(suspects[0].Used.Nominal());
        yield return $"The rate of {names}{more} is so large that the unit {fate}: it is probably in FIT. If so, write {rate} FIT.";
    }
}
