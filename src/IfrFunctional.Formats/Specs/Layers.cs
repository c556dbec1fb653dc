using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Tables;

namespace IfrFunctional.Formats.Specs;

/// <summary>Lays a table over a model's own values, and the settings over both.</summary>
internal sealed class Layers(ModelSpec spec, Binding binding, Reading reading)
{
    public TableOverlay Table { get; } = new(binding.Data, spec.Components.Keys.ToHashSet(), reading);

    public Settings Settings { get; } = new(binding.Options.Set, reading.Findings);

    public Node Parameter(Word name, Node own)
    {
        // A row that has the name of both a component and a parameter is the component's.
        var fromTable = spec.Components.ContainsKey(name.Text) ? null : Table.Parameter(name.Text);
        var laid = Replacing(own, fromTable ?? own);
        return Replacing(laid, Settings.Parameter(name.Text, otherwise: laid));
    }

    public ComponentEntry Component(ComponentEntry declared)
    {
        var own = spec.OwnTable is { } list ? new RowReader(reading).Over(declared, list.Rows[declared.Name.Text]) : declared;
        return WithSettings(Replacing(own, Table.Over(own)));
    }

    /// <summary>A component that the model names and only the table describes.</summary>
    public ComponentEntry? OnlyInTable(string name) => Table.Find(name) is { } entry ? WithSettings(entry) : null;

    private ComponentEntry WithSettings(ComponentEntry entry) => Replacing(entry, Settings.Over(entry));

    // Where "1 yr" is replaced by 2, two years may be meant.
    private Node Replacing(Node old, Node value)
    {
        foreach (var word in value == old ? [] : old.Words())
        {
            if (reading.Clock.UnitIn(word.Text) is { IsPerDemand: false } unit)
                reading.Clock.NoteReplaced(unit);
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
}
