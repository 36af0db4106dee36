using static MpuExact.QasmExpression;

namespace MpuExact;

internal sealed partial class QasmReader
{
    private readonly QasmArithmetic _arithmetic = new();

    /// <summary>The first quotient of integers that OpenQASM 3 may mean to be rounded.</summary>
    private QasmPlace? _inexactDivision;

    private static void Set(QasmVariable variable, object value) =>
        variable.Value =
            variable.IsInteger && value is QasmNumber number ? QasmNumber.Of(QasmArithmetic.Truncated(number)) : value;

    private static InputException NotWanted(QasmExpression expression, object value, string wanted) =>
        expression.Place.Error(
            value is QasmUnknown unknown
                ? $"this depends on {unknown.Why}, so the program is not one unitary circuit"
                : $"expected {wanted} here"
        );

    /// <summary>The value: see <see cref="QasmVariable"/>.</summary>
    private object Evaluate(QasmExpression expression, QasmScope scope)
    {
        QasmParser.RequireStack(expression.Place);
        switch (expression)
        {
            case Literal literal:
                return literal.Value;

            case Name(var place, var name):
                return scope.Find(name)?.Value
                    ?? (
                        name[0] == '$' ? (object)_registers.Physical(name)
                        : name is "euler" or "ℇ" ? _arithmetic.Apply("exp", QasmNumber.Of(1))
                        : throw place.Error($"'{Spelling.Shorten(name)}' is not declared")
                    );

            case Indexed indexed:
                return Element(indexed, scope);

            case Formula call:
                return Result(call, scope);

            case Listed listed:
                return Array.ConvertAll(listed.Items, item => Evaluate(item, scope));

            case Measure(var place, var qubits):
                Skip("measure", place, [qubits], scope);
                return new QasmUnknown($"the measurement at line {place.Line}");

            case Foreign:
                return new QasmUnknown("a duration or an imaginary number");

            default:
                throw expression.Place.Error("a range cannot stand here");
        }
    }

    private object Result(Formula call, QasmScope scope)
    {
        object[] operands = Array.ConvertAll(call.Operands, operand => Evaluate(operand, scope));
        if (
            char.IsLetter(call.Function[0])
            && scope.Definitions.GetValueOrDefault(call.Function) is { Statement: QasmStatement.DefineRoutine } routine
        )
        {
            return Invoke(routine, operands);
        }

        if (Array.Find(operands, operand => operand is not QasmNumber) is { } other)
        {
            return (call.Function, operands) switch
            {
                ("++", [QasmQubits first, QasmQubits second]) => Joined(first, second),
                ("sizeof", [object[] array]) => QasmNumber.Of(array.Length),
                _ => Array.Find(operands, operand => operand is QasmUnknown) ?? throw NotWanted(call, other, "numbers"),
            };
        }

        if (_version == 3 && call is { Function: "/", Place.File: not LibraryFile, Operands: [Literal a, Literal b] })
        {
            _inexactDivision ??=
                b.Value.AsInteger is { IsZero: false } n && a.Value.AsInteger % n is { IsZero: false }
                    ? call.Place
                    : null;
        }

        try
        {
            return _arithmetic.Apply(call.Function, Array.ConvertAll(operands, operand => (QasmNumber)operand));
        }
        catch (ArgumentException e) when (call.Place.File != LibraryFile)
        {
            throw call.Place.Error(e.Message);
        }
    }

    private static QasmQubits Joined(QasmQubits first, QasmQubits second)
    {
        CircuitLimits.Qubits.Check((long)first.Numbers.Length + second.Numbers.Length);
        return new([.. first.Numbers, .. second.Numbers], IsRegister: true);
    }

    private object Element(Indexed indexed, QasmScope scope)
    {
        bool isOne = indexed.Index is not (QasmExpression.Range or Listed);
        switch (Evaluate(indexed.Target, scope))
        {
            case QasmQubits { IsRegister: true, Numbers: var qubits } when isOne:
                return new QasmQubits([qubits[IndexOf(indexed.Index, qubits.Length, scope)]], IsRegister: false);

            case QasmQubits { IsRegister: true, Numbers: var qubits }:
                return new QasmQubits(
                    [.. IndicesOf(indexed.Index, qubits.Length, scope).Select(k => qubits[k])],
                    IsRegister: true
                );

            case object[] array:
                return isOne
                    ? array[IndexOf(indexed.Index, array.Length, scope)]
                    : IndicesOf(indexed.Index, array.Length, scope).Select(k => array[k]).ToArray();

            case QasmNumber { AsInteger: { } bits }
                when isOne && IntegerOf(indexed.Index, scope) is var bit && bit >= 0:
                return QasmNumber.Of((bits >> (int)BigInteger.Min(bit, bits.GetBitLength())) & 1);

            case QasmUnknown unknown:
                return unknown;

            default:
                throw indexed.Place.Error("only a register, an array or an integer has an index");
        }
    }

