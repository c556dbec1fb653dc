using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Documents;

/// <summary>The text formats of other tools, which are not read, but are told apart so that the error can name them.</summary>
internal static partial class OtherFormats
{
    /// <exception cref="IfrException">The text is in one of them.</exception>
    public static void Refuse(string text, string file)
    {
        if (KeyOfModel().IsMatch(text) || Recognised(text) is not var (format, remedy))
            return;

        throw Refusal.Bad(
            $"this is {format}, which is not read; {remedy}. The formats that are read are model files in YAML or JSON, Open-PSA (XML) and Galileo (.dft).",
            file);
    }

    private static (string Format, string Remedy)? Recognised(string text)
    {
        const string AsChain = "write the chain as a 'markov' component of a model file";
        bool HasKey(string key) => text.Contains($"\"{key}\"", StringComparison.Ordinal);

        if (HasKey("toplevel") && HasKey("nodes"))
            return ("a fault tree in Storm's JSON format", "give the same tree in the Galileo format");
        if (HasKey("jani-version"))
            return ("a model in the JANI format", AsChain);
        if (SbeDeclaration().IsMatch(text))
            return ("a fault tree in XFTA's S2ML+SBE format", "give the same tree in the Open-PSA format");
        return PrismModuleEnd().IsMatch(text) ? ("a model in the PRISM language", AsChain) : null;
    }

    [GeneratedRegex(
        """(components|system|fault.?tree|event.?trees)["']? *:""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex KeyOfModel();

    [GeneratedRegex(@"^[ \t]*(gate|basic-event)[ \t]+[^\s=:]+[ \t]*=", RegexOptions.Multiline)]
    private static partial Regex SbeDeclaration();

    [GeneratedRegex(@"^[ \t]*endmodule\b", RegexOptions.Multiline)]
    private static partial Regex PrismModuleEnd();
}
