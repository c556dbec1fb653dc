using IfrFunctional.Formats.Text;

namespace IfrFunctional.Web;

/// <summary>The page's fields. One that holds several values has them on lines of their own.</summary>
internal sealed class Form(IReadOnlyDictionary<string, string> fields) : Entries
{
    private const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    public bool Has(string name) => Lines(name).Length > 0;

    public string[] Lines(string name) => fields.GetValueOrDefault(name, "").Split('\n', Trimmed);

    /// <summary>The field's value, or the fallback where it is empty or wrong.</summary>
    public T One<T>(string name, Func<string, T> read, T fallback) => Each(name, read) is [var value, ..] ? value : fallback;

    /// <summary>The field's value, or null where it is empty or wrong.</summary>
    public T? Optional<T>(string name, Func<string, T> read)
        where T : struct => One<T?>(name, text => read(text), null);

    public T[] Each<T>(string name, Func<string, T> read) => Read($"“{Wording.Label(name)}”", Lines(name), read);

    public KeyValuePair<string, string>[] Settings(string name) => Each(name, text => Assignment(text, "pump.count=3"));
}
