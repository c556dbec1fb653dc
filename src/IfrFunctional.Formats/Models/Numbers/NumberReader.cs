using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>
/// Reads one quantity, as a notation, a list of corners or one of the <see cref="Mappings"/>, into the model's unit of
/// time.
/// </summary>
/// <param name="reading">Where errors go, and the unit.</param>
/// <param name="quantity">What the number is. Some mappings fit one quantity only.</param>
/// <param name="unit">The unit of the numbers that name none, as a mapping's key <c>unit</c> gives it.</param>
internal sealed class NumberReader(Reading reading, Quantity quantity, WrittenUnit? unit = null)
{
    // A Weibull's or a Rayleigh's coefficient is per some power of time, which no written unit gives.
    private const string Coefficient = "coefficient";

    public Findings Findings => reading.Findings;

    public Reading Reading => reading;

    public Quantity Quantity => quantity;

    /// <summary>The steps behind the number that was read, if experts gave it.</summary>
    public Consensus? Consensus { get; set; }

    /// <summary>What was read last, with what its units say.</summary>
    public Term? Last { get; private set; }

    /// <summary>The powers of time of the values that make up the number; null for one with no unit.</summary>
    private HashSet<double?> Powers { get; init; } = [];

    /// <summary>
    /// A reader for a part of this number that measures something else, such as the exposure behind a rate.
    /// </summary>
    public NumberReader For(Quantity part) =>
        new(reading, part, unit) { Powers = part.Dimension == quantity.Dimension ? Powers : [] };

    public FuzzyNumber? Read(Node node)
    {
        var number =
            node is MapNode
                ? Mapping(Fields.Of(node, $"the {quantity.Name}", Mappings.Keys, Findings)!)
                : Notation(node);
        if (quantity.Dimension == Dimension.Rate && Powers.Any(DependsOnClock))
            reading.Clock.NoteBareRate(node);
        return number;
    }

    public FuzzyNumber? Notation(Node? node)
    {
        // Corners in the wrong order or number are often thousands that were taken apart.
        var before = Findings.ErrorCount;
        if (node is ListNode { Items.Count: > 2 })
            Commas.Check(node, Findings);
        if (Findings.ErrorCount > before || TextOf(node) is not { } text || reading.Parameters.AreBrokenIn(text))
            return null;
        return Findings.Try(node!.Place, () => Parse(text, node.Place));
    }

    /// <exception cref="IfrException">The text is no number.</exception>
    public FuzzyNumber Parse(string text, Place place)
    {
        Last = reading.Formula.Read(WithUnit(text), quantity);
        NoteUnits(Last, text, place);
        return GaussianMapping.CutOff(Last.Value, quantity);
    }

    public double? Real(Node? node)
    {
        if (node is Word formula && (reading.Parameters.AreIn(formula.Text) || reading.Formula.Resembles(formula.Text)))
            return Crisp(formula);

        var before = Findings.ErrorCount;
        var value = node is Word word
            ? Findings.Try(word.Place, () => reading.Clock.Real(WithUnit(word.Text), quantity))
            : null;
        if (value is { } real && node is Word given)
            NoteUnits(Term.Of(real, reading.Clock.DimensionAs(WithUnit(given.Text), quantity)), given.Text, given.Place);
        if (value is not null || Findings.ErrorCount > before)
            return value;

        // It is no number, and the message shows a cell without its header's unit.
        var shown =
            node is Word cell && UnitText.Detach(cell.Text) is var (text, _) ? new Word(cell.Place, text) : node;
        return Findings.Real(shown, $"the {quantity.Name}");
    }

    /// <summary>A list of crisp values. Text such as <c>[400, 900] h</c> is one too.</summary>
    public IReadOnlyList<Node>? Items(Node? node, string what, string example)
    {
        if (node is ListNode list)
        {
            Commas.Check(list, Findings);
            if (unit is null)
                TrailingUnit.Check(list, reading.Clock, Findings);
        }

        if (
            node is not Word word
            || reading.Clock.Split(word.Text, quantity.Dimension) is not (['[', .. var inner, ']'], { } after))
        {
            return Findings.Items(node, what, example);
        }

        if (Findings.Try(word.Place, () => Commas.CheckedAsList(inner)) is null)
            return null;
        return
        [
            .. inner
                .Split(',', StringSplitOptions.TrimEntries)
                .Select(item => new Word(word.Place, $"{item} {after.Suffix}")),
        ];
    }

