namespace IfrFunctional.Formats;

/// <summary>The nodes of a model file into a model, or every error in them.</summary>
internal sealed class ModelReader(string file, ComponentTable? table, ModelOptions options, Clock clock)
{
    private readonly Findings findings = new();

    /// <summary>Reads a model in its own unit of time or that of the options. Without either, none is guessed.</summary>
    public static Model Read(
        string file,
        Node? root,
        ComponentTable? table,
        IReadOnlyList<string> tops,
        ModelOptions options)
    {
        Model ReadIn(Clock clock) => new ModelReader(file, table, options, clock).Read(root, tops);

        var declared = DeclaredUnit(root, options);
        var clock = new Clock(declared);
        var read = declared is null ? Clock.WithoutTimeUnit(ReadIn, out clock) : ReadIn(clock);
        var model = read with
        {
            TimeUnit = declared ?? clock.ResultUnit,
            UnitsSeen = clock.Seen with { HasTimeUnit = declared is not null },
        };
        Plausibility.Require(model, timesAreFinal: false);
        return model;
    }

    private static string? DeclaredUnit(Node? root, ModelOptions options)
    {
        var told = string.IsNullOrWhiteSpace(options.TimeUnit) ? null : options.TimeUnit.Trim();
        var written = (root as MapNode)
            ?.Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, "time-unit"))
            .Value;
        if (written is not Word { IsBlank: false } own)
            return told;
        return told is null || new Clock(told).IsSameAs(new(own.Text))
            ? own.Text
            : throw Refusal.Bad(
                $"the model's time-unit is {own}, but --time-unit says '{Spelling.Short(told)}'; leave the option out, since it converts nothing.",
                own.Place.ToString());
    }

    private Model Read(Node? root, IReadOnlyList<string> tops)
    {
        if (root is not MapNode)
        {
            throw root is null or { IsBlank: true }
                ? Refusal.Bad(
                    $"the file is empty; a model needs 'components' and a 'system' or a 'fault-tree'. `ifr new` writes one to start from.",
                    $"{file}:1")
                : Refusal.Bad(
                    $"the file holds {root}, not a model; write 'components:' and 'system:' or 'fault-tree:'. A table goes after --data.",
                    root.Place.ToString());
        }

        var fields = Fields.Of(root, "the model", Keys.Model, findings)!;
        if (findings.Whole(fields["format"], "the format") is { } format and not 1)
        {
            throw Refusal.Bad(
                $"the format is {format}, and this version reads format 1; use a newer version, or write format: 1.",
                fields["format"]!.Place.ToString());
        }

        var whole = fields.OneOf(["system", "fault-tree"], required: tops.Count == 0 && fields["event-trees"] is null);
        var isFaultTree = whole is null ? fields["gates"] is not null : whole == "fault-tree";
        var (section, otherSection) = isFaultTree ? ("gates", "blocks") : ("blocks", "gates");
        if (fields.KeyOf(otherSection) is { } misplaced && (whole is not null || fields["event-trees"] is not null))
            findings.Error(misplaced.Place, $"{misplaced} does not go with '{whole ?? section}'; use '{section}'.");

        var reading = new Reading(findings, clock);
        var components = new ComponentSet(reading)
        {
            IsUnreadable = fields.HasStrays || fields[otherSection] is not null,
            IsForDesign = options.MayBeOpen,
        };
        var declared = Section(fields["components"], "components", components);
        var definitions = Section(fields[section], section, components);
        var (title, times) = (Label(fields["name"], "the name"), Times(fields["times"]));
        Label(fields["time-unit"], "the time unit");
        var parameters = Section(fields["parameters"], "parameters", components);
        var overlay = new TableOverlay(table, declared.Keys, reading);
        var settings = new Settings(options.Set, findings);
        Node? FromTable(string name) => declared.ContainsKey(name) ? null : overlay.Parameter(name);
        Node ValueOf(Word parameter, Node own)
        {
            var laid = Replacing(own, FromTable(parameter.Text) ?? own);
            return Replacing(laid, settings.Parameter(parameter.Text, otherwise: laid));
        }

        ComponentEntry Set(ComponentEntry entry) => Replacing(entry, settings.Over(entry));

        reading.Parameters.Read(parameters.Values.Select(own => (own.Name, ValueOf(own.Name, own.Value))));
        components.Elsewhere = name => overlay.Find(name) is { } entry ? Set(entry) : null;
        foreach (var (name, value) in declared.Values)
        {
            var own = ComponentEntry.Read(name, value, findings);
            components.Add(Set(Replacing(own, overlay.Over(own))));
            if (definitions.TryGetValue(name.Text, out var other))
            {
                findings.Error(
                    other.Name.Place,
                    $"{name} is already the name of a component, on line {name.Place.Line}; give each its own name.");
            }
        }

        bool IsPart(string name) => declared.ContainsKey(name) || definitions.ContainsKey(name) || overlay.Has(name);
        var choices = new Choices(settings, findings);
        var reader = new StructureReader(
            definitions,
            components,
            new(isFaultTree, IsPart, findings),
            choices,
            findings);
        var system = whole is null || tops.Count > 0 ? null : reader.Build(fields[whole]!);
        var trees = new EventTreeReader(reader, reading);
        var outcomes = trees.Read(
            fields["event-trees"],
            Section(fields["event-trees"], "event-trees", components).Values,
            settings);
        Top Chosen(string name) =>
            outcomes.GetValueOrDefault(name)?[0]
            ?? new(name, trees.Names(name) ? null! : reader.Build(new Word(new("--top", 0), name), oneOfMany: true)!);
        Top[] all =
        [
            .. whole is null ? [] : new[] { new Top(null, system!) },
            .. outcomes.Values.Select(outcome => outcome[0]),
        ];
        var ofTrees = tops.Count == 0 || tops.Any(trees.Names) ? 0 : reader.Read.Count;
        var chosen = tops.Select(Chosen).ToArray();
        foreach (var (entry, _, _) in components.All.Where(components.IsUsed))
        {
            if (!entry.IsBroken && entry.Lack() is { } lack)
            {
                findings.Error(
                    entry.Name.Place,
                    $"the component {entry.Name} {lack}, here or in a table with --data.{overlay.Hint(entry.Name.Text)}");
            }
        }

        // What was not asked for is still checked.
        var asked = reader.Read.Count;
        if (whole is not null && tops.Count > 0)
            reader.Build(fields[whole]!);
        if (whole is not null || outcomes.Count > 0)
        {
            ReportUnused(
                components,
                settings,
                definitions.Values.Select(definition => definition.Name).Where(name => !reader.HasReached(name.Text)),
                section[..^1]);
        }

        var named = definitions
            .Values.Select(definition => (definition.Name.Text, Block: reader.Build(definition.Name)))
            .ToArray();
        overlay.ReportUnmatched();
        LoneCauses.Refuse(components.All, all.Concat(chosen).Select(top => top.Block).OfType<Block>(), findings);
        choices.ReportImpossible(
            isNothingLeft: reader.Read.Take(asked).Any(part => part is { IsRoot: true, Exists: false }));
        settings.ReportUnused(
            parameters.Keys.Concat(choices.All.Select(choice => choice.Name)),
            components.All.Select(component => component.Entry));
        foreach (var name in reading.Parameters.Unused)
        {
            settings.RefuseFor(name, "parameter");
            findings.Warn(name.Place, $"the parameter {name} is never used, so it has no part in any result.");
        }

        findings.ThrowIfAny();

        var openings = new Openings(reader.Read, asked, [.. components.All], choices.All) { Skipped = ofTrees };
        var open = openings.OpenBlocks();
        if (open.Count > 0 && !options.MayBeOpen)
            openings.RequireFixed();
        return new(title ?? Path.GetFileNameWithoutExtension(file), tops.Count > 0 ? chosen : all)
        {
            Times = times,
            IsFaultTree = isFaultTree,
            Parts = components
                .All.Select(component => (component.Entry.Name.Text, Block: component.One))
                .Concat(named)
                .Where(part => part.Block is not null && !open.Contains(part.Text))
                .ToDictionary(part => part.Text, part => part.Block!),
            Sums = outcomes,
            Paths = trees.Paths,
            Opinions = reading.Opinions(),
            Inputs = reading.Inputs,
            Notes = [.. reading.Notes],
            Description = PartLabels.TextOf(fields["description"]),
            Labels = PartLabels.Of(declared.Values, table),
            Source = new((MapNode)root, openings.Components, choices.All, all, clock),
            Openings = options.MayBeOpen ? openings : null,
            Warnings = [.. table?.Warnings ?? [], .. findings.Warnings],
        };
    }

    private void ReportUnused(ComponentSet components, Settings settings, IEnumerable<Word> parts, string kind)
    {
        foreach (
            var name in components
                .All.Where(component => !components.IsUsed(component))
                .Select(component => component.Entry.Name))
        {
            settings.RefuseFor(name, "component");
            findings.Warn(name.Place, $"the component {name} is never used, so it has no part in the result.");
        }

        foreach (var name in parts)
            findings.Warn(name.Place, $"the {kind} {name} is never used, so it has no part in the result.");
    }

    // Where "1 yr" is replaced by 2, two years may be meant.
    private Node Replacing(Node old, Node value)
    {
        foreach (var word in value == old ? [] : old.Words())
        {
            if (clock.UnitIn(word.Text) is { IsPerDemand: false } unit)
                clock.NoteReplaced(unit);
        }

        return value;
    }

    private ComponentEntry Replacing(ComponentEntry old, ComponentEntry entry)
    {
        foreach (var (name, value) in ReferenceEquals(old, entry) ? [] : old.Parameters)
        {
            if (Kinds.QuantityNamed(name) is not null)
                Replacing(value, entry[name] ?? value);
        }

        return entry;
    }

    private string? Label(Node? node, string what) => node is { IsBlank: true } ? null : findings.Text(node, what);

    private Dictionary<string, (Word Name, Node Value)> Section(Node? node, string section, ComponentSet components)
    {
        IEnumerable<(Word Key, Node Value)>? entries = node switch
        {
            null or { IsBlank: true } => [],
            MapNode map => map.Entries,
            ListNode list when section is "components" or "parameters" && list.Items.All(item => item is Word) =>
                list.Items.Select(name => ((Word)name, (Node)new Word(name.Place, ""))),
            _ => findings.Fail<(Word, Node)[]>(
                node.Place,
                $"'{section}' is {node}; write a name and a colon for each, with no dash, and its definition indented below it."),
        };
        components.IsUnreadable |= entries is null;
        var named = new Dictionary<string, (Word Name, Node Value)>();
        foreach (var (name, value) in entries ?? [])
        {
            if (name.Text.Length == 0)
            {
                findings.Error(name.Place, $"a name is blank; give every component, block and gate a name.");
            }
            else if (!named.TryAdd(name.Text, (name, value)))
            {
                findings.Error(
                    name.Place,
                    $"the name {name} is defined twice, first on line {named[name.Text].Name.Place.Line}; give each its own name.");
            }
        }

        return named;
    }

    private double[] Times(Node? node)
    {
        var times = new List<double>();
        Commas.Check(node, findings);
        if (node is ListNode list)
            TrailingUnit.Check(list, clock, findings);
        foreach (var item in node is null or { IsBlank: true } ? [] : (node as ListNode)?.Items ?? [node])
        {
            if (item is Word word)
            {
                var own = new Clock(clock.Label);
                times.AddRange(findings.Try(item.Place, () => TimeList.Parse(word.Text, own)) ?? []);
                clock.NoteOwnTime(own.Seen, word.Place);
            }
            else
            {
                findings.Error(
                    item.Place,
                    $"a time is {item}; give numbers, as in [100, 1000], or a range, as in 0:100:5.");
            }

            if (times.Count > Limits.Times)
            {
                throw Refusal.Limit(
                    $"there are more times than the limit of {Limits.Times:N0}; give fewer.",
                    item.Place.ToString());
            }
        }

        return [.. times];
    }
}
