// Running an OpenQASM program, to list its gates. All that is classical is worked out as the program is read: loops are
// unrolled, and definitions are written out. A value that is known only when the circuit runs, such as a measured bit,
// is carried along, and is an error only where a gate depends on it.

using static MpuExact.QasmStatement;

namespace MpuExact;

internal sealed partial class QasmReader
{
    private readonly QasmOptions _options;
    private readonly QasmRegisters _registers = new();
    private readonly QasmLiterals _literals = new();
    private readonly QasmScope _constants = Constants();
    private readonly QasmScope _global = new(Constants());
    private readonly List<string> _inputs = [];
    private readonly SortedDictionary<string, int> _skipped = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> _included = [];
    private int _version;
    private long _steps;

    /// <summary>The number of passes of all the loops around the present statement.</summary>
    private BigInteger _passes = 1;

    private QasmReader(QasmOptions options) => _options = options;

    /// <exception cref="InputException">The program is malformed, or is not a unitary circuit.</exception>
    /// <exception cref="ArgumentException">The options do not fit it.</exception>
    public static QubitCircuit Read(string text, QasmOptions options)
    {
        var reader = new QasmReader(options);
        reader.DefineLibrary(QasmLibrary.BuiltIn);
        var parser = new QasmParser(text) { Literals = reader._literals };
        reader._version = parser.Version;
        reader.Run(parser, reader._global);
        return reader.Circuit(text);
    }

    private static QasmScope Constants()
    {
        var (scope, tau) = (new QasmScope(null), QasmNumber.Pi + QasmNumber.Pi);
        (string Name, QasmNumber Value)[] constants =
        [
            ("pi", QasmNumber.Pi),
            ("π", QasmNumber.Pi),
            ("tau", tau),
            ("τ", tau),
            ("true", QasmNumber.Of(1)),
            ("false", QasmNumber.Of(0)),
        ];
        Array.ForEach(constants, constant => scope.Add(default, constant.Name, new(constant.Value)));
        return scope;
    }

    private QubitCircuit Circuit(string text)
    {
        var (order, sequence, notes) = _registers.LayOut(_options);
        if (_skipped.Count > 0)
        {
            var counts = _skipped.Select(kind => $"{kind.Value} {kind.Key}{(kind.Value == 1 ? "" : "s")}");
            notes.Add($"what is no gate was skipped: {string.Join(", ", counts)}");
        }

        if (_inexactDivision is { } place)
        {
            notes.Add($"a quotient of integers, as at {place}, was read as a fraction, and not rounded down");
        }

        return new(
            sequence with
            {
                OpaqueValues = _arithmetic.OpaqueValues,
            },
            order.Qubits,
            [.. order.Qubits.Select(_registers.NameOf)]
        )
        {
            Inputs = _inputs,
            Parameters = [.. _inputs.Except(_options.Settings.Keys)],
            Snapped = _literals.Snapped,
            Notes = notes,
            Source = (text, _options with { Folder = null, Included = _included }),
        };
    }

    private Jump? Run(QasmParser parser, QasmScope scope)
    {
        while (parser.Next() is { } statement)
        {
            switch (Execute(statement, scope))
            {
                case { Keyword: "end" } end:
                    return end;

                case { } stray:
                    throw stray.Place.Error($"there is nothing to {stray.Keyword} from here");
            }
        }

        return null;
    }

    private Jump? Execute(QasmStatement[] body, QasmScope scope)
    {
        foreach (var statement in body)
        {
            if (Execute(statement, scope) is { } jump)
            {
                return jump;
            }
        }

        return null;
    }

    /// <summary>
    /// Runs a statement, and gives every error its place. Returns the jump that ends it, if there is one.
    /// </summary>
    private Jump? Execute(QasmStatement statement, QasmScope scope)
    {
        QasmParser.RequireStack(statement.Place);
        try
        {
            CircuitLimits.Gates.Check(++_steps / StepsForEachGate);
            _line = statement.Place.File is null && !IsInGate ? statement.Place.Line : _line;
            return Dispatch(statement, scope);
        }
        catch (ArgumentException e) when (statement.Place.File != LibraryFile)
        {
            throw statement.Place.Error(e.Message);
        }
        catch (LimitExceededException e) when (e.Place is null && statement.Place.File != LibraryFile)
        {
            throw e.Within($"{statement.Place}");
        }
    }

