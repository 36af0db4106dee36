using System.Runtime.Intrinsics;

namespace RepRing;

/// <summary>The tests of <see cref="Equation.Kind"/>, on <see cref="LogCharacters"/>. Thread-safe.</summary>
internal sealed class LogKinds
{
    private readonly LogCharacters _characters;
    private readonly SolutionKind? _onlyKind;
    private readonly Vector256<int> _inverseClass;

    // Each Galois orbit of classes, with the characters of the cyclic group that one of its elements generates.
    private readonly (uint Classes, Vector256<int>[] Characters)[] _families;

    // For the classes on which a residue is not zero, those on which the value is not.
    private readonly uint[] _supports;

    public LogKinds(LogCharacters characters, Sector sector)
    {
        _characters = characters;
        _onlyKind = sector.Kinds is [var only] ? only : null;
        _inverseClass = LogCharacters.Lanes(sector.Rho.Table.Group.PowerMap(-1).Select(c => (uint)c)).AsInt32();
        _families = [.. sector.Symmetries.Families.Select(entry => OfFamily(entry.Family))];
        uint Support(int nonzero) =>
            _families
                .Select(family => family.Classes)
                .Where(bits => (bits & nonzero) != 0)
                .Aggregate(0u, (a, b) => a | b);
        _supports = [.. Enumerable.Range(0, 1 << characters.Classes).Select(Support)];
    }

    public SolutionKind Of(Vector256<int> rho, Vector256<int> x, Vector256<int> y)
    {
        if (_onlyKind is { } kind)
        {
            return kind;
        }

        uint support = _supports[LogCharacters.Nonzero(rho)];
        if ((LogCharacters.Differ(AbsSquared(y), AbsSquared(rho)) & support) != 0)
        {
            return SolutionKind.Spi;
        }

        if (_characters.IsTwist(_characters.Twists, rho, y, support))
        {
            bool sameSupport = ((LogCharacters.Nonzero(x) | LogCharacters.Nonzero(y)) & ~support) == 0;
            return sameSupport ? SolutionKind.Trivial : SolutionKind.Unstable;
        }

        foreach (var (classes, ofCyclicGroup) in _families)
        {
            if (!_characters.IsTwist(ofCyclicGroup, rho, y, classes & support))
            {
                return SolutionKind.Refined;
            }
        }

        return SolutionKind.Hidden;
    }

    private Vector256<int> AbsSquared(Vector256<int> character) =>
        _characters.Multiply(character, Vector256.ShuffleNative(character, _inverseClass));

    private (uint Classes, Vector256<int>[] Characters) OfFamily(RationalClass family)
    {
        Vector256<int> Character(int j)
        {
            var values = new Cyclotomic[_characters.Classes];
            foreach (var (c, a) in family.Members)
            {
                values[c] = Cyclotomic.E(family.Order, j * a);
            }

            return _characters.Of(_characters.Residues(values));
        }

        uint classes = (uint)family.Members.Sum(member => 1 << member.Class);
        return (classes, [.. Enumerable.Range(0, family.Order).Select(Character)]);
    }
}
