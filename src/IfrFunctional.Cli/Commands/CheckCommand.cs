using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr check</c>: validates a model and sums it up, without solving it.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("check", "Validates a model and sums it up, without solving it.");
        var (input, output) = (new ModelInput(command, solves: false), new Output(command, ".txt", Output.Workbook));
        var all = new Option<bool>("--all") { Description = "Lists every component, not just the first 20." };
        command.Add(all);
        command.SetAction(call =>
        {
            using var loaded = input.Load(call, terminal, mayBeOpen: true);
            output.Write(
                call,
                terminal,
                () => call.GetValue(all) ? loaded.Study.Summary(int.MaxValue) : loaded.Study.Summary(),
                loaded.Study.ToWorkbook,
                loaded);
        });
        return command.WithExamples("ifr check plant.yaml", "ifr check plant.yaml --data rates.csv");
    }
}
