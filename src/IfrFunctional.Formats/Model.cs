namespace IfrFunctional.Formats;

/// <summary>A system as a file describes it, read and validated.</summary>
public sealed record Model
{
    /// <summary>A model of one system.</summary>
    public Model(string name, Block system)
        : this(name, [new Top(null, system)])
    {
    }

    internal Model(string name, IReadOnlyList<Top> tops) => (Name, Tops) = (name, tops);

    /// <summary>The model's title.</summary>
    public string Name { get; init; }

    /// <summary>The unit of every time and rate in the model and in its results. Setting it converts nothing.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The times to use where none are asked for.</summary>
    public IReadOnlyList<double> Times { get; init; } = [];

    /// <summary>True when it is written as gates over failures, false when as blocks that work.</summary>
    public bool IsFaultTree { get; init; }

    /// <summary>What is analysed: the whole system, the top gates of an Open-PSA model, or the parts that were chosen.</summary>
    public IReadOnlyList<Top> Tops { get; internal init; }

    /// <summary>Every component, block and gate, by name.</summary>
    public IReadOnlyDictionary<string, Block> Parts { get; internal init; } = new Dictionary<string, Block>();

    /// <summary>The steps behind each component whose probability comes from experts, by the component's name.</summary>
    public IReadOnlyDictionary<string, Consensus> Opinions { get; internal init; } = new Dictionary<string, Consensus>();

    /// <summary>What is odd about the file but does not stop the analysis.</summary>
    public IReadOnlyList<Problem> Warnings { get; internal init; } = [];

    /// <summary>What a reader of the results must know about how the values were changed, such as by a spread.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Each number that was read, as it was given and as it is used.</summary>
    internal IReadOnlyList<Input> Inputs { get; init; } = [];

    /// <summary>The costs and what is open, where the model was read for its designs.</summary>
    internal Openings? Openings { get; init; }

    /// <summary>For output that is read far from the terminal that showed the warnings.</summary>
    internal IReadOnlyList<string> NotesAndWarnings =>
    [
        .. Notes,
        .. Warnings.Select(warning => warning.Place is null ? $"Warning: {warning.Message}" : $"Warning at {warning.Place}: {warning.Message}"),
    ];

    /// <summary>The model with some of its <see cref="Parts"/> to analyse in place of the whole.</summary>
    /// <exception cref="IfrException">A name is unknown, or none is given.</exception>
    public Model WithTops(params IEnumerable<string> names)
    {
        string[] chosen = [.. names.Distinct()];
        Problem[] unknown =
        [
            .. chosen.Where(name => !Parts.ContainsKey(name)).Select(name => new Problem(
                $"the model has no part '{name}'; {(Spelling.Nearest(name, Parts.Keys) is { } near ? $"did you mean '{near}'?" : "name one of its components, blocks or gates.")}")),
        ];
        return unknown.Length > 0 ? throw new IfrException(unknown)
            : chosen.Length == 0 ? throw Refusal.Bad($"no part is named; name at least one.")
            : this with { Tops = [.. chosen.Select(name => new Top(name, Parts[name]))] };
    }

    /// <summary>The model with every crisp value widened as <see cref="Block.WithSpread"/> does, and a note that says so.</summary>
    /// <exception cref="IfrException">A spread is negative, or the outer one is the narrower.</exception>
    public Model WithSpread(double spread, double? outerSpread = null)
    {
        var wide = WithEachPart(all => all.WithSpread(spread, outerSpread));
        return wide with { Notes = [.. Notes, SpreadNote.Of(this, wide, spread, outerSpread)] };
    }

    /// <summary>A few lines on what the model holds, and its components' values as given and as used. Nothing is solved.</summary>
    public string Summary(int mostComponents = 20) => ModelSummary.Write(this, mostComponents);

    /// <summary>The model at other times, with the notes that depend on them brought up to date.</summary>
    internal Model At(IReadOnlyList<double> times)
    {
        var moved = this with { Times = times };
        return moved with { Notes = [.. Notes.Except(Plausibility.Notes(this)), .. Plausibility.Notes(moved)] };
    }

    internal Top OnlyTop(string done) => Tops is [var top]
        ? top
        : throw Refusal.Bad($"the model has {Tops.Count} tops, and one is {done} at a time; choose it, as in --top {Tops[0].Name}.");

    /// <summary>The tops and then the named parts, as one block to walk over.</summary>
    internal Block AllParts() => Block.Series(Tops.Select(top => top.Block).Concat(Parts.Values).Select(part => part.Named("part")));

    /// <summary>Rewrites the tops and the named parts in one pass, so that what they share is rewritten once and stays shared.</summary>
    internal Model WithEachPart(Func<Block, Block> rewrite)
    {
        Block[] parts = [.. rewrite(AllParts()).Structure.Parts.Select(named => new Block(named.Parts[0]))];
        return this with
        {
            Tops = [.. Tops.Select((top, i) => top with { Block = parts[i] })],
            Openings = Openings is { } open ? open with { Rewrite = block => rewrite(open.Rewrite(block)) } : null,
            Parts = Parts.Keys.Index().ToDictionary(name => name.Item, name => parts[Tops.Count + name.Index]),
        };
    }
}

/// <summary>A part of a model that is analysed as a whole.</summary>
/// <param name="Name">The part's name, or null for the whole of a model file.</param>
/// <param name="Block">The part.</param>
public sealed record Top(string? Name, Block Block);
