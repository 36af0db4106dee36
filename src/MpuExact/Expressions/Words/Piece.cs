namespace MpuExact;

/// <summary>
/// One term of an operator while it is being read: a number, a Kronecker product that has no wires yet, or words.
/// </summary>
/// <param name="At">Where it stands in the text.</param>
/// <param name="Symbols">The couplings that multiply it.</param>
/// <param name="Value">The number that multiplies it.</param>
/// <param name="Factors">The factors of its matrix, if it has no wires yet.</param>
/// <param name="Placed">Its words, if it has wires.</param>
internal sealed record Piece(Token At, Monomial Symbols, Cyclotomic Value, Matrix[] Factors, Words? Placed = null)
{
    public bool IsBare => Factors.Length > 0;

    public bool IsNumber => !IsBare && Placed is null;

    public BigInteger Size => Factors.Aggregate(BigInteger.One, (product, factor) => product * factor.Rows);

    /// <exception cref="ArgumentException">They cannot be multiplied.</exception>
    public static Piece operator *(Piece left, Piece right)
    {
        var product = (left.IsNumber ? right : left) with
        {
            Symbols = left.Symbols * right.Symbols,
            Value = left.Value * right.Value,
        };
        if (left.IsNumber || right.IsNumber)
        {
            return product;
        }

        if (left.IsBare != right.IsBare)
        {
            throw new ArgumentException("in a product, give wires to every operator or to none, as in Z[0]*Z[1]");
        }

        return !left.IsBare ? product with { Placed = left.Placed! * right.Placed! }
            : left.Size == right.Size ? product with { Factors = [Whole(left.Factors) * Whole(right.Factors)] }
            : throw new ArgumentException(
                $"a {left.Size}×{left.Size} matrix cannot multiply a {right.Size}×{right.Size} one; kron(…) joins sites"
            );
    }

    /// <exception cref="ArgumentException">One is a number, or has wires.</exception>
    public Piece Kronecker(Piece other) =>
        IsBare && other.IsBare
            ? new(At, Symbols * other.Symbols, Value * other.Value, [.. Factors, .. other.Factors])
            : throw new ArgumentException(
                IsNumber || other.IsNumber
                    ? "kron takes matrices, not numbers; a qubit's identity is Id(2), and I is √−1"
                    : "kron takes matrices without wires; multiply operators that have them, as in Z[0]*Z[1]"
            );

    public Piece Adjoint() =>
        this with
        {
            Value = Value.Conjugate(),
            Factors = Array.ConvertAll(Factors, factor => factor.Adjoint()),
            Placed = Placed?.Adjoint(),
        };

    /// <summary>The piece on consecutive wires from one, or null if it does not fit there.</summary>
    public Piece? From(Wires wires, int first) =>
        wires.Covering(first, Size) is int count ? On(wires, [.. Enumerable.Range(first, count)]) : null;

    /// <summary>The piece on listed wires, or null if its factors and the wires cut across each other.</summary>
    public Piece? On(Wires wires, int[] places)
    {
        // Factors and wires are matched in the smallest runs that have one dimension.
        var product = ExactWords.Zero(wires).Only(Word.Identity);
        var (firstFactor, firstPlace, factor, place) = (0, 0, 0, 0);
        var (ofFactors, ofWires) = (BigInteger.One, BigInteger.One);
        while (factor < Factors.Length || place < places.Length)
        {
            if (place == places.Length || (factor < Factors.Length && ofFactors <= ofWires))
            {
                ofFactors *= Factors[factor++].Rows;
            }
            else
            {
                ofWires *= wires[places[place++]];
            }

            if (!(BigInteger.Max(ofFactors, ofWires) % BigInteger.Min(ofFactors, ofWires)).IsZero)
            {
                return null;
            }

            if (ofFactors == ofWires)
            {
                product *= ExactWords.Of(wires, Whole(Factors[firstFactor..factor]), places[firstPlace..place]);
                (firstFactor, firstPlace, ofFactors, ofWires) = (factor, place, 1, 1);
            }
        }

        return ofFactors == ofWires ? this with { Factors = [], Placed = product } : null;
    }

    private static Matrix Whole(Matrix[] factors)
    {
        MpuLimits.TensorEntries.Check(
            factors.Aggregate(BigInteger.One, (count, f) => count * Math.Max(f.Rows, f.NonzeroCount))
        );
        return factors.Aggregate(Matrix.Identity(1), (a, b) => a.Kronecker(b));
    }
}
