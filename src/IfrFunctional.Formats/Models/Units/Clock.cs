using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Units;

/// <summary>
/// The unit of time of one model. It converts what is written in other units, and remembers which those were,
/// and what was written with none.
/// </summary>
internal sealed class Clock
{
    private readonly WrittenUnit own;
    private readonly Dictionary<string, WrittenUnit?> known = [];
    private readonly List<string> named = [];
    private readonly List<string> replaced = [];
    private readonly HashSet<Node> bareRates = [];
    private BareValue? bare,
        bareTime;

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

    /// <summary>What the input has shown of its units so far.</summary>
    public UnitsSeen Seen => new([.. named.Union(replaced)], bare) { BareTime = bareTime, BareRates = bareRates };

    /// <summary>The unit of the results of a model with no time-unit: the one that it names, or else hours.</summary>
    public string? ResultUnit => named.Count > 1 ? TimeUnit.Hour.Symbol : named.FirstOrDefault();

    /// <summary>
    /// Reads input that has no time-unit. If it names one unit and no other, it is read again in that, for the results.
    /// </summary>
    /// <exception cref="IfrException">A bare value stands beside a unit other than hours.</exception>
    public static T WithoutTimeUnit<T>(Func<Clock, T> read, out Clock clock)
    {
        clock = new(null);
        try
        {
            var result = read(clock);
            clock.Seen.RequireClear();
            if (clock.ResultUnit is null or "h")
                return result;
        }
        catch (IfrException) when (clock.ResultUnit is not (null or "h"))
        {
            // The errors may come from reading in the wrong unit. Those that do not will come again.
            clock.Seen.RequireClear();
        }

        clock = new(clock.ResultUnit);
        var again = read(clock);
        clock.Seen.RequireClear();
        return again;
    }

    /// <summary>Whether both have one unit, however it is spelled.</summary>
    public bool IsSameAs(Clock other) => own.Time == other.own.Time && own.Counted == other.own.Counted;

    /// <summary>Whether a number changes when it is converted from this unit.</summary>
    public bool IsForeign(WrittenUnit unit) => unit.Counted != own.Counted || Convert(1, unit) != 1;

    /// <summary>Whether the model counts something, such as demands, in place of time.</summary>
    public bool Counts(string what) => own.Counted == what;

    public WrittenUnit? Parse(string unit)
    {
        if (!known.TryGetValue(unit, out var written))
            known[unit] = written = WrittenUnit.Parse(unit, own.Counted);
        return written;
    }

    /// <summary>Notes a value that depends on the clock's unit, since it has none of its own.</summary>
    public void NoteBare(Quantity quantity, string text, Place? place = null) =>
        bare ??= new(quantity, text, place?.ToString());

    public void NoteBareRate(Node rate) => bareRates.Add(rate);

    /// <summary>Notes what one of the model's own times has shown, which another clock has read.</summary>
    public void NoteOwnTime(UnitsSeen seen, Place place)
    {
        named.AddRange([.. seen.Named.Except(named)]);
        bareTime ??= seen.Bare is { } time ? time with { Place = place.ToString() } : null;
    }

    /// <summary>Notes the unit of a value that is replaced. A bare value in its place may be meant in it.</summary>
    public void NoteReplaced(WrittenUnit unit)
    {
        if (!replaced.Contains(unit.Names))
            replaced.Add(unit.Names);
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
        if (!named.Contains(unit.Names))
            named.Add(unit.Names);
        if (unit.Counted != own.Counted)
        {
            throw Refusal.Bad(
                $"'{unit.Text}' cannot be converted into the model's time-unit, {Label ?? "hours"}; convert the value yourself and leave its unit out, or {(Label is null ? "give the model a" : "change the")} time-unit.");
        }
    }
}
