using Rationals;

namespace MpuExact;

/// <summary>The matrices that have names: the gates on qubits, and those of qudits and spins.</summary>
internal static class NamedMatrices
{
    /// <summary>The usual names, for suggesting one.</summary>
    public static readonly string[] Names =
    [
        .. "Id X Y Z H S T P CZ CP CNOT CX CY CH SWAP iSWAP CCZ CCX CSWAP SX Sdg Tdg SXdg ECR DCX".Split(' '),
        .. "RX RY RZ RXX RYY RZZ RZX CRX CRY CRZ U fSim clock shift Sx Sy Sz kron dagger exp".Split(' '),
    ];

    /// <summary>The matrix with a name that takes no arguments, or null.</summary>
    public static Matrix? Constant(string name) => QubitGates.Constant(name);

    /// <summary>The number of arguments of a matrix that has some, and otherwise null.</summary>
    public static int? Arity(string name) =>
        name is "Id" or "clock" or "shift" or "Sx" or "Sy" or "Sz" ? 1 : QubitGates.Arity(name);

    public static Quantity Evaluate(string name, IReadOnlyList<Quantity> arguments) =>
        name switch
        {
            "Id" => Quantity.Of(Matrix.Identity(Size(arguments[0]))),
            "clock" => Quantity.Of(Clock(Size(arguments[0]))),
            "shift" => Quantity.Of(Shift(Size(arguments[0]))),
            "Sx" or "Sy" or "Sz" => Quantity.Of(Spin(name[1], arguments[0])),
            _ => QubitGates.Evaluate(name, arguments),
        };

    /// <summary>A square matrix from its size, and then a row, a column and a value for each entry.</summary>
    public static Quantity Sparse(IReadOnlyList<Quantity> arguments)
    {
        const string Usage =
            "sparse takes a size, and then a row, a column and a number for each entry, counted from 0";
        int size = Size(arguments[0]);
        int Position(Quantity index) =>
            index.AsNumber is { IsInteger: true } k && k.Sign() >= 0 && (BigInteger)k < size
                ? (int)(BigInteger)k
                : throw new ArgumentException(Usage);
        (int, int, Quantity) Entry(Quantity[] triple) =>
            triple is [var row, var column, { IsNumber: true } value]
                ? (Position(row), Position(column), value)
                : throw new ArgumentException(Usage);
        return Quantity.FromEntries(size, arguments.Skip(1).Chunk(3).Select(Entry));
    }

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
        return axis == 'x' ? (raising + raising.Transpose()) / 2 : (raising - raising.Transpose()) / (2 * Cyclotomic.I);
    }
}
