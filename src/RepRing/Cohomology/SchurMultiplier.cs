// H₂(G) by Hopf's formula. Give each relator a central tail. The deductions of the presentation then label every edge
// with a combination of tails, and each loop must sum to its own tail. The tails modulo these equations form
// R/[F,R] = Z^generators ⊕ H₂(G). The exponent of H₂ properly divides |G| at each prime, so working modulo |G| loses
// nothing: in the Smith form modulo each prime power, the entries strictly between 1 and 0 are H₂.
//
// In a graded group, a loop from an odd start sums to minus its tail, which gives H₂(G, Z_T). Its exponent may be all
// of |G| at the prime 2, so there the modulus is doubled.

using System.Runtime.InteropServices;

namespace RepRing;

/// <summary>
/// A cyclic factor of H₂ of prime-power order, with the coordinate in it of each tail and of each edge.
/// </summary>
internal sealed record CyclicFactor(int Order, int[] OfTail, Lazy<int[]> OfEdge)
{
    /// <summary>The coordinate of a combination of tails.</summary>
    public BigInteger CoordinateOf(BigInteger[] counts) =>
        counts.Zip(OfTail, (count, coordinate) => count * coordinate).Aggregate(BigInteger.Add) % Order;
}

internal sealed class SchurMultiplier
{
    /// <summary>How many labels take the memory of one entry of a matrix, by whose limit they are bounded.</summary>
    private const int LabelsPerEntry = 8;

    /// <summary>Most loops repeat an equation. This many are remembered, so as to skip them.</summary>
    private const int MostRemembered = 1 << 16;

    private readonly Presentation _presentation;
    private readonly bool[]? _isOdd;
    private readonly int _modulus;
    private readonly int _tails;
    private readonly int _edges;
    private readonly uint[] _labels;
    private readonly List<int> _path = [];
    private readonly uint[] _defect;

    private SchurMultiplier(FiniteGroup group, bool[]? isOdd, int modulus)
    {
        // A finite group has at least as many relators as generators, which may refuse it before they are sought.
        long edges = (long)group.Order * group.Generators.Count;
        ArithmeticLimits.Entries.Check(edges * group.Generators.Count / LabelsPerEntry);
        _presentation = group.Presentation;
        _tails = _presentation.Relators.Count;
        ArithmeticLimits.Entries.Check(edges * _tails / LabelsPerEntry);
        _isOdd = isOdd;
        _modulus = modulus;
        _edges = (int)edges;
        _labels = new uint[_edges * _tails];
        _defect = new uint[_tails];
    }

    /// <param name="group">The group.</param>
    /// <param name="isOdd">The parity of each element, if some are odd.</param>
    public static List<CyclicFactor> Of(FiniteGroup group, bool[]? isOdd = null)
    {
        // A cyclic Sylow subgroup contributes nothing.
        long[] powers = [.. Integers.Factor(group.Order).Select(f => f.Power).Where(q => group.Exponent % q != 0)];
        if (isOdd is not null)
        {
            powers = [2L * (group.Order & -group.Order), .. powers.Where(q => q % 2 == 1)];
        }

        if (powers.Length == 0)
        {
            return [];
        }

        var multiplier = new SchurMultiplier(group, isOdd, (int)powers.Aggregate((product, q) => product * q));
        multiplier.LabelEdges();
        var factors = multiplier.Equations(powers).SelectMany(form => form.ProperFactors()).OrderBy(f => f.Order);
        return
        [
            .. factors.Select(f => new CyclicFactor(
                f.Order,
                f.Coordinates,
                new(() => multiplier.OnEdges(f.Order, f.Coordinates))
            )),
        ];
    }

    private Span<uint> Label(int edge) => _labels.AsSpan(edge * _tails, _tails);

    /// <summary>Traces a loop, and sets the defect to its tail less the sum of its edges' labels.</summary>
    private void Measure(int loop)
    {
        _presentation.Trace(loop, _path);
        Array.Clear(_defect);
        var (relator, start) = _presentation.Loops[loop];
        _defect[relator] = (uint)(_isOdd?[start] == true ? _modulus - 1 : 1);
        foreach (int signed in _path)
        {
            ResidueVectors.Add(_defect, Label(Math.Max(signed, ~signed)), negated: signed >= 0, (uint)_modulus);
        }
    }

    /// <summary>Gives each edge off the tree the label that closes the loop from which it was deduced.</summary>
    private void LabelEdges()
    {
        foreach (var (edge, loop) in _presentation.Deductions)
        {
            Measure(loop);
            ResidueVectors.Add(Label(edge), _defect, negated: !_path.Contains(edge), (uint)_modulus);
        }
    }

    /// <summary>The demand that every loop close, modulo each prime power.</summary>
    private LocalSmithForm[] Equations(long[] powers)
    {
        var forms = Array.ConvertAll(powers, q => new LocalSmithForm(_tails, q));

        // A set of strings can be searched by a span, with no copy of it.
        var seen = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
        for (int loop = 0; loop < _presentation.Loops.Count; loop++)
        {
            Measure(loop);
            if (seen.Set.Count > MostRemembered)
            {
                seen.Set.Clear();
            }

            if (seen.Add(MemoryMarshal.Cast<uint, char>(_defect)))
            {
                long[] equation = Array.ConvertAll(_defect, entry => (long)entry);
                Array.ForEach(forms, form => form.Add(equation));
            }
        }

        // The presentation lists the loop of wᵐ once for the starts g and g·w. If w is odd, its tail is then its
        // opposite.
        foreach (var (tail, relator) in _presentation.Relators.Index())
        {
            if (_isOdd?[_presentation.RootOf(relator)] == true)
            {
                long[] twice = [.. Enumerable.Range(0, _tails).Select(t => t == tail ? 2L : 0)];
                Array.ForEach(forms, form => form.Add(twice));
            }
        }

        return forms;
    }

    private int[] OnEdges(int order, int[] ofTail)
    {
        var ofEdge = new int[_edges];
        for (int edge = 0; edge < _edges; edge++)
        {
            var label = Label(edge);
            long sum = 0;
            for (int t = 0; t < _tails; t++)
            {
                sum += (long)ofTail[t] * label[t];
            }

            ofEdge[edge] = (int)Integers.Mod(sum, order);
        }

        return ofEdge;
    }
}
