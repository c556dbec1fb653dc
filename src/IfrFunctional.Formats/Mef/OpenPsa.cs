using IfrFunctional.Formats.Mef.EventTrees;
using IfrFunctional.Formats.Mef.Files;
using IfrFunctional.Formats.Mef.Quantities;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Mef;

/// <summary>
/// Reads the Open-PSA Model Exchange Format. Whatever would change an answer and is not supported is refused,
/// in an <see cref="IfrException"/> that gives every problem with its file and line. No DTD or outside entity is read.
/// </summary>
internal static class OpenPsa
{
    /// <summary>Reads the contents of files that together are one model. The names are for messages.</summary>
    public static OpenPsaSpec Parse(IEnumerable<(string Name, byte[] Content)> files, ModelOptions options)
    {
        var remarks = new Remarks();
        return new(Roots(files, options, remarks), remarks.Warnings);
    }

    /// <summary>The model of those files, with a table's and the settings' values over its own.</summary>
    public static Model Bind(Element[] roots, ComponentTable? data, ModelOptions options)
    {
        var remarks = new Remarks();
        var units = new FileUnits(roots.SelectMany(root => root.WithDescendants()), options.TimeUnit, remarks);
        var symbols = Symbols.Collect(roots, remarks);
        var overrides = new Overrides(data, options, symbols, units);
        var deviates = new DeviateReader(options, remarks);
        var table = new ExpressionTable(units, overrides, deviates, remarks);
        var events = new BasicEvents(table, remarks);
        var flavours = new Flavours(symbols, events, table, remarks);

        var plain = flavours.Builder(Flavour.Plain);
        var parts = plain.Build();
        Definition[] gates = [.. symbols.Definitions.Where(definition => definition.Kind == Kind.Gate)];
        Definition[] topGates = [.. gates.Where(gate => !plain.IsUsed(gate))];
        var walksTrees = options.Sequences || (gates.Length == 0 && symbols.EventTreeParts.Count > 0);

        var sums = new Sums(symbols, flavours, events, remarks);
        var ofTrees = walksTrees ? sums.OfEventTrees().ToArray() : [];
        var ofPhases = symbols.Alignments.Count > 0 ? sums.OfParts(gates).ToDictionary() : [];
        Top[] tops = walksTrees
            ? [.. ofTrees.SelectMany(sum => sum.Tops)]
            :
            [
                .. topGates.SelectMany(gate =>
                    ofPhases.GetValueOrDefault(gate.Name) ?? [new(gate.Name, parts.GetValueOrDefault(gate.Name)!)]),
            ];

        foreach (var problem in overrides.Finish())
            remarks.Refuse(problem);
        remarks.ThrowIfAny();
        if (tops.Length == 0)
            throw Refusal.Bad($"{(walksTrees ? NoInitiator : NoGate)}", roots[0].Place);

        Notices.Give(symbols, flavours, walksTrees, remarks);
        return new(Title(roots), tops)
        {
            TimeUnit = units.Time.Symbol,
            Times = [units.MissionTime],
            IsFaultTree = true,
            Parts = parts,
            Sums = ofTrees
                .Concat(ofPhases.Select(each => (each.Key, each.Value)))
                .DistinctBy(sum => sum.Item1)
                .ToDictionary(),
            Paths = sums.Walked,
            Rounded = events.Rounded,
            DeviateConfidence = deviates.Share,
            HasDeviatesAtMeans = deviates.AreAtMeans,
            Stated = events.Stated,
            Inputs = overrides.Reading.Inputs,
            Description = roots.Select(root => root.Label).FirstOrDefault(label => !string.IsNullOrEmpty(label)),
            Labels = PartLabels.Joined(
                symbols.Definitions.Select(definition => (definition.Name, definition.Element.Label)),
                data),
            Notes = [.. Notices.Notes(units, deviates, symbols, events), .. sums.Notes, .. overrides.Reading.Notes],
            Warnings = [.. remarks.Warnings.Distinct(), .. overrides.Warnings],
        };
    }

    private static string NoGate => "the model defines no gate; give the file with the <define-fault-tree> too.";

    private static string NoInitiator =>
        "the model has no event tree to start from; add <define-initiating-event name=\"…\" event-tree=\"…\"/>.";

    private static Element[] Roots(
        IEnumerable<(string Name, byte[] Content)> files,
        ModelOptions options,
        Remarks remarks)
    {
        if (options.Deviates is { } confidence and not (> 0 and < 1))
        {
            throw Refusal.Bad(
                $"the confidence of the deviates is {confidence}; give a number above 0 and below 1, such as 0.9.");
        }

        if (options is { Deviates: not null, DeviatesAtMeans: true })
            throw Refusal.Bad($"the deviates are asked for both with a confidence and at their means; choose one.");

        (string Name, byte[] Content)[] all = [.. files];
        var includes = new Includes([.. all.Select(file => file.Name)], options, remarks);
        var roots = all.Select(file => includes.Parse(file.Name, file.Content)).OfType<Element>().ToArray();
        foreach (var root in roots.Where(root => root.Tag != Xml.ModelTag))
            remarks.Refuse(root, $"the outermost element is <{root.Tag}>; an Open-PSA model stands in <opsa-mef>.");

        // After a file that could not be read, every name that it defines would be reported as unknown.
        remarks.ThrowIfAny();
        return roots.Length > 0 ? roots : throw Refusal.Bad($"no file was given; name at least one.");
    }

    private static string Title(Element[] roots)
    {
        var trees = roots.SelectMany(root => root.Children).Where(child => child.Tag == "define-fault-tree").ToArray();
        return roots.Select(root => root["name"]).FirstOrDefault(name => !string.IsNullOrWhiteSpace(name))
            ?? (trees is [var only] ? only["name"] : null)
            ?? Path.GetFileNameWithoutExtension(roots[0].File);
    }
}
