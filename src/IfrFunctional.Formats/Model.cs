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

    /// <summary>The unit of time: a label only.</summary>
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
}

/// <summary>A part of a model that is analysed as a whole.</summary>
/// <param name="Name">The part's name, or null for the whole of a model file.</param>
/// <param name="Block">The part.</param>
public sealed record Top(string? Name, Block Block);
