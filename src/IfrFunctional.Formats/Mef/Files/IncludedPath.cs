using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Mef.Files;

/// <summary>The local file that XInclude's <c>href</c>, or the format's own <c>file</c>, names.</summary>
internal static partial class IncludedPath
{
    private const string LocalScheme = "file:///";

    /// <summary>The path, from the folder of the including file. Null is told.</summary>
    public static string? Of(Element include, Remarks remarks)
    {
        if ((include["href"] ?? include["file"]) is not { Length: > 0 } written)
            return remarks.Refuse<string>(include, "<include> names no file; add href=\"…\".");
        if (include["parse"] is not (null or "xml"))
        {
            return remarks.Refuse<string>(
                include,
                $"<include> has parse=\"{include["parse"]}\"; only xml can be included.");
        }

        var path = include["href"] is null ? written : Uri.UnescapeDataString(written);
        if (path.StartsWith(LocalScheme, StringComparison.OrdinalIgnoreCase))
            path = path[(OperatingSystem.IsWindows() ? LocalScheme.Length : LocalScheme.Length - 1)..];
        if (Remote().IsMatch(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            return remarks.Refuse<string>(
                include,
                $"'{written}' is not a local file, and nothing is fetched; save it beside the model, and include it by name.");
        }

        return Path.Combine(Path.GetDirectoryName(include.File) ?? "", path);
    }

    // A scheme (one letter is a drive), a network share, or one of Windows' device paths, which can reach a share too.
    [GeneratedRegex(@"^([A-Za-z][A-Za-z0-9+.-]+:|[/\\][/\\?])")]
    private static partial Regex Remote();
}
