using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Numbers;

namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>One parameter of a kind of component. It is given as one of its choices: a rate, or a mean.</summary>
internal sealed record Slot(params Quantity[] Choices)
{
    public bool IsOptional { get; private init; }

    /// <summary>Another quantity, beside which it may be left out.</summary>
    public string? Unless { get; init; }

    public string[] Names => field ??= Array.ConvertAll(Choices, choice => choice.Name);

    public string[] Keys => field ??= [.. Choices.SelectMany(choice => choice.Keys)];

    public static Slot Optional(params Quantity[] choices) => new(choices) { IsOptional = true };

    public bool IsNeededBeside(IEnumerable<string> given) => !IsOptional && (Unless is null || !given.Contains(Unless));
}

/// <summary>A kind of component, as model files, tables and --set know it.</summary>
/// <param name="Name">Its key under a component.</param>
/// <param name="Slots">Its numbers.</param>
/// <param name="Build">
/// Makes the behaviour once they are read. It may throw an <see cref="IfrException"/>, or note errors and give null.
/// </param>
internal sealed record ComponentKind(string Name, Slot[] Slots, Func<KindValues, Behaviour?> Build)
{
    /// <summary>Keys that hold something other than a number, which <see cref="Build"/> reads for itself.</summary>
    public string[] OtherKeys { get; init; } = [];

    /// <summary>Keys that gather quantities: <c>partial-test: {interval: 1}</c> gives <c>partial-test-interval</c>.</summary>
    public string[] Groups { get; init; } = [];

    /// <summary>The quantity that failure times estimate, if they may stand directly under this kind.</summary>
    public string? Fitted { get; init; }

    /// <summary>
    /// Makes the behaviour from failure times, where they give more than one number.
    /// Its other numbers are then optional.
    /// </summary>
    public Func<KindValues, LifeData, Behaviour>? Fit { get; init; }

    /// <summary>
    /// True when a table's columns alone are too little to mean this kind. A scale is more likely half of a Weibull.
    /// </summary>
    public bool MustBeNamed { get; init; }

    /// <summary>True when the number stands directly under the kind's key, as in <c>reliability: 0.9</c>.</summary>
    public bool IsOneNumber => Slots is [{ Choices: [var only] }] && only.Name == Name;

    public Quantity[] Quantities => field ??= [.. Slots.SelectMany(slot => slot.Choices)];

    public string[] Keys =>
        field ??= [
            .. Quantities.SelectMany(quantity => quantity.Keys),
            .. OtherKeys,
            .. Groups,
            .. Fitted is null ? [] : LifeData.Keys,
        ];

    /// <summary>The keys within one of its <see cref="Groups"/>.</summary>
    public string[] KeysIn(string group) =>
        [.. Keys.Where(key => key.StartsWith($"{group}-", StringComparison.Ordinal)).Select(key => key[(group.Length + 1)..])];

    public Quantity? Find(string key) =>
        Array.Find(Quantities, quantity => quantity.Keys.Any(known => Spelling.Same(key, known)));

    /// <summary>Whether it has all these quantities, and no two of them exclude each other.</summary>
    public bool Takes(IReadOnlyCollection<string> names) =>
        names.All(name => Array.Exists(Quantities, quantity => quantity.Name == name))
        && Array.TrueForAll(Slots, slot => slot.Names.Count(names.Contains) <= 1);

    /// <summary>The first parameter that it needs and that is not among these.</summary>
    public Slot? Missing(IReadOnlyCollection<string> names) =>
        Array.Find(Slots, slot => slot.IsNeededBeside(names) && !slot.Names.Any(names.Contains));
}
