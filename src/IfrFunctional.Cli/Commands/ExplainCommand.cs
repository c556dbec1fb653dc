using System.CommandLine;
using IfrFunctional.Reports;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr explain</c>: works one cut out step by step.</summary>
internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("explain", "Works out one cut of a model or of a number, step by step.");
        var cut = command.Option<string>("--cut", "α,β", "The cut to work out. [default: half way up each height, as far as δ allows]");
        var (format, input, output) = (
            new FormatOption(command, FormatOption.ForReading), new ModelInput(command, takesNumber: true), new Output(command));
        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var (levels, style) = (arguments.Cut(cut), format.Read(arguments));
            if (input.Number(call, terminal, arguments) is { } number)
            {
                output.Write(call, terminal, Explanation.Of(number, levels).ToString(style));
                return;
            }

            using var loaded = input.Load(call, terminal, arguments);
            output.Check(call, terminal, loaded);
            output.Write(call, terminal, Explanation.Of(loaded.Model, levels, loaded.Options).ToString(style), loaded);
        });
        return command.WithExamples(
            "ifr explain plant.yaml --cut 0.5,0.5",
            "ifr explain plant.yaml --time 1000 --format latex -o steps.tex",
            "ifr explain \"(1, 2, 3; 0.5, 2, 3.5)\" --cut 0.4,0.3");
    }
}