    private Jump? Dispatch(QasmStatement statement, QasmScope scope)
    {
        if (IsInGate && statement is NoGate { Keyword: "reset" } or Assign or Include or DefineGate or DefineRoutine)
        {
            throw statement.Place.Error("this cannot stand in the body of a gate");
        }

        switch (statement)
        {
            case Apply apply:
                Call(apply, scope);
                return null;

            case NoGate other:
                Skip(other.Keyword, other.Place, other.Qubits, scope);
                return null;

            case Declare declare:
                scope.Add(declare.Place, declare.Name, Variable(declare, scope));
                return null;

            case Assign assign:
                Store(assign.Target, Evaluate(assign.Value, scope), scope);
                return null;

            case DefineGate
            or DefineRoutine:
                Define(statement, scope);
                return null;

            case Include include:
                return Run(include, scope);

            case Block block:
                return Execute(block.Body, new(scope));

            case If branch:
                return (Holds(branch.Condition, scope) ? branch.Then : branch.Else) is { } taken
                    ? Execute(taken, new(scope))
                    : null;

            case For loop:
                return Run(loop, scope);

            case While loop:
                return Run(loop, scope);

            default:
                var jump = (Jump)statement;
                _returned = jump.Value is null ? null : Evaluate(jump.Value, scope);
                return jump;
        }
    }

    private Jump? Run(For loop, QasmScope scope)
    {
        var (count, values) = ValuesOf(loop.Values, scope);
        var outerPasses = _passes;
        _passes *= count;

        // An inner loop may be shorter on later passes, so only a clear excess is refused before the work.
        CircuitLimits.Gates.Check(
            outerPasses.IsOne || _passes > StepsForEachGate * CircuitLimits.Gates.Value ? _passes : 0
        );
        Jump? jump = null;
        foreach (object value in values.TakeWhile(_ => jump is null or { Keyword: "continue" }))
        {
            var inner = new QasmScope(scope);
            inner.Add(loop.Place, loop.Variable, new(value));
            jump = Execute(loop.Body, inner);
        }

        _passes = outerPasses;
        return jump is { Keyword: "break" or "continue" } ? null : jump;
    }

    private Jump? Run(While loop, QasmScope scope)
    {
        Jump? jump = null;
        while (jump is null or { Keyword: "continue" } && Holds(loop.Condition, scope))
        {
            _steps += StepsForEachGate;
            jump = Execute(loop.Body, new(scope));
        }

        return jump is { Keyword: "break" or "continue" } ? null : jump;
    }

    /// <summary>Only the standard libraries and the files beside the circuit are read, each once.</summary>
    private Jump? Run(Include include, QasmScope scope)
    {
        string name = include.File;
        if (QasmLibrary.IsStandardFile(name))
        {
            IncludeLibrary();
            return null;
        }

        string text = _options.Included.GetValueOrDefault(name) ?? ReadBeside(include);
        return _included.TryAdd(name, text)
            ? Run(new QasmParser(text, name, _version) { Literals = _literals }, scope)
            : throw include.Place.Error($"'{name}' is included twice, or includes itself");
    }

    private string ReadBeside(Include include)
    {
        string name = include.File;
        bool isPlain = name is not ("" or "." or "..") && name.IndexOfAny(['/', '\\', ':', '\0']) < 0;
        var file = isPlain && _options.Folder is { } folder ? new FileInfo(Path.Combine(folder, name)) : null;
        if (file is not { Exists: true, LinkTarget: null } || TextFile.IsStream(file.FullName))
        {
            throw include.Place.Error(
                $"cannot include '{Spelling.Shorten(name)}': only qelib1.inc, stdgates.inc and ordinary files beside "
                    + "the circuit's own file are read, and this is none of them"
            );
        }

        return TextFile.Read(file.FullName);
    }

    private void Skip(string keyword, QasmPlace place, QasmExpression[] operands, QasmScope scope)
    {
        int[] qubits = [.. operands.SelectMany(operand => QubitsOf(operand, scope).Numbers)];
        _steps += qubits.Length;
        foreach (int qubit in keyword is "measure" or "reset" ? qubits : [])
        {
            (keyword == "measure" ? (Action<int, QasmPlace>)_registers.Measure : _registers.Reset)(qubit, place);
        }

        string kind = keyword == "measure" ? "final measurement" : keyword;
        _skipped[kind] = _skipped.GetValueOrDefault(kind) + (keyword is "measure" or "reset" ? qubits.Length : 1);
    }
}
