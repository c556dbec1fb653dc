using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr design</c>: decides a model's open counts and choices.</summary>
internal static class DesignCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "design",
            "Finds the best design for each cost, or the cheapest that meets a target over the inputs' ranges.");
        var goal = new GoalOptions(command);
        var by = command.Option<string>(
            "--by",
            "what",
            "worst, for the worse end of a design's range, or nominal. [default: worst]");
        var target = command.Option<string>("--target", "x", "Only the cheapest design whose measure is at least x.");
        var atMost = command.Option<string>("--at-most", "x", "Only the cheapest design whose measure is at most x.");
        var budget = command.Option<string>("--budget", "c", "Only the best design that costs at most c.");
        var require = new RequireOption(command, "the --target or --at-most");
        var format = new FormatOption(command, FormatOption.All);
        var input = new ModelInput(command);
        var output = new Output(command, Output.Workbook);

        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var style = format.Read(arguments);
            using var loaded = input.Load(call, terminal, arguments, mayBeOpen: true);
            var judged = goal.Read(arguments, loaded.Bound.Units);
            var request = judged with
            {
                ByNominal = arguments.One(by, text => Arguments.Word(text, ["worst", "nominal"]) == "nominal", false),
                Budget = arguments.One<double?>(budget, text => Arguments.Real(text), null),
                Target = arguments.One<double?>(target, text => loaded.Bound.Threshold(text, judged), null),
                AtMost = arguments.One<double?>(atMost, text => loaded.Bound.Threshold(text, judged), null),
            };
            arguments.ThrowIfAny();
            if (call.GetValue(require))
                Assurance.Check(request);
            output.Check(call, terminal, loaded);

            var designs = loaded.Study.Design(request, loaded.Options);
            if (call.GetValue(require))
                Assurance.CheckUnits([call.GetValue(target) ?? call.GetValue(atMost)!], [designs.Question.Kind], loaded.Model);
            output.Write(call, terminal, () => designs.ToString(style), designs.ToWorkbook, loaded);
            string[] unmet =
                designs.Designs.Count == 0 ? ["No design will do; the table and JSON show which comes closest."] : [];
            terminal.Note(style, designs.Notes.Concat(unmet));
            return RequireOption.Exit(call.GetValue(require) ? designs.Require() : null, terminal);
        });
        return command.WithExamples(
            "ifr design plant.yaml",
            "ifr design plant.yaml --time 1000 --target 0.95",
            "ifr design plant.yaml --measure unavailability --at-most 1e-4 --cut 0.5,0.5",
            "ifr design plant.yaml --measure mttf --budget 60 --by nominal");
    }
}
