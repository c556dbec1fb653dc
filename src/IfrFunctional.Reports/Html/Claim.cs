using IfrFunctional.Formats;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Reports.Html;

/// <summary>One result in plain words.</summary>
internal sealed class Claim
{
    private const int LeastDigits = 3;

    private readonly Result result;
    private readonly Value nominal;
    private readonly Rounding rounding;
    private readonly bool isChance;
    private readonly string? timeUnit;

    public Claim(Result result, string? timeUnit)
    {
        (this.result, nominal) = (result, Value.Nominal(result));
        rounding = Rounding.For(LeastDigits, nominal, result.Support.Width > 0 ? result.Support : result.OuterSupport);
        isChance = result.Kind.Dimension == Dimension.Pure;
        this.timeUnit = timeUnit;
    }

    private bool IsCrisp => result.OuterSupport.Width == 0;

    private string Per => result.Kind.Dimension == Dimension.Rate ? $" per {timeUnit ?? "unit of time"}" : "";

    public string Sentence(string subject) => $"{subject} is {(IsCrisp ? "" : "about ")}{Print(rounding.Plain(nominal))}{Per}{Odds()}.";

    public string Range(Grounds grounds)
    {
        var doubt = grounds.Doubt(result.Value.Heights.Mu);
        if (IsCrisp)
        {
            return "The inputs leave it no range. That does not make it certain: "
                + $"{doubt ?? $"{Remedy.Spread} shows what doubt about them would do"}.";
        }

        var (support, outer) = (result.Support, result.OuterSupport);
        var backed =
            support.Width == 0
                ? "The data speak for that value alone"
                : $"The data speak for {(result.IsExact ? "any value from" : "values that lie within")} {Span(support)}";
        var within = Span(outer) == Span(support) ? "that range" : Span(outer);
        var bounded = doubt is null
            ? $"It is sure to lie within {within} {grounds.Condition}."
            : $"It lies within {within} {grounds.Condition}. That is not sure, since {doubt}.";
        var search = result.IsExact
            ? ""
            : " The true range may be narrower, since the search for its ends was cut short.";
        return $"{backed}. {bounded}{search}";
    }

    private string Span(Cut cut) => $"{Print(rounding.Lower(cut))} to {Print(rounding.Upper(cut))}{Per}";

    private string Print(string rounded) =>
        isChance && Rounding.SuitsPercent(nominal, result.OuterSupport) ? Rounding.Percent(rounded) : rounded;

    private string Odds() =>
        result.Measure switch
        {
            Measure.Reliability or Measure.Availability when Rounding.Odds(nominal.Complement) is { } odds =>
                $", which leaves roughly {odds} for failure",
            Measure.Reliability or Measure.Availability => "",
            _ when isChance && Rounding.Odds(nominal.Number) is { } odds => $", or roughly {odds}",
            Measure.Frequency when timeUnit is not null && Rounding.Odds(nominal.Number) is { } odds =>
                $", or roughly {odds} {timeUnit}",
            _ => "",
        };
}
