using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli;

/// <summary>The option --sweep.</summary>
internal sealed class SweepOption(Command command, string more)
{
    public Option<string[]> Option { get; } =
        command.Option<string[]>(
            "--sweep",
            "name=list",
            $"--set for each value of a list such as 1,2,4, or of start:end:step{more}.");

    public bool IsGiven(ParseResult call) => call.GetValue(Option) is [_, ..];

    public IReadOnlyList<Sweep> Read(Arguments arguments, LoadedModel loaded) =>
        arguments.Each(Option, text =>
        {
            var (name, list) = Arguments.Assignment(text, "pump.count=1:4:1");
            return new Sweep(name, loaded.Bound.Units.SweepValues(list));
        });
}
