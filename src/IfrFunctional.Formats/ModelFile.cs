using System.Text;
using IfrFunctional.Formats.Dft;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Mef;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Formats.Tables;

namespace IfrFunctional.Formats;

/// <summary>
/// Reads models in YAML, JSON, and the Open-PSA and Galileo formats, plain or in gzip, and parts lists.
/// It tells them apart by their content.
/// Each method throws an <see cref="IfrException"/> with every error that it finds, each with its place.
/// </summary>
public static class ModelFile
{
    private const int StartBytes = 4096;

    /// <summary>Reads a model from a file, with any table's values over its own.</summary>
    public static Model Read(string path, ComponentTable? data = null) => Read([path], data);

    /// <summary>Reads an Open-PSA model that is spread over several files.</summary>
    public static Model Read(IEnumerable<string> paths, ComponentTable? data = null) =>
        Read(paths, data, new ModelOptions());

    /// <summary>
    /// Reads a model from one file, or from several for Open-PSA, with the local files that they include.
    /// </summary>
    public static Model Read(IEnumerable<string> paths, ComponentTable? data, ModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Parse(
            paths.Select(InputFile.Read),
            data,
            null,
            options with
            {
                Include = path => InputFile.Read(path).Content,
            });
    }

    /// <summary>Reads a model from its text.</summary>
    public static Model Parse(string text, ComponentTable? data = null) =>
        Parse([("model", Encoding.UTF8.GetBytes(text))], data);

    /// <summary>Reads a model from the content of one file, or of several for Open-PSA.</summary>
    /// <param name="files">The names, for messages, and the contents.</param>
    /// <param name="data">Components' values, over the model's own.</param>
    /// <param name="tops">
    /// The blocks, gates or components to analyse in place of the whole. Only they need values.
    /// </param>
    public static Model Parse(
        IEnumerable<(string Name, byte[] Content)> files,
        ComponentTable? data = null,
        IEnumerable<string>? tops = null) => Parse(files, data, tops, new ModelOptions());

    /// <summary>The same, with options. Nothing is read from the disk, so a model cannot include a file.</summary>
    public static Model Parse(
        IEnumerable<(string Name, byte[] Content)> files,
        ComponentTable? data,
        IEnumerable<string>? tops,
        ModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var (spec, binding) = (ParseSpec(files, options), new Binding(options, data) { Tops = [.. tops ?? []] });
        return spec.Bind(binding) with { Origin = binding.OriginWith(spec) };
    }

    /// <summary>Parses one file, or several for Open-PSA, and binds nothing yet.</summary>
    internal static Spec ParseSpec(IEnumerable<(string Name, byte[] Content)> files, ModelOptions options)
    {
        List<(string Name, byte[] Content)> read = [.. files];
        if (read.Count > 0 && read.TrueForAll(PartsList.Is))
            return SpecOf(ComponentTable.Parse(read), options);

        byte[] Included(string path)
        {
            read.Add((path, options.Include!(path)));
            return read[^1].Content;
        }

        var spec = FromFiles([.. read], options.Include is null ? options : options with { Include = Included });
        return spec with { Origin = ModelOrigin.Of(read.DistinctBy(file => file.Name)) };
    }

    internal static Spec SpecOf(ComponentTable list, ModelOptions options)
    {
        var spec = new PartsListSpec(list);
        RefuseOptionsOfOpenPsa(options, spec.File);
        return spec;
    }

    private static Spec FromFiles((string Name, byte[] Content)[] files, ModelOptions options)
    {
        (string Name, byte[] Content)[] all =
        [
            .. files.Select(file => (file.Name, Gzip.Unpacked(file.Content, file.Name))),
        ];
        if (all is [var (name, content)] && !IsXml(content))
            return FromText(name, Margins.WithoutFence(InputFile.Decode(content, name)), options);
        if (all.FirstOrDefault(file => !IsXml(file.Content)).Name is { } other)
        {
            throw Refusal.Bad(
                $"only an Open-PSA model may be several files, and this one is not XML; give one model, and a table after {Remedy.Data}.",
                other);
        }

        return OpenPsa.Parse(all, options);
    }

    private static void RefuseOptionsOfOpenPsa(ModelOptions options, string name)
    {
        if (options.AreForOpenPsa)
        {
            throw Refusal.Bad(
                $"{Remedy.Sequences}, {Remedy.Deviates} and {Remedy.Histograms} are for Open-PSA files, and this is none; leave them out.",
                name);
        }
    }

    private static ModelSpec FromText(string name, string text, ModelOptions options)
    {
        RefuseOptionsOfOpenPsa(options, name);
        OtherFormats.Refuse(text, name);
        var root = Galileo.Holds(text, name) ? Galileo.Parse(text, name).Root : YamlDocument.Parse(text, name);
        return SpecReader.Read(name, root);
    }

    // Only the start is looked at, in any encoding: a number with heights begins with < too, but never a model.
    private static bool IsXml(byte[] content) =>
        InputFile.Text(content[..Math.Min(content.Length, StartBytes)]).TrimStart() is ['<', not '<', ..];
}
