namespace IfrFunctional.Mutation;

/// <summary>A copy of this program over the mutated core.</summary>
internal sealed class Stage : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, $"stage-{Environment.ProcessId}"));

    public Stage()
    {
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
            File.Copy(file, Path.Combine(folder.FullName, Path.GetFileName(file)));
    }

    public string CorePath => Path.Combine(folder.FullName, "IfrFunctional.Core.dll");

    public string ProgramPath => Path.Combine(folder.FullName, "IfrFunctional.Mutation.dll");

    public void Dispose() => folder.Delete(recursive: true);
}
