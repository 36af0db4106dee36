// The double layer of U after its inputs have slid some sites against its outputs, modulo a prime.
//
// Cut the tensor as U[o,i] = P[i]·Q[o], through as small a bond as can be. Then U·U⋯U = P·Ũ⋯Ũ·Q, where
// Ũ[o,i] = Q[o]·P[i] is the tensor of U times a shift. Put Λ̃ = Σᵢ P[i]†·Λ·P[i] and Σ̃ = Σₒ Q[o]·Σ·Q[o]†. A sum
// over all words of U sums the first letter into Λ̃, so for words one letter shorter:
//
//   l is the same sum for Ũ, Λ̃ and Σ̃, and A = Σₒ Q[o]†·Ã·Q[o];
//   Tr(Λ̃·Ỹ_w) = d·Tr(Λ·Y_w), as Λ is a fixed point.
//
// These are identities for any tensor, so the shift changes what the conditions cost, and never what they say. Each
// step takes a site off the light cone that the Ỹ_w see. It is repeated while the bond does not grow, which for a
// generic circuit is until they are all multiples of Σ̃. A step costs d³·D³.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class ShiftedLayer
{
    /// <summary>Q and its conjugate for each step, the latest first.</summary>
    private readonly Stack<(Tensor<ulong> Ket, Tensor<ulong> Bra)> _outputHalves = [];

    /// <summary>The fixed points have the legs left′ and left.</summary>
    public ShiftedLayer(DoubleLayer layer, Tensor<ulong> lambda, Tensor<ulong> sigma, int mostSteps)
    {
        (Layer, Lambda, Sigma) = (layer, lambda, sigma);
        while (Steps < mostSteps)
        {
            var (p, q) = Layer.Ket.Factor(Between, Out, Right);
            if (q.SizeOf(Between) > Layer.Bond)
            {
                break;
            }

            var (pBar, qBar) = Layer.Bra.Factor(Between.Prime, Out, Right.Prime);
            _outputHalves.Push((q, qBar));
            Lambda = Moved(Lambda * p * pBar.Rename(In.Prime, In), Between, Left);
            Sigma = Moved(q * Moved(Sigma, Left, Right) * qBar, Between, Left);
            var ket = Exchanged(p, q, Left, Between, Right);
            var bra = Exchanged(pBar, qBar, Left.Prime, Between.Prime, Right.Prime);
            Layer = new(layer.Field, ket, bra);
        }
    }

    /// <summary>The layer of Ũ.</summary>
    public DoubleLayer Layer { get; }

    /// <summary>Λ̃.</summary>
    public Tensor<ulong> Lambda { get; }

    /// <summary>Σ̃.</summary>
    public Tensor<ulong> Sigma { get; }

    /// <summary>The number of sites that the inputs have slid.</summary>
    public int Steps => _outputHalves.Count;

    /// <summary>A from Ã.</summary>
    public Tensor<ulong> CarryBack(Tensor<ulong> x)
    {
        foreach (var (q, qBar) in _outputHalves)
        {
            x = Moved(Moved(x, Left, Between) * q * qBar, Right, Left);
        }

        return x;
    }

    /// <summary>A vector of the double bond, on another pair of legs.</summary>
    private static Tensor<ulong> Moved(Tensor<ulong> x, Leg from, Leg to) =>
        x.Rename((from, to), (from.Prime, to.Prime));

    /// <summary>Q·P.</summary>
    private static Tensor<ulong> Exchanged(Tensor<ulong> p, Tensor<ulong> q, Leg left, Leg between, Leg right) =>
        q.Rename((between, left), (right, between)) * p.Rename((left, between), (between, right));
}
