namespace IfrFunctional.Web.Protocol;

/// <summary>What the page's fields can offer for a model.</summary>
/// <param name="IsOpen">True where counts or choices are left for a design.</param>
/// <param name="Parts">The names that can be studied, or be known to have failed.</param>
/// <param name="Settings">The values that can be set or swept.</param>
/// <param name="Measures">The measures that need nothing but their name.</param>
internal sealed record Facts(bool IsOpen, string[] Parts, Setting[] Settings, string[] Measures);

/// <summary>A value's name, and a few values that suit it, in rising order.</summary>
internal sealed record Setting(string Name, string[] Samples);
