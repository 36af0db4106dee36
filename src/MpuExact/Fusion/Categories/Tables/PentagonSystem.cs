// The pentagon equations as polynomials in unknown symbols. Once a few values are known, most equations have one
// unknown left, and are linear in it, so the rest follow by division, however large their numerators are. Each equation
// counts its unknowns and is looked at when one is left. What comes out is a candidate, and must still be checked.

namespace MpuExact;

internal sealed class PentagonSystem
{
    private readonly List<Monomial[]> _equations = [];
    private readonly List<int>[] _equationsOf;
    private readonly List<int> _openCounts = [];
    private readonly Queue<int> _ready = [];
    private readonly Cyclotomic?[] _values;

    /// <param name="ring">The rules.</param>
    /// <param name="symbols">Each nonzero symbol's place, and the number of its unknown. Several may share one.</param>
    /// <param name="count">The number of unknowns.</param>
    public PentagonSystem(FusionRing ring, IEnumerable<(Corners At, int Unknown)> symbols, int count)
    {
        _values = new Cyclotomic?[count];
        _equationsOf = [.. _values.Select(_ => new List<int>())];
        foreach (var equation in Equations(ring, symbols))
        {
            int[] unknowns = [.. equation.SelectMany(term => term.Unknowns).Distinct()];
            Array.ForEach(unknowns, unknown => _equationsOf[unknown].Add(_equations.Count));
            _openCounts.Add(unknowns.Length);
            _equations.Add(equation);
        }
    }

    public IReadOnlyList<Cyclotomic?> Values => _values;

    /// <summary>Each equation, as terms whose sum is zero.</summary>
    public static IEnumerable<Monomial[]> Equations(FusionRing ring, IEnumerable<(Corners At, int Unknown)> symbols)
    {
        // The moves are walked on a table whose entries are the numbers of the unknowns, from 1.
        var rows = new SymbolRows(ring, symbols.Select(symbol => (symbol.At, (Cyclotomic)(symbol.Unknown + 1))));
        static int Number(Cyclotomic entry) => (int)(BigInteger)entry - 1;
        foreach (var start in PentagonMoves.Starts(ring))
        {
            var byTwo = PentagonMoves
                .ByTwo(rows, start)
                .Select(m => (m.End, Term: new Monomial(1, [Number(m.X), Number(m.Y)])));
            var byThree = PentagonMoves
                .ByThree(rows, start)
                .Select(m => (m.End, Term: new Monomial(-1, [Number(m.X), Number(m.Y), Number(m.Z)])));
            foreach (var terms in byTwo.Concat(byThree).GroupBy(move => move.End, move => move.Term))
            {
                yield return [.. terms];
            }
        }
    }

    public void Set(int unknown, Cyclotomic value)
    {
        _values[unknown] = value;
        foreach (int equation in _equationsOf[unknown])
        {
            if (--_openCounts[equation] == 1)
            {
                _ready.Enqueue(equation);
            }
        }
    }

    /// <summary>Sets every unknown that follows, and stops with false at a value that is not plausible.</summary>
    public bool Propagate(Func<int, Cyclotomic, bool> isPlausible)
    {
        while (_ready.TryDequeue(out int equation))
        {
            if (_openCounts[equation] == 1 && Solve(_equations[equation]) is var (unknown, value))
            {
                if (!isPlausible(unknown, value))
                {
                    return false;
                }

                Set(unknown, value);
            }
        }

        return true;
    }

    /// <summary>
    /// The last unknown, if the equation is linear in it once its powers are divided out. It is not 0.
    /// </summary>
    private (int Unknown, Cyclotomic Value)? Solve(Monomial[] equation)
    {
        int unknown = equation.SelectMany(term => term.Unknowns).First(x => _values[x] is null);
        var coefficients = new Cyclotomic[4];
        foreach (var (sign, unknowns) in equation)
        {
            var product = unknowns.Aggregate((Cyclotomic)sign, (partial, x) => partial * (_values[x] ?? 1));
            coefficients[unknowns.Count(x => x == unknown)] += product;
        }

        var essential = coefficients.AsSpan().Trim(Cyclotomic.Zero);
        return essential is [var constant, var slope] ? (unknown, -constant / slope) : null;
    }

    /// <summary>A sign times two or three unknowns.</summary>
    internal readonly record struct Monomial(int Sign, int[] Unknowns);
}
