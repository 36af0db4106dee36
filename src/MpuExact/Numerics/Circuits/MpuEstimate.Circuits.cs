namespace MpuExact;

public sealed partial class MpuEstimate
{
    /// <summary>Text has no noise but the rounding of its decimals, so a small angle is taken to be meant.</summary>
    private const double ToleranceOfText = 1e-4;

    /// <summary>Estimates the invariants of a circuit, whose angles and gates may be rounded.</summary>
    /// <param name="circuit">The circuit. Its parameters get random values.</param>
    /// <param name="symmetry">On a few wires. Without one, G is trivial.</param>
    /// <param name="bulk">Whether an open chain need be symmetric only up to an operator at each end.</param>
    /// <param name="tolerance">The largest residual that is rounded: by default 0.0001, and at most 0.01.</param>
    /// <exception cref="ArgumentException">The symmetry does not fit, or the tolerance is out of range.</exception>
    /// <exception cref="InconclusiveException">The symmetry strays too far to be followed.</exception>
    public static MpuEstimate OfCircuit(
        QubitCircuit circuit,
        Symmetry? symmetry = null,
        bool bulk = false,
        double? tolerance = null
    )
    {
        var onCell = symmetry ?? Symmetry.None(2);
        int wires = QubitCircuit.WiresOf(onCell);
        var sequence = circuit.Sequence.InWholeCells(wires);
        if (bulk && !sequence.IsRing && sequence.Sites < Ends.FewestCells * wires)
        {
            throw new ArgumentException(
                $"a chain of {circuit.Wires.Count} wires has no bulk: "
                    + $"that takes {Ends.FewestCells * wires} for this symmetry"
            );
        }

        var residuals = new Residuals(tolerance ?? ToleranceOfText, Precision.Double);
        var method = new CircuitEstimate(onCell, new(sequence.OpaqueValues), residuals, gate =>
            $"at line {gate.Line}, on {circuit.NamesOf(circuit.WiresUnder(gate))}"
        )
        {
            IsUpToPhase = true,
        };
        var estimate = Judged(onCell, residuals, _ =>
        {
            try
            {
                var back = method.Of(sequence, bulk);
                return Rounded(back.ToPhase(), onCell, residuals)
                    .Amended(report => circuit.WithEnds(report, back.Ends));
            }
            catch (NotRoundedException e) when (method.IsOnlyAtEnds)
            {
                string message = $"{e.Message}. It is symmetric up to an operator at each end";
                throw new NotRoundedException(
                    new(e.Refusal.Reason, message) { Remedy = new(RemedyKind.TakeBulk) },
                    e.Residual
                );
            }
        });
        return estimate
            .Amended(report => circuit.WithReading(report).WithNotes(NotesOn(circuit.Parameters)))
            .Amended(report => method.Blamed is { } gate ? circuit.WithLoss(report, gate) : report);
    }

    /// <summary>Estimates the invariants of a model, whose numbers may be rounded.</summary>
    /// <param name="model">A circuit, a tensor or a pair of gates. Its parameters get random values.</param>
    /// <param name="tolerance">The largest residual that is rounded: by default 0.0001, and at most 0.01.</param>
    /// <exception cref="ArgumentException">The tolerance is out of range.</exception>
    /// <exception cref="InconclusiveException">The symmetry strays too far to be followed.</exception>
    /// <exception cref="LimitExceededException">A tensor is too large.</exception>
    public static MpuEstimate OfModel(Mpu model, double? tolerance = null)
    {
        if (model.Form is ChainForm chain)
        {
            return OfCircuit(chain.Circuit, model.Symmetry, chain.IsBulk, tolerance);
        }

        var symmetry = model.PeriodicCircuit is null ? model.Symmetry.OnCell(model.Form.Period) : model.Symmetry;
        var estimate = Judged(symmetry, new(tolerance ?? ToleranceOfText, Precision.Double), residuals =>
            model.PeriodicCircuit is { } circuit
                ? new PeriodicEstimate(circuit.Body, symmetry, residuals).Run()
                : new UniformEstimate([FloatTensor.Of(model.Form.ToTensor())], symmetry, residuals).Run()
        );
        return estimate.Amended(report => report.WithNotes([.. model.Notes, .. NotesOn(model.Form.Parameters)]));
    }

    private static string[] NotesOn(IReadOnlyList<string> parameters) =>
        parameters.Count == 0
            ? []
            : [$"random values were taken for the {parameters.Count} parameters, as they were not set"];
}
