using Xunit.Abstractions;

namespace IfrFunctional.PropertyTests;

public class Theorems(ITestOutputHelper output)
{
    public static TheoryData<string> Names => [.. Run.Laws.Select(law => law.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Holds(string name)
    {
        var law = Run.Named(name);
        var result = law.Check(Run.Cases(law), Run.Seed);
        Assert.True(result.Holds, $"{result}\nOr: {Run.Replay(law)}");
        output.WriteLine(result.ToString());
    }
}
