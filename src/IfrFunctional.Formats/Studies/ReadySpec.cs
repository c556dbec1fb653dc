using System.Text;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Studies;

/// <summary>A model that is a value already. Other values are bound to the model file that it is written as.</summary>
internal sealed record ReadySpec(Model Model) : Spec
{
    private Spec Written => field ??= ModelFile.ParseSpec([(Model.Name, Encoding.UTF8.GetBytes(Model.ToYaml()))], new());

    public override Model Bind(Binding binding)
    {
        var keepsValues = binding is { Data: null, Options: { Set.Count: 0, TimeUnit: null } };
        var evidence = Finding.In(binding.Options);
        if (keepsValues && binding.Tops.Count + evidence.Length == 0)
            return Model;

        // A system that was built in code has no list of its parts, and its file has.
        var hasParts = Model.Parts.Count > 0 && (Model.Openings?.Open() is null or []);
        if (!keepsValues || !hasParts || (evidence.Length > 0 && Model.Source is not null))
            return Written.Bind(binding);
        return Observations.Applied(binding.Tops.Count == 0 ? Model : Model.WithTops(binding.Tops), evidence);
    }
}
