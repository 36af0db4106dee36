using System.Globalization;

namespace MpuExact;

/// <summary>The elementary functions in floating point, for the estimate of a circuit whose angles use them.</summary>
internal static class RealFunctions
{
    private static readonly Dictionary<string, Func<double, double>> OfOneNumber = new()
    {
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["arcsin"] = Math.Asin,
        ["asin"] = Math.Asin,
        ["arccos"] = Math.Acos,
        ["acos"] = Math.Acos,
        ["arctan"] = Math.Atan,
        ["atan"] = Math.Atan,
        ["exp"] = Math.Exp,
        ["log"] = Math.Log,
        ["ln"] = Math.Log,
        ["sqrt"] = Math.Sqrt,
        ["abs"] = Math.Abs,
    };

    public static bool Has(string function) => OfOneNumber.ContainsKey(function);

    /// <summary>The shortest decimal that rounds to a finite double.</summary>
    public static Cyclotomic Exactly(double value) =>
        Cyclotomic.Parse(value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e'));

    /// <summary>A rational close to the value of a function of one number, or of pow.</summary>
    /// <exception cref="ArgumentException">It has no real value there.</exception>
    public static Cyclotomic Near(string function, Cyclotomic[] operands)
    {
        double[] x = Array.ConvertAll(operands, operand => operand.ToComplex().Real);
        double value = function == "pow" ? Math.Pow(x[0], x[1]) : OfOneNumber[function](x[0]);
        return double.IsFinite(value)
            ? Exactly(value)
            : throw new ArgumentException($"{function} has no real value here");
    }
}
