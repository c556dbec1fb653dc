using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr check</c>: validates a model and sums it up, without solving it.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("check", "Validates a model and sums it up, without solving it.");
        var (input, output) = (new ModelInput(command, solves: false), new Output(command));
        command.SetAction(call =>
        {
            using var loaded = input.Load(call, terminal);
            output.Write(call, terminal, $"{Escape.Plain(loaded.Model.Name)}: valid\n", loaded);
        });
        return command.WithExamples("ifr check plant.yaml", "ifr check plant.yaml --data rates.csv");
    }
}
