using static MpuExact.QasmStatement;

namespace MpuExact;

internal sealed partial class QasmReader
{
    private static IEnumerable<Apply> CallsIn(QasmStatement? statement) =>
        statement switch
        {
            Apply apply => [apply],
            Block block => block.Body.OfType<Apply>(),
            _ => [],
        };

    private void IncludeLibrary()
    {
        if (!_hasLibrary)
        {
            _hasLibrary = true;
            DefineLibrary(QasmLibrary.Included);
        }
    }

    private void DefineLibrary(string text)
    {
        var parser = new QasmParser(text, LibraryFile);
        while (parser.Next() is DefineGate gate)
        {
            _library[gate.Name] = new(gate, [], gate.Body!.Length);
        }
    }

    /// <summary>A program's own definition hides a standard one.</summary>
    private void Define(QasmStatement statement, QasmScope scope)
    {
        var (name, body) = statement is DefineGate gate
            ? (gate.Name, gate.Body)
            : (((DefineRoutine)statement).Name, ((DefineRoutine)statement).Body);
        if (scope != _global || scope.Definitions.ContainsKey(name))
        {
            throw statement.Place.Error(
                scope != _global
                    ? "a definition must stand at the top level"
                    : $"'{Spelling.Shorten(name)}' is defined twice"
            );
        }

        var steps = BigInteger.Zero;
        foreach (var call in (body ?? []).SelectMany(CallsIn))
        {
            if (call.Name == name)
            {
                throw call.Place.Error(
                    $"'{Spelling.Shorten(name)}' is defined by itself, and a definition cannot be recursive"
                );
            }

            steps += 1 + (scope.Definitions.GetValueOrDefault(call.Name)?.Steps ?? 0);
        }

        scope.Definitions = scope.Definitions.Add(name, new(statement, scope.Definitions, steps));
    }

    private object Invoke(QasmDefinition definition, object[] arguments)
    {
        var routine = (DefineRoutine)definition.Statement;
        RequireCount(routine.Name, "argument", routine.Arguments.Length, arguments.Length);
        int line = _line;
        var jump = Execute(routine.Body, ScopeOf(definition, routine.Arguments, arguments));
        _line = line;
        return jump is null or { Keyword: "return" }
            ? (jump is null ? null : _returned) ?? new QasmUnknown($"the result of '{routine.Name}', which has none")
            : throw jump.Place.Error($"'{jump.Keyword}' cannot leave a subroutine");
    }

    private QasmScope ScopeOf(QasmDefinition definition, string[] names, object[] values)
    {
        CircuitLimits.Gates.Check(definition.Steps / StepsForEachGate);
        var place = definition.Statement.Place;
        var scope = new QasmScope(place.File == LibraryFile ? _constants : _global) { Definitions = definition.Known };
        for (int k = 0; k < names.Length; k++)
        {
            scope.Add(place, names[k], new(values[k]));
        }

        return scope;
    }
}
