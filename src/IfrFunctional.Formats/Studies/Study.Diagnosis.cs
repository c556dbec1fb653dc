namespace IfrFunctional.Formats.Studies;

public sealed partial class Study
{
    /// <summary>
    /// For each top and time: each cause's chance before the evidence and after it, which causes are more probable than
    /// which, and what to inspect next. With no evidence, the top is taken to have occurred.
    /// </summary>
    public DiagnosisAnalysis Diagnose(DiagnosisRequest? request = null, SolveOptions? solving = null) =>
        DiagnosisAnalysis.Of(Model, request ?? new(), solving ?? SolveOptions.Default);
}
