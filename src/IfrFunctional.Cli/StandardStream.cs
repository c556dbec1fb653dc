using System.Text;

namespace IfrFunctional.Cli;

/// <summary>
/// Standard output or error.
/// It may be closed, full or past a size limit, and the runtime has another exception for each.
/// </summary>
/// <param name="open">Opens the stream's writer, which is not done until something is written.</param>
/// <param name="holdsResults">
/// Lost results are an error. Lost messages are not, since there is nowhere left to report it.
/// </param>
internal sealed class StandardStream(Func<TextWriter> open, bool holdsResults) : TextWriter
{
    private readonly Lazy<TextWriter> inner = new(open);

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>Why a write failed, or null if the exception is about something else.</summary>
    public static string? Cause(Exception error) =>
        error switch
        {
            ArgumentOutOfRangeException => "the file has reached the limit on its size",
            IOException or UnauthorizedAccessException => (error.InnerException ?? error).Message.TrimEnd('.'),
            NotSupportedException or ObjectDisposedException => "it is closed",
            _ => null,
        };

    public override void Write(char value) => Guarded(() => inner.Value.Write(value));

    public override void Write(string? value) => Guarded(() => inner.Value.Write(value));

    public override void WriteLine() => Write('\n');

    public override void WriteLine(string? value) => Write(value + "\n");

    public override void Flush() => Guarded(() => (inner.IsValueCreated ? inner.Value : Null).Flush());

    private void Guarded(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (Cause(error) is { } cause)
        {
            if (holdsResults)
            {
                throw Arguments.Bad(
                    $"the results cannot be written ({cause}); make room, or name a file with -o.",
                    "stdout");
            }
        }
    }
}
