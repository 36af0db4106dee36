using Rationals;

namespace MpuExact;

/// <summary>The matrices that have names. The first qubit is the most significant.</summary>
internal static class NamedMatrices
{
    /// <summary>Every name, for suggesting one.</summary>
    public static readonly string[] Names =
    [
        .. "Id X Y Z H S T P CZ CP CNOT CX SWAP iSWAP CCZ CCX CSWAP RX RY RZ RXX RYY RZZ fSim".Split(' '),
        .. "clock shift Sx Sy Sz kron dagger exp".Split(' '),
    ];

    private static readonly Cyclotomic I = Cyclotomic.I;
    private static readonly Matrix X = Matrix.Permutation(1, 0);
    private static readonly Matrix Y = Matrix.FromRows([0, -I], [I, 0]);
    private static readonly Matrix Z = Matrix.Diagonal(1, -1);

    /// <summary>The matrix with a name that takes no arguments, or null.</summary>
    public static Matrix? Constant(string name) =>
        name switch
        {
            "H" => (X + Z) / Cyclotomic.Sqrt(2),
            "S" => Matrix.Diagonal(1, I),
            "T" => Matrix.Diagonal(1, Cyclotomic.E(8)),
            "CZ" => Controlled(Z),
            "CNOT" or "CX" => Controlled(X),
            "SWAP" => Matrix.Swap(2, 2),
            "iSWAP" => Matrix.DirectSum(Matrix.Identity(1), I * X, Matrix.Identity(1)),
            "CCZ" => Controlled(Controlled(Z)),
            "CCX" => Controlled(Controlled(X)),
            "CSWAP" => Controlled(Matrix.Swap(2, 2)),
            _ => name != "I" && name.All("IXYZ".Contains) ? Pauli(name) : null,
        };

    /// <summary>The number of arguments of a matrix that has some, and otherwise null.</summary>
    public static int? Arity(string name) =>
        name switch
        {
            "fSim" => 2,
            "Id" or "clock" or "shift" or "Sx" or "Sy" or "Sz" or "P" or "CP" => 1,
            "RX" or "RY" or "RZ" or "RXX" or "RYY" or "RZZ" => 1,
            _ => null,
        };

    public static Quantity Evaluate(string name, IReadOnlyList<Quantity> arguments) =>
        name switch
        {
            "Id" => Quantity.Of(Matrix.Identity(Size(arguments[0]))),
            "clock" => Quantity.Of(Clock(Size(arguments[0]))),
            "shift" => Quantity.Of(Shift(Size(arguments[0]))),
            "Sx" or "Sy" or "Sz" => Quantity.Of(Spin(name[1], arguments[0])),
            "P" => PhaseOn(Matrix.Diagonal(0, 1), Exponential.Phase(arguments[0])),
            "CP" => PhaseOn(Matrix.Diagonal(0, 0, 0, 1), Exponential.Phase(arguments[0])),
            "fSim" => Rotation(Pauli("XX"), arguments[0])
                * Rotation(Pauli("YY"), arguments[0])
                * PhaseOn(Matrix.Diagonal(0, 0, 0, 1), Exponential.Phase(arguments[1]).Adjoint()),
            _ => Rotation(Pauli(name[1..]), arguments[0]),
        };

    private static Matrix Controlled(Matrix gate) => Matrix.DirectSum(Matrix.Identity(gate.Rows), gate);

    private static Matrix Pauli(string word)
    {
        MpuLimits.Physical.Check(Powers.Capped(2, word.Length));
        static Matrix Letter(char letter) =>
            letter switch
            {
                'X' => X,
                'Y' => Y,
                'Z' => Z,
                _ => Matrix.Identity(2),
            };
        return word.Select(Letter).Aggregate((a, b) => a.Kronecker(b));
    }

    /// <summary>exp(−iθ·P/2), for a P whose square is 1.</summary>
    private static Quantity Rotation(Matrix pauli, Quantity angle)
    {
        var phase = Exponential.Phase(Quantity.Of(Cyclotomic.Fraction(1, 2)) * angle);
        var identity = Matrix.Identity(pauli.Rows);
        return phase.Adjoint() * Quantity.Of((identity + pauli) / 2) + phase * Quantity.Of((identity - pauli) / 2);
    }

    private static Quantity PhaseOn(Matrix projector, Quantity phase) =>
        Quantity.Of(Matrix.Identity(projector.Rows) - projector) + phase * Quantity.Of(projector);

    private static int Size(Quantity argument)
    {
        if (argument.AsNumber is not { IsInteger: true } size || size.Sign() <= 0)
        {
            throw new ArgumentException("the size must be a positive integer");
        }

        MpuLimits.Physical.Check((BigInteger)size);
        return (int)(BigInteger)size;
    }

    private static Matrix Clock(int n)
    {
        // Each root of unity is stored as up to n coefficients.
        MpuLimits.TensorEntries.Check((long)n * n);
        return Matrix.Diagonal([.. Enumerable.Range(0, n).Select(k => Cyclotomic.E(n, k))]);
    }

    private static Matrix Shift(int n) => Matrix.Permutation([.. Enumerable.Range(1, n - 1), 0]);

    /// <summary>A component of a spin, on the states from the highest down.</summary>
    private static Matrix Spin(char axis, Quantity argument)
    {
        if (argument.AsNumber is not { IsRational: true } spin || !(2 * spin).IsInteger || spin.Sign() < 0)
        {
            throw new ArgumentException("the spin must be one of 0, 1/2, 1, 3/2, …");
        }

        int size = Size(Quantity.Of(2 * spin + 1));
        if (axis == 'z')
        {
            return Matrix.Diagonal([.. Enumerable.Range(0, size).Select(k => spin - k)]);
        }

        long[] squares = [.. Enumerable.Range(1, size - 1).Select(k => (long)k * (size - k))];
        var conductor = BigInteger.One;
        foreach (long square in squares)
        {
            conductor = Integers.Lcm(conductor, Integers.SquarefreePart(square));
            ArithmeticLimits.Conductor.Check(conductor);
        }

        var steps = squares.Select((square, k) => (k, k + 1, Cyclotomic.Sqrt((Rational)square)));
        var raising = Matrix.FromEntries(size, size, steps);
        return axis == 'x' ? (raising + raising.Transpose()) / 2 : (raising - raising.Transpose()) / (2 * I);
    }
}
