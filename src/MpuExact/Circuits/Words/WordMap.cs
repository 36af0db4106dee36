namespace MpuExact;

/// <summary>The map O ↦ U·O·U† of a unitary that repeats along the chain, on sums of words over any ring.</summary>
internal abstract class WordMap
{
    /// <summary>
    /// Numbers of which all its coefficients are polynomials, with their conjugates and the letters' entries.
    /// </summary>
    public abstract IEnumerable<(Angle Angle, int Conductor)> Numbers { get; }

    public abstract WordSum<T> Apply<T>(WordSum<T> sum)
        where T : struct;

    /// <summary>The image of the sum of its copies in all cells, folded.</summary>
    public virtual WordSum<T> ApplyToSum<T>(WordSum<T> sum)
        where T : struct => Apply(sum).Folded();
}

/// <summary>Some consecutive wires of every site move so many wires to the right.</summary>
/// <param name="site">The number of wires in a site.</param>
/// <param name="first">The first wire of a site that moves.</param>
/// <param name="end">The one after the last.</param>
/// <param name="distance">A multiple of the site.</param>
internal sealed class ShiftMap(int site, int first, int end, int distance) : WordMap
{
    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => [];

    public override WordSum<T> Apply<T>(WordSum<T> sum) => end - first == site ? sum.Moved(distance) : sum.Map(Shifted);

    private Word Shifted(Word word)
    {
        int margin = Math.Abs(distance);
        char[] letters = new char[word.Width + 2 * margin];
        for (int wire = word.First; wire < word.End; wire++)
        {
            bool moves = Integers.Mod(wire, site) >= first && Integers.Mod(wire, site) < end;
            letters[margin + wire - word.First + (moves ? distance : 0)] = word[wire];
        }

        return Word.Of(word.First - margin, letters);
    }
}
