using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>The members that results, rankings, designs and comparisons have in common.</summary>
internal static class JsonMembers
{
    /// <summary>A cut's ends, and for an enclosure the range that was attained in it.</summary>
    public static void Range(this JsonWriter json, Cut cut)
    {
        json.Ends(cut);
        if (!cut.IsExact)
            json.Record("attained", () => json.Ends(cut.Attained));
    }

    /// <summary>A result's nominal value, its core, and its cuts at every level.</summary>
    public static void Shape(this JsonWriter json, Result result)
    {
        void AtLevel(double level, Cut cut)
        {
            json.Number("level", level);
            json.Range(cut);
        }

        json.Number("nominal", result.Nominal);
        json.Record("core", () => json.Range(result.Core));
        json.Records("alpha", result.Levels, row => AtLevel(row.Level, row.Alpha));
        json.Records("beta", result.Levels, row => AtLevel(row.Level, row.Beta));
        json.Records("cuts", result.Cuts, row =>
        {
            json.Pair(row.Alpha, row.Beta);
            json.Range(row.Cut);
        });
    }

    public static void Pair(this JsonWriter json, double alpha, double beta)
    {
        json.Number("alpha", alpha);
        json.Number("beta", beta);
    }

    /// <summary>The window of time, or the reliability that ends a life, where the measure has one.</summary>
    public static void Span(this JsonWriter json, Result result)
    {
        if (result.Between is var (from, to))
            json.Numbers("between", from, to);
        json.NumberIfAny("at", result.At);
    }

    public static void Credibility(this JsonWriter json, Exceedance chance)
    {
        json.Number("possibility", chance.Possibility);
        json.Number("necessity", chance.Necessity);
        json.Number("outerPossibility", chance.OuterPossibility);
        json.Number("outerNecessity", chance.OuterNecessity);
    }

    public static void RestsOn(this JsonWriter json, Grounds grounds) =>
        json.Record("restsOn", () =>
        {
            json.Text("condition", grounds.Condition);
            json.Number("confidence", grounds.Confidence);
            json.Records("estimates", grounds.Estimates, estimate =>
            {
                json.Text("name", estimate.Input);
                json.Number("confidence", estimate.Confidence);
            });
            if (grounds.HasDeviatesAtMeans)
                json.Text("deviates", "mean");
            else
                json.Number("deviates", grounds.DeviateShare);
        });

    private static void Ends(this JsonWriter json, Cut cut)
    {
        json.Number("lower", cut.IsEmpty ? null : cut.Lower);
        json.Number("upper", cut.IsEmpty ? null : cut.Upper);
    }
}
