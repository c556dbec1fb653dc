using System.Text;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Studies;

/// <summary>
/// The one way from files or values to answers, which the command takes too. A study is a model with its tables,
/// settings, tops, times and spread in place. It is immutable and safe to share between threads.
/// Whatever is refused throws an <see cref="IfrException"/> with every problem that was found.
/// </summary>
public sealed partial class Study
{
    private readonly Spec spec;
    private readonly ComponentTable? data;
    private readonly StudyOptions options;

    private Study(Spec spec, ComponentTable? data, StudyOptions options)
    {
        (this.spec, this.data, this.options) = (spec, data, options);
        Bound = new(spec, new(options, data) { Tops = options.Tops }, options.Times, options.Spread);
        AnyDesign = InOwnWords(Bound.Model);
        IsOpen = AnyDesign.Openings?.Open() is [_, ..];
    }

    /// <summary>What is studied.</summary>
    /// <exception cref="IfrException">It <see cref="IsOpen"/>, and so is no one model.</exception>
    public Model Model
    {
        get
        {
            if (IsOpen)
                AnyDesign.Openings!.RequireFixed();
            return AnyDesign;
        }
    }

    /// <summary>True where counts or choices are left for <see cref="Design"/> to decide, or for settings to fix.</summary>
    public bool IsOpen { get; }

    /// <summary>What is odd about the input but changes no answer.</summary>
    public IReadOnlyList<Problem> Warnings => AnyDesign.Warnings;

    /// <summary>The model, or where it is open one of its designs, for all that does not depend on which.</summary>
    internal Model AnyDesign { get; }

    internal BoundModel Bound { get; }

    /// <summary>Reads a model from a file, with any table's values over its own.</summary>
    public static Study Read(string path, ComponentTable? data = null, StudyOptions? options = null) =>
        Read([path], data, options);

    /// <summary>Reads a model from one file, or from several for Open-PSA, with the files that they include.</summary>
    public static Study Read(IEnumerable<string> paths, ComponentTable? data = null, StudyOptions? options = null) =>
        Parse(paths.Select(InputFile.Read), data, (options ?? new()) with { Include = path => InputFile.Read(path).Content });

    /// <summary>Reads a model from its text.</summary>
    public static Study Parse(string text, ComponentTable? data = null, StudyOptions? options = null) =>
        Parse([("model", Encoding.UTF8.GetBytes(text))], data, options);

    /// <summary>Reads a model from the names and contents of its files. Nothing is read from the disk.</summary>
    public static Study Parse(
        IEnumerable<(string Name, byte[] Content)> files,
        ComponentTable? data = null,
        StudyOptions? options = null)
    {
        options ??= new();
        return new(ModelFile.ParseSpec(files, options), data, options);
    }

    /// <summary>
    /// Studies a model that was built in code, or read before.
    /// Tables, settings and sweeps need one that <see cref="ModelWriter"/> can write.
    /// </summary>
    public static Study Of(Model model, ComponentTable? data = null, StudyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new(new ReadySpec(model) { Origin = model.Origin }, data, options ?? new());
    }

    /// <summary>Studies a parts list: each line is a component, and all that are fitted are in series.</summary>
    public static Study OfParts(ComponentTable list, ComponentTable? data = null, StudyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(list);
        options ??= new();
        return new(ModelFile.SpecOf(list, options), data, options);
    }

    /// <summary>The same study with one more value set, such as <c>pump.count</c>. No file is read again.</summary>
    public Study With(string name, string value) =>
        new(spec, data, options with { Set = [.. options.Set, new(name, value)] });

    /// <summary>What the model holds, and its components' values as given and as used. Nothing is solved.</summary>
    public string Summary(int mostComponents = 20) => AnyDesign.Summary(mostComponents);

    /// <summary>A time such as <c>6 months</c> in the model's unit, for the age or the window of a request.</summary>
    public double Time(string text) => OwnUnits().Age(text);

    /// <summary>A target such as <c>99%</c>, <c>20 yr</c> or <c>480 FIT</c>, in the model's unit.</summary>
    public double Value(string text) => OwnUnits().Threshold(text, isTimeOrRate: false);

    /// <summary>A sweep over a list such as <c>1, 2, 4</c>, or <c>3:12:3 months</c> for start, end and step.</summary>
    public Sweep Sweep(string name, string values) => new(name, OwnUnits().SweepValues(values));

    // A reader remembers the units that it has met, so each call has its own.
    private QuestionUnits OwnUnits() => new(AnyDesign.TimeUnit, AnyDesign.UnitsSeen);

    private Model Fixed(IEnumerable<KeyValuePair<string, string>> settings) => InOwnWords(Bound.With(settings));

    private Model InOwnWords(Model model) => options.Wording is { } wording ? model.InWordsOf(wording) : model;
}
