using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace IfrFunctional.Laws;

/// <summary>FsCheck's own runners print or throw; a check returns a value.</summary>
internal sealed class SilentRunner : IRunner
{
    public void OnStartFixture(Type fixture) { }

    public void OnArguments(
        int count,
        FSharpList<object> arguments,
        FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every)
    { }

    public void OnShrink(FSharpList<object> arguments, FSharpFunc<FSharpList<object>, string> everyShrink) { }

    public void OnFinished(string name, TestResult result) { }
}
