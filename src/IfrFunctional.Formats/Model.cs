using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Core.Expressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Designs;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Models.Plants;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Json;

namespace IfrFunctional.Formats;

/// <summary>A system as a file describes it, read and validated.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record Model
{
    /// <summary>A model of one system.</summary>
    public Model(string name, Block system)
        : this(name, [new Top(null, system)]) { }

    /// <summary>A model of event trees. Each of their outcomes is a top.</summary>
    /// <exception cref="IfrException">No tree is given, or one has more paths than a model file may.</exception>
    public Model(string name, params IEnumerable<EventTree> trees)
    {
        (Name, Trees) = (name, [.. trees]);
        if (Trees.Count == 0)
            throw Refusal.Bad($"the model '{name}' has no system and no event tree; give one.");
        Paths = [.. Trees.Select(PathTable.Of)];
        Tops = [.. EventTree.Outcomes(Trees).Select(outcome => Top.Of(outcome, Measure.Frequency))];
        Sums = Tops.ToDictionary(top => top.Name!, top => new[] { top });
    }

    internal Model(string name, IReadOnlyList<Top> tops) => (Name, Tops) = (name, tops);

    /// <summary>The model's title.</summary>
    public string Name { get; init; }

    /// <summary>The unit of every time and rate in the model and in its results. Setting it converts nothing.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The times to use where none are asked for.</summary>
    public IReadOnlyList<double> Times { get; init => field = ValueList.Of(value); } = ValueList.Of<double>([]);

    /// <summary>True when it is written as gates over failures, false when as blocks that work.</summary>
    public bool IsFaultTree { get; init; }

    /// <summary>
    /// What is analysed: the whole system, the outcomes of event trees, the top gates of an Open-PSA model, or the
    /// parts that were chosen.
    /// </summary>
    public IReadOnlyList<Top> Tops { get; internal init; }

    /// <summary>Every component, block and gate, by name.</summary>
    public IReadOnlyDictionary<string, Block> Parts { get; internal init; } = new Dictionary<string, Block>();

    /// <summary>
    /// The steps behind each component whose probability comes from experts, by the component's name.
    /// </summary>
    public IReadOnlyDictionary<string, Consensus> Opinions =>
        Inputs
            .Where(input => input.Opinions is not null && input.Quantity != ParameterSet.Quantity)
            .DistinctBy(input => input.Owner)
            .ToDictionary(input => input.Owner, input => input.Opinions!);

    /// <summary>What is odd about the file but does not stop the analysis.</summary>
    public IReadOnlyList<Problem> Warnings { get; internal init; } = [];

    /// <summary>
    /// What a reader of the results must know about how the values were changed, such as by a spread.
    /// </summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>What its author says of the whole.</summary>
    internal string? Description { get; init; }

    /// <summary>
    /// What its author says of single parts, by their names: descriptions, Open-PSA labels and a table's remarks.
    /// </summary>
    internal IReadOnlyDictionary<string, string> Labels { get; init; } = new Dictionary<string, string>();

    /// <summary>Each number that was read, as it was given and as it is used.</summary>
    internal IReadOnlyList<Input> Inputs { get; init; } = [];

    /// <summary>
    /// The share of each random deviate that its range spans, such as 0.9; null where no range comes from a deviate.
    /// </summary>
    internal double? DeviateConfidence { get; init; }

    /// <summary>True where random deviates count as their means, so that no range shows their uncertainty.</summary>
    internal bool HasDeviatesAtMeans { get; init; }

    /// <summary>What its input shows of its units. A question's times must agree with that.</summary>
    internal UnitsSeen UnitsSeen => Source?.UnitsSeen ?? UnitsSeen.Settled;

    /// <summary>The document that it was read from, if that is a model file.</summary>
    internal ModelSource? Source { get; init; }

    /// <summary>The files and options that it was made from.</summary>
    internal ModelOrigin Origin { get; init; } = ModelOrigin.None;

    /// <summary>True where it is a table's lines in series, and so is ranked by line.</summary>
    internal bool IsPartsList { get; init; }

    /// <summary>What that document says of its demand and its crews.</summary>
    internal PlantSections? Plant { get; init; }

    /// <summary>The event trees that it was built from in code.</summary>
    internal IReadOnlyList<EventTree> Trees { get; } = [];

    /// <summary>A front end's words for the remedies in all that is written of it; null for the library's own.</summary>
    internal Func<Remedy, string>? Wording { get; private init; }

    /// <summary>The costs and what is open, where the model was read for its designs.</summary>
    internal Openings? Openings { get; init; }

    /// <summary>For output that is read far from the terminal that showed the warnings.</summary>
    internal IReadOnlyList<string> NotesAndWarnings =>
        [
            .. Notes,
            .. Warnings.Select(warning =>
                warning.Place is null ? $"Warning: {warning.Message}" : $"Warning at {warning.Place}: {warning.Message}"),
        ];

    /// <summary>
    /// The tops that a name stands for, where that is no plain part: an outcome, or a mean with each of its phases.
    /// </summary>
    internal IReadOnlyDictionary<string, Top[]> Sums { get; init; } = new Dictionary<string, Top[]>();

    /// <summary>The event trees, for drawing.</summary>
    internal IReadOnlyList<PathTable> Paths { get; init; } = [];

    /// <summary>For an Open-PSA model, each component's probability before any spread, by its name.</summary>
    internal IReadOnlyDictionary<string, Expression> Stated { get; init; } = new Dictionary<string, Expression>();

    /// <summary>For an Open-PSA model, the events whose numbers were worked out in doubles.</summary>
    internal IReadOnlySet<string> Rounded { get; init; } = new HashSet<string>();

    /// <summary>The model with some of its <see cref="Parts"/> or outcomes to analyse in place of the whole.</summary>
    /// <exception cref="IfrException">A name is unknown, or none is given.</exception>
    public Model WithTops(params IEnumerable<string> names)
    {
        var known = Sums.Values.SelectMany(sum => sum).ToLookup(top => top.Name!);
        Top[] Named(string name) =>
            Sums.GetValueOrDefault(name)
            ?? (
                known.Contains(name) ? [.. known[name]]
                : Parts.TryGetValue(name, out var part) ? [new(name, part)]
                : []);
        string Remedy(string name) =>
            Spelling.Nearest(name, [.. known.Select(top => top.Key), .. Parts.Keys]) is { } near
                ? $"did you mean '{near}'?"
                : "name one of its components, blocks or gates.";

        string[] chosen = [.. names.Distinct()];
        Problem[] unknown =
        [
            .. chosen
                .Where(name => Named(name).Length == 0)
                .Select(name => new Problem($"the model has no part '{name}'; {Remedy(name)}")),
        ];
        return unknown.Length > 0 ? throw new IfrException(unknown)
            : chosen.Length == 0 ? throw Refusal.Bad($"no part is named; name at least one.")
            : Observations.Under(this with { Tops = [.. chosen.SelectMany(Named).DistinctBy(top => top.Name)] }, Observations.Of(this));
    }

    /// <summary>
    /// The model with every crisp value widened as <see cref="Block.WithSpread"/> does, and a note that says so.
    /// </summary>
    /// <exception cref="IfrException">A spread is negative, or the outer one is the narrower.</exception>
    public Model WithSpread(double spread, double? outerSpread = null) => ModelSpread.Of(this, spread, outerSpread);

    /// <summary>
    /// A few lines on what the model holds, and its components' values as given and as used. Nothing is solved.
    /// </summary>
    public string Summary(int mostComponents = 20) => ModelSummary.Write(this, mostComponents);

    /// <summary>
    /// The unit of its times, which its rates are per, for <see cref="Sil.OfPfh"/> and for values with units.
    /// That is the hour where it names none.
    /// </summary>
    /// <exception cref="IfrException">It counts something else, such as cycles.</exception>
    public TimeUnit UnitOfTime() =>
        new Clock(TimeUnit).Unit
        ?? throw Refusal.Bad($"the model counts in {TimeUnit}, which is no time; give it a time-unit such as h.");

    /// <summary>
    /// Whether both are written as the same model file. Two that no file can say are equal when their tops are.
    /// </summary>
    public bool Equals(Model? other)
    {
        if (other is null || Name.Trim() != other.Name.Trim() || !Times.Equals(other.Times))
            return false;
        var file = FileOrNull();
        return file == other.FileOrNull()
            && (file is not null || (TimeUnit == other.TimeUnit && Tops.SequenceEqual(other.Tops)));
    }

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name.Trim(), Times);

    /// <summary>A note or a hint with its remedies in the front end's words.</summary>
    internal string Worded(string text) => Wording is null ? text : Remedy.Reword(text, Wording);

    internal Model InWordsOf(Func<Remedy, string> wording) =>
        this with
        {
            Wording = wording,
            Notes = [.. Notes.Select(note => Remedy.Reword(note, wording))],
            Warnings =
            [
                .. Warnings.Select(warning =>
                    warning with
                    {
                        Message = Remedy.Reword(warning.Message, wording),
                        Place = warning.Place is null ? null : Remedy.Reword(warning.Place, wording),
                    }),
            ],
        };

    /// <summary>The model at other times.</summary>
    internal Model At(IReadOnlyList<double> times) => this with { Times = times };

    internal Top OnlyTop(string done) =>
        Tops is [var top]
            ? top
            : throw Refusal.Bad(
                $"the model has {Tops.Count} tops, and one is {done} at a time; choose it, as in {Remedy.Tops.With(Tops[0].Name)}.");

    private string? FileOrNull()
    {
        try
        {
            return this.ToYaml();
        }
        catch (IfrException)
        {
            return null;
        }
    }
}
