using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Reports;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr papers</c>: recomputes the four papers.</summary>
internal static class PapersCommand
{
    public static Command Create(Terminal terminal)
    {
        string[] names = [.. Paper.All.Select(paper => paper.Name)],
            initials = [.. names.Select(name => string.Concat(name.Split('-').Select(word => word[0])))];
        var name = new Argument<string?>("name")
        {
            Description = $"One of {string.Join(", ", names)}, or its initials. [default: all]",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command(
            "papers",
            "Recomputes the four papers' tables and examples, beside the printed values and the errata.")
        {
            name,
        };
        var (format, output) = (new FormatOption(command, FormatOption.ForReading), new Output(command));
        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var style = format.Read(arguments);
            var chosen = call.GetValue(name) is { } text
                ? arguments.Try(() => Arguments.Word(text, [.. names, .. initials]))
                : null;
            arguments.ThrowIfAny();
            return Print(
                [.. Paper.All.Where((_, i) => chosen is null || chosen == names[i] || chosen == initials[i])],
                style,
                terminal,
                text => output.Write(call, terminal, text));
        });
        return command.WithExamples(
            "ifr papers",
            "ifr papers kumar-bajaj",
            "ifr papers mr --format markdown -o mahapatra-roy.md");
    }

    public static int Print(IReadOnlyList<Paper> papers, OutputFormat style, Terminal terminal, Action<string> write)
    {
        write(papers is [var only] ? only.ToString(style) : Paper.Together(papers, style));
        Problem[] differences =
        [
            .. papers.SelectMany(paper =>
                paper.Unexplained.Select(text => new Problem($"no erratum explains {text}.") { Place = paper.Name })),
        ];
        terminal.Refuse(differences);
        return differences.Length == 0 ? Ifr.Success : Ifr.Unexplained;
    }
}
