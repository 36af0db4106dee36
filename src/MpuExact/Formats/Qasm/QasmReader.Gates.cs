using static MpuExact.QasmStatement;

namespace MpuExact;

internal sealed partial class QasmReader
{
    /// <summary>The name that places in <see cref="QasmLibrary"/> carry. No error is put there.</summary>
    private const string LibraryFile = "/library";

    /// <summary>A program may run so many statements for each gate that the limit allows.</summary>
    private const int StepsForEachGate = 2;

    private readonly QasmGates _gates = new();
    private readonly Dictionary<string, Gate> _given = [];
    private readonly Dictionary<string, QasmDefinition> _library = [];
    private bool _hasLibrary;

    /// <summary>Where the body of a gate puts its operations, or null outside one.</summary>
    private List<QasmOperation>? _output;

    /// <summary>The line of the program's own file to which gates are put down.</summary>
    private int _line;
    private object? _returned;

    private bool IsInGate => _output is not null;

    /// <summary>Applies a gate, once for each qubit of the registers among its operands.</summary>
    private void Call(Apply apply, QasmScope scope)
    {
        object callee = Callee(apply, scope);
        if (callee is QasmDefinition { Statement: DefineRoutine } routine)
        {
            _ =
                apply.Modifiers.Length == 0
                    ? Invoke(
                        routine,
                        [.. apply.Arguments.Concat(apply.Qubits).Select(argument => Evaluate(argument, scope))]
                    )
                    : throw apply.Place.Error("a subroutine takes no modifier");
            return;
        }

        var angles = Array.ConvertAll(apply.Arguments, argument => NumberOf(argument, scope));
        var operands = Array.ConvertAll(apply.Qubits, operand => QubitsOf(operand, scope));
        int copies = Array.Find(operands, operand => operand.IsRegister)?.Numbers.Length ?? 1;
        if (Array.Exists(operands, operand => operand.IsRegister && operand.Numbers.Length != copies))
        {
            throw apply.Place.Error("these registers have different sizes");
        }

        _steps += copies - 1;
        var output = _output ?? [];
        for (int copy = 0; copy < copies; copy++)
        {
            int[] qubits = Array.ConvertAll(operands, operand => operand.Numbers[operand.IsRegister ? copy : 0]);
            if (qubits.Length > 1 && qubits.Distinct().Count() < qubits.Length)
            {
                throw apply.Place.Error("a gate cannot take the same qubit twice");
            }

            Expand(new(apply, callee, angles, scope), 0, qubits, output);
        }

        foreach (var operation in IsInGate ? [] : output.Where(operation => operation.Qubits.Length > 0))
        {
            _registers.Add(operation, _line);
        }
    }

    /// <summary>A <see cref="QasmDefinition"/>, a <see cref="Gate"/> or a <see cref="RotationAxis"/>.</summary>
    private object Callee(Apply apply, QasmScope scope)
    {
        string name = apply.Name;
        var defined = scope.Definitions.GetValueOrDefault(name);
        if (defined is { Statement: not DefineGate { Body: null } })
        {
            return defined;
        }

        bool isInLibrary = apply.Place.File == LibraryFile;
        if (!isInLibrary && _options.Gates.TryGetValue(name, out var matrix))
        {
            return Given(name, matrix);
        }

        return (_hasLibrary || isInLibrary ? QasmLibrary.Primitive(name) : null)
            ?? (name == "gphase" ? (object)QasmLibrary.GlobalPhase : _library.GetValueOrDefault(name))
            ?? throw Unknown(apply, isOpaque: defined is not null);
    }

    private Gate Given(string name, Matrix matrix)
    {
        if (!_given.TryGetValue(name, out var gate))
        {
            gate =
                matrix.Rows == matrix.Columns && matrix.Rows > 1 && BitOperations.IsPow2(matrix.Rows)
                    ? _gates.Of(AngleMatrix.Of(matrix))
                    : throw new ArgumentException(
                        $"the matrix given for '{name}' is {matrix.Rows}×{matrix.Columns}, which is no gate on qubits"
                    );
            _given[name] = gate;
        }

        return gate;
    }

