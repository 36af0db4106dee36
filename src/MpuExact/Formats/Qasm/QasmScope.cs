using System.Collections.Immutable;

namespace MpuExact;

/// <summary>Some qubits, by their numbers. A register is broadcast over, even if it has one qubit.</summary>
internal sealed record QasmQubits(int[] Numbers, bool IsRegister);

/// <summary>A value that is not known before the circuit runs.</summary>
/// <param name="Why">What it is, such as "the measurement at line 7".</param>
internal sealed record QasmUnknown(string Why);

/// <summary>
/// A name's value: a <see cref="QasmNumber"/>, an array of values, <see cref="QasmQubits"/> or a
/// <see cref="QasmUnknown"/>.
/// </summary>
internal sealed class QasmVariable(object value, bool isInteger = false)
{
    public object Value { get; set; } = value;

    public bool IsInteger => isInteger;
}

/// <summary>A gate or a subroutine that a program defines, with those that its body may use.</summary>
/// <param name="Statement">Its definition.</param>
/// <param name="Known">What was defined before it, which rules out recursion.</param>
/// <param name="Steps">How many statements its body takes at least.</param>
internal sealed record QasmDefinition(
    QasmStatement Statement,
    ImmutableDictionary<string, QasmDefinition> Known,
    BigInteger Steps
);

/// <summary>The names that a statement can see.</summary>
internal sealed class QasmScope(QasmScope? outer)
{
    private Dictionary<string, QasmVariable>? _variables;

    public ImmutableDictionary<string, QasmDefinition> Definitions { get; set; } = outer?.Definitions ?? [];

    public QasmVariable? Find(string name)
    {
        for (var scope = this; scope is not null; scope = scope.Outer)
        {
            if (scope._variables?.GetValueOrDefault(name) is { } variable)
            {
                return variable;
            }
        }

        return null;
    }

    private QasmScope? Outer => outer;

    public void Add(QasmPlace place, string name, QasmVariable variable)
    {
        _variables ??= [];
        if (!_variables.TryAdd(name, variable))
        {
            throw place.Error($"'{Spelling.Shorten(name)}' is declared twice");
        }
    }
}
