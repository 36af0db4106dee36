// The span of the Y_w = Ψ_w(Σ) over the words of each length, modulo a prime. Σ is a sum of its own images, so each
// span holds the one before, and once one repeats they all do. For a circuit it has about D dimensions, not D², and
// costs d³·D³ for each of them. It is grown in a ShiftedLayer, where a generic circuit leaves it one dimension.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class ReachedSpan
{
    private static readonly Leg Vector = new("vector of a basis");
    private static readonly Leg Image = new("vector of the next basis");

    private readonly ShiftedLayer _shifted;

    /// <summary>The coordinate of Σ in the first basis.</summary>
    private readonly Tensor<ulong> _start;

    /// <summary>A basis for each length, as far as they differ.</summary>
    private readonly List<Tensor<ulong>> _bases;

    /// <summary>For each of them, its images under Ψᵢⱼ in the coordinates of the next.</summary>
    private readonly List<Tensor<ulong>> _letters = [];

    /// <summary>Λ·Y·Λ for each Y of the last basis.</summary>
    private readonly Tensor<ulong>? _weighted;

    public ReachedSpan(ShiftedLayer shifted)
    {
        _shifted = shifted;
        var (layer, lambda) = (shifted.Layer, shifted.Lambda);
        (_start, var first) = shifted.Sigma.Factor(Vector, Left.Prime, Left);
        _bases = [first];
        var leftwards = layer.Mirror();
        while (true)
        {
            var basis = _bases[^1];
            var (letters, images) = leftwards.Apply(basis).Factor(Image, Left.Prime, Left);
            _letters.Add(letters);

            var before = basis * lambda;
            IsIsometry = (letters * (images * lambda)).SameAs(before * before.Delta(In.Prime, In, layer.Physical));
            if (!IsIsometry)
            {
                return;
            }

            // Bases are in echelon form, so that equal spans have the same one.
            if (images.SizeOf(Image) == Dimension)
            {
                break;
            }

            _bases.Add(images.Rename(Image, Vector));
        }

        var y = _bases[^1].Rename((Left.Prime, Between.Prime), (Left, Between));
        _weighted = y * lambda.Rename(Left, Between) * lambda.Rename(Left.Prime, Between.Prime);
    }

    /// <summary>Whether Tr(Λ·Y_w) = δ_w for all words. If not, the span is unfinished, and of no further use.</summary>
    public bool IsIsometry { get; }

    public int Dimension => _bases[^1].SizeOf(Vector);

    /// <summary>The length from which the span no longer grows.</summary>
    public int Length => _shifted.Steps + _bases.Count - 1;

    /// <summary>
    /// Σ_w Tr(Λ·Y_w†·Λ·Y_w) over the words of each length in turn, from one that is at least <see cref="Length"/>.
    /// </summary>
    public IEnumerable<ulong> SumsOfSquares(int first)
    {
        // The sum of y_w† ⊗ y_w for the coordinates y_w. Y_w† belongs to the word with every letter reversed.
        var moments = _start.Prime(Vector) * _start;
        var overlaps = _weighted!.Prime(Vector) * _bases[^1];
        for (int length = _shifted.Steps; ; length++)
        {
            if (length >= first)
            {
                yield return (moments * overlaps).Scalar;
            }

            var reversed = Reversed(length).Prime(Vector, Image);
            moments = (moments * Letters(length) * reversed).Rename((Image.Prime, Vector.Prime), (Image, Vector));
        }
    }

    /// <summary>A = Σ_w Φ_w(Λ·Y_w†·Λ), over the words of a length from <see cref="Length"/> on.</summary>
    public Tensor<ulong> SumOfImages(int k)
    {
        // Put F₀(Y) = Λ·Y·Λ and F_{s+1}(Y) = Σᵢⱼ Φᵢⱼ(F_s(Ψⱼᵢ(Y))), so that A = F_k(Σ). Each F_s is linear, and is
        // needed only on the basis for the length k − s.
        var values = _weighted!;
        for (int length = k - 1; length >= _shifted.Steps; length--)
        {
            values = _shifted.Layer.Apply(Reversed(length) * values.Rename(Vector, Image));
        }

        return _shifted.CarryBack(_start * values);
    }

    private Tensor<ulong> Letters(int length) => _letters[Math.Min(length, Length) - _shifted.Steps];

    private Tensor<ulong> Reversed(int length) => Letters(length).Exchange(In.Prime, In);
}
