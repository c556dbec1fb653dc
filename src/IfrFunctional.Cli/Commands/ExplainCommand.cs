using System.CommandLine;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Reports;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr explain</c>: works one cut out step by step, or sets it beside its approximations.</summary>
internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("explain", "Works out one cut of a model, a number or a formula, step by step.");
        var cut = command.Option<string>(
            "--cut",
            "α,β",
            "The cut to work out. [default: half way up each height, as far as δ allows]");
        var compare = new Option<bool>("--compare")
        {
            Description = "Sets the exact result beside the approximations of published studies.",
        };
        command.Add(compare);
        var claimed = command.Option<string>(
            "--claimed",
            "number",
            "Checks a result as a paper prints it: whether it is exact, or which method gives it.");
        var result = new OneResultOptions(command);
        var format = new FormatOption(command, FormatOption.ForReading);
        var input = new ModelInput(command, takesNumber: true);
        var output = new Output(command);

        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var (levels, style) = (arguments.Cut(cut), format.Read(arguments));
            if (
                (
                    Formula(call, terminal, arguments, [cut, .. Writing(command)])
                    ?? input.Number(call, terminal, arguments, result.All)) is
                { } number)
            {
                OneResultOptions.Refuse(call, "this goes with a model, not with a number; leave it out.", compare, claimed);
                output.Write(call, terminal, Explanation.Of(number, levels).ToString(style));
                return;
            }

            if (!call.GetValue(compare))
            {
                OneResultOptions.Refuse(
                    call,
                    "nothing is drawn without --compare; add that, or leave this out.",
                    result.Draws,
                    result.Seed);
            }

            var claim = call.GetValue(claimed);
            if (claim is not null)
                OneResultOptions.Refuse(call, "--claimed tries the approximations itself; leave this out.", compare);

            using var loaded = input.Load(call, terminal, arguments);
            var (request, comparing) = result.Read(arguments, loaded);
            output.Check(call, terminal, loaded);
            if (claim is not null)
            {
                var check = ClaimCheck.Of(loaded.Model, claim, request, levels, loaded.Options);
                output.Write(call, terminal, check.ToString(style), loaded);
                return;
            }

            var explanation = call.GetValue(compare)
                ? Explanation.OfComparison(loaded.Model, request, levels, comparing, loaded.Options)
                : Explanation.OfMeasure(loaded.Model, request, levels, loaded.Options);
            output.Write(call, terminal, explanation.ToString(style), loaded);
        });
        return command.WithExamples(
            "ifr explain plant.yaml --cut 0.5,0.5",
            "ifr explain plant.yaml --measure hazard --time 1000 --format latex -o steps.tex",
            "ifr explain plant.yaml --compare",
            "ifr explain plant.yaml --claimed \"(0.438, 0.576, 0.693)\"",
            "ifr explain \"(1, 2, 3; 0.5, 2, 3.5)\" --cut 0.4,0.3",
            "ifr explain \"p * (1 - p)\" --set \"p=(0.2, 0.4, 0.8)\"");
    }

    private static IEnumerable<Option> Writing(Command command) =>
        command.Options.Where(option => option.Name is "--format" or "--output" or "--set");

    /// <summary>The formula that stands in place of a model, if one does.</summary>
    private static FuzzyNumber? Formula(ParseResult call, Terminal terminal, Arguments arguments, Option[] allowed)
    {
        var settings = call.GetValue<string[]>("--set") ?? [];
        var names = settings.Select(setting => setting.Split('=')[0].Trim());
        if (
            call.GetValue<string[]>("model") is not [var text]
            || File.Exists(terminal.PathOf(text))
            || !LoneFormula.Resembles(text, names))
        {
            return null;
        }

        OneResultOptions.Refuse(
            call,
            "this goes with a model, not with a formula; leave it out.",
            call.CommandResult.Command.Options.Except(allowed));
        var values = settings.Select(setting => Arguments.Assignment(setting, "\"x=(1, 2, 3)\""));
        var number = arguments.Try(() => LoneFormula.Read(text, values));
        arguments.ThrowIfAny();
        return number;
    }
}
