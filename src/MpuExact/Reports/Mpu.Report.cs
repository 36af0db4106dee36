namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>A report lists so many different layers, beside those that are easily misread.</summary>
    private const int LayersListed = 6;

    /// <summary>The verdict of <see cref="Certify"/>, with all that a reader should be told beside it.</summary>
    /// <exception cref="LimitExceededException">The model is too large to decide.</exception>
    public Report Report()
    {
        var verdict = Certify();
        var report = verdict.IsValid
            ? new Report(Symmetry, verdict.Invariants.Reported, isProved: true) { Parameters = Form.Parameters }
            : new Report(Symmetry, verdict.Refusal, isProved: true);
        if (Form is CircuitForm { Circuit: var circuit } && ListedLayers(circuit.Body) is [_, ..] layers)
        {
            report = report.With(
                "layers",
                new JsonArray([.. layers.Select(l => (JsonNode)l)]),
                string.Join("\n", layers)
            );
        }

        if (verdict.Refusal is { Reason: RefusalReason.NotSymmetric })
        {
            report = report.WithNotes(FloquetReversal.NotesOn(this));
        }

        var hiding = Form.Parameters.Where(MatrixFunctions.IsConstant);
        return report
            .WithNotes(Notes)
            .WithNotes(hiding.Select(name => $"{name} is a parameter here, and hides the built-in {name}"));
    }

    /// <summary>What the different layers do. Several copies of a wide gate may have been meant as one.</summary>
    private static List<string> ListedLayers(LayeredCircuit circuit)
    {
        static bool HasWideCopies(Layer layer) => layer is GateLayer { Gates: [{ Sites.Length: > 1 }, _, ..] };
        var different = circuit.Layers.Distinct().ToList();
        var listed = different.Take(LayersListed).Union(different.Where(HasWideCopies).Take(LayersListed)).ToList();
        var lines = listed.ConvertAll(layer => layer.Describe(circuit.Chain));
        return listed.Count < different.Count ? [.. lines, $"and {different.Count - listed.Count} more"] : lines;
    }
}
