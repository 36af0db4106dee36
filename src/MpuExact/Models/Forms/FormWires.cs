namespace MpuExact;

internal static class FormWires
{
    extension(Form form)
    {
        /// <summary>The dimensions of the wires of one period.</summary>
        public IReadOnlyList<int> Wires =>
            form switch
            {
                CircuitForm circuit => circuit.Circuit.Chain.Wires,
                RuleForm rule => rule.Chain.Wires,
                TensorForm tensor => tensor.Factors ?? tensor.Sites ?? [form.SiteDimension],
                _ => [.. Enumerable.Repeat(form.SiteDimension, form.Period)],
            };
    }
}
