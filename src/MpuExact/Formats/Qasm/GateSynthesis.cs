// A gate on qubits as standard gates, with its global phase. The first of these that applies is used:
//
//   1. It is a standard gate times a phase, or a product of gates on its first qubits and on the rest.
//   2. A free angle θ can be taken off one side, as G = G′·exp(iθH). Then H is written in Pauli words.
//   3. It has finite order, so it is exp(iπH). Then H is written in Pauli words.
//   4. It is broken into rotations of two basis states each, in floating point.
//
// Words that commute are exponentiated one by one, each by a ladder of CX gates. Only the last step rounds.

namespace MpuExact;

/// <summary>A standard gate, with any modifiers, on some places among the qubits of a larger one.</summary>
internal sealed record QasmCall(string Name, int[] Places, params QasmNumber[] Angles);

internal sealed class GateSynthesis
{
    private const int Widest = 6;

    private static readonly string[] Named = "id x y z h s sdg t tdg sx cx cy cz ch swap ccx cswap".Split(' ');

    private readonly List<QasmCall> _calls = [];

    /// <exception cref="NotConstructedException">The gate cannot be broken up.</exception>
    public GateSynthesis(AngleMatrix gate)
    {
        int qubits = BitOperations.Log2((uint)gate.Rows);
        Add(gate, [.. Enumerable.Range(0, qubits)]);
    }

    /// <summary>In the order in which they act.</summary>
    public IReadOnlyList<QasmCall> Calls => _calls;

    /// <summary>The angle of the phase that multiplies them.</summary>
    public QasmNumber Phase { get; private set; } = QasmNumber.Of(0);

    /// <summary>Whether some angle had to be rounded.</summary>
    public bool IsRounded { get; private set; }

    /// <summary>H and G′ with G = G′·exp(iθH), for one free angle θ; or null.</summary>
    private static (Matrix Generator, AngleMatrix Remainder)? TakeOff(AngleMatrix gate, FreeAngle free)
    {
        Cyclotomic Multiple(Angle angle) => angle.Multiples.GetValueOrDefault(free);
        var rest = new AngleMatrix(
            gate.Rows,
            gate.Rows,
            gate.Terms.Select(t => (t.Angle + Angle.Of(free, -Multiple(t.Angle)), t.Matrix))
        );
        var rotation = rest.Adjoint() * gate;
        bool isRotation =
            rotation.FreeAngles.All(angle => angle == free) && rotation.Terms.All(t => t.Matrix * t.Matrix == t.Matrix);
        return isRotation ? (RotationAxis.Of(rotation).Generator, rest) : null;
    }

    /// <summary>A Hermitian matrix as real multiples of Pauli words, or null unless those commute.</summary>
    private static List<(PauliWord Word, Cyclotomic Coefficient)>? CommutingWords(Matrix hermitian)
    {
        var terms = PauliWord.Expand(hermitian).ToList();
        return terms.Exists(a => terms.Exists(b => a.Word.Anticommutes(b.Word)))
            ? null
            : terms.ConvertAll(term =>
                (term.Word, term.Coefficient / Cyclotomic.E(4, (int)BigInteger.PopCount(term.Word.X & term.Word.Z)))
            );
    }

    private void Add(AngleMatrix gate, int[] places)
    {
        if (places.Length > Widest)
        {
            throw new NotConstructedException(
                $"a gate on {places.Length} qubits is too wide to be written in OpenQASM; {Widest} is the most"
            );
        }

        bool isDone = gate.Exact is { } exact
            ? TryNamed(exact, places) || TryFactors(exact, places) || TryLogarithm(exact, places)
            : TryAngle(gate, places);
        if (isDone)
        {
            return;
        }

        if (!gate.FreeAngles.All(angle => angle.IsNumber))
        {
            throw new NotConstructedException(
                "a gate with parameters is written in OpenQASM only if it is a product of rotations about Pauli words"
            );
        }

        foreach (var (call, isExact) in TwoLevelGates.Of(gate).Select(step => Controlled(step, places)))
        {
            _calls.AddRange(call);
            IsRounded |= !isExact;
        }
    }

    private bool TryNamed(Matrix gate, int[] places)
    {
        foreach (string name in Named)
        {
            var standard = ((Gate)QasmLibrary.Primitive(name)!).Unitary.AtZero;
            if (
                standard.Rows == gate.Rows
                && (gate * standard.Adjoint()).AsScalar()?.AsRootOfUnity() is var (order, exponent)
            )
            {
                _calls.AddRange(name == "id" ? [] : [new(name, places)]);
                Phase += QasmNumber.Of(Cyclotomic.Fraction(2 * exponent, order), Monomial.Pi);
                return true;
            }
        }

        return false;
    }

    private bool TryFactors(Matrix gate, int[] places)
    {
        for (int count = 1; count < places.Length; count++)
        {
            if (
                gate.TryFactorKronecker(1 << count, out var first, out var rest)
                && (first.Adjoint() * first)[0, 0] is { IsRational: true } norm
                && norm.Denominator * (BigInteger)(norm * norm.Denominator) <= 1 << Widest
            )
            {
                var scale = Cyclotomic.Sqrt((Rationals.Rational)norm);
                Add(AngleMatrix.Of(first / scale), places[..count]);
                Add(AngleMatrix.Of(scale * rest), places[count..]);
                return true;
            }
        }

        return false;
    }

