namespace MpuExact;

/// <summary>A gate on some qubits. A global phase has none.</summary>
internal readonly record struct QasmOperation(Gate Gate, int[] Qubits);

/// <summary>
/// Makes the gates of one program, and the gates that modifiers turn them into. Equal gates without free angles are
/// one object, so that a proof meets few different ones.
/// </summary>
internal sealed class QasmGates
{
    /// <summary>
    /// A multiple of π whose denominator divides this is a root of unity at once. A finer one is carried as a free
    /// angle, as its field would be large.
    /// </summary>
    private const int ExactDenominator = 48;

    private const int WidestGate = 12;
    private const int WidestRoot = 5;

    private readonly Dictionary<Gate, Gate> _made = [];
    private readonly Dictionary<(RotationAxis, Cyclotomic), Gate> _exactRotations = [];
    private readonly Dictionary<(RotationAxis, bool), RotationAxis> _controlledAxes = [];

    public Gate Of(AngleMatrix matrix)
    {
        var gate = new Gate(matrix);
        return _made.TryAdd(gate, gate) ? gate : _made[gate];
    }

    /// <summary>Adds a rotation: one gate for the part of its angle that is exact, and one for the rest.</summary>
    public void AddRotation(List<QasmOperation> output, RotationAxis axis, QasmNumber angle, int[] qubits)
    {
        var (halfTurns, free) = (Cyclotomic.Zero, Angle.Zero);
        foreach (var (coefficient, symbols) in angle.Terms)
        {
            bool isMultipleOfPi = symbols == Monomial.Pi && coefficient.IsRational;
            halfTurns = isMultipleOfPi ? ExactPart(coefficient) : halfTurns;
            var rest = isMultipleOfPi ? coefficient - halfTurns : coefficient;
            var term = rest.IsRational ? Angle.Of(new FreeAngle(symbols, 1), rest) : Angle.Of(rest, symbols);
            free = free.Multiples.Count == 0 ? term : free + term;
        }

        if (!halfTurns.IsZero || free.Multiples.Count == 0)
        {
            if (!_exactRotations.TryGetValue((axis, halfTurns), out var exact))
            {
                exact = Of(AngleMatrix.Of(axis.AtPiTimes(halfTurns)));
                _exactRotations[(axis, halfTurns)] = exact;
            }

            output.Add(new(exact, qubits));
        }

        if (free.Multiples.Count > 0)
        {
            output.Add(new(new(axis, free), qubits));
        }
    }

    public List<QasmOperation> Inverse(List<QasmOperation> body) =>
        [
            .. Enumerable
                .Reverse(body)
                .Select(operation =>
                    operation with
                    {
                        Gate = operation.Gate.Axis is null
                            ? Of(operation.Gate.Unitary.Adjoint())
                            : operation.Gate.Inverse(),
                    }
                ),
        ];

    /// <summary>
    /// The operation if a further qubit, which comes first, is in the state 1, or else in the state 0.
    /// </summary>
    public QasmOperation Controlled(QasmOperation operation, int control, bool onOne)
    {
        if (operation.Qubits.Length >= WidestGate)
        {
            throw new NotConstructedException($"a gate can act on at most {WidestGate} qubits");
        }

        var (acting, idle) = onOne
            ? (Matrix.Diagonal(0, 1), Matrix.Diagonal(1, 0))
            : (Matrix.Diagonal(1, 0), Matrix.Diagonal(0, 1));
        Matrix Otherwise() => idle.Kronecker(Matrix.Identity(1 << operation.Qubits.Length));
        int[] qubits = [control, .. operation.Qubits];
        if (operation.Gate.Axis is not { } axis)
        {
            return new(Of(operation.Gate.Unitary.Map(acting.Kronecker) + AngleMatrix.Of(Otherwise())), qubits);
        }

        if (!_controlledAxes.TryGetValue((axis, onOne), out var wider))
        {
            wider = new([
                .. axis.Spectrum.Select(s => (s.Eigenvalue, acting.Kronecker(s.Projector))),
                (0, Otherwise()),
            ]);
            _controlledAxes[(axis, onOne)] = wider;
        }

        return new(new(wider, operation.Gate.Angle), qubits);
    }

    /// <summary>The principal power of some operations on some qubits.</summary>
    /// <exception cref="ArgumentException">It has no exact form.</exception>
    public List<QasmOperation> Power(List<QasmOperation> body, int[] qubits, QasmNumber exponent)
    {
        List<QasmOperation> power = [];
        if (
            body is [{ Gate: { Axis: { } axis } rotation } only]
            && (exponent.AsInteger is not null || IsPrincipal(rotation))
        )
        {
            AddRotation(power, axis, exponent * ValueOf(rotation.Angle), only.Qubits);
            return power;
        }

        if (exponent.AsInteger is { } whole)
        {
            CircuitLimits.Gates.Check(BigInteger.Abs(whole) * Math.Max(1, body.Count));
            return
            [
                .. Enumerable
                    .Repeat(whole < 0 ? Inverse(body) : body, (int)BigInteger.Abs(whole))
                    .SelectMany(once => once),
            ];
        }

        var matrix = qubits.Length <= WidestRoot ? ExactProduct(body, qubits) : null;
        if (matrix is null || Spectrum.HalfTurnsOfEigenvalues(matrix) is not { } halfTurns)
        {
            throw new ArgumentException(
                "a power that is no integer is taken only of a small gate of finite order, or of a rotation by a "
                    + "number that takes no phase past pi"
            );
        }

        var projectors = Spectrum.Projectors(matrix, [.. halfTurns.Select(Angle.PhaseOfHalfTurns)]);
        AddRotation(power, new([.. halfTurns.Zip(projectors)]), exponent * QasmNumber.Pi, qubits);
        return power;
    }

    /// <summary>
    /// Of a fine multiple of π, the nearest multiple of π/4 is exact. Angles such as θ and 3π/4 − θ, into which Cirq
    /// breaks a gate, then leave free parts that cancel.
    /// </summary>
    private static Cyclotomic ExactPart(Cyclotomic halfTurns)
    {
        var denominator = halfTurns.Denominator;
        if (ExactDenominator % denominator == 0)
        {
            return halfTurns;
        }

        var numerator = (BigInteger)(halfTurns * denominator);
        var quarters = (8 * numerator + numerator.Sign * denominator) / (2 * denominator);
        return Cyclotomic.Fraction(quarters, 4);
    }

    private static QasmNumber ValueOf(Angle angle) =>
        angle.Multiples.Aggregate(QasmNumber.Of(0), (sum, term) =>
            sum + QasmNumber.Of(term.Value * term.Key.Number, term.Key.Symbols)
        );

    /// <summary>Whether every phase of a rotation lies strictly between −π and π.</summary>
    private static bool IsPrincipal(Gate rotation) =>
        ValueOf(rotation.Angle).Approximate(_ => null) is { } angle
        && rotation.Axis!.Spectrum.All(space => ((space.Eigenvalue * angle).Pow(2) - NearPi.Pi.Pow(2)).Sign() < 0);

    private static Matrix? ExactProduct(List<QasmOperation> body, int[] qubits)
    {
        var product = Matrix.Identity(1 << qubits.Length);
        foreach (var (gate, own) in body)
        {
            int[] places = Array.ConvertAll(own, qubit => Array.IndexOf(qubits, qubit));
            if (SiteOrder.Embed(gate.Unitary, 2, places, qubits.Length).Exact is not { } factor)
            {
                return null;
            }

            product = factor * product;
        }

        return product;
    }
}
