namespace MpuExact;

/// <summary>The relations between shifts and clocks, which the images of a rule must keep.</summary>
internal static class RuleRelations
{
    /// <summary>A generator as a rule's key: X[0] and Z[0] on a qubit, shift(3)[0] and clock(3)[0] otherwise.</summary>
    public static string NameOf(Word generator, Wires wires) =>
        WordText.Expression(generator, wires, "1", withWire: true);

    /// <summary>The first relation that the images break, in words, with a generator in it; or null.</summary>
    public static (Word Generator, string Relation)? FindBroken(Rule rule)
    {
        var (wires, images) = (rule.Wires, rule.Images.ToList());
        foreach (var (generator, image) in images)
        {
            var (name, d, one) = (NameOf(generator, wires), wires[generator.First], image.Only(Word.Identity));
            if (!Enumerable.Repeat(image, d).Aggregate((a, b) => a * b).SameAs(one))
            {
                return (generator, $"{name}^{d} = 1");
            }

            if (!Enumerable.Repeat(image, d - 1).Aggregate((a, b) => a * b).SameAs(image.Adjoint()))
            {
                return (generator, $"{name}†·{name} = 1");
            }
        }

        var broken =
            from first in images.Index()
            from second in images.Skip(first.Index)
            from distance in DistancesToCheck(first.Item, second.Image, second.Generator)
            let relation = Exchange(first.Item, (second.Generator.Moved(distance), second.Image.Moved(distance)))
            where relation is not null
            select ((Word, string)?)(second.Generator, relation);
        return broken.FirstOrDefault();
    }

    /// <summary>The translations at which the images meet, and 0, at which the generators may.</summary>
    private static IEnumerable<int> DistancesToCheck((Word Generator, Words Image) first, Words image, Word generator)
    {
        var wires = image.Wires;
        int least = wires.CellOf(first.Image.Support.First - image.Support.End) + 1;
        int most = wires.CellOf(first.Image.Support.End - 1 - image.Support.First);
        var cells = Enumerable.Range(least, Math.Max(0, most - least + 1)).Prepend(0).Distinct();
        return cells.Where(cell => cell > 0 || generator != first.Generator).Select(cell => cell * wires.Count);
    }

    /// <summary>The relation b·a = ω·a·b, if the images break it. On one wire a is the shift and b the clock.</summary>
    private static string? Exchange((Word Generator, Words Image) a, (Word Generator, Words Image) b)
    {
        var wires = a.Image.Wires;
        var phase = a.Generator.First == b.Generator.First ? Cyclotomic.E(wires[a.Generator.First]) : 1;
        var (first, second) = (NameOf(a.Generator, wires), NameOf(b.Generator, wires));
        return (b.Image * a.Image).SameAs(phase * (a.Image * b.Image))
            ? null
            : $"{second}·{first} = {WordText.Scaled($"{phase}", "·", $"{first}·{second}")}";
    }
}