    /// <summary>An assignment to part of a value that is no array makes the whole of it unknown.</summary>
    private void Store(QasmExpression? target, object value, QasmScope scope)
    {
        if (target is null)
        {
            return;
        }

        QasmParser.RequireStack(target.Place);
        object present = Evaluate(target is Indexed part ? part.Target : target, scope);
        switch (target)
        {
            case Name name when present is not QasmQubits && scope.Find(name.Text) is { } variable:
                Set(variable, value);
                break;

            case Indexed { Index: not (QasmExpression.Range or Listed) } indexed when present is object[] array:
                array[IndexOf(indexed.Index, array.Length, scope)] = value;
                break;

            case Indexed indexed:
                var unknown =
                    value as QasmUnknown ?? new($"the assignment at line {target.Place.Line}, which is not followed");
                Store(indexed.Target, unknown, scope);
                break;

            default:
                throw target.Place.Error("nothing can be assigned to this");
        }
    }

    private QasmNumber NumberOf(QasmExpression expression, QasmScope scope)
    {
        object value = Evaluate(expression, scope);
        return value as QasmNumber ?? throw NotWanted(expression, value, "a number");
    }

    private QasmQubits QubitsOf(QasmExpression expression, QasmScope scope) =>
        Evaluate(expression, scope) as QasmQubits ?? throw expression.Place.Error("expected a qubit here");

    private bool Holds(QasmExpression condition, QasmScope scope) => QasmArithmetic.IsTrue(NumberOf(condition, scope));

    /// <summary>A quotient of integers is rounded towards zero where an integer is needed.</summary>
    private BigInteger IntegerOf(QasmExpression expression, QasmScope scope)
    {
        var number = NumberOf(expression, scope);
        return number.AsInteger
            ?? (
                expression is Formula && number.AsRational is not null
                    ? QasmArithmetic.Truncated(number)
                    : throw expression.Place.Error("expected an integer that is known before the circuit runs")
            );
    }

    private int IndexOf(QasmExpression index, int size, QasmScope scope) =>
        InRange(IntegerOf(index, scope), size, index.Place);

    private static int InRange(BigInteger index, int size, QasmPlace place) =>
        index >= -size && index < size
            ? (int)(index < 0 ? index + size : index)
            : throw place.Error(
                $"the index {Spelling.Shorten($"{index}")} is out of range: there are {size}, counted from 0"
            );

    private IEnumerable<int> IndicesOf(QasmExpression indices, int size, QasmScope scope)
    {
        if (indices is not QasmExpression.Range range)
        {
            return ((Listed)indices).Items.Select(item => IndexOf(item, size, scope));
        }

        var step = StepOf(range, scope);
        int first = range.First is null ? (step > 0 ? 0 : size - 1) : IndexOf(range.First, size, scope);
        int last = range.Last is null ? (step > 0 ? size - 1 : 0) : IndexOf(range.Last, size, scope);
        int count = (int)Count(first, step, last);
        _steps += count;
        return Enumerable.Range(0, count).Select(k => (int)(first + k * step));
    }

    /// <summary>What a loop runs over. A range is counted, and not listed.</summary>
    private (BigInteger Count, IEnumerable<object> Values) ValuesOf(QasmExpression values, QasmScope scope)
    {
        if (values is not QasmExpression.Range range)
        {
            object list = Evaluate(values, scope);
            return list is object[] array ? (array.Length, array) : throw NotWanted(values, list, "a range or a list");
        }

        if (range is not { First: not null, Last: not null })
        {
            throw range.Place.Error("the range of a loop needs both its ends");
        }

        var (first, step) = (IntegerOf(range.First, scope), StepOf(range, scope));
        var count = Count(first, step, IntegerOf(range.Last, scope));
        CircuitLimits.Gates.Check(count);
        return (count, Enumerable.Range(0, (int)count).Select(k => QasmNumber.Of(first + k * step)));
    }

    private BigInteger StepOf(QasmExpression.Range range, QasmScope scope)
    {
        var step = range.Step is null ? 1 : IntegerOf(range.Step, scope);
        return step.IsZero ? throw range.Place.Error("the step of a range cannot be 0") : step;
    }

    private static BigInteger Count(BigInteger first, BigInteger step, BigInteger last) =>
        (last - first) * step.Sign < 0 ? 0 : (last - first) / step + 1;
}
