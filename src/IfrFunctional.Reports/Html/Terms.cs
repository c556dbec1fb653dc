using System.Text.RegularExpressions;

namespace IfrFunctional.Reports.Html;

/// <summary>Explains each term under the first piece of the page that uses it.</summary>
internal sealed partial class Terms
{
    // Each has its name, what to look for, and its meaning.
    private static readonly (string Name, string Pattern, string Meaning)[] All =
    [
        ("reliability", @"\b[Rr]eliability", "The chance of lasting without a failure."),
        ("unreliability", "[Uu]nreliability", "The chance of having failed."),
        (
            "availability",
            @"\b[Aa]vailability",
            "The chance of working at a given moment, when failed units are repaired."),
        ("unavailability", "[Uu]navailability", "The chance of being down at a given moment."),
        ("steady state", "[Ss]teady.state", "The long run, once failures and repairs balance."),
        ("MTTF", @"\bMTTF", "Mean time to failure, or how long the system lasts on average."),
        (
            "hazard",
            @"\b[Hh]azard",
            "The rate of failure at a given age, among the systems that have lasted until then."),
        (
            "PFD",
            @"\bPFD",
            "Probability of failure on demand, or the chance that a safety function is down when it is needed, averaged over time."),
        (
            "SIL",
            @"\bSIL\b",
            "Safety integrity level. Level 1 asks for a PFD below 0.1, level 2 below 0.01, and so on to level 4."),
        ("frequency", @"\b[Ff]requency", "How often something happens, per unit of time."),
        ("dormancy", "dormancy", "The share of its failure rate that a member has while it waits."),
        (
            "switch",
            @"\w\.switch\b|A standby group\.",
            "The chance that a waiting member starts when it is called. One that does not has failed too, and the next is tried."),
        (
            "seven numbers",
            @"\((?:[^(),;]+,){6}[^(),;]+\)",
            "(a′, a, b, c, d, d′, δ) is most credible from b to c. The data speak for a to d, and rule out only what lies outside a′ to d′."),
        ("diagnostic-coverage", "diagnostic-coverage", "The share of the failures that are noticed at once."),
        ("test-coverage", "test-coverage", "The share of the hidden failures that a test finds."),
        (
            "common cause",
            "common cause",
            "One cause that fails all like units together. Their input beta is its share of their failures."),
        ("nominal", @"\bnominal", "The result when every input has its most credible value."),
        ("support", @"(?<!outer )\bsupport\b", "The range of the result over all the values that the data speak for."),
        (
            "outer support",
            "outer support",
            "The range of the result while every input stays within its widest range. It holds the support."),
        (
            "expected",
            @"(?<!outer )\bexpected\b",
            "A summary to compare designs by, and not a statistical mean. It is the middle of the range, averaged over all degrees of belief."),
        ("outer expected", "outer expected", "The same average, over the inputs' widest ranges."),
        (
            "within",
            @"within \[",
            "Marks a range that holds the true one and may be wider, since a search was cut short."),
        ("μ (mu)", "μ", "Membership, or how far the data speak for a value, from 0 to 1."),
        ("ν (nu)", "ν", "Non-membership, or how far the data speak against a value, from 0 to 1."),
        (
            "α (alpha)",
            "α",
            "How much membership you ask of a value. A higher α keeps fewer values, and α = 0 keeps the whole support."),
        (
            "β (beta)",
            "β",
            "How much non-membership you tolerate. A higher β keeps more values. At β = 1 the β-cut is the outer support, "
                + "but a value must pass α's test too, so a cut by both never reaches past the support."),
        (
            "cut",
            @"\bcut\b(?! s)",
            "The values that pass both tests. A result's cut is its range while every input stays in its own cut."),
        (
            "δ (delta)",
            "δ",
            "How far evidence for and against may overlap. μ and ν, each to the power δ, add up to 1 at most. Usually δ is 1."),
        ("core", @"\bcore\b", "The most credible values, at the top of μ."),
        ("hesitation", "hesitation", "What the data leave open, since they speak neither for it nor against it."),
        (
            "triangle",
            @"\btriangle\b",
            "Straight sides through the ends and the peak. Many studies use this approximation in place of the true shape."),
        (
            "η, k₁, k₂",
            "η",
            "η (eta) measures β against α, and k₁ and k₂ measure the sides of μ against those of ν. They tell which cut gives each end."),
        (
            "criticality",
            "[Cc]riticality",
            "The share of the system's chance of failure that would go if the unit never failed."),
        ("Birnbaum", "Birnbaum", "The chance that the unit decides whether the system works."),
        ("Fussell–Vesely", "Fussell", "The share of the system's failures that the unit helps to cause."),
        (
            "RAW",
            @"\bRAW\b",
            "Risk achievement worth, or how many times likelier a system failure is once the unit has failed."),
        (
            "RRW",
            @"\bRRW\b",
            "Risk reduction worth, or how many times rarer a system failure would be if the unit never failed."),
        ("minimal cut set", "minimal cut set", "Units that fail the system if they all fail, with none to spare."),
        (
            "possibility",
            @"\bpossibility",
            "How far the data speak for some value that meets the target. It is 0 if none does."),
        (
            "necessity",
            @"\bnecessity",
            "How far the data speak only for values that meet the target. It is 1 if all do, and every input is fully trusted."),
    ];

    private readonly HashSet<string> explained = [];

    /// <summary>A piece of HTML, followed by the meanings of the terms that are new in it, or in a piece just above it.</summary>
    public string Explained(string html, string above = "")
    {
        var fresh = new HashSet<string>();

        // A meaning may use a term that is new itself.
        for (var text = Tag().Replace(above + html, " "); text.Length > 0;)
        {
            var found = Array.FindAll(All, term => !explained.Contains(term.Name) && Regex.IsMatch(text, term.Pattern));
            explained.UnionWith(found.Select(term => term.Name));
            fresh.UnionWith(found.Select(term => term.Name));
            text = string.Join(' ', found.Select(term => term.Meaning));
        }

        return html
            + Markup.Pairs(
                "terms",
                All.Where(term => fresh.Contains(term.Name))
                    .Select(term => ($"{term.Name}:", Markup.Text(term.Meaning))));
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
