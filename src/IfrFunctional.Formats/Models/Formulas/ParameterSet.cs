using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Formulas;

/// <summary>The named parameters of a model. A name is one unknown value wherever it occurs.</summary>
internal sealed class ParameterSet(Reading reading)
{
    /// <summary>What a parameter is among a model's inputs.</summary>
    public static readonly Quantity Quantity = new("parameter", Dimension.Any);

    // These spell units too, but seldom, and are too useful as names to forbid.
    private static readonly string[] RareUnits = ["a", "pa", "w", "y"];

    private readonly Findings findings = reading.Findings;
    private readonly Dictionary<string, (Word Name, Node Value)> declared = [];
    private readonly Dictionary<string, Term> read = [];
    private readonly HashSet<string> used = [];

    public bool Any => declared.Count > 0;

    public IEnumerable<Word> Unused =>
        declared.Values.Select(each => each.Name).Where(name => !used.Contains(name.Text));

    public bool Has(string name) => declared.ContainsKey(name);

    public bool AreIn(string text) => Any && Token.NamesIn(text).Any(Has);

    /// <summary>Whether the text has a parameter whose own error has been noted.</summary>
    public bool AreBrokenIn(string text) => Any && Token.NamesIn(text).Any(name => Has(name) && Find(name) is null);

    /// <summary>Whether a parameter may have this name in any model.</summary>
    public static bool CanName(string name) =>
        Token.IsName(name)
        && !IsWordOfFormulas(name)
        && !TimeUnit.TryParse(name, out _)
        && !RateUnit.TryParse(name, out _);

    public bool IsUnit(string name) =>
        !RareUnits.Contains(name.ToLowerInvariant())
        && reading.Clock.Parse(name) is { } unit
        && (unit.Counted is null || reading.Clock.Counts(unit.Counted));

    public Term? Find(string name)
    {
        used.Add(name);
        return read.GetValueOrDefault(name);
    }

    public IfrException Unknown(string name) =>
        findings.Nearest(name, declared.Keys) is { } near
            ? Refusal.Bad($"'{name}' is no parameter; did you mean '{near}'?")
            : Refusal.Bad(
                $"'{name}' is no parameter; define it under 'parameters', as in parameters: {{{name}: 0.5}}.");

    /// <summary>Reads all parameters, each after those that its formula names.</summary>
    public void Read(IEnumerable<(Word Name, Node Value)> definitions)
    {
        foreach (var (name, value) in definitions.Where(definition => IsFitName(definition.Name)))
            declared[name.Text] = (name, value);

        var needs = declared.ToDictionary(each => each.Key, each => NamesIn(each.Value.Value).Where(Has).ToHashSet());
        var users = needs
            .SelectMany(each => each.Value.Select(need => (Need: need, User: each.Key)))
            .ToLookup(use => use.Need, use => use.User);
        var ready = new Queue<string>(declared.Keys.Where(name => needs[name].Count == 0));
        while (ready.TryDequeue(out var name))
        {
            ReadOne(declared[name].Name, declared[name].Value);
            foreach (var user in users[name].Where(user => needs[user].Remove(name) && needs[user].Count == 0))
                ready.Enqueue(user);
        }

        if (declared.Keys.FirstOrDefault(name => needs[name].Count > 0) is { } stuck)
            ReportCycle(stuck, needs);
    }

    private static IEnumerable<string> NamesIn(Node value) => value.Words().SelectMany(word => Token.NamesIn(word.Text));

    private void ReadOne(Word name, Node value)
    {
        if (value.IsBlank)
        {
            findings.Error(
                name.Place,
                $"the parameter {name} has no value; give it one here, with {Remedy.Set}, or in a row of a table.");
        }
        else if (reading.Term(value, Quantity, name.Text) is { } term)
        {
            read[name.Text] = term with { Value = Named(term.Value, name.Text) };
        }
    }

    // A crisp value stays a plain number, which remembers its name for a spread.
    private static FuzzyNumber Named(FuzzyNumber value, string name) =>
        value switch
        {
            { Form: not NumberForm.Crisp } => value.Named(name),
            { MembershipCorners: not null, Heights: { Mu: 1, Nu: 0, Delta: 1 } } => value.Named(name).ToNominal(),
            _ => value,
        };

    private static bool IsWordOfFormulas(string name) =>
        Token.Functions.Contains(name.ToLowerInvariant()) || name is "per" or "in";

    private bool IsFitName(Word name)
    {
        var isTaken = IsWordOfFormulas(name.Text);
        if (!Token.IsName(name.Text))
        {
            findings.Error(
                name.Place,
                $"{name} cannot stand in a formula, where - is minus; use letters, digits and _, as in base_rate.");
        }
        else if (isTaken || IsUnit(name.Text))
        {
            findings.Error(
                name.Place,
                $"{name} is a {(isTaken ? "function or a word of formulas" : "unit")}; call the parameter {name.Text}_value.");
        }
        else
        {
            return true;
        }

        return false;
    }

    private void ReportCycle(string start, Dictionary<string, HashSet<string>> needs)
    {
        var (path, seen, name) = (new List<string>(), new HashSet<string>(), start);
        for (; seen.Add(name); name = needs[name].First())
            path.Add(name);
        var cycle = Spelling.Short(string.Join(" → ", path.Skip(path.IndexOf(name)).Append(name)));
        findings.Error(
            declared[name].Name.Place,
            $"the parameter '{name}' depends on itself, through {cycle}; give one of these a number.");
    }
}
