using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace IfrFunctional.Cli;

/// <summary>Help, and the messages for a bad call.</summary>
internal static class Usage
{
    /// <summary>Adds an option that takes a value.</summary>
    public static Option<T> Option<T>(this Command command, string name, string value, string description)
    {
        var option = new Option<T>(name) { HelpName = value, Description = description };
        command.Add(option);
        return option;
    }

    /// <summary>Ends the command's help with example calls.</summary>
    public static Command WithExamples(this Command command, params string[] examples)
    {
        command.Add(new HelpOption { Action = new HelpWithExamples(examples) });
        return command;
    }

    public static IEnumerable<Problem> Problems(ParseResult call)
    {
        var command = call.CommandResult.Command;
        if (call.UnmatchedTokens is [var first, ..])
            return [Unknown(first, command)];
        return call.Errors.Select(error => new Problem($"{error.Message.TrimEnd('.')}; see {HelpCall(command)}."));
    }

    /// <summary>A word that is no option or command.</summary>
    public static Problem Unknown(string word, Command command)
    {
        var isOption = word.StartsWith('-');
        string[] known = isOption
            ? [.. command.Options.Select(option => option.Name)]
            : [.. command.Subcommands.Select(inner => inner.Name)];
        var what =
            isOption ? "unknown option"
            : known.Length > 0 ? "unknown command"
            : "unexpected argument";
        return new(
            $"{what} '{word}'; {(Formats.Documents.Spelling.Nearest(word.Split('=')[0], known) is { } near ? $"did you mean '{near}'?" : $"see {HelpCall(command)}.")}");
    }

    private static string HelpCall(Command command) =>
        command is RootCommand ? "`ifr --help`" : $"`ifr {command.Name} --help`";

    private sealed class HelpWithExamples(string[] examples) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var code = new HelpAction().Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.Write(
                $"Examples:\n{string.Concat(examples.Select(example => $"  {example}\n"))}");
            return code;
        }
    }
}
