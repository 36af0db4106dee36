namespace MpuExact;

/// <summary>
/// The operators and functions of OpenQASM. What has no exact form, such as sin(0.3), becomes an opaque value: see
/// <see cref="GateSequence.OpaqueValues"/>.
/// </summary>
/// <remarks>What makes no sense throws <see cref="ArgumentException"/>, to which the caller adds the place.</remarks>
internal sealed class QasmArithmetic
{
    private const int LargestExponent = 1024;

    /// <summary>The square root of a/b is kept exact up to this a·b.</summary>
    private const int LargestRadicand = 64;

    private readonly Dictionary<string, QasmNumber> _opaqueByText = [];
    private readonly Dictionary<string, Cyclotomic?> _opaque = [];

    public IReadOnlyDictionary<string, Cyclotomic?> OpaqueValues => _opaque;

    /// <summary>The value towards zero, as an integer variable takes it.</summary>
    public static BigInteger Truncated(QasmNumber value) =>
        value.Approximate(_ => null) is { } x
            ? (BigInteger)(x * x.Denominator) / x.Denominator
            : throw new ArgumentException("an integer is needed here, and this value is not known exactly");

    public static bool IsTrue(QasmNumber value) => Sign(value) != 0;

    public QasmNumber Apply(string function, params QasmNumber[] operands) =>
        (function, operands) switch
        {
            ("/", [var a, var b]) => a * Reciprocal(b),
            ("*", [var a, var b]) => a * b,
            ("-", [var a]) => -a,
            ("+", [var a, var b]) => a + b,
            ("-", [var a, var b]) => a - b,
            ("+" or "float" or "angle", [var a]) => a,
            ("**" or "pow", [var a, var b]) => Power(a, b),
            ("sqrt", [var a]) => Root(a),
            ("int" or "uint" or "bit", [var a]) => QasmNumber.Of(Truncated(a)),
            ("bool", [var a]) => Of(IsTrue(a)),
            ("!", [var a]) => Of(!IsTrue(a)),
            ("floor", [var a]) => Floor(a),
            ("ceiling", [var a]) => -Floor(-a),
            ("%" or "mod", [var a, var b]) => a - b * Floor(a * Reciprocal(b)),
            ("==" or "!=" or "<" or ">" or "<=" or ">=", [var a, var b]) => Of(Holds(function, Sign(a - b))),
            ("&&", [var a, var b]) => Of(IsTrue(a) && IsTrue(b)),
            ("||", [var a, var b]) => Of(IsTrue(a) || IsTrue(b)),
            ("&" or "|" or "^" or "<<" or ">>", [var a, var b]) => QasmNumber.Of(OnBits(function, a, b)),
            (_, [_]) when RealFunctions.Has(function) => Opaque(function, operands),
            _ => throw new ArgumentException(
                $"'{Spelling.Shorten(function)}' is no known function of {operands.Length} numbers"
            ),
        };

    private static QasmNumber Of(bool truth) => QasmNumber.Of(truth ? 1 : 0);

    private static int Sign(QasmNumber value) =>
        (value.AsRational ?? value.Approximate(_ => null))?.Sign()
        ?? throw new ArgumentException("this cannot be decided, as it depends on a value that is not known exactly");

    private static bool Holds(string relation, int sign) =>
        relation switch
        {
            "==" => sign == 0,
            "!=" => sign != 0,
            "<" => sign < 0,
            ">" => sign > 0,
            "<=" => sign <= 0,
            _ => sign >= 0,
        };

    private static QasmNumber Floor(QasmNumber value)
    {
        var truncated = QasmNumber.Of(Truncated(value));
        return Sign(value - truncated) < 0 ? truncated - QasmNumber.Of(1) : truncated;
    }

    private static BigInteger OnBits(string symbol, QasmNumber left, QasmNumber right)
    {
        if ((left.AsInteger, right.AsInteger) is not ({ } a, { } b))
        {
            throw new ArgumentException($"'{symbol}' takes integers{(symbol == "^" ? "; a power is written **" : "")}");
        }

        bool isTooFar = BigInteger.Abs(b) > LargestExponent || a.GetBitLength() > LargestExponent;
        return symbol switch
        {
            "&" => a & b,
            "|" => a | b,
            "^" => a ^ b,
            _ when isTooFar => throw new ArgumentException("this shift is too large"),
            "<<" => a << (int)b,
            _ => a >> (int)b,
        };
    }

    private QasmNumber Reciprocal(QasmNumber value) =>
        value.Terms.Count == 0
            ? throw new ArgumentException("division by zero")
            : value.Reciprocal ?? Opaque("pow", value, QasmNumber.Of(-1));

    private QasmNumber Power(QasmNumber value, QasmNumber exponent)
    {
        if (exponent.AsInteger is not { } whole)
        {
            return Opaque("pow", value, exponent);
        }

        if (BigInteger.Abs(whole) > LargestExponent && value.AsRational?.AbsSquared() != 1)
        {
            throw new ArgumentException($"an exponent can be at most {LargestExponent}");
        }

        var square = whole < 0 ? Reciprocal(value) : value;
        var power = QasmNumber.Of(1);
        for (var rest = BigInteger.Abs(whole); rest > 0; rest /= 2)
        {
            power = rest.IsEven ? power : power * square;
            square = rest > 1 ? square * square : square;
        }

        return power;
    }

    private QasmNumber Root(QasmNumber value)
    {
        if (value.AsRational is { } x && x.Sign() >= 0)
        {
            var radicand = (BigInteger)(x * x.Denominator * x.Denominator);
            var root = Integers.Root(radicand, 2);
            if (root * root == radicand || radicand <= LargestRadicand)
            {
                return QasmNumber.Of((root * root == radicand ? root : Cyclotomic.Sqrt(radicand)) / x.Denominator);
            }
        }

        return Opaque("sqrt", value);
    }

    private QasmNumber Opaque(string function, params QasmNumber[] operands)
    {
        string text = $"{function}({string.Join<QasmNumber>(",", operands)})";
        if (!_opaqueByText.TryGetValue(text, out var value))
        {
            var near = Array.ConvertAll(operands, operand => operand.Approximate(_opaque.GetValueOrDefault));
            string name = $"{function}#{_opaque.Count}";
            _opaque[name] = near.Contains(null) ? null : RealFunctions.Near(function, [.. near.Select(x => x!.Value)]);
            value = QasmNumber.Of(1, Monomial.Of(name));
            _opaqueByText[text] = value;
        }

        return value;
    }
}
