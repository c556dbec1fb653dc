namespace IfrFunctional.Formats;

/// <summary>
/// The unit of time of one model. It converts what is written in other units, and remembers which those were.
/// </summary>
internal sealed class Clock
{
    private readonly WrittenUnit own;
    private readonly Dictionary<string, WrittenUnit?> known = [];
    private readonly List<string> named = [];

    /// <summary>
    /// A clock in a unit such as <c>yr</c>. One that is no time, such as <c>cycles</c>, converts nothing.
    /// </summary>
    public Clock(string? unit)
    {
        Label = unit;
        var written = WrittenUnit.Parse(unit ?? "h");

        // A label may say more, as "hours of operation" does.
        written ??= unit!.Split(' ', 2) is [var first, _] ? WrittenUnit.Parse(first) : null;
        own = written is { Time: not null } ? written : new(unit!, TimeUnit.Hour, null, WrittenUnit.Singular(unit!));
    }

    /// <summary>The unit as the model has it, or null if it has none. Hours then stand in.</summary>
    public string? Label { get; }

    /// <summary>The unit, unless it is no time.</summary>
    public TimeUnit? Unit => own.Counted is null ? own.Time : null;

    /// <summary>The units of time that the input has named so far.</summary>
    public IReadOnlyList<string> Named => named;

    /// <summary>What a model with no time-unit gets: the one unit that its input names, or else hours.</summary>
    public string? Implied => named.Count > 1 ? TimeUnit.Hour.Symbol : named.FirstOrDefault();

    /// <summary>Says which unit a model with no time-unit has got, and why.</summary>
    public string ImpliedNote =>
        named.Count > 1
            ? $"The model has no time-unit and its input names {string.Join(" and ", named)}, so results and numbers with no unit are in hours."
            : $"The model has no time-unit, so results and numbers with no unit are in {Implied}, which its input names.";

    /// <summary>
    /// Reads a model's input. Without a declared unit it reads again in the implied one, unless that is the hour.
    /// </summary>
    public static T Settle<T>(string? declared, Func<Clock, T> read, out Clock clock)
    {
        clock = new(declared);
        try
        {
            var result = read(clock);
            if (declared is not null || clock.Implied is null or "h")
                return result;
        }
        catch (IfrException) when (declared is null && clock.Implied is not (null or "h"))
        {
            // The errors may come from reading in the wrong unit. Those that do not will come again.
        }

        return read(new(clock.Implied));
    }

    /// <summary>Whether the model counts something, such as demands, in place of time.</summary>
    public bool Counts(string what) => own.Counted == what;

    public WrittenUnit? Parse(string unit)
    {
        if (!known.TryGetValue(unit, out var written))
            known[unit] = written = WrittenUnit.Parse(unit, own.Counted);
        return written;
    }

    /// <summary>Notes a unit as named, without converting anything.</summary>
    public void Note(WrittenUnit unit)
    {
        if (!named.Contains(unit.Names))
            named.Add(unit.Names);
    }

    /// <summary>A time or a rate in this clock's unit.</summary>
    /// <exception cref="IfrException">One of the two units is a time and the other is not.</exception>
    public FuzzyNumber Convert(FuzzyNumber value, WrittenUnit unit)
    {
        Admit(unit);
        return unit.Rate is { } rate
            ? value.ConvertRate(rate, RateUnit.Per(own.Time!))
            : value.ConvertTime(unit.Time!, own.Time!);
    }

    /// <inheritdoc cref="Convert(FuzzyNumber, WrittenUnit)"/>
    public double Convert(double value, WrittenUnit unit)
    {
        Admit(unit);
        var converted = unit.Rate is { } rate
            ? rate.Convert(value, RateUnit.Per(own.Time!))
            : unit.Time!.Convert(value, own.Time!);
        return double.IsFinite(converted)
            ? converted
            : throw Refusal.Bad($"{value} {unit.Text} is too large; give a smaller value.");
    }

    private void Admit(WrittenUnit unit)
    {
        Note(unit);
        if (unit.Counted != own.Counted)
        {
            throw Refusal.Bad(
                $"'{unit.Text}' cannot be converted into the model's time-unit, {Label ?? "hours"}; convert the value yourself and leave its unit out, or change the time-unit.");
        }
    }
}
