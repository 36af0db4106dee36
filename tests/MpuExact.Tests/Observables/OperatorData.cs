using System.Text.Json.Nodes;

namespace MpuExact.Tests;

/// <summary>The models and answers on operators, and sums written out as matrices on a ring.</summary>
internal static class OperatorData
{
    public static Mpu Model(string name) => Mpu.Load(Repository.Data($"operators/{name}.json"));

    public static TheoryData<string> Lines(string file) =>
        [.. File.ReadLines(Repository.Data($"operators/{file}.jsonl"))];

    public static string[] Texts(JsonNode? list) => [.. list!.AsArray().Select(item => (string)item!)];

    public static Mpu[] Models(JsonNode line) => [.. Texts(line["models"]).Select(Model)];

    /// <summary>A matrix on consecutive wires of one dimension, from a wire of a ring.</summary>
    public static Matrix OnRing(string matrix, int first, int d, int wires)
    {
        var local = matrix == "" ? Matrix.Identity(1) : MatrixExpression.Parse(matrix);
        int size = (int)BigInteger.Pow(d, wires);
        var step = Mpo.Shift(d).OnRing(wires).Pow(Integers.Mod(first, wires));
        return step * local.Kronecker(Matrix.Identity(size / local.Rows)) * step.Adjoint();
    }

    /// <summary>The terms of an operator or of a sum over cells, on a ring of so many wires.</summary>
    public static Matrix OnRing(OperatorSum sum, int wires)
    {
        var (d, cell) = (sum.Wires[0], sum.Wires.Count);
        var copies =
            from term in sum.Terms
            from copy in Enumerable.Range(0, sum.IsOverCells ? wires / cell : 1)
            select term.Value!.Value * OnRing(term.Word, term.FirstWire + copy * cell, d, wires);
        return copies.Aggregate(0 * OnRing("", 0, d, wires), (a, b) => a + b);
    }
}
