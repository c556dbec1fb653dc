using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Reports;

namespace IfrFunctional.Cli;

/// <summary>The options of <c>ifr plot</c> for a sweep and for a front of designs.</summary>
internal sealed class DecisionPlots(Command command)
{
    private readonly SweepOption sweep = new(command, ", to draw the result against");
    private readonly Option<string> target = command.Option<string>(
        "--target",
        "x",
        "A least value, drawn as a line in a sweep or a front.");
    private readonly Option<string> atMost = command.Option<string>(
        "--at-most",
        "x",
        "A greatest value, drawn in the same way.");
    private readonly Option<string> by = command.Option<string>(
        "--by",
        "what",
        "What makes a front: worst or nominal. [default: worst]");

    public Option[] All => [sweep.Option, target, atMost, by];

    /// <summary>Whether a sweep or a front is asked for. An option that goes with neither is refused.</summary>
    public bool AreAsked(ParseResult call, string subject)
    {
        if (subject != "front")
            OneResultOptions.Refuse(call, "this goes with --show front; add that, or leave this out.", [by]);
        if (subject != "result")
        {
            OneResultOptions.Refuse(
                call,
                $"a sweep draws a result, and no {subject}; leave this or --show out.",
                [sweep.Option]);
        }

        if (subject == "front" || sweep.IsGiven(call))
            return true;

        OneResultOptions.Refuse(call, "this goes with --sweep or --show front; add one, or leave this out.", target, atMost);
        return false;
    }

    public Figure Draw(Arguments arguments, LoadedModel loaded, AnalysisRequest request, FigureOptions options)
    {
        double[] Line(Option<string> option) =>
            arguments.One<double[]>(option, text => [loaded.Bound.Threshold(text, request)], []);
        double[] lines = [.. Line(target), .. Line(atMost)];
        var byNominal = arguments.One(by, text => Arguments.Word(text, ["worst", "nominal"]) == "nominal", false);
        var sweeps = sweep.Read(arguments, loaded);
        arguments.ThrowIfAny();

        if (sweeps is [_, _, ..])
            throw Arguments.Bad("a plot shows one sweep of at least two values; fix any other setting with --set.");
        if (sweeps is [var only])
            return loaded.Study.DrawSweep(only, request with { Targets = lines }, options, loaded.Options);

        var goal = new DesignRequest
        {
            Measure = request.Measures is [var measure] ? measure : null,
            Between = request.Between is [var window] ? window : null,
            LifeAt = request.LifeAt is [var reliability] ? reliability : null,
            ByNominal = byNominal,
            Cut = options.Cut,
        };
        return Figure.Front(loaded.Study.Design(goal, loaded.Options), options, lines);
    }
}