    private InputException Unknown(Apply apply, bool isOpaque)
    {
        string name = Spelling.Shorten(apply.Name);
        if (isOpaque)
        {
            return apply.Place.Error($"the gate '{name}' is opaque").MendedBy(RemedyKind.GiveGate, name);
        }

        if (_global.Definitions.ContainsKey(apply.Name))
        {
            return apply.Place.Error(
                $"'{name}' is used here before its definition is complete, and a definition cannot be recursive"
            );
        }

        bool hadLibrary = _hasLibrary;
        IncludeLibrary();
        string[] known = [.. QasmLibrary.Names, .. _library.Keys, .. _global.Definitions.Keys];
        string hint =
            !hadLibrary && known.Contains(name)
                ? $"; it needs include \"{(_version == 2 ? "qelib1" : "stdgates")}.inc\";"
            : Spelling.Nearest(name, known, mostEdits: 1) is { } nearest ? $" (did you mean {nearest}?)"
            : "";
        return apply.Place.Error($"the gate '{name}' is not defined{hint}");
    }

    /// <summary>Adds the operations of a gate under its modifiers from one on.</summary>
    private void Expand(Use use, int first, int[] qubits, List<QasmOperation> output)
    {
        if (first == use.Apply.Modifiers.Length)
        {
            Expand(use, qubits, output);
            return;
        }

        var (place, name, argument) = use.Apply.Modifiers[first];
        QasmParser.RequireStack(place);
        var controls =
            name is not ("ctrl" or "negctrl") ? 0
            : argument is null ? 1
            : IntegerOf(argument, use.Scope);
        if (controls < 0 || controls > qubits.Length || (name == "pow" && argument is null))
        {
            throw place.Error(name == "pow" ? "pow needs an exponent" : "there are too few qubits for these controls");
        }

        List<QasmOperation> body = [];
        Expand(use, first + 1, qubits[(int)controls..], body);
        foreach (int control in Enumerable.Reverse(qubits[..(int)controls]))
        {
            body = body.ConvertAll(operation => _gates.Controlled(operation, control, onOne: name == "ctrl"));
        }

        body =
            name == "inv" ? _gates.Inverse(body)
            : name == "pow" ? _gates.Power(body, qubits, NumberOf(argument!, use.Scope))
            : body;
        _steps += body.Count;
        output.AddRange(body);
    }

    private void Expand(Use use, int[] qubits, List<QasmOperation> output)
    {
        void Require(int angles, int width)
        {
            RequireCount(use.Apply.Name, "angle", angles, use.Angles.Length);
            RequireCount(use.Apply.Name, "qubit", width, qubits.Length);
        }

        switch (use.Callee)
        {
            case Gate gate:
                Require(0, BitOperations.Log2((uint)gate.Unitary.Rows));
                output.Add(new(gate, qubits));
                break;

            case RotationAxis axis:
                bool isPhase = axis == QasmLibrary.GlobalPhase;
                Require(1, isPhase ? qubits.Length : BitOperations.Log2((uint)axis.Generator.Rows));
                _gates.AddRotation(output, axis, use.Angles[0], isPhase ? [] : qubits);
                break;

            case QasmDefinition { Statement: DefineGate gate } definition:
                Require(gate.Angles.Length, gate.Qubits.Length);
                object[] values =
                [
                    .. use.Angles,
                    .. qubits.Select(qubit => new QasmQubits([qubit], IsRegister: false)),
                ];
                var (outer, start) = (_output, output.Count);
                _output = output;
                _ = Execute(gate.Body!, ScopeOf(definition, [.. gate.Angles, .. gate.Qubits], values));
                _output = outer;
                if (output.Skip(start).Any(operation => !Array.TrueForAll(operation.Qubits, qubits.Contains)))
                {
                    throw gate.Place.Error($"the body of '{gate.Name}' acts on a qubit that is not among its own");
                }

                break;
        }
    }

    private static void RequireCount(string name, string what, int wanted, int given)
    {
        if (wanted != given)
        {
            throw new ArgumentException(
                $"'{Spelling.Shorten(name)}' takes {wanted} {what}{(wanted == 1 ? "" : "s")}, not {given}"
            );
        }
    }

    /// <summary>One use of a gate, with its angles worked out.</summary>
    private readonly record struct Use(Apply Apply, object Callee, QasmNumber[] Angles, QasmScope Scope);
}
