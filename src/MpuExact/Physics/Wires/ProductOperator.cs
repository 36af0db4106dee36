// An operator on many wires, kept as a scalar times a tensor product of factors. A gate merges the factors that it
// touches and conjugates them; then each of its wires is split off again if it can be. No other wire can come loose,
// as the gate acts on one side of any cut around that wire. Hence no factor of several wires is a product across one
// of them, and the wires held are exactly the operator's support. The cost is that of the largest factor.

namespace MpuExact;

internal sealed class ProductOperator
{
    private readonly Dictionary<Wire, WireFactor> _factorOf = [];

    public Cyclotomic Scalar { get; private set; } = 1;

    public IEnumerable<Wire> Support => _factorOf.Keys;

    public IEnumerable<WireFactor> Factors => _factorOf.Values.Distinct();

    /// <summary>The gate to undo next: the latest that the support leaves. Null once it lies on the inputs.</summary>
    public WireGate? LatestGate => Support.MaxBy(wire => wire.Number)?.Maker;

    /// <summary>The product of factors of some operator.</summary>
    public static ProductOperator Of(IEnumerable<WireFactor> factors)
    {
        var product = new ProductOperator();
        foreach (var factor in factors)
        {
            product.Put(factor, []);
        }

        return product;
    }

    /// <summary>Whether the operator is other than a multiple of the identity on a wire.</summary>
    public bool ActsOn(Wire wire) => _factorOf.ContainsKey(wire);

    /// <summary>Multiplies by a nonzero matrix on wires that are idle.</summary>
    public void Put(Wire[] wires, Matrix matrix) => Put(new(wires, matrix), wires);

    /// <summary>Replaces O by G⁻¹·O·G.</summary>
    public void PullBack(WireGate gate)
    {
        if (gate.Outputs.Any(ActsOn))
        {
            Put(WireFactor.Merge(Detach(gate.Outputs), gate.Outputs).Before(gate), gate.Inputs);
        }
    }

    /// <summary>
    /// Removes and returns the part on some wires, or returns null if the operator is not a product across them.
    /// </summary>
    public Matrix? Take(Wire[] wires)
    {
        List<(WireFactor Inside, WireFactor Outside)> parts = [];
        foreach (var factor in Touching(wires))
        {
            bool isKnownEntangled = factor.Wires.Length > 1 && factor.Wires.Count(wires.Contains) == 1;
            if (isKnownEntangled || factor.Split(wires) is not { } part)
            {
                return null;
            }

            parts.Add(part);
        }

        Detach(wires);
        foreach (var part in parts)
        {
            Put(part.Outside, []);
        }

        return WireFactor.Merge([.. parts.Select(part => part.Inside)], wires).Matrix;
    }

    /// <summary>
    /// Removes the part on some wires if it is a multiple of a given matrix, and keeps the multiple in the scalar.
    /// </summary>
    public bool TryRemove(Wire[] wires, Matrix expected)
    {
        if (Take(wires) is not { } found)
        {
            return false;
        }

        var (row, column, value) = expected.Entries.First();
        var ratio = found[row, column] / value;
        if (found == ratio * expected)
        {
            Scalar *= ratio;
            return true;
        }

        Put(wires, found);
        return false;
    }

    /// <summary>
    /// Tr(O·S·O†·S) over the dimension, where S swaps some wires with idle copies. On each factor F the swap closes
    /// those wires on themselves, which leaves ‖Tr_A F‖²/(d_A²·d_B).
    /// </summary>
    public Cyclotomic SwapEcho(Wire[] swapped)
    {
        var echo = Scalar.AbsSquared();
        foreach (var factor in Factors)
        {
            Wire[] inside = [.. factor.Wires.Intersect(swapped)];
            var traced = factor.TraceOver(inside);
            var normSquared = Cyclotomic.Sum(traced.Entries.Select(e => e.Value.AbsSquared()));
            long size = Wire.SizeOf(inside);
            echo *= normSquared / (size * size * traced.Rows);
        }

        return echo;
    }

    private WireFactor[] Touching(Wire[] wires) => [.. wires.Where(ActsOn).Select(wire => _factorOf[wire]).Distinct()];

    private WireFactor[] Detach(Wire[] wires)
    {
        var factors = Touching(wires);
        foreach (var wire in factors.SelectMany(factor => factor.Wires))
        {
            _factorOf.Remove(wire);
        }

        return factors;
    }

    private void Put(WireFactor factor, Wire[] loose)
    {
        foreach (var wire in loose)
        {
            if (factor.Wires.Length > 1 && factor.Split([wire]) is var (single, rest))
            {
                Put(single, []);
                factor = rest;
            }
        }

        if (factor.Matrix.AsScalar() is { } scalar)
        {
            Scalar *= scalar;
            return;
        }

        foreach (var wire in factor.Wires)
        {
            _factorOf[wire] = factor;
        }
    }
}
