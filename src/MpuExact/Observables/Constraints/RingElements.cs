// Matrix elements of H′·O − O·H between random product states on a ring, modulo a prime. Each is a linear equation on
// the unknowns that every solution satisfies. For a word at one position it is the trace of a product of D×D matrices,
// which is cut in the middle of the word: the halves are shared by many words, so one more word costs D² for each
// position.

namespace MpuExact;

internal sealed class RingElements
{
    private readonly PrimeField _field;
    private readonly Random _random;
    private readonly (int Out, int In, int Left, int Right, ulong Value)[] _entries;
    private readonly int _d;
    private readonly int _bond;
    private readonly int _cells;
    private readonly int _length;
    private readonly int _unknowns;
    private readonly Halves _heads = new();
    private readonly Halves _tails = new();
    private readonly Dictionary<string, int> _letterNumbers = [];
    private readonly List<(int Row, int Column, ulong Value)[]> _letters = [];
    private readonly List<(int Unknown, bool IsDual, int Head, int Tail, ulong Value)> _terms = [];

    public RingElements(
        SimpleBlock block,
        IReadOnlyList<Unknown> unknowns,
        IReadOnlyList<int> support,
        ResidueScalars ring,
        int effort
    )
    {
        (_field, _random, _unknowns) = (ring.Field, new(effort), unknowns.Count);
        (_d, _bond) = (block.Operator.OutputDimension, block.BondDimension);
        _entries = [.. block.Operator.Entries.Select(e => (e.Out, e.In, e.Left, e.Right, ring.From(e.Value)))];
        _cells = support.Max(column => unknowns[column].Cells);
        _length = (2 * _cells + effort + block.Period) / block.Period * block.Period;
        foreach (int column in support)
        {
            Register(column, unknowns[column].Dual, isDual: true, ring);
            Register(column, -Cyclotomic.One * unknowns[column].H, isDual: false, ring);
        }
    }

    /// <summary>A new equation, with an entry for every unknown.</summary>
    public ulong[] Next()
    {
        ulong[] RandomVector() =>
            [.. Enumerable.Range(0, _d).Select(_ => (ulong)_random.NextInt64((long)_field.Prime))];
        (ulong[] Bra, ulong[] Ket)[] states =
        [
            .. Enumerable.Range(0, _length).Select(_ => (RandomVector(), RandomVector())),
        ];
        ulong[][] plain = Array.ConvertAll(states, state => Between(state.Bra, state.Ket));
        ulong[] identity = [.. Enumerable.Range(0, _bond * _bond).Select(k => k % (_bond + 1) == 0 ? 1UL : 0)];
        ulong[][] outside =
        [
            .. Enumerable
                .Range(0, _length)
                .Select(start =>
                    Enumerable
                        .Range(start + _cells, _length - _cells)
                        .Select(cell => plain[cell % _length])
                        .Aggregate(Product)
                ),
        ];

        ulong[] equation = new ulong[_unknowns];
        foreach (bool isDual in new[] { true, false })
        {
            ulong[][][] dressed = Array.ConvertAll(states, state =>
                _letters
                    .Select(letter =>
                        isDual
                            ? Between(Acted(letter, state.Bra, transposed: true), state.Ket)
                            : Between(state.Bra, Acted(letter, state.Ket, transposed: false))
                    )
                    .ToArray()
            );
            var heads = _heads.Products(
                _length,
                _ => identity,
                (start, k, letter, before) => Product(before, dressed[(start + k) % _length][letter]),
                matrix => matrix
            );
            var tails = _tails.Products(
                _length,
                start => outside[start],
                (start, k, letter, after) => Product(dressed[(start + _cells - 1 - k) % _length][letter], after),
                Transposed
            );
            foreach (var term in _terms.Where(term => term.IsDual == isDual))
            {
                ulong trace = _field.Dot(heads[term.Head], tails[term.Tail]);
                equation[term.Unknown] = _field.Add(equation[term.Unknown], _field.Multiply(term.Value, trace));
            }
        }

        return equation;
    }

