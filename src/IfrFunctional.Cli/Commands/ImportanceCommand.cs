using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr importance</c>: ranks a model's units.</summary>
internal static class ImportanceCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "importance",
            "Ranks the units, says which to measure better, and lists the most probable cut sets.");
        var rows = command.Option<string>(
            "--rows",
            "n",
            "How many units to list; JSON and CSV have them all. [default: 15]");
        var cut = command.Option<string>(
            "--cut",
            "α,β",
            "Adds the range of Birnbaum's measure at this cut, for the first --rows units.");
        var sets = command.Option<string>(
            "--cut-sets",
            "n",
            "How many minimal cut sets to list. [default: 10 for a coherent model]");
        var measure = command.Option<string>(
            "--measure",
            "name",
            "pfd, for means up to each time; or availability or unavailability, at each time. [default: pfd with a tested unit]");
        var (format, input, output) = (
            new FormatOption(command, FormatOption.All),
            new ModelInput(command),
            new Output(command));
        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var request = new RankingRequest(
                arguments.One(rows, text => Arguments.Whole(text, 1), 15),
                arguments.Cut(cut),
                arguments.One<int?>(sets, text => Arguments.Whole(text, 0), null))
            {
                ByPfd = arguments.One<bool?>(
                    measure,
                    text => Arguments.Word(text, ["pfd", "availability", "unavailability"]) == "pfd",
                    null),
            };
            var style = format.Read(arguments);
            using var loaded = input.Load(call, terminal, arguments);
            output.Check(call, terminal, loaded);
            output.Write(
                call,
                terminal,
                RankingTables.Write(loaded.Model, Ranking.Of(loaded.Model, request, loaded.Options), request, style),
                loaded);
        });
        return command.WithExamples(
            "ifr importance plant.yaml --time 1000",
            "ifr importance tree.xml --spread 0.15 --cut 0.5,0.5 --rows 5 --cut-sets 20");
    }
}