    private bool TryLogarithm(Matrix gate, int[] places)
    {
        if (Spectrum.HalfTurnsOfEigenvalues(gate) is not { } halfTurns)
        {
            return false;
        }

        var projectors = Spectrum.Projectors(gate, [.. halfTurns.Select(Angle.PhaseOfHalfTurns)]);
        var words = CommutingWords(new RotationAxis([.. halfTurns.Zip(projectors)]).Generator);
        words?.ForEach(term => AddRotation(term.Word, QasmNumber.Of(term.Coefficient, Monomial.Pi), places));
        return words is not null;
    }

    /// <summary>An angle is taken off the side that acts first, or else off the other, by way of the adjoint.</summary>
    private bool TryAngle(AngleMatrix gate, int[] places)
    {
        foreach (var (free, isFirst) in gate.FreeAngles.SelectMany(free => new[] { (free, true), (free, false) }))
        {
            if (
                TakeOff(isFirst ? gate : gate.Adjoint(), free) is not var (generator, rest)
                || CommutingWords(isFirst ? generator : -generator) is not { } words
            )
            {
                continue;
            }

            void Rotate() =>
                words.ForEach(term =>
                    AddRotation(term.Word, QasmNumber.Of(term.Coefficient * free.Number, free.Symbols), places)
                );
            if (isFirst)
            {
                Rotate();
                Add(rest, places);
            }
            else
            {
                Add(rest.Adjoint(), places);
                Rotate();
            }

            return true;
        }

        return false;
    }

    /// <summary>
    /// exp(i·angle·W), for the Hermitian word W. Each letter is turned to Z, and their parity is rotated.
    /// </summary>
    private void AddRotation(PauliWord word, QasmNumber angle, int[] places)
    {
        var letters = word
            .Qubits.Select(qubit => (Letter: word.LetterOn(qubit), Place: places[qubit]))
            .Where(on => on.Letter != 'i')
            .ToList();
        var theta = QasmNumber.Of(-2) * angle;
        if (letters.Count < 2)
        {
            Phase += letters.Count == 0 ? angle : QasmNumber.Of(0);
            _calls.AddRange(letters.Select(acting => new QasmCall($"r{acting.Letter}", [acting.Place], theta)));
            return;
        }

        IEnumerable<QasmCall> Turns(string[] forY) =>
            from acting in letters
            from name in acting.Letter == 'x' ? ["h"]
            : acting.Letter == 'y' ? forY
            : []
            select new QasmCall(name, [acting.Place]);
        var ladder = letters.Zip(letters.Skip(1), (a, b) => new QasmCall("cx", [a.Place, b.Place])).ToList();
        _calls.AddRange([
            .. Turns(["sdg", "h"]),
            .. ladder,
            new("rz", [letters[^1].Place], theta),
            .. Enumerable.Reverse(ladder),
            .. Turns(["h", "s"]),
        ]);
    }

    /// <summary>
    /// A rotation of two basis states. CX gates from one qubit in which they differ make them agree in all the others,
    /// which then control it.
    /// </summary>
    private static (List<QasmCall> Calls, bool IsExact) Controlled(TwoLevelGates.Step step, int[] places)
    {
        bool Bit(int state, int qubit) => (state >> (places.Length - 1 - qubit)) % 2 == 1;
        var all = Enumerable.Range(0, places.Length);
        int[] differing = [.. all.Where(qubit => Bit(step.Lower, qubit) != Bit(step.Upper, qubit))];
        int target = differing[0];
        var fan = differing.Skip(1).Select(qubit => new QasmCall("cx", [places[target], places[qubit]])).ToList();
        int[] controls = [.. all.Where(qubit => qubit != target)];
        string modifiers = string.Concat(controls.Select(qubit => Bit(step.Lower, qubit) ? "ctrl @ " : "negctrl @ "));

        var angles = Array.ConvertAll(step.Angles, QasmLiterals.AsAngle);
        int[] operands = [.. controls.Append(target).Select(qubit => places[qubit])];

        bool isExact = angles.All(angle => angle.Terms.All(term => term.Symbols == Monomial.Pi));
        if (controls is [int control])
        {
            QasmCall[] flip = Bit(step.Lower, control) ? [] : [new("x", [places[control]])];
            return ([.. fan, .. flip, new("cu", operands, angles), .. flip, .. fan], isExact);
        }

        // U(π, γ, γ + π) is e^(iγ)·X, and a further X leaves the phase alone.
        QasmCall[] phase =
            angles[3].Terms.Count == 0
                ? []
                :
                [
                    new(modifiers + "U", operands, QasmNumber.Pi, angles[3], angles[3] + QasmNumber.Pi),
                    new(modifiers + "x", operands),
                ];
        return ([.. fan, new(modifiers + "U", operands, angles[..3]), .. phase, .. fan], isExact);
    }
}
