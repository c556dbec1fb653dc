using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace IfrFunctional.Formats.Documents;

/// <summary>YAML or JSON text into nodes. Numbers stay text, so that none of their digits is lost.</summary>
internal static partial class YamlDocument
{
    private const string StandardTags = "tag:yaml.org,2002:";

    private static readonly string[] HarmlessTags = ["str", "int", "float", "bool", "null", "map", "seq", "merge"];

    public static Node? Parse(string text, string file)
    {
        // Counting what parts the values is far quicker than finding the limit by parsing up to it.
        if (text.AsSpan().CountAny(',', ':', '\n') > Limits.Values)
        {
            throw Refusal.Limit(
                $"the file has more lines, commas and colons than the limit of {Limits.Values:N0}; use count for like units, or move the values to a table.",
                file);
        }

        var isJson = Margins.IsJson(text);
        text = isJson ? Margins.WithoutComments(text) : text;

        // YAML allows nothing after a list, nor a list inside a word, but what [20, 30] yr and x * [1, 2] mean is
        // plain.
        Node? Quoted() => Strictly(ListWithUnit().Replace(text, "'$0'"), file, isJson, out _);

        Node? root;
        bool hasWordAfterList;
        try
        {
            root = Strictly(text, file, isJson, out hasWordAfterList);
        }
        catch (IfrException refusal) when (!refusal.IsLimit && ListWithUnit().IsMatch(text))
        {
            return Quoted();
        }

        return hasWordAfterList ? Quoted() : root;
    }

    // Inside { } the parser takes a word after a list for the next key, though no comma stands between them.
    private static Node? Strictly(string text, string file, bool isJson, out bool hasWordAfterList)
    {
        hasWordAfterList = false;
        var listEnd = -1;
        var (builder, anchors, opened) = (
            new NodeBuilder(isJson),
            new Dictionary<AnchorName, Node>(),
            new Stack<AnchorName>());
        var parser = new Parser(new StringReader(text));
        Place At(Mark mark) => new(file, (int)mark.Line, (int)mark.Column);
        void Remember(AnchorName anchor, Node node)
        {
            if (!anchor.IsEmpty)
                anchors[anchor] = node;
        }

        try
        {
            while (parser.MoveNext())
            {
                var place = At(parser.Current!.Start);
                var start = (int)parser.Current.Start.Index;
                hasWordAfterList |=
                    listEnd >= 0
                    && parser.Current is Scalar
                    && listEnd < start
                    && text.AsSpan(listEnd..start).Trim(' ') is "]";
                listEnd = parser.Current is SequenceEnd ? start : -1;
                switch (parser.Current)
                {
                    case NodeEvent { Tag.IsEmpty: false } tagged
                        when !HarmlessTags.Any(tag => tagged.Tag.Value == StandardTags + tag):
                        throw Refusal.Bad(
                            $"'{Spelling.Short(tagged.Tag.Value)}' is a YAML tag, which means nothing here; write a negation as {{not: b}}, and put a name that starts with ! in quotes.",
                            place.ToString());
                    case Scalar { Value: "" } when builder.Root is not null:
                        break;
                    case NodeEvent when builder.Root is { IsBlank: false }:
                        throw Refusal.Bad(
                            $"a second YAML document starts here; keep one model in a file.",
                            place.ToString());
                    case Scalar scalar:
                        // Programs write JSON's other spaces as escapes, which decoding the file has not seen.
                        var value = isJson ? Spelling.PlainSpaces(scalar.Value) : scalar.Value;
                        Remember(scalar.Anchor, builder.Add(new Word(place, value.Trim(), scalar.Style != ScalarStyle.Plain)));
                        break;
                    case AnchorAlias alias:
                        builder.Add(
                            anchors.GetValueOrDefault(alias.Value)
                                ?? throw Refusal.Bad(
                                    $"the alias *{alias.Value} has no finished anchor before it; write &{alias.Value} at an earlier value, or put the text in quotes.",
                                    place.ToString()));
                        break;
                    case NodeEvent opening:
                        builder.Open(
                            place,
                            opening is MappingStart,
                            opening
                                is MappingStart { Style: MappingStyle.Flow }
                                    or SequenceStart { Style: SequenceStyle.Flow });
                        opened.Push(opening.Anchor);
                        break;
                    case MappingEnd or SequenceEnd:
                        Remember(opened.Pop(), builder.Close());
                        break;
                }
            }

            return builder.Root;
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            // On some broken input the scanner fails without a place; the last good event is close to it.
            var place = At((error as YamlException)?.Start ?? parser.Current?.End ?? Mark.Empty);
            if (
                error.Message.Contains(" tab", StringComparison.Ordinal)
                && Array.FindIndex(text.Split('\n'), place.Line - 1, IsTabbed) is >= 0 and var tabbed)
            {
                place = new(file, tabbed + 1, 1);
            }

            var cause = error is YamlException ? error.Message.TrimEnd('.') : "a bracket or a colon is out of place";
            throw Refusal.Bad(
                $"this is not valid {(isJson ? "JSON" : "YAML")} ({cause}); {Remedy(text, place, builder.OpenBracket)}.",
                place.ToString());
        }
    }

    private static bool IsTabbed(string line) => line.AsSpan().TrimStart(' ').StartsWith('\t');

    private static string Remedy(string text, Place place, Place? bracket)
    {
        var near = text.Split('\n', place.Line + 2)
            .Skip(place.Line - 1)
            .Take(2)
            .Select(line => line.Split('\n')[0])
            .ToArray();
        return bracket switch
        {
            _ when near.Any(IsTabbed) => "indent with spaces, since YAML allows no tabs there",
            not null
                when near is [var line, ..]
                    && line.AsSpan().ContainsAny("(<⟨")
                    && line.Contains(';', StringComparison.Ordinal) =>
                "inside { } or [ ] YAML splits a number at its commas and brackets, so put it in quotes",
            { } start => FormattableString.Invariant(
                $"check that the bracket opened on line {start.Line} is closed, and that commas part its items"),
            _ =>
                "check the indentation, the brackets and the space after each colon, and put text that holds ': ' in quotes",
        };
    }

    [GeneratedRegex(
        """
            (?<=:[\x20\t]{1,80}) (?![\x20\t])
            ( [^,\[\]{}"'\n\#:]*[-+*/^(]\x20? \[[^\[\]{}"'\n\#:]*\]      # a formula up to a list
            | \[[^\[\]{}"'\n\#:]*\] [\x20\t]* [-+^\p{L}/*×1] )            # a list with something after it
            (?> \([-+0-9.eE,;\x20]*\) | [^,\[\]{}"'\n\#:] | \[[^\[\]{}"'\n\#:]*\] )* (?<!\s) (?=\s*([,}\#]|$)|\s*\n)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex ListWithUnit();
}
