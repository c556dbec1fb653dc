using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr diagnose</c>: ranks a model's causes given some evidence.</summary>
internal static class DiagnoseCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "diagnose",
            "Ranks the causes given some evidence, by default that the top event has occurred, and says what to inspect next.");
        var rows = command.Option<string>("--rows", "n", "How many causes to list; JSON and CSV have them all. [default: 15]");
        var levels = command.Option<string>("--levels", "n", "Cuts at the levels i/(n − 1) of α and of β. [default: 2]");
        var cut = command.Option<string>("--cut", "α,β", "An (α, β)-cut of each cause.");
        var format = new FormatOption(command, FormatOption.All);
        var input = new ModelInput(command);
        var output = new Output(command, Output.Workbook);
        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var usual = new DiagnosisRequest();
            var request = new DiagnosisRequest
            {
                Rows = arguments.One(rows, text => Arguments.Whole(text, 1), usual.Rows),
                Levels = arguments.One(levels, text => Arguments.Whole(text, 2), usual.Levels),
                Cut = arguments.Cut(cut),
            };
            var style = format.Read(arguments);
            using var loaded = input.Load(call, terminal, arguments);
            output.Check(call, terminal, loaded);
            var diagnosis = loaded.Study.Diagnose(request, loaded.Options);
            output.Write(call, terminal, () => diagnosis.ToString(style), () => diagnosis.ToWorkbook(loaded.Options), loaded);
            terminal.Note(style, diagnosis.Notes);
        });
        return command.WithExamples(
            "ifr diagnose plant.yaml --time 1000",
            "ifr diagnose plant.yaml --given alarm --given-not fire",
            "ifr diagnose tree.xml --spread 0.15 --format json");
    }
}
