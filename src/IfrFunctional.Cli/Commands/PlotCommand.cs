using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Reports;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr plot</c>: draws one figure as SVG.</summary>
internal static class PlotCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "plot",
            "Draws a number, or a model's result, structure or ranking, as SVG. One time gives μ and ν, and several a band.");
        var show = command.Option<string>(
            "--show",
            "what",
            "result, diagram, importance, diagnosis, comparison, sawtooth, output, or front for the best designs. [default: result]");
        var result = new OneResultOptions(command);
        var cut = command.Option<string>("--cut", "α,β", "A cut to mark.");
        var scale = command.Option<string>(
            "--scale",
            "kind",
            "log or linear. [default: log where the values span decades]");
        var title = command.Option<string>("--title", "text", "A heading above the figure.");
        var decisions = new DecisionPlots(command);
        var (input, output) = (
            new ModelInput(command, takesNumber: true),
            new Output(command, ".svg"));
        command.SetAction(call =>
        {
            var arguments = new Arguments(call);
            var subject = arguments.One(
                show,
                text => Arguments.Word(text, ["result", "diagram", "importance", "diagnosis", "comparison", "sawtooth", "output", "front"]),
                "result");
            var options = new FigureOptions
            {
                Title = call.GetValue(title),
                Cut = arguments.Cut(cut),
                LogScale = arguments.One<bool?>(scale, text => Arguments.Word(text, ["log", "linear"]) == "log", null),
            };
            if (input.Number(call, terminal, arguments, [show, .. result.All, .. decisions.All]) is { } number)
            {
                output.Write(call, terminal, Figure.Of(number, options).ToSvg());
                return;
            }

            var isDecision = decisions.AreAsked(call, subject);
            var allowed = result.All.Where(option =>
                option == result.Measure || (isDecision && option.Name is "--between" or "--life-at"));
            if (subject != "comparison")
            {
                OneResultOptions.Refuse(
                    call,
                    "this goes with --show comparison; add that, or leave this out.",
                    result.All.Except(allowed));
            }

            using var loaded = input.Load(call, terminal, arguments, mayBeOpen: isDecision);
            var (request, comparing) = result.Read(arguments, loaded);
            output.Check(call, terminal, loaded);
            var (study, model) = (loaded.Study, loaded.Model);
            Measure? measure = request.Measures is [var chosen] ? chosen : null;
            var figure = subject switch
            {
                _ when isDecision => decisions.Draw(arguments, loaded, request, options),
                "diagram" => study.DrawDiagram(options),
                "importance" => study.DrawRanking(measure, options, loaded.Options),
                "diagnosis" when measure is not null => throw Arguments.Bad("a diagnosis is of the chance of having occurred; leave --measure out."),
                "diagnosis" => Figure.OfDiagnosis(study.Diagnose(null, loaded.Options), options),
                "output" => Figure.Output(model, options, loaded.Options),
                "sawtooth" => Figure.Sawtooth(model, options, loaded.Options),
                "comparison" => Figure.OfComparison(
                    model,
                    request,
                    options with
                    {
                        Width = 640,
                        Height = 380,
                    },
                    comparing,
                    loaded.Options),
                _ => study.Draw(measure, options, loaded.Options),
            };
            output.Write(call, terminal, figure.ToSvg(), loaded);
        });
        return command.WithExamples(
            "ifr plot plant.yaml --time 1000 --cut 0.5,0.5 -o reliability.svg",
            "ifr plot plant.yaml --measure hazard --time 0:5000:100 -o hazard.svg",
            "ifr plot plant.yaml --show diagram -o plant.svg",
            "ifr plot plant.yaml --time 1000 --sweep pump.count=1:4:1 --target 0.95 -o sweep.svg",
            "ifr plot plant.yaml --time 1000 --show front --target 0.95 -o front.svg",
            "ifr plot plant.yaml --show comparison -o methods.svg",
            "ifr plot \"(1, 2, 3; 0.5, 2, 3.5)\" -o number.svg");
    }
}
