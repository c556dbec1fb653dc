using System.Text.RegularExpressions;

namespace IfrFunctional.Formats;

/// <summary>A page or a workbook is sent to others, so it names a file without the folders that it lies in.</summary>
internal static class LocalPaths
{
    /// <summary>The model with its notes and warnings fit to send.</summary>
    public static Model WithoutPaths(this Model model)
    {
        var folders = FoldersOf(model);
        return model with
        {
            Notes = [.. model.Notes.Select(note => Shortened(note, folders))],
            Warnings =
            [
                .. model.Warnings.Select(warning =>
                    warning with
                    {
                        Message = Shortened(warning.Message, folders),
                        Place = Path.GetFileName(warning.Place),
                    }),
            ],
        };
    }

    // The longest come first, since one folder may lie in another.
    private static string[] FoldersOf(Model model) =>
        [
            .. model
                .Inputs.Select(input => input.Source.Place.File)
                .Concat(model.Warnings.Select(warning => warning.Place))
                .Concat(model.Origin.Files.Select(file => file.Path))
                .OfType<string>()
                .Select(path => path[..^Path.GetFileName(path).Length])
                .Where(folder => folder.Length > 0)
                .Distinct()
                .OrderByDescending(folder => folder.Length),
        ];

    // A path starts a word, so a folder called "1" leaves "0.1/h" alone.
    private static string Shortened(string text, string[] folders) =>
        folders.Aggregate(text, (rest, folder) => Regex.Replace(rest, $@"(?<![^\s'(]){Regex.Escape(folder)}", ""));
}
