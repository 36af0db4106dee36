// Refuting a circuit from one narrow light cone. Let V be the gates that can reach the output of a block at rest, on
// which the symmetry is s. The other gates act after V, and elsewhere. So if the symmetry S comes back, then
// A = V·S·V† is s ⊗ (something), and for any operator O on the block
//
//     A·O = (s·O·s⁻¹)·A,    or for a charge    A·O = O·A + (s·O − O·s).
//
// That is tried on a random state modulo a prime, for the narrowest cones of the circuit and of its inverse.
// Antiunitary generators are left out.

namespace MpuExact;

internal static class LightCone
{
    private const int ConesTried = 3;

    /// <summary>One of the generators and then the charges that is proved to be lost, or null.</summary>
    public static int? BrokenPart(Push push) =>
        BrokenPart(push, push.Circuit) ?? BrokenPart(push, push.Circuit.Inverse());

    private static int? BrokenPart(Push push, GateSequence circuit)
    {
        long spent = 0;
        foreach (var block in Narrowest(circuit).Select(push.Front.AtRest).Distinct().Take(ConesTried))
        {
            var (gates, reached) = Cone(circuit, block.Sites);
            PlacedDefect<Defect>[] blocks = [.. reached.Select(push.Front.AtRest).Distinct()];
            int[] sites = [.. blocks.SelectMany(atRest => atRest.Sites)];
            spent += FewSites.Cost(sites.Length, 2 * gates.Length);
            if (spent > FewSites.Budget)
            {
                return null;
            }

            if (
                FewSites.For(push, sites, gates, blocks) is { } few
                && BrokenPart(few, gates, blocks, block, push.Table) is int part
            )
            {
                return part;
            }
        }

        return null;
    }

    /// <summary>The sites with the fewest sites in their cones, of those that two or more can reach.</summary>
    private static IEnumerable<int> Narrowest(GateSequence circuit)
    {
        int[][] cones = [.. Enumerable.Range(0, circuit.Sites).Select(site => new[] { site })];
        foreach (var gate in circuit.Gates.Where(gate => gate.Sites.Length > 1))
        {
            int[] joined =
            [
                .. gate.Sites.SelectMany(site => cones[site % cones.Length]).Distinct().Take(FewSites.Most + 1),
            ];
            Array.ForEach(gate.Sites, site => cones[site % cones.Length] = joined);
        }

        return Enumerable
            .Range(0, cones.Length)
            .Where(site => cones[site].Length > 1)
            .OrderBy(site => cones[site].Length);
    }

    private static (PlacedGate[] Gates, HashSet<int> Sites) Cone(GateSequence circuit, int[] outputs)
    {
        HashSet<int> reached = [.. outputs];
        var gates = new Stack<PlacedGate>();
        foreach (
            var gate in circuit
                .Gates.Reverse()
                .Where(gate => gate.Sites.Any(site => reached.Contains(site % circuit.Sites)))
        )
        {
            gates.Push(gate);
            reached.UnionWith(gate.Sites.Select(site => site % circuit.Sites));
        }

        return ([.. gates], reached);
    }

    private static int? BrokenPart(
        FewSites few,
        PlacedGate[] gates,
        PlacedDefect<Defect>[] blocks,
        PlacedDefect<Defect> output,
        DefectTable table
    )
    {
        PlacedGate[] inverse =
        [
            .. Enumerable.Reverse(gates).Select(placed => placed with { Gate = placed.Gate.Inverse() }),
        ];
        Tensor<ulong> On(Matrix matrix, Tensor<ulong> state) => few.Apply(AngleMatrix.Of(matrix), output.Sites, state);
        foreach (int part in output.Defect.Parts.Where(part => !table.IsAntiunitary[part]))
        {
            Tensor<ulong> A(Tensor<ulong> state) =>
                few.Apply(gates, few.Apply(blocks, part, few.Apply(inverse, state)));
            var s = output.Defect[part].AtZero;
            var o = Matrix.Create(s.Rows, s.Rows, (row, column) => 1 + row + 2 * column * column + 3 * row * column);
            var v = few.Random;

            // For a generator, O is taken as o·s, so that nothing is inverted: A·o·s = s·o·A.
            var (left, right) = output.Defect.IsCharge(part)
                ? (A(On(o, v)) + On(o, On(s, v)), On(o, A(v)) + On(s, On(o, v)))
                : (A(On(o, On(s, v))), On(s, On(o, A(v))));
            if (!left.SameAs(right))
            {
                return part;
            }
        }

        return null;
    }
}
