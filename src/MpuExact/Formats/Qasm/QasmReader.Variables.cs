using static MpuExact.QasmStatement;

namespace MpuExact;

internal sealed partial class QasmReader
{
    private QasmVariable Variable(Declare declare, QasmScope scope)
    {
        if (declare.Type == "qubit")
        {
            return scope == _global
                ? new(_registers.Declare(declare.Name, declare.Size is null ? null : IntegerOf(declare.Size, scope)))
                : throw declare.Place.Error("qubits can be declared only at the top level");
        }

        if (declare.IsInput)
        {
            return new(Input(declare));
        }

        var variable = new QasmVariable(
            new QasmUnknown($"'{declare.Name}', which has no value before the circuit runs"),
            isInteger: declare.Type is "int" or "uint"
        );
        if (declare.Value is not null)
        {
            Set(variable, Evaluate(declare.Value, scope));
        }

        return variable;
    }

    /// <summary>An input is a free angle, unless it has been set.</summary>
    private object Input(Declare declare)
    {
        string name = declare.Label ?? declare.Name;
        if (_inputs.Contains(name) || name.Contains('#', StringComparison.Ordinal) || name.Length == 0)
        {
            throw declare.Place.Error($"'{Spelling.Shorten(name)}' cannot name another parameter");
        }

        _inputs.Add(name);
        if (!_options.Settings.TryGetValue(name, out string? setting))
        {
            return declare.Type is "float" or "angle" or "int" or "uint"
                ? QasmNumber.Of(1, Monomial.Of(name))
                : new QasmUnknown($"the input '{name}', which has not been given a value");
        }

        try
        {
            return NumberOf(new QasmParser(setting, version: 2) { Literals = _literals }.WholeExpression(), _constants);
        }
        catch (InputException)
        {
            throw declare.Place.Error(
                $"'{Spelling.Shorten(setting)}' is no value for {name}: give a real angle, such as pi/4"
            );
        }
    }
}
