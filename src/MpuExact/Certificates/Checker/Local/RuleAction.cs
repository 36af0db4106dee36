namespace MpuExact;

/// <summary>
/// What a rule does to a local operator: a word goes to the product of the images of its shifts and clocks. Reading the
/// rule has shown that the images keep the relations.
/// </summary>
/// <param name="rule">The rule.</param>
/// <param name="wires">Its own wires, repeated.</param>
internal sealed class RuleAction(Rule rule, Wires wires)
{
    private readonly Dictionary<Word, Terms> _images = rule.Images.ToDictionary(
        p => p.Generator,
        p => Terms.Of(p.Image)
    );
    private readonly Dictionary<(int Wire, char Letter), LocalMap> _timesLetter = [];

    public Terms On(Terms op) => Terms.Sum(op.All.Select(term => term.Value * ImageOf(term.Word)));

    private Terms ImageOf(Word word)
    {
        var product = Terms.Of(Word.Identity);
        for (int wire = word.First; wire < word.End; wire++)
        {
            // A letter is its entry in the first column times XᵃZᵇ.
            int d = wires[wire];
            var (shifts, clocks) = Weyl.Exponents(word[wire], d);
            product = Weyl.MatrixOf(word[wire], d)[shifts, 0] * product;
            int inCell = Integers.Mod(wire, rule.Wires.Count);
            foreach (char letter in new string(Weyl.Shift(d), shifts) + new string(Weyl.Clock, clocks))
            {
                var image = _images[new(inCell, $"{letter}")];
                product = Terms.Sum(image.All.Select(t => t.Value * Times(product, t.Word.Moved(wire - inCell))));
            }
        }

        return product;
    }

    private Terms Times(Terms op, Word word) =>
        Enumerable
            .Range(word.First, word.Width)
            .Aggregate(op, (product, wire) =>
                product.After(
                    TimesLetter(Integers.Mod(wire, wires.Count), word[wire]),
                    wire - Integers.Mod(wire, wires.Count)
                )
            );

    private LocalMap TimesLetter(int wire, char letter) =>
        _timesLetter.GetValueOrDefault((wire, letter))
        ?? (
            _timesLetter[(wire, letter)] = new([wire], wires, m =>
                m * AngleMatrix.Of(Weyl.MatrixOf(letter, wires[wire]))
            )
        );
}
