using IfrFunctional.Formats;
using IfrFunctional.Formats.Text;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>The results for each value of a setting, or for each combination of several.</summary>
internal sealed class SweepView : View
{
    private const int MostPictures = 4;

    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        var analysis = Sweep(inquiry);
        if (analysis.Sweeps is [{ Values.Count: > 1 }])
        {
            var curves = analysis.Results.GroupBy(result => (result.Top, result.Measure, result.Time, result.Between, result.At));
            foreach (var curve in curves.Take(MostPictures))
            {
                // A target for the reliability is no line for the MTTF.
                var isFirstMeasure = curve.Key.Measure == analysis.Results[0].Measure;
                var request = isFirstMeasure ? analysis.Request : analysis.Request with { Targets = [], AtMost = [] };
                var one = new Analysis(analysis.Model, request, [.. curve], []) { Sweeps = analysis.Sweeps };
                yield return Piece.Picture(Figure.Sweep(one, inquiry.Drawn(new() { Title = curve.Key.Top })));
            }
        }

        yield return Piece.Markdown(Slot.Numbers, analysis.ToString(OutputFormat.Markdown));
    }

    public override Piece File(Inquiry inquiry, string format)
    {
        var analysis = Sweep(inquiry);
        return File(format, analysis.ToString, () => analysis.ToWorkbook(inquiry.Solving));
    }

    private static Analysis Sweep(Inquiry inquiry)
    {
        var sweeps = inquiry.Form.Each("Sweeps", text =>
        {
            var (name, values) = Entries.Assignment(text, "pump.count=1:4:1");
            return inquiry.Study.Sweep(name, values);
        });
        return inquiry.Study.AnalyzeOver(sweeps, inquiry.Analysis(), inquiry.Solving);
    }
}
