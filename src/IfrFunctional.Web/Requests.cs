using IfrFunctional.Formats;
using IfrFunctional.Formats.Text;

namespace IfrFunctional.Web;

/// <summary>The requests that the fields make. Each throws with every field that cannot be read.</summary>
internal static class Requests
{
    public static (double Alpha, double Beta)? Cut(this Form form) => form.Optional("Cut", text => Entries.Pair(text, "0.5, 0.5"));

    public static AnalysisRequest Analysis(this Inquiry inquiry)
    {
        var (form, bound) = (inquiry.Form, inquiry.Study.Bound);
        var measures = new AnalysisRequest
        {
            Measures = form.Each("Measure", text => Entries.Choice(text, Enum.GetValues<Measure>())),
            LifeAt = form.Each("LifeAt", Entries.Real),
        };
        double Threshold(string text) => bound.Threshold(text, measures);
        var request = measures with
        {
            Between = form.Each("Between", bound.Units.Window),
            Age = form.Optional("Age", bound.Units.Age),
            Instant = form.Has("Instant"),
            Summaries = form.Has("Summaries"),
            Levels = form.Optional("Levels", text => Entries.Whole(text, 2)),
            Cuts = form.Cut() is { } cut ? [cut] : [],
            Grades = form.Each("Grades", Threshold),
            Targets = form.Each("Target", Threshold),
            AtMost = form.Each("AtMost", Threshold),
        };
        form.ThrowIfAny();
        return request;
    }

    public static RankingRequest Ranking(this Inquiry inquiry)
    {
        var rows = inquiry.Form.One("Rows", text => Entries.Whole(text, 1), RankingRequest.UsualRows);
        var cutSets = inquiry.Form.Optional("CutSets", text => Entries.Whole(text, 0));
        var goal = inquiry.Design();
        return new()
        {
            Measure = goal.Measure,
            Between = goal.Between,
            LifeAt = goal.LifeAt,
            Age = goal.Age,
            Cut = goal.Cut,
            Instant = inquiry.Form.Has("Instant"),
            Rows = rows,
            CutSets = cutSets,
        };
    }

    public static DesignRequest Design(this Inquiry inquiry)
    {
        var budget = inquiry.Form.Optional("Budget", Entries.Real);
        var asked = inquiry.Analysis();
        return new()
        {
            Measure = Only(asked.Measures),
            Between = Only(asked.Between),
            LifeAt = Only(asked.LifeAt),
            Age = asked.Age,
            Cut = Only(asked.Cuts),
            Target = Only(asked.Targets),
            AtMost = Only(asked.AtMost),
            Budget = budget,
            ByNominal = inquiry.Form.Has("ByNominal"),
        };
    }

    private static T? Only<T>(IReadOnlyList<T> values)
        where T : struct =>
        values switch
        {
            [] => null,
            [var only] => only,
            _ => throw Entries.Bad("this view takes one value in each field; leave the others out."),
        };
}
