using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Cli;

/// <summary>
/// A model with --data, --set, --top, --spread and --time applied, and how to solve it.
/// Dispose of it to take the progress line away.
/// </summary>
/// <param name="Study">What answers every question about it.</param>
/// <param name="Options">The budgets, the progress line and Ctrl-C.</param>
/// <param name="Paths">The files that were read, which no output may replace.</param>
internal sealed record LoadedModel(Study Study, SolveOptions Options, IReadOnlyList<string> Paths) : IDisposable
{
    /// <summary>Its <c>Times</c> are those of --time, or else its own.</summary>
    public Model Model => Study.AnyDesign;

    /// <summary>Reads the times and targets among the arguments, and holds them to one another's units.</summary>
    public BoundModel Bound => Study.Bound;

    public void Dispose() => (Options.Progress as IDisposable)?.Dispose();
}

/// <summary>The arguments and options of every command that reads a model.</summary>
internal sealed class ModelInput
{
    private readonly Argument<string[]> files = new("model")
    {
        Description = "A model in YAML, JSON or Galileo, the files of an Open-PSA model, or a parts list; - reads standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> time = new("--time")
    {
        HelpName = "list",
        Description = "10,20,50, or 0:100:5 for start:end:step, with any units; none drops the model's own times.",
    };
    private readonly Option<string> timeUnit = new("--time-unit")
    {
        HelpName = "unit",
        Description = "What times and rates with no unit are in, such as h or yr, for a model with no time-unit.",
    };
    private readonly TableOptions tableOptions = new();
    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "name=value",
        Description = "Replaces a parameter, or a value such as pump.rate or pump.count; may be repeated.",
    };
    private readonly Option<string[]> top = new("--top")
    {
        HelpName = "name",
        Description = "A block, gate, component or outcome in place of the whole; may be repeated.",
    };
    private readonly Option<string[]> given = new("--given")
    {
        HelpName = "name",
        Description = "Evidence: this event has occurred, or this component or block has failed; may be repeated.",
    };
    private readonly Option<string[]> givenNot = new("--given-not")
    {
        HelpName = "name",
        Description = "Evidence: this event has not occurred; may be repeated.",
    };
    private readonly Option<string> spread = new("--spread")
    {
        HelpName = "s[,s2]",
        Description = "Widens each crisp failure probability, rate, mean and scale by this share.",
    };
    private readonly OpenPsaOptions openPsaOptions = new();
    private readonly Option<string> memory = new("--memory")
    {
        HelpName = "MB",
        Description = "The memory that decision diagrams may take. [default: 2048]",
    };
    private readonly Option<string> effort = new("--search-effort")
    {
        HelpName = "factor",
        Description = "More work for each end that needs a search. [default: 1]",
    };

    /// <summary>
    /// Adds the model's arguments and options to a command. One that solves nothing has no times or budgets.
    /// </summary>
    public ModelInput(Command command, bool solves = true, bool takesNumber = false)
    {
        files.Description += takesNumber ? " Or one number, in quotes." : "";
        command.Add(files);
        foreach (var option in solves ? [time, .. ReadingOptions, memory, effort] : ReadingOptions)
            command.Add(option);
    }

    private Option[] ReadingOptions => [timeUnit, .. tableOptions.All, set, top, given, givenNot, spread, .. openPsaOptions.All];

    /// <summary>
    /// The number that stands in place of a model, if one does. The options that only a model has are then refused.
    /// </summary>
    public FuzzyNumber? Number(ParseResult call, Terminal terminal, Arguments arguments, params Option[] modelsOnly)
    {
        if (
            call.GetValue(files) is not [var text]
            || File.Exists(terminal.PathOf(text))
            || !(text.TrimStart() is ['(' or '[' or '<' or '⟨', ..] || FuzzyNumber.TryParse(text, out _)))
        {
            return null;
        }

        foreach (
            var option in modelsOnly
                .Concat([time, .. ReadingOptions])
                .Where(option => call.GetResult(option) is { Implicit: false }))
        {
            arguments.Try<bool>(
                () => throw Arguments.Bad($"this goes with a model, not with the number {text}; leave it out."),
                option.Name);
        }

        var number = arguments.Try(() => FuzzyNumber.Parse(text));
        arguments.ThrowIfAny();
        return number;
    }

    /// <summary>
    /// Reads the model and prints its warnings.
    /// Errors that the command has gathered in <paramref name="arguments"/> are thrown with the model's.
    /// </summary>
    public LoadedModel Load(ParseResult call, Terminal terminal, Arguments? arguments = null, bool mayBeOpen = false)
    {
        var (paths, tables) = (call.GetValue(files)!, tableOptions.Paths(call));
        if (Array.Find(paths, path => path is ['-', _, ..] && !File.Exists(terminal.PathOf(path))) is { } stray)
            throw new IfrException(Usage.Unknown(stray, call.CommandResult.Command));
        if (paths.Concat(tables).Count(path => path == "-") > 1)
            throw Arguments.Bad("standard input can be read only once; give - for one file, and name the others.");

        arguments ??= new(call);
        var spreads = arguments.One<(double Inner, double Outer)?>(spread, Arguments.Spreads, null);
        var options = new SolveOptions
        {
            MemoryMegabytes = arguments.One(
                memory,
                text => Arguments.Whole(text, 1),
                SolveOptions.Default.MemoryMegabytes),
            SearchEffort = arguments.One(
                effort,
                text =>
                    Arguments.Real(text) is >= 0 and var factor
                        ? factor
                        : throw Arguments.Bad($"{text} is negative; give 0 or more."),
                1),
            Cancellation = terminal.Cancellation,
        };
        var included = new List<string>();
        var reading = new StudyOptions(openPsaOptions.Read(call, terminal, arguments, included.Add))
        {
            Set = arguments.Each(set, text => Arguments.Assignment(text, "pump.rate=1e-4")),
            TimeUnit = arguments.One<string?>(timeUnit, Arguments.UnitOfTime, null),
            Tops = call.GetValue(top) ?? [],
            Given = call.GetValue(given) ?? [],
            GivenNot = call.GetValue(givenNot) ?? [],
            Times = call.GetValue(time) ?? [],
            Spread = spreads,
            MayBeOpen = mayBeOpen,
            Wording = Flags.Of,
        };
        var study = arguments.Try(() =>
            tableOptions.Load(Array.ConvertAll(paths, path => Read(path, terminal)), reading, call, terminal, arguments));
        arguments.ThrowIfAny();

        terminal.Warn(study!.Warnings);
        var progress = terminal.ShowsProgress
            ? new ProgressLine(terminal.Error, TimeProvider.System, terminal.Cancellation)
            : null;
        return new(study, options with { Progress = progress }, [.. paths, .. tables, .. included]);
    }

    public static (string Name, byte[] Content) Read(string path, Terminal terminal) =>
        path == "-" ? InputFile.Read(terminal.In, "stdin") : (path, InputFile.Read(terminal.PathOf(path)).Content);
}
