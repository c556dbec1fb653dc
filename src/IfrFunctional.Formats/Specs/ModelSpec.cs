namespace IfrFunctional.Formats;

/// <summary>A model file or a Galileo file.</summary>
internal sealed class ModelSpec(string file, Node? root) : Spec
{
    public override Model Bind(Binding binding) =>
        ModelReader.Read(file, root, binding.Data, binding.Tops, binding.Options);
}
