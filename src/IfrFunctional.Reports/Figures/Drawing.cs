using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>SVG elements within a box whose upper left corner is the origin.</summary>
internal sealed record Drawing(double Width, double Height, string Body)
{
    public string At(double x, double y) => $"<g transform=\"translate({N(x)} {N(y)})\">{Body}</g>\n";

    public Drawing Padded(double margin) => new(Width + (2 * margin), Height + (2 * margin), At(margin, margin));

    /// <summary>The drawing under a title, which is broken into lines that fit.</summary>
    public Drawing Titled(string? title)
    {
        if (string.IsNullOrWhiteSpace(title))
            return this;
        var lines = new List<string>();
        foreach (var word in Shortened(title, 200).Split(' '))
        {
            if (lines.Count > 0 && Svg.Width($"{lines[^1]} {word}", 15) < Math.Max(Width, 400))
                lines[^1] += " " + word;
            else
                lines.Add(word);
        }

        var (width, height) = (Math.Max(Width, lines.Max(line => Svg.Width(line, 15)) + 16), (19 * lines.Count) + 9);
        var text = lines.Select(
            (line, i) => Text(width / 2, 19 * (i + 1), line, style: " font-size=\"15\" font-weight=\"bold\""));
        return new(width, Height + height, string.Concat(text) + At((width - Width) / 2, height));
    }

    /// <summary>
    /// An svg element on its own white ground, so that it reads on dark pages too.
    /// It has no ids, so many can share a page.
    /// </summary>
    public string ToSvg(string description) =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{N(Width)}\" height=\"{N(Height)}\" viewBox=\"0 0 {N(Width)} {N(Height)}\" role=\"img\" "
        + $"aria-label=\"{Escape(description)}\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{N(FontSize)}\" fill=\"{Ink}\" stroke-linejoin=\"round\">\n"
        + $"<rect width=\"100%\" height=\"100%\" rx=\"6\" fill=\"#fff\"/>\n{Body}</svg>\n";
}
