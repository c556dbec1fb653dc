using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Cli;

/// <summary>The options that name the one measure by which designs are judged.</summary>
internal sealed class GoalOptions(Command command)
{
    private readonly Option<string> measure = command.Option<string>(
        "--measure",
        "name",
        $"{Spelling.OneOf(MeasureKinds.PlainNames)}. [default: by the model]");
    private readonly Option<string> lifeAt = command.Option<string>(
        "--life-at",
        "r",
        "Judges by the time at which reliability falls to r.");
    private readonly Option<string> age = command.Option<string>(
        "--age",
        "a",
        "Each design is known to work at this age, and times count from then.");
    private readonly Option<string> cut = command.Option<string>(
        "--cut",
        "α,β",
        "The cut that is a design's range. [default: the outer support]");

    public Option<string> Between { get; } =
        command.Option<string>("--between", "n,m", "Judges by the chance that the system's life ends from n to m.");

    public DesignRequest Read(Arguments arguments, QuestionUnits units) =>
        new()
        {
            Measure = arguments.One<Measure?>(measure, text => Arguments.Choice(text, Enum.GetValues<Measure>()), null),
            LifeAt = arguments.One<double?>(lifeAt, text => Arguments.Real(text), null),
            Between = arguments.One<(double, double)?>(Between, text => units.Window(text), null),
            Age = arguments.One<double?>(age, text => units.Age(text), null),
            Cut = arguments.Cut(cut),
        };
}