    public LifeData? Lives(MapNode node)
    {
        var before = Findings.ErrorCount;
        var fields = Fields.Of(node, "the field data", [.. LifeData.Keys, "unit"], Findings)!;
        var lives = LifeData.Read(new(fields, new(reading, quantity, UnitOf(fields["unit"])), number => number));
        return Findings.ErrorCount > before ? null : lives;
    }

    public string? TextOf(Node? node) =>
        node switch
        {
            null => null,
            Word { IsBlank: false } word => word.Text,
            ListNode { Items: [_, _, ..] items }
                when items.All(item => item is Word word && !word.Text.Contains(',', StringComparison.Ordinal)) =>
                $"[{string.Join(", ", items.Cast<Word>().Select(word => word.Text))}]",
            _ => Findings.Fail<string>(
                node.Place,
                $"the {quantity.Name} is {node}; give a number such as 0.9, [0.8, 0.9] or (0.8, 0.85, 0.9), with a point for decimals."),
        };

    private double? Crisp(Word formula) =>
        Notation(formula) switch
        {
            null => null,
            { Form: NumberForm.Crisp } number => number.Nominal(),
            _ => Findings.Fail<double?>(
                formula.Place,
                $"the {quantity.Name} {formula} is uncertain; give one crisp value here."),
        };

    private void NoteUnits(Term term, string text, Place place)
    {
        if (term.IsZero)
            return;
        Powers.Add(term.Power);
        if (DependsOnClock(term.Power))
            reading.Clock.NoteBare(quantity, text, place);
    }

    // A parameter is judged where it is used, since only there is it known to be a time, a rate or neither.
    private bool DependsOnClock(double? power) =>
        quantity.Dimension switch
        {
            Dimension.Any => false,
            Dimension.Time => power != 1,
            Dimension.Rate => power != -1,
            _ when quantity.Name == Coefficient => power is not < 0,
            _ => power is not (null or 0),
        };

    private string WithUnit(string text) =>
        unit is null || reading.Clock.HasUnit(text) ? text : UnitText.Attach(text, unit.Suffix);

    private FuzzyNumber? Mapping(Fields fields)
    {
        var before = Findings.ErrorCount;
        if (Mappings.Of(fields) is not { } form)
            return null;

        var mu = Findings.Real(fields["mu"], "mu");
        var nu = Findings.Real(fields["nu"], "nu");
        var delta = Findings.Real(fields["delta"], "delta");
        FuzzyNumber Raised(FuzzyNumber number) =>
            (mu ?? nu ?? delta) is null ? number : number.WithHeights(mu, nu, delta);

        var ownUnit = UnitOf(fields["unit"]);
        var inner = new NumberReader(reading, quantity, ownUnit) { Powers = Powers };
        var build = form.Read(new(fields, inner, Raised));
        if (Findings.ErrorCount > before || build is null)
            return null;

        var number = Findings.Try(fields.Place, () => form.TakesHeightsItself ? build() : Raised(build()));
        Consensus = inner.Consensus;
        var dimension = (fields["exposure"] ?? fields["failure-times"]) is null ? ownUnit?.Dimension : Dimension.Rate;
        var power = Powers.Count > 1 ? double.NaN : Powers.FirstOrDefault();
        Last =
            number is null ? null
            : dimension is not null ? Term.Of(number, dimension)
            : (inner.Last ?? new(number)) with { Power = power };
        return number;
    }

    private WrittenUnit? UnitOf(Node? node) =>
        Findings.Text(node, "the unit") is { } text
            ? reading.Clock.Parse(text)
                ?? Findings.Fail<WrittenUnit>(
                    node!.Place,
                    $"the unit {node} is not known; use one such as h, yr, FIT or per 1e6 h.")
            : null;
}
