// All P with P·T[s] = C[s]·P for every letter s, where C is simple.
//
// Any nonzero row c generates C, so P is fixed by c·P. If c lies in the image of a word, or is an eigenvector of an
// element of the algebra, then c·P does the same in T, which leaves a few candidates. Each is spun beside c to a whole
// matrix, and the equations pick the combinations that are solutions. That costs about D³ for each embedding of each
// prime. The solutions are lifted from their residues, and checked exactly.

namespace MpuExact;

internal static class Intertwining
{
    /// <summary>A prime at which so many elements of the algebra have no eigenvalue is passed over.</summary>
    private const int MostElementsTried = 32;

    /// <param name="simple">C.</param>
    /// <param name="word">A word whose matrix in C has rank one, if one is known.</param>
    /// <param name="target">T.</param>
    /// <returns>A basis, in which the first nonzero entry of each member is 1.</returns>
    public static IReadOnlyList<Matrix> Of(Mpo simple, IReadOnlyList<Letter>? word, Mpo target)
    {
        var (rows, columns) = (simple.BondDimension, target.BondDimension);
        Matrix[] Unflattened(Matrix flat) =>
            [
                .. flat
                    .Entries.GroupBy(e => e.Row, e => (e.Column / columns, e.Column % columns, e.Value))
                    .Select(entries => Matrix.FromEntries(rows, columns, entries)),
            ];

        var solutions = Matrix.LiftSolutions(
            Integers.Lcm(simple.Letters.Conductor, target.Letters.Conductor),
            (field, power) =>
                simple.Letters.Reduces(field) && target.Letters.Reduces(field)
                    ? Modulo(new(simple.Letters, field, power), word, new(target.Letters, field, power))
                    : null,
            guess => Unflattened(guess).All(map => simple.IsIntertwinedBy(map, target, 1))
        );
        return Unflattened(solutions);
    }

    /// <summary>The solutions, each as one long row, or null if this prime does not serve.</summary>
    private static ResidueMatrix? Modulo(ResidueModule c, IReadOnlyList<Letter>? word, ResidueModule t)
    {
        if (Seeds(c, word, t) is not var (seed, candidates) || c.Spin(seed) is var steps && steps.Count < c.Bond - 1)
        {
            return null;
        }

        var maps = SpunBeside(c, seed, steps, t, candidates);
        for (int test = 0; maps.Rows > 0; test++)
        {
            // P·x − x·P, for a random combination x of the letters. If that is zero, so it is for every letter.
            var (onC, onT) = (c.Combination(test), t.Combination(test));
            var defects = Flattened(
                Unflattened(maps, t.Bond).Select(map => map * onT + c.Field.Negate(1) * (onC * map)).ToList()
            );
            if (defects.NonzeroCount == 0)
            {
                break;
            }

            maps = defects.Transpose().Kernel().Transpose() * maps;
        }

        return maps;
    }

    /// <summary>A row c of C, and rows of T that span every possible c·P.</summary>
    private static (ResidueMatrix Seed, ResidueMatrix Candidates)? Seeds(
        ResidueModule c,
        IReadOnlyList<Letter>? word,
        ResidueModule t
    )
    {
        if (word is not null && c.Image(word) is { Rows: > 0 } image)
        {
            return (ResidueModule.FirstRow(image), t.Image(word));
        }

        for (int attempt = 0; attempt < MostElementsTried; attempt++)
        {
            var element = c.Element(attempt);
            if (element.Eigenvalues() is [.., ulong eigenvalue])
            {
                var seed = ResidueModule.FirstRow(c.Eigenvectors(element, eigenvalue));
                return (seed, t.Eigenvectors(t.Element(attempt), eigenvalue));
            }
        }

        return null;
    }

    /// <summary>For each candidate, the P that takes the basis spun from the seed to the rows spun from it.</summary>
    private static ResidueMatrix SpunBeside(
        ResidueModule c,
        ResidueMatrix seed,
        List<SpinStep> steps,
        ResidueModule t,
        ResidueMatrix candidates
    )
    {
        List<(ResidueMatrix InC, ResidueMatrix InT)> spun = [(seed, candidates)];
        foreach (var (parent, letter) in steps)
        {
            spun.Add((spun[parent].InC * c[letter], spun[parent].InT * t[letter]));
        }

        // Row j is the j-th vector of C, followed by its image for each candidate. Reduced, it is [1 | P₁ | P₂ | …].
        var (m, n) = (c.Bond, t.Bond);
        var entries = spun.SelectMany(
            (pair, j) =>
                pair
                    .InC.Entries.Select(e => (j, e.Column, e.Value))
                    .Concat(pair.InT.Entries.Select(e => (j, m + e.Row * n + e.Column, e.Value)))
        );
        var reduced = ResidueRowSpace.Of(ResidueMatrix.FromEntries(c.Field, m, m + (long)candidates.Rows * n, entries));
        var ofMaps = reduced.Basis().Entries.Where(e => e.Column >= m);
        var flat = ofMaps.Select(e => ((e.Column - m) / n, e.Row * n + (e.Column - m) % n, e.Value));
        return ResidueMatrix.FromEntries(c.Field, candidates.Rows, (long)m * n, flat);
    }

    private static IEnumerable<ResidueMatrix> Unflattened(ResidueMatrix flat, int columns) =>
        flat
            .Entries.GroupBy(e => e.Row, e => (e.Column / columns, e.Column % columns, e.Value))
            .Select(entries => ResidueMatrix.FromEntries(flat.Field, flat.Columns / columns, columns, entries));

    private static ResidueMatrix Flattened(List<ResidueMatrix> maps)
    {
        var (field, rows, columns) = (maps[0].Field, maps[0].Rows, maps[0].Columns);
        var entries = maps.SelectMany((map, k) => map.Entries.Select(e => (k, e.Row * columns + e.Column, e.Value)));
        return ResidueMatrix.FromEntries(field, maps.Count, (long)rows * columns, entries);
    }
}
