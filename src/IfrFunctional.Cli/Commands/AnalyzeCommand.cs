using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr analyze</c>: solves a model.</summary>
internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "analyze",
            "Finds a model's reliability, availability, hazard, MTTF or life, with their cuts.");
        var measure = command.Option<string[]>(
            "--measure",
            "list",
            $"Of {string.Join(", ", MeasureKinds.PlainNames[..^1])} and {MeasureKinds.PlainNames[^1]}. [default: by the model]");
        var between = command.Option<string[]>(
            "--between",
            "n,m",
            "Adds the chance that the system's life ends from n to m; may be repeated.");
        var lifeAt = command.Option<string[]>(
            "--life-at",
            "r",
            "Adds the time at which reliability falls to r; may be repeated.");
        var age = command.Option<string>(
            "--age",
            "a",
            "The system is known to work at this age, and times count from then.");
        var levels = command.Option<string>(
            "--levels",
            "n",
            "Cuts at the levels i/(n − 1) of α and of β. [default: 11]");
        var cut = command.Option<string[]>("--cut", "α,β", "An (α, β)-cut; may be repeated.");
        var grade = command.Option<string[]>("--grade", "x", "μ(x), ν(x) and π(x) of each result; may be repeated.");
        var target = command.Option<string[]>(
            "--target",
            "x",
            "The possibility and necessity that each result is at least x; may be repeated.");
        var atMost = command.Option<string[]>(
            "--at-most",
            "x",
            "The possibility and necessity that each result is at most x; may be repeated.");
        var sil = command.Option<string>("--sil", "n", "For --require: the safety integrity level that must be certain.");
        var require = new RequireOption(command, "each --target, --at-most and --sil");
        var instant = new Option<bool>("--instant")
        {
            Description = "With tested units, the value at the time itself, in place of the mean up to it.",
        };
        command.Add(instant);
        var summaries = new Option<bool>("--summaries")
        {
            Description = "Adds the centroid, score and accuracy, by which papers sum a result up.",
        };
        command.Add(summaries);
        var rigorous = new Option<bool>("--rigorous")
        {
            Description = "Rounds outwards, so that each cut is sure to contain the exact range.",
        };
        command.Add(rigorous);
        var sweep = new SweepOption(command, "; may be repeated");
        var format = new FormatOption(command, FormatOption.All);
        var input = new ModelInput(command);
        var output = new Output(command, Output.Workbook);

        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var request = new AnalysisRequest
            {
                Measures =
                [
                    .. arguments
                        .Each(measure, list =>
                            Array.ConvertAll(list.Split(','), name => Arguments.Choice(name, Enum.GetValues<Measure>())))
                        .SelectMany(list => list),
                ],
                Instant = call.GetValue(instant),
                Summaries = call.GetValue(summaries),
                LifeAt = arguments.Each(lifeAt, Arguments.Real),
                Levels = arguments.One<int?>(levels, text => Arguments.Whole(text, 2), null),
                Cuts = arguments.Each(cut, text => Arguments.Pair(text, "0.5,0.5")),
            };
            var style = format.Read(arguments);
            using var loaded = input.Load(call, terminal, arguments, mayBeOpen: sweep.IsGiven(call));
            var sweeps = sweep.Read(arguments, loaded);
            double Threshold(string text) => loaded.Bound.Threshold(text, request);
            request = request with
            {
                Age = arguments.One<double?>(age, text => loaded.Bound.Units.Age(text), null),
                Between = arguments.Each(between, loaded.Bound.Units.Window),
                Grades = arguments.Each(grade, Threshold),
                Targets = arguments.Each(target, Threshold),
                AtMost = arguments.Each(atMost, Threshold),
            };
            var level = arguments.One<int?>(sil, text => Arguments.Whole(text, 1), null);
            arguments.ThrowIfAny();
            if (call.GetValue(require))
                Assurance.Check(request, level);
            else if (level is not null)
                throw Arguments.Bad("this is the level to require; add --require, or leave it out.", sil.Name);
            output.Check(call, terminal, loaded);

            var options = loaded.Options with { Rigorous = call.GetValue(rigorous) };
            var analysis = loaded.Study.AnalyzeOver(sweeps, request, options);
            var assurance = call.GetValue(require) ? analysis.Require(level) : null;
            if (assurance is not null)
            {
                string[] required = [.. call.GetValue(target) ?? [], .. call.GetValue(atMost) ?? []];
                Assurance.CheckUnits(required, Assurance.Judged(analysis).Select(result => result.Kind), analysis.Model);
            }

            output.Write(call, terminal, () => analysis.ToString(style), () => analysis.ToWorkbook(options), loaded);
            terminal.Note(style, analysis.Notes);
            return RequireOption.Exit(assurance, terminal);
        });
        return command.WithExamples(
            "ifr analyze plant.yaml",
            "ifr analyze plant.yaml --time 0:1000:100 --measure reliability,hazard",
            "ifr analyze plant.yaml --cut 0.5,0.5 --grade 0.95 --target 0.9",
            "ifr analyze plant.yaml --time 1000 --sweep pump.count=1:4:1 --target 0.95",
            "ifr analyze plant.yaml --data rates.xlsx --format json -o results.json",
            "ifr analyze parts.xlsx --time \"10 yr\" --target 0.9 --require -o results.xlsx",
            "ifr analyze tree.xml --spread 0.15,0.25 --top core-damage");
    }
}
