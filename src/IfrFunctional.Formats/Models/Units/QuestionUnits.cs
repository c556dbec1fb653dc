using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Text;

namespace IfrFunctional.Formats.Models.Units;

/// <summary>
/// Reads the times and rates of a question into its model's unit. Each is held, with the model and those before it,
/// to the rule of <see cref="UnitsSeen"/>.
/// </summary>
/// <param name="timeUnit">The model's unit.</param>
/// <param name="ofModel">What the model has shown of its units.</param>
internal sealed class QuestionUnits(string? timeUnit, UnitsSeen ofModel)
{
    private static readonly Quantity AgeOfSystem = Quantity.Time("age");
    private static readonly Quantity Result = new("value", Dimension.Any);

    private readonly Clock clock = new(timeUnit);

    /// <summary>The unit of the answers. Where only the question names any, its times have become hours.</summary>
    public string? Unit => timeUnit ?? (clock.ResultUnit is null ? null : TimeUnit.Hour.Symbol);

    /// <summary>A list such as <c>10, 20</c> or <c>0:5:1 yr</c>, or <c>none</c>.</summary>
    public IReadOnlyList<double> Times(string text) => text == "none" ? [] : Clear(TimeList.ParseAnyLength(text, clock));

    public (double From, double To) Window(string text) =>
        !text.Contains(':', StringComparison.Ordinal) && TimeList.Parse(text, clock) is [var from, var to]
            ? Clear((from, to))
            : throw Refusal.Bad($"'{text}' is not two numbers; write them as 100,200.");

    public double Age(string text) => Real(text, AgeOfSystem, needsUnit: _ => true);

    /// <summary>A value to compare results with. One above 1 is no chance, whatever is asked.</summary>
    public double Threshold(string text, bool isTimeOrRate) => Real(text, Result, value => isTimeOrRate || value > 1);

    /// <summary>The values of a sweep, each as the text of a setting.</summary>
    public IReadOnlyList<string> SweepValues(string text) => SweepList.Parse(text, clock, ofModel.HasTimeUnit);

    /// <summary>Holds the question to the same model with other values, which may name other units.</summary>
    public void RequireClearWith(UnitsSeen other) =>
        (other with { BareTime = ofModel.BareTime }).And(clock.Seen).RequireClear();

    /// <summary>Whether the question's times are in this unit.</summary>
    public bool IsIn(string? unit) => clock.IsSameAs(new(unit));

    private double Real(string text, Quantity quantity, Func<double, bool> needsUnit)
    {
        var value =
            clock.Real(text, quantity)
            ?? throw Refusal.Bad($"'{text}' is not a finite number; write one such as 0.9, 1.2e-6 or 95%.");
        if (value != 0 && !clock.HasUnit(text) && needsUnit(value))
            clock.NoteBare(quantity, text);
        return Clear(value);
    }

    private T Clear<T>(T value)
    {
        RequireClearWith(ofModel);
        return value;
    }
}
