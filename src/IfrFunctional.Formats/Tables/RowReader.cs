using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// Lays a component's rows over what the model says of it.
/// The cells become the nodes that a model file would have, so one reader serves both.
/// </summary>
internal sealed class RowReader(Reading reading)
{
    private static readonly string[] Secondary =
        ["shape", "sigma", "sd", "location", "repair-time", "repair-rate", .. CertificateCells.SafeRates];

    private readonly Findings findings = reading.Findings;

    public ComponentEntry Over(ComponentEntry own, IReadOnlyList<TableRow> rows)
    {
        var before = findings.ErrorCount;
        var name = rows[0].Name;
        var broken = own with { Kind = null, Parameters = [], IsBroken = true };
        if (rows[0].Cells.Count == 0)
        {
            findings.Warn(
                name.Place,
                $"the row for {name} has no value, so the model's own values stand.");
        }

        var values = new RowGroup([.. rows.Select(row => WithShape(row, own))], reading).Values();
        var distribution = values.Find(value => value.Field == "distribution")?.Word;
        var kind = Kinds.Named(findings.Choice(distribution, "the distribution", Kinds.Names));
        (string, Node)[] extras =
        [
            .. values.Where(value => Keys.Extras.Contains(value.Field)).Select(value => (value.Field, value.Word)),
        ];
        (string Name, Node Value)[] words =
        [
            .. values.Where(value => CertificateCells.Words.Contains(value.Field)).Select(value => (value.Field, value.Word)),
        ];
        values.RemoveAll(value =>
            value.Field == "distribution" || Keys.Extras.Contains(value.Field) || CertificateCells.Words.Contains(value.Field));

        var basis = kind is null || kind == own.Kind ? own : own with { Kind = kind, Parameters = [] };
        var needsMain = findings.ErrorCount == before && values.Exists(value => value.Quantity is null);
        var main = needsMain ? MainQuantity(values, basis, name) : null;
        var unnamed = values.Where(value => value.Quantity is null).Select(value => value.Field).ToHashSet();
        var twin = values.Find(value => value.Quantity == main && unnamed.Contains(value.Field));
        if (main is not null && twin is not null)
        {
            findings.Error(
                twin.Word.Place,
                $"two columns give the {main} of {name}, one of them '{twin.Field}'; leave one out with {Remedy.IgnoreColumns}.");
        }

        if (findings.ErrorCount > before)
            return broken;

        var cells = values
            .GroupBy(value => value.Quantity ?? main!)
            .ToDictionary(group => group.Key, group => new CellNumber(group, own[group.Key], findings).Node());
        new DangerousRates(cells, name, reading).Reconcile();
        var safeRates = CertificateCells.TakeSafeRates(cells, name, reading);
        if (findings.ErrorCount > before)
            return broken;

        (string Name, Node Value)[] given = [.. cells.Select(cell => (cell.Key, cell.Value))];
        string[] names = [.. given.Select(parameter => parameter.Name)];
        kind ??= given.Length == 0 ? own.Kind : KindOf(names, own, name);
        if (kind is not null && !kind.Takes(names))
        {
            var wanted = string.Join(", and ", kind.Slots.Select(slot => Spelling.OneOf(slot.Names)));
            findings.Error(name.Place, $"{string.Join(" and ", names)} do not fit '{kind.Name}'; give {wanted}.");
        }

        if (findings.ErrorCount > before)
            return broken;

        // The row's parameters come first, and so win over the model's.
        var kept = kind == own.Kind || Extends(own, kind) ? own.Parameters : [];
        if (kind?.Name == "tested")
        {
            given = [.. given, .. safeRates, .. words];
            kept = safeRates.Length == 0 ? kept : [.. kept.Where(each => !CertificateCells.SafeRates.Contains(each.Name))];
        }

        return own with { Kind = kind, Parameters = [.. given, .. kept], Extras = [.. extras, .. own.Extras] };
    }

