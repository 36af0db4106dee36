// A cellular automaton by the images of the shift and the clock on each wire of a cell. These generate all local
// operators, so images that keep their relations define a homomorphism, and one that repeats along the chain is onto.
// The image of a word is the product of the images of its letters.

namespace MpuExact;

/// <param name="wires">The wires of its cell. It acts on any chain on which these repeat.</param>
/// <param name="images">The images of the shift and of the clock on each of them.</param>
internal sealed class Rule(Wires wires, IReadOnlyList<(Words Shift, Words Clock)> images) : WordMap
{
    public Wires Wires => wires;

    /// <summary>Each generator with its image. A wire of dimension 1 has none.</summary>
    public IEnumerable<(Word Generator, Words Image)> Images =>
        Generators(wires)
            .Select(word =>
                (word, word.Letters[0] == Weyl.Clock ? images[word.First].Clock : images[word.First].Shift)
            );

    public bool IsIdentity => Images.All(pair => pair.Image.SameAs(pair.Image.Only(pair.Generator)));

    /// <summary>The number of letters and phases that it takes to write the images.</summary>
    public long Size => Images.Sum(pair => pair.Image.Terms.Sum(term => (long)term.Key.Width * term.Value.Count));

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers =>
        from pair in Images
        from value in pair.Image.Terms.Values
        from term in value.Terms
        select (term.Angle, term.Value.Conductor);

    public static IEnumerable<Word> Generators(Wires wires) =>
        from wire in Enumerable.Range(0, wires.Count)
        where wires[wire] > 1
        from letter in new[] { Weyl.Shift(wires[wire]), Weyl.Clock }
        select new Word(wire, $"{letter}");

    /// <summary>The rule with these images of the generators, which are trusted.</summary>
    public static Rule Of(Wires wires, Func<Words, Words> image)
    {
        var zero = ExactWords.Zero(wires);
        Words Of(int wire, char letter) =>
            wires[wire] == 1 ? zero.Only(Word.Identity) : image(zero.Only(new(wire, $"{letter}")));
        return new(
            wires,
            [
                .. Enumerable
                    .Range(0, wires.Count)
                    .Select(wire => (Of(wire, Weyl.Shift(wires[wire])), Of(wire, Weyl.Clock))),
            ]
        );
    }

    public override WordSum<T> Apply<T>(WordSum<T> sum)
    {
        var (first, end) = sum.Support;
        OperatorLimits.Width.Check(end - first);

        // From the left, the terms that agree on all later wires share the rest of the work.
        var done = sum.Terms.ToDictionary(term => term.Key, term => sum.With([new(Word.Identity, term.Value)]));
        for (int wire = first; wire < end; wire++)
        {
            var next = new Dictionary<Word, WordSum<T>>();
            foreach (var (rest, image) in done)
            {
                bool acts = rest[wire] != Weyl.Identity;
                var later = acts ? Word.Of(wire + 1, rest.Letters.AsSpan(1)) : rest;
                var product = acts ? image * OfLetter(sum, wire, rest[wire]) : image;
                next[later] = next.TryGetValue(later, out var other) ? other + product : product;
            }

            done = next;
        }

        return done.GetValueOrDefault(Word.Identity) ?? sum.Empty();
    }

    private WordSum<T> OfLetter<T>(WordSum<T> like, int wire, char letter)
        where T : struct
    {
        int inCell = Integers.Mod(wire, wires.Count);
        var known = like.Ring.TableOf<Dictionary<(int, char), WordSum<T>>>(this);
        if (!known.TryGetValue((inCell, letter), out var image))
        {
            var (shifts, clocks) = Weyl.Exponents(letter, wires[wire]);
            var factors = Enumerable
                .Repeat(images[inCell].Shift, shifts)
                .Concat(Enumerable.Repeat(images[inCell].Clock, clocks));
            var product = factors.Select(factor => factor.Over(like.Ring)).Aggregate((a, b) => a * b);
            bool isY = (wires[wire], shifts, clocks) == (2, 1, 1);
            image = known[(inCell, letter)] = isY ? Cyclotomic.I * product : product;
        }

        return image.Moved(wire - inCell);
    }
}
