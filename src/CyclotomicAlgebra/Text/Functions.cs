using Rationals;

namespace CyclotomicAlgebra;

/// <summary>The constants and functions of expressions. Names of functions are matched in any letter case.</summary>
internal static class Functions
{
    private static readonly Dictionary<string, Function> Known = Define();

    public static PiMultiple? Constant(string name) =>
        name switch
        {
            "I" or "i" or "im" or "j" or "J" or "ⅈ" => new(Cyclotomic.I, 0),
            "pi" or "Pi" or "PI" or "π" => new(1, 1),
            _ => null,
        };

    public static bool IsKnown(string name) => Known.ContainsKey(name);

    public static void RequireKnown(Token name)
    {
        if (!IsKnown(name.Text))
        {
            throw name.Error(
                $"unknown name {name}; known are E(n), Sqrt, I, pi, exp, cos, sin, tan, abs, RealPart, ImaginaryPart, "
                    + "ComplexConjugate, GaloisCyc(v,k), and GAP's EB(n) to EY(n)"
            );
        }
    }

    public static Cyclotomic Evaluate(Call call)
    {
        var (least, most, evaluate) = Known[call.Name.Text];
        int count = call.Arguments.Count;
        if (count >= least && count <= most)
        {
            return evaluate(call);
        }

        string expected = (least, most) switch
        {
            (1, 1) => "one argument",
            (1, _) => "one argument or two",
            _ => "two arguments",
        };
        throw call.Name.Error($"{call.Name} takes {expected}, not {count}");
    }

    public static Cyclotomic Exp(PiMultiple argument, Token at)
    {
        var turns = argument.Factor / (2 * Cyclotomic.I);
        return turns.IsZero || (argument.Power == 1 && turns.IsRational)
            ? Turn((Rational)turns)
            : throw at.Error(
                "the angle must be a rational multiple of pi, as in exp(2*pi*I/3); other values are not cyclotomic"
            );
    }

    /// <summary>The principal value, for the rational exponents that keep it cyclotomic.</summary>
    public static Cyclotomic Power(Cyclotomic value, Cyclotomic exponent, Token at)
    {
        if (exponent.IsInteger)
        {
            return value.Pow((BigInteger)exponent);
        }

        if (!exponent.IsRational)
        {
            throw at.Error("an exponent must be rational");
        }

        if (value == -1)
        {
            return Turn((Rational)(exponent / 2));
        }

        var degree = exponent.Denominator;
        if (degree <= int.MaxValue && value.TryPrincipalRoot((int)degree, out var root))
        {
            return root.Pow((BigInteger)(exponent * degree));
        }

        bool isDecided = degree <= int.MaxValue && (value.IsRational || degree.IsPowerOfTwo);
        throw at.Error(
            isDecided
                ? $"the exponent needs a root of degree {degree}, and that of this number is not cyclotomic"
                : "the exponent needs a root of this number, and no cyclotomic one was found"
        );
    }

