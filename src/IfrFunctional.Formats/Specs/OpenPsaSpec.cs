using IfrFunctional.Formats.Mef;

namespace IfrFunctional.Formats;

/// <summary>An Open-PSA model: the outermost element of each file, with all that it includes.</summary>
internal sealed class OpenPsaSpec(Element[] roots, IReadOnlyList<Problem> warnings) : Spec
{
    public override Model Bind(Binding binding)
    {
        var whole = OpenPsa.Bind(roots, binding.Data, binding.Options);
        var model = whole with { Warnings = [.. warnings, .. whole.Warnings] };
        return binding.Tops.Count == 0 ? model : model.WithTops(binding.Tops);
    }
}
