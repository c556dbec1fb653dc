using IfrFunctional.Core;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Text;

namespace IfrFunctional.Formats;

/// <summary>A setting and the values to try for it, as <see cref="ModelOptions.Set"/> takes them.</summary>
/// <param name="Name">A parameter, a component's value such as <c>pump.count</c>, or a choice.</param>
/// <param name="Values">Each as text that a model file could hold.</param>
public sealed record Sweep(string Name, IReadOnlyList<string> Values)
{
    /// <summary>Each as text that a model file could hold.</summary>
    public IReadOnlyList<string> Values { get; init => field = ValueList.Of(value); } = ValueList.Of(Values);

    /// <summary>Every way to take one value from each sweep. The last sweep changes fastest.</summary>
    internal static IEnumerable<KeyValuePair<string, string>[]> Grid(IReadOnlyList<Sweep> sweeps)
    {
        if (sweeps.CountBy(sweep => sweep.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw Refusal.Bad($"'{twice}' is swept twice; give all its values in one list.");
        if (sweeps.FirstOrDefault(sweep => sweep.Values.Count == 0) is { } empty)
            throw Refusal.Bad($"the sweep of '{empty.Name}' has no values; give at least one.");
        if (sweeps.Aggregate(1.0, (count, sweep) => count * sweep.Values.Count) > SweepList.MostValues)
        {
            throw Refusal.Limit(
                $"the sweeps have more points than the limit of {SweepList.MostValues:N0}; take a longer step.");
        }

        IEnumerable<KeyValuePair<string, string>[]> points =
        [
            [],
        ];
        foreach (var sweep in sweeps)
        {
            points = points.SelectMany(
                _ => sweep.Values,
                KeyValuePair<string, string>[] (point, value) => [.. point, new(sweep.Name, value)]);
        }

        return points;
    }
}

/// <summary>The value that a sweep has set.</summary>
/// <param name="Name">The setting.</param>
/// <param name="Text">The value as it was given.</param>
/// <param name="Number">
/// The same as one number in the model's unit, or null for a fuzzy number or an option's name.
/// </param>
public sealed record SweptValue(string Name, string Text, double? Number)
{
    internal static SweptValue Of(KeyValuePair<string, string> setting, Clock clock)
    {
        var (value, unit) = clock.Split(setting.Value, Dimension.Any);
        if (!NumberText.TryParse(value, out var number))
            return new(setting.Key, setting.Value, null);
        return new(
            setting.Key,
            setting.Value,
            unit is null or { IsPerDemand: true } ? number : clock.Convert(number, unit));
    }
}
