using System.Globalization;

namespace MpuExact;

/// <summary>The qubits of a program, and the gates that it has put on them so far.</summary>
internal sealed class QasmRegisters
{
    private readonly List<(string Name, int First, int? Size)> _registers = [];
    private readonly List<PlacedGate> _gates = [];
    private readonly HashSet<int[]> _operands = new(
        EqualityComparer<int[]>.Create((x, y) => x.SequenceEqual(y), qubits => HashCode.Combine(qubits[0], qubits[^1]))
    );
    private readonly HashSet<int> _used = [];
    private readonly Dictionary<int, QasmPlace> _measured = [];
    private int _count;
    private bool _hasPhysical;

    public QasmQubits Declare(string name, BigInteger? size)
    {
        if (size < 1 || _hasPhysical)
        {
            throw new ArgumentException(size < 1 ? "a register needs at least one qubit" : Mixed);
        }

        CircuitLimits.Qubits.Check(_count + (size ?? 1));
        int[] numbers = [.. Enumerable.Range(_count, (int)(size ?? 1))];
        _registers.Add((name, _count, (int?)size));
        _count += numbers.Length;
        return new(numbers, IsRegister: size is not null);
    }

    private static string Mixed => "physical qubits such as $0 cannot be used beside declared ones";

    /// <summary>The qubit with a name such as $3.</summary>
    public QasmQubits Physical(string name)
    {
        if (!BigInteger.TryParse(name.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            throw new ArgumentException("a physical qubit is $ and a number");
        }

        CircuitLimits.Qubits.Check(number + 1);
        _hasPhysical = _registers.Count == 0 ? true : throw new ArgumentException(Mixed);
        return new([(int)number], IsRegister: false);
    }

    public string NameOf(int qubit)
    {
        if (_hasPhysical)
        {
            return $"${qubit}";
        }

        int found = _registers.BinarySearch(
            ("", qubit, null),
            Comparer<(string, int First, int?)>.Create((a, b) => a.First - b.First)
        );
        var (name, first, size) = _registers[found >= 0 ? found : ~found - 1];
        return size is null ? name : $"{name}[{qubit - first}]";
    }

    public void Add(QasmOperation operation, int line)
    {
        foreach (int qubit in _measured.Count == 0 ? [] : operation.Qubits.Where(_measured.ContainsKey))
        {
            throw _measured[qubit]
                .Error(
                    $"{NameOf(qubit)} is measured here, and has a gate at line {line}; "
                        + "a measurement in the middle of a circuit is not unitary"
                );
        }

        if (!_operands.TryGetValue(operation.Qubits, out int[]? qubits))
        {
            qubits = operation.Qubits;
            _operands.Add(qubits);
            _used.UnionWith(qubits);
        }

        CircuitLimits.Gates.Check(_gates.Count + 1);
        _gates.Add(new(operation.Gate, qubits, line));
    }

    public void Measure(int qubit, QasmPlace place) => _measured.TryAdd(qubit, place);

    public void Reset(int qubit, QasmPlace place)
    {
        if (_used.Contains(qubit) && !_measured.ContainsKey(qubit))
        {
            throw place.Error(
                $"{NameOf(qubit)} is reset after a gate; a reset in the middle of a circuit is not unitary"
            );
        }
    }

    /// <summary>The order of the wires, the gates on them, and what a reader should know about that order.</summary>
    /// <exception cref="ArgumentException">The order that was given does not fit.</exception>
    public (WireOrder Order, GateSequence Sequence, List<string> Notes) LayOut(QasmOptions options)
    {
        List<string> notes = [];
        var order =
            options.Wires is { } items ? WireOrder.Given(Listed(items), _operands)
            : _used.Count > 0 ? WireOrder.Of(_operands)
            : WireOrder.Given([.. Enumerable.Range(0, _count)], _operands);
        if (order.Qubits.Length == 0)
        {
            throw new InputException("line 1, column 1", "the program has no qubits");
        }

        if (options.Wires is null && !order.IsFromGates && _operands.Any(qubits => qubits.Length > 1))
        {
            notes.Add("the gates do not join the qubits into one path or cycle, so they keep their declared order");
        }

        if (_count - order.Qubits.Length is > 0 and int idle)
        {
            notes.Add($"qubits without a gate were dropped: {idle} of the {_count}");
        }

        order = order with { Boundary = options.Boundary ?? order.Boundary };
        var sitesOf = order.SitesOf(_operands);
        var chain = Chain.Finite([2], order.Qubits.Length, order.Boundary);
        return (order, new(chain, _gates.ConvertAll(gate => gate with { Sites = sitesOf[gate.Sites] })), notes);
    }

    private int[] Listed(IReadOnlyList<string> items)
    {
        int[] qubits = [.. items.SelectMany(item => Item(item.Trim()))];
        if (qubits.CountBy(qubit => qubit).FirstOrDefault(count => count.Value > 1) is (int twice, > 1))
        {
            throw new ArgumentException($"the list of wires has {NameOf(twice)} twice");
        }

        return _used.Except(qubits).Order().ToArray() is [int missing, ..]
            ? throw new ArgumentException($"{NameOf(missing)} has a gate, but is not in the list of wires")
            : qubits;
    }

    private IEnumerable<int> Item(string item)
    {
        int? Number(string text, int below) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number < below
                ? number
                : null;
        int count = _hasPhysical ? (int)CircuitLimits.Qubits.Value : _count;
        int?[] bounds = [.. item.Split('-').Select(bound => Number(bound.TrimStart('$'), count))];
        if (bounds is [int] or [int, int])
        {
            var (first, last) = (bounds[0]!.Value, bounds[^1]!.Value);
            return Enumerable.Range(0, Math.Abs(last - first) + 1).Select(k => first + Math.Sign(last - first) * k);
        }

        string[] parts = item.TrimEnd(']').Split('[');
        var (name, start, size) = _registers.Find(register => register.Name == parts[0]);
        return parts switch
        {
            [_] when name is not null => Enumerable.Range(start, size ?? 1),
            [_, var index] when Number(index, size ?? 0) is int place => [start + place],
            _ => throw new ArgumentException(
                $"the list of wires has '{Spelling.Shorten(item)}', which is no qubit of the circuit"
            ),
        };
    }
}
