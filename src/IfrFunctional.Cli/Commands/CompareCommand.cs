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
        var output = new Output(command);

        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var settings = Array.ConvertAll([first, second], option =>
                arguments.Each(option, text => Arguments.Assignment(text, "pump.count=3")));
            var levelCount = arguments.One<int?>(levels, text => Arguments.Whole(text, 2), null);
            var style = format.Read(arguments);
            using var loaded = input.Load(call, terminal, arguments, mayBeOpen: true);
            var request = goal.Read(arguments, loaded.Bound.Units);
            arguments.ThrowIfAny();
            output.Check(call, terminal, loaded);

            var tops = loaded.Model.Tops.Count;
            if (tops > 2 || (tops == 1 && settings.All(own => own.Count == 0)))
            {
                throw Arguments.Bad(
                    "name two designs: two parts, as in --top old --top new, or what differs, as in --first pump.count=2 --second pump.count=3.");
            }

            (string, Model) Design(int place)
            {
                var model = loaded.Bound.With(settings[place]);
                var top = model.Tops[tops == 2 ? place : 0];
                string[] name =
                [
                    .. tops == 2 ? [top.Name!] : Array.Empty<string>(),
                    .. settings[place].Select(each => $"{each.Key} = {each.Value}"),
                ];
                return (name.Length == 0 ? "as it is" : string.Join(", ", name), model with { Tops = [top] });
            }

            var comparison = DesignComparison.Of(Design(0), Design(1), request, levelCount ?? 2, loaded.Options);
            output.Write(
                call,
                terminal,
                ComparisonText.Write(comparison, style, showsLevels: levelCount is not null),
                loaded);
            foreach (var note in style == OutputFormat.Csv ? comparison.Notes : [])
                terminal.Error.WriteLine($"ifr: note: {note}");
        });
        return command.WithExamples(
            "ifr compare plant.yaml --time 1000 --first pump.count=2 --second pump.count=3",
            "ifr compare plant.yaml --measure mttf --top old-train --top new-train");
    }
}
