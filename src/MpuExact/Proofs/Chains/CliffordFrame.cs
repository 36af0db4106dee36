namespace MpuExact;

/// <summary>A product V of Clifford gates on a ring of qubits, kept as V†·X·V and V†·Z·V for each qubit.</summary>
internal sealed class CliffordFrame(int qubits)
{
    /// <summary>No axis on more qubits is written in words.</summary>
    private const int WidestAxis = 4;

    private readonly (PauliWord X, PauliWord Z)[] _images = [.. Enumerable.Range(0, qubits).Select(LettersOn)];
    private readonly Dictionary<Gate, (PauliWord X, PauliWord Z)[]?> _gates = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<RotationAxis, (PauliWord Word, Cyclotomic Coefficient)[]> _axes = [];

    /// <summary>Puts a gate after V, unless it is no Clifford gate.</summary>
    public bool TryAppend(PlacedGate placed)
    {
        if (!_gates.TryGetValue(placed.Gate, out var action))
        {
            action = ActionOf(placed.Gate, placed.Sites.Length);
            _gates[placed.Gate] = action;
        }

        var images = action?.Select(local => (PullBack(local.X, placed.Sites), PullBack(local.Z, placed.Sites)));
        foreach (var (site, image) in placed.Sites.Zip(images?.ToList() ?? []))
        {
            _images[site % qubits] = image;
        }

        return action is not null;
    }

    /// <summary>Whether <see cref="PullBack(RotationAxis, int[])"/> takes an axis on so many qubits.</summary>
    public static bool Takes(int qubits) => qubits <= WidestAxis;

    /// <summary>V†·W·V.</summary>
    public PauliWord PullBack(PauliWord word) => PullBack(word, [.. word.Qubits]);

    /// <summary>
    /// V†·H·V for the generator H of an axis, as multiples of words Xˣ·Zᶻ, each times i if it is not Hermitian.
    /// </summary>
    public IEnumerable<(PauliWord Word, Cyclotomic Coefficient)> PullBack(RotationAxis axis, int[] sites)
    {
        if (!_axes.TryGetValue(axis, out var terms))
        {
            terms = [.. PauliWord.Expand(axis.Generator)];
            _axes[axis] = terms;
        }

        foreach (var (word, coefficient) in terms)
        {
            // H is Hermitian, so this is real or imaginary, according to the word.
            var image = PullBack(word, sites);
            var value = coefficient * Cyclotomic.E(4, image.QuarterTurns);
            yield return (image with { QuarterTurns = 0 }, value.RealPart() + value.ImaginaryPart());
        }
    }

    private static (PauliWord X, PauliWord Z) LettersOn(int qubit) =>
        (new PauliWord(1, 0).Moved(qubit), new PauliWord(0, 1).Moved(qubit));

    /// <summary>G†·X·G and G†·Z·G on each qubit of a gate, or null if one is no word.</summary>
    private static (PauliWord X, PauliWord Z)[]? ActionOf(Gate gate, int width)
    {
        if (gate.Unitary.Exact is not { } matrix)
        {
            return null;
        }

        PauliWord? Image(PauliWord letter) =>
            PauliWord.Of(matrix.Adjoint() * letter.ToMatrix(width) * matrix) is var (word, factor)
                ? word with
                {
                    QuarterTurns = Enumerable.Range(0, 4).First(k => Cyclotomic.E(4, k) == factor),
                }
                : null;
        var images = Enumerable
            .Range(0, width)
            .Select(LettersOn)
            .Select(on => (X: Image(on.X), Z: Image(on.Z)))
            .ToList();
        return images.Exists(on => on.X is null || on.Z is null) ? null : [.. images.Select(on => (on.X!, on.Z!))];
    }

    /// <summary>V†·W·V, for a word whose qubits are some sites.</summary>
    private PauliWord PullBack(PauliWord word, int[] sites)
    {
        var product = new PauliWord(0, 0, word.QuarterTurns);
        for (int k = 0; k < sites.Length; k++)
        {
            var (x, z) = _images[sites[k] % qubits];
            product = (word.X >> k).IsEven ? product : product * x;
            product = (word.Z >> k).IsEven ? product : product * z;
        }

        return product;
    }
}
