namespace MpuExact;

/// <summary>Whether the tensors in a model are unitary. Its on-site symmetry plays no part.</summary>
internal static class Unitarity
{
    /// <summary>Gates and rules are checked as they are read.</summary>
    public static bool Holds(Mpu model) =>
        model.Form switch
        {
            TensorForm form => RefusalOf(AngleTensor.Of(form.Tensor)) is null,
            CircuitForm form => form
                .Circuit.Body.Layers.Distinct()
                .OfType<TensorLayer>()
                .All(layer => RefusalOf(layer.Tensor) is null),
            _ => true,
        };

    /// <summary>Why a tensor is not unitary for all values of its angles, or null.</summary>
    public static Refusal? RefusalOf(AngleTensor tensor)
    {
        string[] parameters = [.. tensor.FreeAngles.SelectMany(angle => angle.Parameters).Distinct()];
        var model = tensor.IsExact
            ? Mpu.FromTensor(tensor.AtZero)
            : PeriodicCircuit
                .On(tensor.SizeOf(Leg.Out))
                .WithParameters(parameters)
                .Then(new TensorLayer(tensor))
                .ToMpu();
        return model.Certify().Refusal;
    }
}
