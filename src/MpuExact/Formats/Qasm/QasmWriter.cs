using System.Text;
using System.Text.RegularExpressions;

namespace MpuExact;

/// <summary>A model on a ring of qubits, in OpenQASM 3 with the gates of stdgates.inc alone.</summary>
internal sealed partial class QasmWriter
{
    private const int Digits = 17;

    private static readonly HashSet<string> Reserved =
    [
        .. QasmLibrary.Names,
        .. (
            "q U CX u u2 u3 cu pi tau euler gphase ctrl negctrl inv pow gate def for in if else while end return break "
            + "continue input output const let box delay reset measure barrier bit qubit qreg creg "
            + "int uint float angle bool complex array duration stretch true false sin cos tan exp log sqrt mod im "
            + "extern include switch case default cal defcal void readonly mutable pragma π τ"
        ).Split(' '),
    ];

    private readonly StringBuilder _body = new();
    private readonly Dictionary<Gate, GateSynthesis> _known = [];
    private readonly Dictionary<string, string> _identifiers = [];
    private readonly int _qubits;
    private QasmNumber _phase = QasmNumber.Of(0);
    private bool _isRounded;
    private long _gates;

    private QasmWriter(int qubits, IReadOnlyList<string> parameters)
    {
        _qubits = qubits;
        foreach (string name in parameters)
        {
            string identifier = NotInIdentifier().Replace(name, "_");
            while (
                Reserved.Contains(identifier)
                || _identifiers.ContainsValue(identifier)
                || (identifier != name && parameters.Contains(identifier))
            )
            {
                identifier += "_";
            }

            _identifiers[name] = identifier;
        }
    }

