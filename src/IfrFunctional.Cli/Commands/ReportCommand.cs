using System.CommandLine;
using IfrFunctional.Reports;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr report</c>: writes a model's results as one HTML page.</summary>
internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "report",
            "Writes one HTML file with the answer, its pictures and sliders for the cut. It works offline.");
        var (input, output) = (new ModelInput(command), new Output(command, ".html", ".htm"));
        command.SetAction(call =>
        {
            using var loaded = input.Load(call, terminal, mayBeOpen: true);
            output.Check(call, terminal, loaded);
            output.Write(call, terminal, loaded.Study.ToHtml(loaded.Options), loaded);
        });
        return command.WithExamples(
            "ifr report plant.yaml -o report.html",
            "ifr report tree.xml --spread 0.15 -o report.html");
    }
}
