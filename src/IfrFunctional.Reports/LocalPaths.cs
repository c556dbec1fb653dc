using IfrFunctional.Formats;

namespace IfrFunctional.Reports;

/// <summary>A page is sent to others, so it names a file without the folders that it lies in.</summary>
internal static class LocalPaths
{
    /// <summary>The model with its notes and warnings fit to send.</summary>
    public static Model WithoutPaths(this Model model)
    {
        var paths = PathsOf(model);
        return model with
        {
            Notes = [.. model.Notes.Select(note => Shortened(note, paths))],
            Warnings =
            [
                .. model.Warnings.Select(warning =>
                    warning with
                    {
                        Message = Shortened(warning.Message, paths),
                        Place = Path.GetFileName(warning.Place),
                    }),
            ],
        };
    }

    // The longest come first, since one path may end in another.
    private static string[] PathsOf(Model model) =>
        [
            .. model
                .Inputs.Select(input => input.Source.Place.File)
                .Concat(model.Warnings.Select(warning => warning.Place?.TrimEnd([.. ":0123456789"])))
                .OfType<string>()
                .Distinct()
                .Where(path => Path.GetFileName(path) != path)
                .OrderByDescending(path => path.Length),
        ];

    private static string Shortened(string text, string[] paths) =>
        paths.Aggregate(text, (rest, path) => rest.Replace(path, Path.GetFileName(path), StringComparison.Ordinal));
}
