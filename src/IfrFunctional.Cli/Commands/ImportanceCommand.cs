using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr importance</c>: ranks a model's units and inputs.</summary>
internal static class ImportanceCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "importance",
            "Ranks the units and the inputs, says which to measure better, and lists the most probable cut sets.");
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
            $"{Spelling.OneOf(MeasureKinds.PlainNames)}. [default: by the model]");
        var between = command.Option<string>("--between", "n,m", "Ranks by the chance that the system's life ends from n to m.");
        var lifeAt = command.Option<string>("--life-at", "r", "Ranks by the time at which reliability falls to r.");
        var age = command.Option<string>("--age", "a", "The system is known to work at this age, and times count from then.");
        var instant = new Option<bool>("--instant")
        {
            Description = "With tested units, ranks at the time itself, in place of the mean up to it.",
        };
        command.Add(instant);
        var (format, input, output) = (
            new FormatOption(command, FormatOption.All),
            new ModelInput(command),
            new Output(command, Output.Workbook));
        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var request = new RankingRequest
            {
                Measure = arguments.One<Measure?>(measure, text => Arguments.Choice(text, Enum.GetValues<Measure>()), null),
                LifeAt = arguments.One<double?>(lifeAt, text => Arguments.Real(text), null),
                Instant = call.GetValue(instant),
                Rows = arguments.One(rows, text => Arguments.Whole(text, 1), RankingRequest.UsualRows),
                Cut = arguments.Cut(cut),
                CutSets = arguments.One<int?>(sets, text => Arguments.Whole(text, 0), null),
            };
            var style = format.Read(arguments);
            using var loaded = input.Load(call, terminal, arguments);
            request = request with
            {
                Between = arguments.One<(double, double)?>(between, text => loaded.Bound.Units.Window(text), null),
                Age = arguments.One<double?>(age, text => loaded.Bound.Units.Age(text), null),
            };
            arguments.ThrowIfAny();
            output.Check(call, terminal, loaded);
            var rankings = loaded.Study.Rank(request, loaded.Options);
            output.Write(call, terminal, () => rankings.ToString(style), () => rankings.ToWorkbook(loaded.Options), loaded);
        });
        return command.WithExamples(
            "ifr importance plant.yaml --time 1000",
            "ifr importance plant.yaml --measure mttf",
            "ifr importance tree.xml --spread 0.15 --cut 0.5,0.5 --rows 5 --cut-sets 20");
    }
}
