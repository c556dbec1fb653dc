namespace IfrFunctional.Tests;

internal static class Tools
{
    /// <summary>The first of some programs that is on the PATH. Without one the test is skipped, or fails where IFR_REQUIRE_TOOLS is 1.</summary>
    public static string Find(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var found = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)))
            .FirstOrDefault(File.Exists);
        var lack = $"This test needs {string.Join(" or ", names)} on the PATH.";
        Skip.If(found is null && Environment.GetEnvironmentVariable("IFR_REQUIRE_TOOLS") != "1", lack);
        return found ?? throw new FileNotFoundException(lack);
    }
}
