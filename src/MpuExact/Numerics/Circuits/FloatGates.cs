using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>
/// Evaluates the gates of a circuit. A parameter gets a random value, which is the same in every run.
/// </summary>
/// <param name="opaque">As <see cref="GateSequence.OpaqueValues"/>.</param>
internal sealed class FloatGates(IReadOnlyDictionary<string, Cyclotomic?> opaque)
{
    private readonly Random _random = new(1);
    private readonly Dictionary<string, double> _parameters = [];
    private readonly Dictionary<Matrix, FloatMatrix> _floats = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Gate, FloatMatrix> _gates = new(ReferenceEqualityComparer.Instance);

    public FloatMatrix Of(Gate gate)
    {
        if (!_gates.TryGetValue(gate, out var matrix))
        {
            double angle = Radians(gate.Angle);
            var terms = gate.Axis?.Spectrum.Select(space =>
                (space.Eigenvalue.ToComplex().Real * angle, space.Projector)
            )
                ?? gate.Unitary.Terms.Select(term => (Radians(term.Angle), term.Matrix));
            var zero = gate.Axis is null ? Zero(gate.Unitary.Rows, gate.Unitary.Rows) : null;
            _gates[gate] = matrix = Sum(
                terms.Select(t => Complex.FromPolarCoordinates(1, t.Item1) * Floats(t.Item2)).DefaultIfEmpty(zero!)
            );
        }

        return matrix;
    }

    public double Radians(Angle angle) =>
        angle.Multiples.Sum(term =>
            term.Value.ToComplex().Real * term.Key.Number.ToComplex().Real * ValueOf(term.Key.Symbols)
        );

    private double ValueOf(Monomial symbols) =>
        symbols.Factors.Aggregate(Math.Pow(Math.PI, symbols.PowerOfPi), (product, factor) =>
            product * Math.Pow(ValueOf(factor.Name), factor.Power)
        );

    private double ValueOf(string name)
    {
        if (!_parameters.TryGetValue(name, out double value))
        {
            _parameters[name] = value = opaque.GetValueOrDefault(name)?.ToComplex().Real ?? 0.5 + _random.NextDouble();
        }

        return value;
    }

    private FloatMatrix Floats(Matrix exact) =>
        _floats.TryGetValue(exact, out var floats) ? floats : _floats[exact] = exact.ToFloats();
}
