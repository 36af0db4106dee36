// One equation for each word, in an order in which elimination fills in little. The equations that hold only the widest
// unknowns come first, and among those the ones of the widest words: they say that a conserved sum cannot grow at its
// ends, and remove most unknowns while they still fall into many small systems.

using System.Runtime.InteropServices;

namespace MpuExact;

internal sealed class WordEquations(PrimeField field, int unknowns)
{
    private readonly Dictionary<Word, Equation> _equations = [];

    /// <summary>Adds the defect of one unknown, whose terms cover so many wires.</summary>
    public void Add(int column, int width, WordSum<ulong> defect)
    {
        foreach (var (word, value) in defect.Terms)
        {
            var equation = CollectionsMarshal.GetValueRefOrAddDefault(_equations, word, out _) ??= new();
            equation.Columns.Add(column);
            equation.Values.Add(value);
            equation.Narrowest = Math.Min(equation.Narrowest, width);
        }
    }

    /// <summary>The equations in groups, each as the rows of a matrix.</summary>
    public IEnumerable<ResidueMatrix> Stages()
    {
        var stages =
            from pair in _equations
            let word = pair.Key
            group pair.Value by (
                pair.Value.Narrowest,
                word.Width,
                word.First,
                Ends: (word[word.First], word[word.End - 1])
            ) into stage
            orderby stage.Key.Narrowest descending, stage.Key.Width descending, stage.Average(equation =>
                equation.Columns.Count
            )
            select stage;
        foreach (var stage in stages)
        {
            var entries = stage.SelectMany(
                (equation, row) => equation.Columns.Select((column, k) => (row, column, equation.Values[k]))
            );
            yield return ResidueMatrix.FromEntries(field, stage.Count(), unknowns, entries);
        }
    }

    private sealed class Equation
    {
        public List<int> Columns { get; } = [];

        public List<ulong> Values { get; } = [];

        public int Narrowest { get; set; } = int.MaxValue;
    }
}
