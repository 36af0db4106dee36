using static MpuExact.Checker;

namespace MpuExact;

/// <summary>
/// Confirms that a model of any form is a symmetric MPU, and gives it as a product of checked operators.
/// </summary>
internal static class SubjectCheck
{
    /// <exception cref="CheckFailure">The witness does not show that.</exception>
    public static List<CheckedOperator> Run(Subject subject)
    {
        var symmetry = subject.Model.Symmetry;
        switch (subject.Model.Form, subject.Witness)
        {
            case (ChainForm form, ChainWitness witness):
                var (factors, ends) = ChainCheck.Run(form, symmetry, witness);
                Require(
                    ends == witness.Ends,
                    $"the ends cover {ends?.Left ?? 0} and {ends?.Right ?? 0} wires, and not those claimed"
                );
                return factors;

            case (CircuitForm form, RunWitness witness):
                return new CutCheck(form.Circuit.Body, symmetry, witness).Run();

            case (RuleForm form, RuleWitness witness):
                RequireImages(form.Rule, witness.Tensor);
                return [TensorCheck.Run(witness.Tensor.Named, symmetry, witness.Witnesses)];

            case (GatesForm form, GateWitnesses witnesses):
                return [GateCheck.Run(form.Gates, symmetry, witnesses)];

            default:
                return [TensorCheck.Run(subject.Model.Tensor!.Named, symmetry, (TensorWitnesses)subject.Witness)];
        }
    }

    /// <summary>
    /// U·g = image·U on every long ring, if it is so on the cells that the two cover, with open bonds.
    /// </summary>
    private static void RequireImages(Rule rule, MpuTensor tensor)
    {
        var wires = rule.Wires;
        Require(tensor.PhysicalDimension == wires.CellDimension, "the tensor does not act on the rule's cell");
        foreach (var (generator, given) in rule.Images)
        {
            var image = Terms.Of(given);
            int first = Math.Min(0, wires.CellOf(image.Support.First));
            int cells = Math.Max(0, wires.CellOf(image.Support.End - 1)) - first + 1;
            Matrix OnCells(Terms op) =>
                op.Map(word => word.Moved(-first * wires.Count)).ToMatrix(wires, cells * wires.Count);
            var defect = LayerTensors.Defect(tensor.Named, cells, OnCells(Terms.Of(generator)), OnCells(image));
            Require(defect.IsZero, "the tensor does not have the rule's images");
        }
    }
}
