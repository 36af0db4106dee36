using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace MpuExact.Cli.Tests;

/// <summary>Which source file calls which, read from an assembly's code and its symbols.</summary>
internal static class CallGraph
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Static
        | BindingFlags.Instance
        | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    /// <summary>
    /// Each call within the assembly: the file that makes it, the files of the method called, and its name.
    /// </summary>
    public static List<(string Caller, string[] Callee, string Method)> Of(Assembly assembly)
    {
        using var stream = File.OpenRead(Path.ChangeExtension(assembly.Location, ".pdb"));
        using var provider = MetadataReaderProvider.FromPortablePdbStream(stream);
        var symbols = provider.GetMetadataReader();
        (int Offset, string File)[] Lines(MethodBase method) =>
            [
                .. from point in symbols
                    .GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(method.MetadataToken))
                    .GetSequencePoints()
                select (point.Offset, symbols.GetString(symbols.GetDocument(point.Document).Name)),
            ];

        var methods = assembly
            .GetTypes()
            .SelectMany(type => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
            .ToList();
        var lines = methods.ToDictionary(method => method.MetadataToken, Lines);
        return
        [
            .. from method in methods
            where lines[method.MetadataToken].Length > 0
            from call in Calls(method)
            where call.Method.Module == method.Module && lines.GetValueOrDefault(call.Method.MetadataToken) is [_, ..]
            let own = lines[method.MetadataToken]
            select (
                own.LastOrDefault(line => line.Offset <= call.Offset, own[0]).File,
                lines[call.Method.MetadataToken].Select(line => line.File).Distinct().ToArray(),
                $"{call.Method.DeclaringType!.Name}.{call.Method.Name}"
            ),
        ];
    }

    private static IEnumerable<(int Offset, MethodBase Method)> Calls(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var ofType = method.DeclaringType!.GetGenericArguments();
        var ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (int at = 0; at < code.Length; )
        {
            var instruction = Codes[code[at] == 0xFE ? (short)(0xFE00 | code[at + 1]) : code[at]];
            int operand = at + instruction.Size;
            if (instruction.OperandType == OperandType.InlineMethod)
            {
                yield return (at, method.Module.ResolveMethod(BitConverter.ToInt32(code, operand), ofType, ofMethod)!);
            }

            at =
                operand
                + instruction.OperandType switch
                {
                    OperandType.InlineNone => 0,
                    OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                    OperandType.InlineVar => 2,
                    OperandType.InlineI8 or OperandType.InlineR => 8,
                    OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(code, operand),
                    _ => 4,
                };
        }
    }
}