    private static Dictionary<string, Function> Define()
    {
        var known = new Dictionary<string, Function>(StringComparer.OrdinalIgnoreCase);
        void Add(string names, Func<Call, Cyclotomic> evaluate, int least = 1, int most = 1)
        {
            foreach (string name in names.Split(' '))
            {
                known.Add(name, new(least, most, evaluate));
            }
        }

        Add("E zeta ζ", call => Turn(new Rational(call.SecondOr(1), call.Order()).CanonicalForm), most: 2);
        Add("Sqrt ER √", call => Sqrt(call.Number(), call.Name));
        Add("EI", call => Cyclotomic.I * Sqrt(call.Number(), call.Name));
        Add("cbrt CubeRoot", CubeRoot);
        Add("pow Power", call => Power(call.Number(), call.Number(1), call.Name), least: 2, most: 2);
        Add("Rational Fraction", call => call.Number() / call.Number(1), least: 2, most: 2);
        Add("complex", call => call.Number() + Cyclotomic.I * call.Number(1), least: 2, most: 2);

        Add("ComplexConjugate Conjugate conj", call => call.Number().Conjugate());
        Add("GaloisCyc", Galois, least: 2, most: 2);
        Add("RealPart real Re", call => call.Number().RealPart());
        Add("ImaginaryPart imag Im", call => call.Number().ImaginaryPart());
        Add("abs AbsoluteValue", Modulus);
        Add("abs2", call => call.Number().AbsSquared());

        Add("exp", call => Exp(call.Arguments[0], call.Name));
        Add("cis", call => call.Phase());
        Add("cos", call => call.Phase().RealPart());
        Add("sin", call => call.Phase().ImaginaryPart());
        Add("tan", call => call.Phase().ImaginaryPart() / call.Phase().RealPart());
        Add("cot", call => call.Phase().RealPart() / call.Phase().ImaginaryPart());
        Add("sec", call => 1 / call.Phase().RealPart());
        Add("csc", call => 1 / call.Phase().ImaginaryPart());
        Add("cispi", call => call.PhaseOfPi());
        Add("cospi", call => call.PhaseOfPi().RealPart());
        Add("sinpi", call => call.PhaseOfPi().ImaginaryPart());
        Add("tanpi", call => call.PhaseOfPi().ImaginaryPart() / call.PhaseOfPi().RealPart());

        foreach (var (i, letter) in "BCDEFGH".Index())
        {
            Add($"E{letter}", call => AtlasIrrationals.PowerSum(i + 2, call.Conductor(), call.Name));
        }

        foreach (var (i, letter) in "YXWVUTS".Index())
        {
            Add($"E{letter}", call => OrbitSum(call, terms: i + 2, sign: 1), most: 2);
        }

        foreach (var (i, letter) in "MLKJ".Index())
        {
            Add($"E{letter}", call => OrbitSum(call, terms: 2 * (i + 1), sign: -1), most: 2);
        }

        return known;
    }

    private static Cyclotomic OrbitSum(Call call, int terms, int sign)
    {
        int n = call.Conductor();
        var skipped = call.SecondOr(0);
        return skipped.Sign >= 0
            ? AtlasIrrationals.OrbitSum(terms, sign, n, skipped, call.Name)
            : throw call.Name.Error($"the second argument of {call.Name} counts from 0");
    }

    private static Cyclotomic Galois(Call call)
    {
        var (value, k) = (call.Number(), call.Number(1));
        return k.IsInteger && BigInteger.GreatestCommonDivisor((BigInteger)k, value.Conductor).IsOne
            ? value.Galois((long)((BigInteger)k % value.Conductor))
            : throw call.Name.Error(
                $"the second argument of {call.Name} must be an integer coprime to the conductor {value.Conductor}"
            );
    }

    private static Cyclotomic Sqrt(Cyclotomic value, Token at)
    {
        if (value.IsRational)
        {
            return Cyclotomic.Sqrt((Rational)value);
        }

        return value.TryPrincipalRoot(2, out var root)
            ? root
            : throw at.Error("the square root of this irrational number is not cyclotomic");
    }

    /// <summary>The real root, as in NumPy, Julia and Mathematica.</summary>
    private static Cyclotomic CubeRoot(Call call)
    {
        var value = call.Number();
        return value.IsReal
            ? value.Sign() * Power(value.Sign() * value, Cyclotomic.Fraction(1, 3), call.Name)
            : throw call.Name.Error($"{call.Name} takes a real number; the principal root is v^(1/3)");
    }

    private static Cyclotomic Modulus(Call call)
    {
        var value = call.Number();
        if (value.IsReal)
        {
            return value.Sign() * value;
        }

        return value.AbsSquared().TryPrincipalRoot(2, out var modulus)
            ? modulus
            : throw call.Name.Error("the modulus of this number is not cyclotomic; abs2 gives its square");
    }

    private static Cyclotomic Turn(Rational turns) =>
        turns.Denominator > long.MaxValue
            ? throw new LimitExceededException(ArithmeticLimits.Conductor, turns.Denominator)
            : Cyclotomic.E((long)turns.Denominator, (long)(turns.Numerator % turns.Denominator));

    private sealed record Function(int LeastArguments, int MostArguments, Func<Call, Cyclotomic> Evaluate);
}
