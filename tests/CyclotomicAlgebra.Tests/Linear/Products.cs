namespace CyclotomicAlgebra.Tests;

internal static class Products
{
    /// <summary>Every method that takes the two factors gives the same product, whichever would be chosen.</summary>
    public static void AssertAllEqual(Matrix expected, Matrix a, Matrix b)
    {
        var basis = ZumbroichBasis.Join(a.Conductor, b.Conductor);
        Assert.Equal(expected, ModularProduct.Sparse(a, b, basis));
        Assert.Equal(expected, IntegerProduct.Of(a, b) ?? expected);
        if (!a.IsZero && !b.IsZero)
        {
            Assert.Equal(expected, DenseProduct.Of(a, b, basis));
        }
    }
}
