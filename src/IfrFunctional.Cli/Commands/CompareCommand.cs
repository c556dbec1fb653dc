using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr compare</c>: says which of two designs is better.</summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("compare", "Says which of two designs is better, where they share uncertain values.");
        var first = command.Option<string[]>(
            "--first",
            "name=value",
            "A --set for the first design alone; may be repeated.");
        var second = command.Option<string[]>(
            "--second",
            "name=value",
            "A --set for the second design alone; may be repeated.");
        var goal = new GoalOptions(command);
        var levels = command.Option<string>(
            "--levels",
            "n",
            "Cuts the difference at the levels i/(n − 1). [default: 2]");
        var format = new FormatOption(command, FormatOption.All);
        var input = new ModelInput(command);
        var output = new Output(command, Output.Workbook);

        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var settings = Array.ConvertAll([first, second], option =>
                arguments.Each(option, text => Arguments.Assignment(text, "pump.count=3")));
            var levelCount = arguments.One<int?>(levels, text => Arguments.Whole(text, 2), null);
            var style = format.Read(arguments);
            using var loaded = input.Load(call, terminal, arguments, mayBeOpen: true);
            var request = new ComparisonRequest
            {
                First = settings[0],
                Second = settings[1],
                By = goal.Read(arguments, loaded.Bound.Units),
                Levels = levelCount,
            };
            arguments.ThrowIfAny();
            output.Check(call, terminal, loaded);

            var comparison = loaded.Study.Compare(request, loaded.Options);
            output.Write(call, terminal, () => comparison.ToString(style), () => comparison.ToWorkbook(loaded.Options), loaded);
            terminal.Note(style, comparison.Notes);
        });
        return command.WithExamples(
            "ifr compare plant.yaml --time 1000 --first pump.count=2 --second pump.count=3",
            "ifr compare plant.yaml --measure mttf --top old-train --top new-train");
    }
}
