// Refuting a deep circuit whose defects grow everywhere. Scale all free angles by ε. An identity that holds term by
// term holds for every ε, and so to first order at 0:
//
//     U(ε) = U₀·(1 + iε·K + …),    K = Σ θ·V₀†·H·V₀,
//
// with one term for each rotation exp(iθH), where V₀ is the product of the gates before it at ε = 0. So a symmetry S
// must commute with U₀, and then with K. If the gates at ε = 0 are Clifford gates and S is a Pauli word, that is
// plain to check: each V₀†·H·V₀ is a short sum of words, and in K no word that anticommutes with S may be left. A
// charge Q is tried through S = exp(iπ·Q/step). The cost is the number of gates times that of the wires, over 64.

namespace MpuExact;

internal static class FirstOrder
{
    /// <summary>The most gates times wires for which it is tried.</summary>
    private const long Budget = 1L << 32;

    /// <summary>One of the generators and then the charges that is proved to be lost, or null.</summary>
    public static int? BrokenPart(Push push, Symmetry symmetry)
    {
        var circuit = push.Circuit;
        PauliWord? WordOf(Generator generator) =>
            generator.IsAntiunitary
                ? null
                : OnAllCells(
                    generator is Charge charge ? Parity(charge) : generator.Matrix,
                    push.Front.Cell,
                    circuit.Sites
                );
        PauliWord?[] words = [.. symmetry.All.Select(WordOf)];
        bool applies =
            circuit.Chain.SiteDimension == 2
            && (long)circuit.Gates.Count * circuit.Sites <= Budget
            && words.Any(word => word is not null)
            && circuit.Gates.All(placed => CliffordFrame.Takes(placed.Sites.Length))
            && push.AreIndependent(circuit.Gates.SelectMany(placed => placed.Gate.FreeAngles));
        if (!applies)
        {
            return null;
        }

        var frame = new CliffordFrame(circuit.Sites);
        var sum = new Dictionary<PauliWord, Angle>();
        foreach (var placed in circuit.Gates)
        {
            if (placed.Gate.Axis is not { } axis)
            {
                if (!frame.TryAppend(placed))
                {
                    return null;
                }

                continue;
            }

            foreach (var (word, coefficient) in frame.PullBack(axis, placed.Sites))
            {
                if (words.Any(part => part?.Anticommutes(word) == true))
                {
                    var term = RotationAxis.Multiple(placed.Gate.Angle, coefficient);
                    sum[word] = sum.GetValueOrDefault(word, Angle.Zero) + term;
                }
            }
        }

        bool IsBroken(PauliWord? part) =>
            part is not null
            && (
                frame.PullBack(part) != part
                || sum.Any(term => term.Value.Multiples.Count > 0 && part.Anticommutes(term.Key))
            );
        return Array.FindIndex(words, IsBroken) is >= 0 and int broken ? broken : null;
    }

    private static Matrix Parity(Charge charge) =>
        charge
            .Levels.Zip(charge.Projectors, (level, projector) => level % 2 == 0 ? projector : -projector)
            .Aggregate((a, b) => a + b);

    /// <summary>The word on the whole chain, if a matrix on a cell is a multiple of one.</summary>
    private static PauliWord? OnAllCells(Matrix onCell, int cell, int sites)
    {
        if (onCell.Rows != 1 << cell || PauliWord.Of(onCell) is not var (word, _))
        {
            return null;
        }

        var firsts = Enumerable.Range(0, sites / cell).Select(index => index * cell);
        return firsts.Select(word.Moved).Aggregate((a, b) => a * b);
    }
}