    private void Register(int column, Words sum, bool isDual, ResidueScalars ring)
    {
        var wires = sum.Wires;
        int Number(string letters)
        {
            if (_letterNumbers.TryAdd(letters, _letters.Count))
            {
                _letters.Add([
                    .. Weyl.MatrixOf(letters, wires.Cell).Entries.Select(e => (e.Row, e.Column, ring.From(e.Value))),
                ]);
            }

            return _letterNumbers[letters];
        }

        foreach (var (word, value) in sum.Terms)
        {
            int[] letters =
            [
                .. Enumerable.Range(0, _cells).Select(cell => Number(word.On(cell * wires.Count, wires.Count))),
            ];
            int middle = _cells / 2;
            _terms.Add(
                (
                    column,
                    isDual,
                    _heads.Number(letters[..middle]),
                    _tails.Number(letters[middle..].Reverse()),
                    ring.From(value)
                )
            );
        }
    }

    private ulong[] Acted((int Row, int Column, ulong Value)[] matrix, ulong[] vector, bool transposed)
    {
        ulong[] image = new ulong[_d];
        foreach (var (row, column, value) in matrix)
        {
            var (to, from) = transposed ? (column, row) : (row, column);
            image[to] = _field.Add(image[to], _field.Multiply(value, vector[from]));
        }

        return image;
    }

    /// <summary>Σ bra[o]·A[o,i]·ket[i].</summary>
    private ulong[] Between(ulong[] bra, ulong[] ket)
    {
        ulong[] matrix = new ulong[_bond * _bond];
        foreach (var (output, input, left, right, value) in _entries)
        {
            ref ulong entry = ref matrix[left * _bond + right];
            entry = _field.Add(entry, _field.Multiply(value, _field.Multiply(bra[output], ket[input])));
        }

        return matrix;
    }

    private ulong[] Product(ulong[] left, ulong[] right)
    {
        ulong[] columns = Transposed(right);
        ulong[] product = new ulong[_bond * _bond];
        for (int k = 0; k < product.Length; k++)
        {
            product[k] = _field.Dot(left.AsSpan(k / _bond * _bond, _bond), columns.AsSpan(k % _bond * _bond, _bond));
        }

        return product;
    }

    private ulong[] Transposed(ulong[] matrix)
    {
        ulong[] transposed = new ulong[matrix.Length];
        for (int k = 0; k < matrix.Length; k++)
        {
            transposed[k % _bond * _bond + k / _bond] = matrix[k];
        }

        return transposed;
    }

    /// <summary>Halves of words as a tree, in which node 0 is the empty one.</summary>
    private sealed class Halves
    {
        private readonly List<(int Parent, int Letter, int Depth)> _nodes = [(-1, -1, -1)];
        private readonly Dictionary<(int Parent, int Letter), int> _numbers = [];

        public int Number(IEnumerable<int> letters)
        {
            int node = 0;
            foreach (var (depth, letter) in letters.Index())
            {
                if (_numbers.TryAdd((node, letter), _nodes.Count))
                {
                    _nodes.Add((node, letter, depth));
                }

                node = _numbers[(node, letter)];
            }

            return node;
        }

        /// <summary>For each node, its matrices at all the starts round the ring, one after another.</summary>
        public ulong[][] Products(
            int starts,
            Func<int, ulong[]> empty,
            Func<int, int, int, ulong[], ulong[]> extend,
            Func<ulong[], ulong[]> finish
        )
        {
            ulong[][] all = [.. _nodes.Select(_ => new ulong[starts * empty(0).Length])];
            ulong[][] matrices = new ulong[_nodes.Count][];
            for (int start = 0; start < starts; start++)
            {
                foreach (var (node, (parent, letter, depth)) in _nodes.Index())
                {
                    matrices[node] = node == 0 ? empty(start) : extend(start, depth, letter, matrices[parent]);
                    finish(matrices[node]).CopyTo(all[node], start * matrices[node].Length);
                }
            }

            return all;
        }
    }
}