    /// <exception cref="ArgumentException">The model is not on qubits, or does not fit the ring.</exception>
    /// <exception cref="NotConstructedException">One of its gates cannot be broken up.</exception>
    public static string Write(Mpu model, int sites)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sites, 1);
        int each = QubitsOf(model.PhysicalDimension);
        CircuitLimits.Qubits.Check((long)each * sites);
        var writer = new QasmWriter(each * sites, model.Form.Parameters);
        if (model.PeriodicCircuit is { Body: var circuit })
        {
            writer.Add(circuit);
        }
        else
        {
            writer.Add(model);
        }

        return writer.Text(sites);
    }

    private static int QubitsOf(int dimension) =>
        BitOperations.IsPow2(dimension) && dimension > 1
            ? BitOperations.Log2((uint)dimension)
            : throw new ArgumentException(
                $"OpenQASM has only qubits, and this model has a wire of dimension {dimension}"
            );

    [GeneratedRegex(@"[^\p{L}0-9_]")]
    private static partial Regex NotInIdentifier();

    private string Text(int sites)
    {
        string phase = _phase.Terms.Count == 0 ? "" : $"gphase({Spelt(_phase)});\n";
        var inputs = _identifiers.Select(name =>
            (name.Key == name.Value ? "" : $"@mpu.name {name.Key}\n") + $"input float[64] {name.Value};\n"
        );
        string rounded = _isRounded ? "// Some angles have no exact form here, and are rounded.\n" : "";
        return "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n"
            + $"// A ring of {sites} sites, from q[0] on, with {_qubits / sites} of the qubits in each.\n"
            + $"{rounded}{string.Concat(inputs)}qubit[{_qubits}] q;\n{_body}{phase}";
    }

    private void Add(LayeredCircuit circuit)
    {
        var chain = circuit.Chain;
        int each = QubitsOf(chain.SiteDimension);
        int cells = _qubits / (each * chain.Cell);
        long Statements(Layer layer) =>
            layer is GateLayer gates ? (long)cells * gates.Gates.Count : Math.Max(1, cells - 1);
        CircuitLimits.Gates.Check((BigInteger)circuit.Repeat * circuit.Layers.Sum(Statements));
        foreach (var layer in circuit.Unrolled())
        {
            switch (layer)
            {
                case GateLayer gates:
                    foreach (var placed in gates.Gates)
                    {
                        AddCopies(
                            placed.Gate,
                            [.. placed.Sites.SelectMany(site => Enumerable.Range(site * each, each))],
                            each * chain.Cell
                        );
                    }

                    break;

                case ShiftLayer(int factor, int distance) when chain.Factors[factor] > 1:
                    int first = BitOperations.Log2((uint)chain.Around(factor).Before);
                    Array.ForEach([.. Enumerable.Range(first, QubitsOf(chain.Factors[factor]))], qubit =>
                        AddShift(qubit, each, distance)
                    );
                    break;

                case TensorLayer { Tensor.IsExact: true } whole:
                    Add(Mpu.FromTensor(whole.Tensor.AtZero));
                    break;

                case not ShiftLayer:
                    throw new NotConstructedException(
                        $"this layer cannot be written in OpenQASM: {layer.Describe(chain)}"
                    );
            }
        }
    }

    /// <summary>
    /// The standard form. Its gate v starts after the qubits of l, and its output one site further on.
    /// </summary>
    private void Add(Mpu model)
    {
        if (model.Tensor is { BondDimension: 1 } onSite && onSite.OnRing(1) is { IsUnitary: true } matrix)
        {
            AddCopies(Gate.Of(matrix), [.. Enumerable.Range(0, QubitsOf(matrix.Rows))], QubitsOf(matrix.Rows));
            return;
        }

        var gates = model.WithSymmetry(Symmetry.None(model.PhysicalDimension)).AsGates().Gates!;
        int site = QubitsOf(gates.PhysicalDimension);
        int left = BitOperations.Log2((uint)gates.Left);
        if (_qubits % (2 * site) != 0)
        {
            throw new ArgumentException(
                $"the gates of this MPU need a ring with a multiple of {2 * site} qubits, and this one has {_qubits}"
            );
        }

        AddCopies(Gate.Of(gates.U), [.. Enumerable.Range(0, 2 * site)], 2 * site);
        AddCopies(Gate.Of(gates.V), [.. Enumerable.Range(left, 2 * site)], 2 * site);
        AddShift(0, 1, site - left);
    }

    private void AddCopies(Gate gate, int[] qubits, int period)
    {
        if (qubits.Max() - qubits.Min() >= _qubits)
        {
            throw new ArgumentException(
                $"a gate of this model spans {qubits.Max() - qubits.Min() + 1} qubits, and the ring has only {_qubits}"
            );
        }

        if (!_known.TryGetValue(gate, out var synthesis))
        {
            synthesis = new(gate.Unitary);
            _known[gate] = synthesis;
        }

        string[] heads =
        [
            .. synthesis.Calls.Select(call =>
                call.Angles.Length == 0 ? call.Name : $"{call.Name}({string.Join(", ", call.Angles.Select(Spelt))})"
            ),
        ];
        for (int first = 0; first < _qubits; first += period)
        {
            foreach (var (head, call) in heads.Zip(synthesis.Calls))
            {
                AddLine(head, call.Places.Select(place => first + qubits[place]));
            }
        }

        _phase += QasmNumber.Of(_qubits / period) * synthesis.Phase;
        _isRounded |= synthesis.IsRounded;
    }

    /// <summary>Moves every qubit of one track so many places along it, one place at a time by swaps.</summary>
    private void AddShift(int first, int step, int distance)
    {
        var pairs = Enumerable
            .Range(0, _qubits / step - 1)
            .Select(k => new[] { first + k * step, first + (k + 1) * step });
        var once = (distance > 0 ? pairs.Reverse() : pairs).ToList();
        for (int moved = 0; moved < Math.Abs(distance) % (_qubits / step); moved++)
        {
            once.ForEach(pair => AddLine("swap", pair));
        }
    }

    private void AddLine(string head, IEnumerable<int> qubits)
    {
        CircuitLimits.Gates.Check(++_gates);
        _body.Append(head).Append(' ').AppendJoin(", ", qubits.Select(qubit => $"q[{qubit % _qubits}]")).Append(";\n");
    }

    private string Spelt(QasmNumber angle) =>
        angle.Terms.Count == 0
            ? "0"
            : string.Join(" + ", angle.Terms.Select(Spelt)).Replace("+ -", "- ", StringComparison.Ordinal);

    /// <summary>No integer is divided by an integer, which OpenQASM 3 may round.</summary>
    private string Spelt((Cyclotomic Coefficient, Monomial Symbols) term)
    {
        var (coefficient, symbols) = term;
        var factors = symbols
            .Factors.Select(factor => (Name: _identifiers[factor.Name], factor.Power))
            .Prepend(("pi", symbols.PowerOfPi));
        string product = string.Concat(
            factors.SelectMany(f => Enumerable.Repeat((f.Item2 > 0 ? "*" : "/") + f.Item1, Math.Abs(f.Item2)))
        );
        if (!coefficient.IsRational)
        {
            _isRounded = true;
            return coefficient.ToDecimalString(Digits) + product;
        }

        var denominator = coefficient.Denominator;
        string below = denominator.IsOne ? "" : $"/{denominator}";
        int decimals = Enumerable
            .Range(1, 4 * Digits)
            .FirstOrDefault(count => BigInteger.Pow(10, count) % denominator == 0);
        if (product.Length == 0 && decimals > 0)
        {
            string digits = $"{BigInteger.Abs((BigInteger)(coefficient * BigInteger.Pow(10, decimals)))}".PadLeft(
                decimals + 1,
                '0'
            );
            return (coefficient.Sign() < 0 ? "-" : "") + digits.Insert(digits.Length - decimals, ".");
        }

        return ($"{coefficient * denominator}", product) switch
        {
            ("1", ['*', .. var rest]) => rest + below,
            ("-1", ['*', .. var rest]) => $"-{rest}{below}",
            (var numerator, "") => $"{numerator}.0{below}",
            (var numerator, _) => numerator + product + below,
        };
    }
}
