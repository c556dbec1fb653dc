using System.Globalization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats;

/// <summary>Messages with their numbers written the same in every culture.</summary>
internal static class Refusal
{
    public static IfrException Bad(FormattableString message, string? place = null) =>
        new(new Problem(Text(message)) { Place = place });

    public static IfrException Limit(FormattableString message, string? place = null) =>
        new(new Problem(Text(message)) { Place = place, IsLimit = true });

    public static string Text(FormattableString message) =>
        string.Format(
            CultureInfo.InvariantCulture,
            message.Format,
            [
                .. message
                    .GetArguments()
                    .Select(argument => argument is double value ? NumberText.Exact(value) : argument),
            ]);
}
