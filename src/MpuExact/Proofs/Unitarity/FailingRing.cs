// A ring length at which a tensor is not unitary. Between random product vectors, modulo a prime, ⟨α|U†U|β⟩ is
// compared with ⟨α|β⟩. A difference is a proof. Agreement proves nothing, and is never reported.

using static MpuExact.Leg;

namespace MpuExact;

internal static class FailingRing
{
    /// <summary>
    /// A step that must settle for an MPU may go on for ever for another tensor. After so many steps the rings are
    /// tried in between, so that one of the two searches ends.
    /// </summary>
    public const int Patience = 32;

    private const long ShortRingBudget = 20_000_000;
    private const long CostOfAnyProduct = 2000;
    private const int LongestShortRing = 6;

    private static readonly Leg Start = new("start");

    public static InvalidMpuException Refusal(int length)
    {
        string sites = length == 1 ? "1 site" : $"{length} sites";
        return new(new(RefusalReason.NotUnitary, $"the operator is not unitary on a ring of {sites}", length));
    }

    /// <summary>Tries the first few lengths by summing over the outputs, which costs d^L·D³.</summary>
    /// <exception cref="InvalidMpuException">One of them fails.</exception>
    public static void TryShort(DoubleLayer layer)
    {
        long cost = (long)layer.Bond * layer.Bond * layer.Bond + CostOfAnyProduct;
        Tensor<ulong>? kets = null;
        Tensor<ulong>? bras = null;
        foreach (var (length, site, expected) in Sites(layer).Take(LongestShortRing))
        {
            cost *= layer.Physical;
            if (cost > ShortRingBudget)
            {
                return;
            }

            kets = Append(kets, site.Ket);
            bras = Append(bras, site.Bra.Rename((Left.Prime, Left), (Right.Prime, Right)));
            if ((bras.Trace(Left, Right) * kets.Trace(Left, Right)).Scalar != expected)
            {
                throw Refusal(length);
            }
        }
    }

    /// <summary>Tries every length up to the one given, by carrying all D² vectors round the ring.</summary>
    /// <exception cref="InvalidMpuException">One of them fails.</exception>
    public static void TryUpTo(DoubleLayer layer, int longest)
    {
        var identity = layer.Ket.Delta(Start, Left, layer.Bond) * layer.Ket.Delta(Start.Prime, Left.Prime, layer.Bond);
        var product = identity;
        foreach (var (length, site, expected) in Sites(layer).Take(longest))
        {
            product = site.Apply(product);
            if ((product * identity).Scalar != expected)
            {
                throw Refusal(length);
            }
        }
    }

    private static Tensor<ulong> Append(Tensor<ulong>? words, Tensor<ulong> site) =>
        words is null
            ? site
            : (words.Rename(Right, Between) * site.Rename(Left, Between).Prime(Out)).Fuse(Out, Out, Out.Prime);

    /// <summary>For each further site: the layer with its inputs closed by α and β, and ⟨α|β⟩ so far.</summary>
    private static IEnumerable<(int Length, DoubleLayer Site, ulong Expected)> Sites(DoubleLayer layer)
    {
        var random = new Random(1);
        var field = layer.Field;
        Tensor<ulong> RandomVector()
        {
            var entries = new (long, ulong)[layer.Physical];
            for (int index = 0; index < entries.Length; index++)
            {
                entries[index] = (index, (ulong)random.NextInt64((long)field.Prime));
            }

            return new(new((In, layer.Physical)), layer.Ket.Storage.Create(layer.Physical, entries));
        }

        ulong expected = 1;
        for (int length = 1; ; length++)
        {
            var alpha = RandomVector();
            var beta = RandomVector();
            expected = field.Multiply(expected, (alpha * beta).Scalar);
            yield return (length, new(field, layer.Ket * beta, layer.Bra * alpha.Prime(In)), expected);
        }
    }
}
