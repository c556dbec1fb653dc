using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>What a reader needs to make the page again, and to tell whether a file is the one that it was made from.</summary>
internal static class OriginSection
{
    public static string Of(Model model, SolveOptions options)
    {
        var origin = model.Origin.With(options);
        (string, string)[] facts =
        [
            ("Made by", Text(ModelOrigin.Product)),
            ("Options", Svg.Escape(origin.OptionsIn(model))),
            .. origin.Files.Select(file => ("Input", $"{Svg.Escape(file.Name)}<div class=\"aside hash\">SHA-256 {file.Sha256}</div>")),
        ];
        return Section("How this page was made", Pairs("facts", facts));
    }
}
