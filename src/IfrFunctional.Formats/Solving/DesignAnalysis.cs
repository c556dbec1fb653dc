using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Formats;

/// <summary>The best designs of a model for their cost, ready to be written in any format.</summary>
public sealed class DesignAnalysis : IEquatable<DesignAnalysis>
{
    // The counts and choices of all the designs that are listed.
    private const int MostPicks = 20_000_000;

    /// <summary>An analysis that was stored. <see cref="Of"/> works one out.</summary>
    [JsonConstructor]
    public DesignAnalysis(
        OpenModel model,
        DesignRequest request,
        IReadOnlyList<Design> designs,
        Design? closest,
        Design? onNominalValues,
        bool isExact)
        : this(model, request, SolveOptions.Default, [.. designs]) =>
        (Closest, OnNominalValues, IsExact) = (closest, onNominalValues, isExact);

    private DesignAnalysis(OpenModel model, DesignRequest request, SolveOptions options, Design[] designs)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(request);
        Model = request.Time is { } time ? model.Over(time) : model;
        (Request, Options, Grounds, Designs) = (request, options, Grounds.Of(Model.Example), ValueList.Of(designs));
        Question = new(Model.Example, request, options);
    }

    private DesignAnalysis(OpenModel model, DesignRequest request, SolveOptions options)
        : this(model, request, options, designs: [])
    {
        var goal = request.ByNominal ? Question.ByWorst.ByNominal() : Question.ByWorst;
        if (request is { Requirement: null, Budget: null })
        {
            (Designs, IsExact) = Model.System.Front(goal, options);
            CheckSize();
            return;
        }

        DesignAnswer Answer(Goal by) =>
            request.Requirement is { } target
                ? Model.System.Cheapest(by, target, request.Budget, options)
                : Model.System.Best(by, request.Budget!.Value, options);
        var answer = Answer(goal);
        (Designs, Closest, IsExact) = (answer.Design is { } found ? [found] : [], answer.Closest, answer.IsExact);
        if (request is { ByNominal: false, Requirement: not null } && Answer(goal.ByNominal()).Design is { } hopeful)
            OnNominalValues = answer.Design is null || hopeful.Cost < answer.Design.Cost ? hopeful : null;
    }

    /// <summary>What was designed.</summary>
    public OpenModel Model { get; }

    /// <summary>What was asked.</summary>
    public DesignRequest Request { get; }

    /// <summary>The measure by which the designs were judged.</summary>
    public Measure Measure => Question.Kind.Measure;

    /// <summary>Its time, or null where it has none.</summary>
    public double? Time => Question.Time;

    /// <summary>
    /// The front by rising cost. For a target or a budget it is the one design that answers it, or none.
    /// </summary>
    public IReadOnlyList<Design> Designs { get; }

    /// <summary>Where no design will do, the one that comes closest.</summary>
    public Design? Closest { get; }

    /// <summary>
    /// The cheapest design that meets the target on nominal values, if that costs less than to meet it at worst.
    /// </summary>
    public Design? OnNominalValues { get; }

    /// <summary>
    /// False when the budget of work ran out, so that a cheaper or better design may have been missed.
    /// </summary>
    public bool IsExact { get; }

    /// <summary>
    /// True when the design meets the target with necessity 1, so that it is sure to if every input lies within its
    /// range. It is never so on nominal values, by a cut, below a height of 1, or of random deviates' means.
    /// </summary>
    public bool IsSure =>
        Request is { Requirement: not null, ByNominal: false, Cut: null } && Designs.Count > 0 && Doubt is null;

    /// <summary>The answer to a target or a budget, and what it rests on, in plain words; null for a front.</summary>
    public string? Verdict =>
        Request is { Requirement: null, Budget: null }
            ? null
            : string.Join(' ', new ReadableDesigns(this).Verdict().Select(line => line.Trim()));

    /// <summary>What a reader must know besides the numbers. Every format but CSV holds them.</summary>
    public IReadOnlyList<string> Notes => [.. Model.Example.Notes, .. Remarks().Select(Model.Example.Worded)];

    internal DesignQuestion Question { get; }

    internal Grounds Grounds { get; }

    internal SolveOptions Options { get; }

    /// <summary>Why the worst case of the design that answers a target or a budget is not sure, if it is not.</summary>
    internal string? Doubt =>
        Request is not { Requirement: null, Budget: null } && Designs is [var chosen]
            ? Grounds.Doubt(Question.HeightOf(Model.System.Build(chosen)))
            : null;

    /// <summary>Finds the designs.</summary>
    /// <exception cref="IfrException">The model does not offer what is asked, or a limit is reached.</exception>
    public static DesignAnalysis Of(OpenModel model, DesignRequest? request = null, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new(model, request ?? new(), options ?? SolveOptions.Default);
    }

    /// <summary>Whether a design is sure to meet the target or the limit, and if not, why.</summary>
    /// <exception cref="IfrException">The request has neither.</exception>
    public Assurance Require() => Assurance.Of(this);

    /// <summary>The designs in a format. Lines end in a line feed.</summary>
    public string ToString(OutputFormat format) =>
        format switch
        {
            OutputFormat.Json => DesignData.Json(this),
            OutputFormat.Csv => Writing.CsvWriter.Write(DesignData.Table(this)),
            _ => ReadableDesigns.Write(this, format),
        };

    /// <summary>The designs as text for a screen.</summary>
    public override string ToString() => ToString(OutputFormat.Table);

    /// <summary>Whether both give the same answer to the same question.</summary>
    public bool Equals(DesignAnalysis? other) =>
        other is not null
        && (Model, Request, IsExact).Equals((other.Model, other.Request, other.IsExact))
        && (Closest, OnNominalValues).Equals((other.Closest, other.OnNominalValues))
        && Designs.SequenceEqual(other.Designs);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as DesignAnalysis);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Request, Designs.Count);

    private void CheckSize()
    {
        if ((long)Designs.Count * (Designs[^1].Counts.Count + Designs[^1].Choices.Count) > MostPicks)
        {
            throw Refusal.Limit(
                $"the front has {Designs.Count:N0} designs, too many of this size to list; ask for one with {Remedy.Target}, {Remedy.AtMost} or {Remedy.Budget}.");
        }
    }

    private IEnumerable<string> Remarks()
    {
        var openings = Model.Example.Openings;
        if (openings?.Open() is null or [])
        {
            yield return "Nothing is open, so there is one design; give a component count: {from: 1, to: 3}, or a block choose: [a, b].";
        }
        else if (!openings.UsedComponents().Any(component => component.Purchase.Cost > 0) && !openings.HasTestCosts)
        {
            yield return "No component has a cost, so only the best design is listed; give each one, as in cost: 12.";
        }
        else if (
            openings
                .UsedComponents()
                .FirstOrDefault(component => component.Purchase is { Cost: null, TestCost: null, LeastCount: not null }) is
            { } free)
        {
            yield return $"The count of {free.Entry.Name} is open, but it has no cost, so its units count as free.";
        }

        foreach (var component in openings?.UsedComponents().Where(each => each is { Interval: not null, Purchase.TestCost: null }) ?? [])
            yield return $"The interval of {component.Entry.Name} is open, but it has no test-cost, so its tests count as free.";

        if (Question.Example.Measure is Measure.Pfd or Measure.Pfh && Model.Example.Tops[0].Outcome is null)
        {
            foreach (var note in SafetyKinds.NotesOnArchitecture(Model, Verdict is not null && Designs is [var chosen] ? chosen : null, Options))
                yield return note;
        }

        if (!IsExact)
        {
            yield return "Not exact: the budget of work ran out. The values of each design hold, but a cheaper or better design may exist; "
                + $"a higher {Remedy.SearchEffort}, or fewer options, may settle it.";
        }
    }
}