    // A table of repair times or test intervals adds those to the rate that the model has.
    private static bool Extends(ComponentEntry own, ComponentKind? kind) =>
        (own.Kind?.Name, kind?.Name) is ("exponential", "repairable" or "tested") or ("repairable", "tested");

    // For a Weibull life β is the shape.
    private static TableRow WithShape(TableRow row, ComponentEntry own)
    {
        if (!row.Cells.Any(cell => cell.Column.IsBeta) || row.Gives("shape"))
            return row;
        var family = row.Cells.FirstOrDefault(cell => cell.Column.Field == "distribution").Cell.Text ?? own.Kind?.Name;
        var isWeibull = row.Gives("scale") || (Spelling.Same(family ?? "", "weibull") && !row.Gives("rate"));
        Column Meant(Column column) => isWeibull && column.IsBeta ? new("value", "shape") : column;
        return row with { Cells = [.. row.Cells.Select(cell => (Meant(cell.Column), cell.Cell))] };
    }

    private static string? Sole(IEnumerable<string?> names) =>
        names.OfType<string>().Except(Secondary).ToArray() is [var only] ? only : null;

    private ComponentKind? KindOf(string[] names, ComponentEntry own, Word name)
    {
        if (own.Kind is not null && own.Kind.Takes(names))
            return own.Kind;

        string[] Known(ComponentKind kind) =>
            Extends(own, kind) ? [.. names, .. own.Parameters.Select(parameter => parameter.Name)] : names;
        var fitting = Array.FindAll(Kinds.All, kind => kind.Takes(names) && !kind.MustBeNamed);
        var remedy = fitting is [{ Name: "tested" } tested]
            ? $"a tested unit needs its {Spelling.OneOf(tested.Missing(Known(tested))?.Names ?? ["rate"])} too, in a column or under 'tested' in the model"
            : $"give one of reliability, unreliability and rate, name the distribution in a column 'distribution', or leave a column out with {Remedy.IgnoreColumns}";
        return Array.Find(fitting, kind => kind.Missing(Known(kind)) is null)
            ?? findings.Fail<ComponentKind>(
                name.Place,
                $"the row for {name} gives {string.Join(" and ", names)}, which is no whole description; {remedy}.");
    }

    // Which parameter the columns that name none, such as lower and upper, describe.
    private string? MainQuantity(List<RowValue> values, ComponentEntry own, Word name)
    {
        bool Has(string field) => values.Exists(value => value.Field == field);
        var hasLives = LifeRows.Ages.Any(Has);
        if (hasLives && own.Kind is { Fitted: null, IsOneNumber: false } other && other.Find("rate") is null)
        {
            return findings.Fail<string>(
                name.Place,
                $"{name} is {other.Name}, which is not fitted to lives; make it exponential or weibull.");
        }

        if (hasLives)
            return own.Kind?.Fitted ?? (values.Exists(value => value.Quantity == "shape") ? "scale" : "rate");
        if (Has("demands") || Has("opinion"))
            return "unreliability";
        if (Has("failures") || Has("exposure"))
            return "rate";

        var unit = values
            .Where(value => value.Quantity is null)
            .Select(value => reading.Clock.Split(value.Word.Text, Dimension.Any).Unit?.Dimension)
            .FirstOrDefault(dimension => dimension is not null);
        IEnumerable<string?> Fitting(IEnumerable<string?> names) =>
            names.Where(each => unit is null || Kinds.QuantityNamed(each)?.Dimension == unit);
        return Sole(Fitting(values.Select(value => value.Quantity)))
            ?? Sole(Fitting(own.Parameters.Select(parameter => parameter.Name)))
            ?? Sole(Fitting(own.Kind?.Quantities.Select(quantity => quantity.Name) ?? []))
            ?? (own.Kind?.Name == "repairable" && unit is null ? "rate" : null)
            ?? (unit == Dimension.Rate ? "rate" : null)
            ?? (unit == Dimension.Time ? "mean" : null)
            ?? findings.Fail<string>(
                name.Place,
                $"nothing says what the values for {name} measure; add a column 'quantity' that holds reliability, unreliability or rate.");
    }
}
