namespace MpuExact;

internal static class SymmetryProjectors
{
    /// <summary>The projector onto the vectors of a site on which G acts by a one-dimensional character.</summary>
    public static Matrix Projector(this Symmetry symmetry, Func<int, Cyclotomic> character) =>
        Enumerable
            .Range(0, symmetry.Group.Order)
            .Select(g => character(g).Conjugate() * symmetry.Representation[g])
            .Aggregate((sum, term) => sum + term) / symmetry.Group.Order;

    /// <summary>The one-dimensional characters, with the trivial one first.</summary>
    public static IEnumerable<Character> OneDimensionalCharacters(this FiniteGroup group) =>
        group.CharacterTable.Irreducibles.Where(character => character.Degree.IsOne);
}
