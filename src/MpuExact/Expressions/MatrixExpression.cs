namespace MpuExact;

/// <summary>Matrices by name, as model files spell them.</summary>
public static class MatrixExpression
{
    /// <summary>The value of an expression such as <c>kron(X, Id(2))</c>, <c>RZZ(pi/4)</c> or <c>Sz(1)</c>.</summary>
    /// <exception cref="InputException">
    /// It is malformed, is a number, or has an angle that is no rational multiple of π.
    /// </exception>
    public static Matrix Parse(string text)
    {
        var value = new Scope().Parse(text);
        if (value.IsNumber)
        {
            throw new InputException("character 1", "this is a number, and a matrix is needed; the identity is Id(n)");
        }

        return value.Value.Exact
            ?? throw new InputException("character 1", "every angle here must be a rational multiple of pi");
    }
}
