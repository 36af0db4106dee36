namespace RepRing;

public sealed partial class FiniteGroup
{
    /// <summary>
    /// Reads a name (<c>Z4</c>, <c>Z2xZ4</c>, <c>D4</c> of order 8, <c>Q8</c>, <c>A5</c>, <c>S4</c>, <c>SL(2,3)</c>,
    /// <c>M11</c>) or generators in cycle notation (<c>(1,2,3)(4,5),(1,2)</c>, also inside GAP's <c>Group([…])</c>).
    /// The constructors of GAP and Sage, point groups, textbook cycles and lists of images are read too.
    /// </summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public static FiniteGroup Parse(string text)
    {
        var (name, generators) = new GroupParser(text).ParseGroup();
        return new(PermutationClosure.Of(generators), null, generators, name);
    }

    /// <summary>The group that some permutations generate.</summary>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public static FiniteGroup FromPermutations(params IReadOnlyList<Permutation> generators) =>
        new(PermutationClosure.Of(generators), null, [.. generators]);

    /// <summary>The group that some invertible matrices of one size generate.</summary>
    /// <param name="generators">The matrices.</param>
    /// <param name="names">A name for each, or null for a, b, c, ….</param>
    /// <exception cref="ArgumentException">A matrix is singular, or the sizes differ.</exception>
    /// <exception cref="InfiniteGroupException">The group is infinite.</exception>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public static FiniteGroup FromMatrices(IReadOnlyList<Matrix> generators, IReadOnlyList<string>? names = null)
    {
        names = names is null ? DefaultNames(generators.Count) : [.. names];
        ArgumentOutOfRangeException.ThrowIfNotEqual(names.Count, generators.Count);
        int size = generators.Count == 0 ? 1 : generators[0].Rows;
        RequireInvertible(generators, size);
        return new(MatrixClosure.Of(generators, size, names), names);
    }

    /// <summary>
    /// The element as a permutation in cycle notation if the group was given so, and otherwise as a word such as
    /// <c>a^2*b</c>.
    /// </summary>
    public string Describe(int g) =>
        Permutations is null ? Spell(Word(g), GeneratorNames) : PermutationOf(g).ToString();

    /// <summary>
    /// The element that a text names: a permutation in cycle notation, or a word such as <c>a^2*b^-1</c>, with <c>1</c>
    /// for the identity.
    /// </summary>
    /// <exception cref="InputException">The text is malformed or names no element.</exception>
    public int ParseElement(string text)
    {
        if (!text.TrimStart().StartsWith('('))
        {
            return new GroupParser(text)
                .ParseWord(GeneratorNames)
                .Aggregate(0, (g, letter) => Multiply(g, Power(Generators[letter.Generator], letter.Exponent)));
        }
        var permutation = Permutation.Parse(text);
        if (Permutations is null)
        {
            throw new InputException(
                "character 1",
                $"this group has no permutations; name the element by a word in {string.Join(", ", GeneratorNames)}"
            );
        }

        // Sift by the image of one point at a time.
        List<int> candidates = [.. Enumerable.Range(0, Order)];
        var images = new int[Order];
        for (int point = 0; candidates.Count > 1; point++)
        {
            if (Permutations.All(p => p.Image(point) == point))
            {
                continue;
            }

            images[0] = point;
            for (int g = 1; g < Order; g++)
            {
                images[g] = Permutations[Graph.LastLetter[g]].Image(images[Graph.Parent[g]]);
            }

            candidates.RemoveAll(g => images[g] != permutation.Image(point));
        }
        return candidates is [int found] && PermutationOf(found).Equals(permutation)
            ? found
            : throw new InputException("character 1", $"{permutation} is not in the group");
    }

    internal static void RequireInvertible(IReadOnlyList<Matrix> generators, int dimension)
    {
        foreach (var (s, matrix) in generators.Index())
        {
            if ((matrix.Rows, matrix.Columns) != (dimension, dimension))
            {
                throw new ArgumentException(
                    $"matrix {s + 1} is {matrix.Rows}×{matrix.Columns}, not {dimension}×{dimension}"
                );
            }

            if (matrix.Rank() < dimension)
            {
                throw new ArgumentException($"matrix {s + 1} is singular");
            }
        }
    }

    internal static string Spell(IEnumerable<int> word, IReadOnlyList<string> names)
    {
        var powers = Runs(word).Select(run => run.Count == 1 ? names[run.Letter] : $"{names[run.Letter]}^{run.Count}");
        return string.Join("*", powers.DefaultIfEmpty("1"));
    }

    /// <summary>A word as powers of single generators.</summary>
    internal static List<(int Letter, int Count)> Runs(IEnumerable<int> word)
    {
        var runs = new List<(int Letter, int Count)>();
        foreach (int letter in word)
        {
            if (runs.Count > 0 && runs[^1].Letter == letter)
            {
                runs[^1] = (letter, runs[^1].Count + 1);
            }
            else
            {
                runs.Add((letter, 1));
            }
        }
        return runs;
    }

    internal Permutation PermutationOf(int g)
    {
        var product = Permutation.Identity;
        foreach (var (letter, count) in Runs(Word(g)))
        {
            var power = Permutations![letter];
            for (int rest = count; rest > 0; rest >>= 1, power *= power)
            {
                if (rest % 2 == 1)
                {
                    product *= power;
                }
            }
        }
        return product;
    }
}
