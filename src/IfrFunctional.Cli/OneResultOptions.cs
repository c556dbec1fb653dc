using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Reports;

namespace IfrFunctional.Cli;

/// <summary>The options that choose one result to explain or to compare, and how the comparison draws.</summary>
internal sealed class OneResultOptions(Command command)
{
    public Option<string> Measure { get; } =
        command.Option<string>(
            "--measure",
            "name",
            $"One of {string.Join(", ", MeasureKinds.PlainNames)}. [default: by the model]");

    public Option<string> Between { get; } =
        command.Option<string>("--between", "n,m", "The chance that the system's life ends from n to m.");

    public Option<string> LifeAt { get; } =
        command.Option<string>("--life-at", "r", "The time at which reliability falls to r.");

    public Option<string> Draws { get; } =
        command.Option<string>(
            "--draws",
            "n",
            "The draws of a comparison's Monte Carlo run. [default: 10000 for a chance, else 1000]");

    public Option<string> Seed { get; } =
        command.Option<string>("--seed", "n", "The seed of those draws. [default: 1]");

    public Option[] All => [Measure, Between, LifeAt, Draws, Seed];

    /// <summary>Reads them once the model's unit of time is known.</summary>
    public (AnalysisRequest Request, ComparisonOptions Comparing) Read(Arguments arguments, LoadedModel loaded)
    {
        var request = new AnalysisRequest
        {
            Measures = arguments.One<Formats.Measure[]>(
                Measure,
                text => [Arguments.Choice(text, Enum.GetValues<Formats.Measure>())],
                []),
            Between = arguments.One<(double, double)[]>(Between, text => [loaded.Bound.Units.Window(text)], []),
            LifeAt = arguments.One<double[]>(LifeAt, text => [Arguments.Real(text)], []),
        };
        var comparing = new ComparisonOptions
        {
            Draws = arguments.One<int?>(Draws, text => Arguments.Whole(text, 1), null),
            Seed = arguments.One(Seed, text => Arguments.Whole(text, 0), 1),
        };
        arguments.ThrowIfAny();
        return (request, comparing);
    }

    /// <summary>Refuses options that would do nothing in this call.</summary>
    public static void Refuse(ParseResult call, string reason, params IEnumerable<Option> options)
    {
        if (options.FirstOrDefault(option => call.GetResult(option) is { Implicit: false }) is { } idle)
            throw Arguments.Bad(reason, idle.Name);
    }
}
