namespace MpuExact;

internal static class FusionStatement
{
    public static CertificateStatement Of(FusionRecord record)
    {
        int rank = record.Objects.Count;
        string Name(int a) => record.Objects[a].Name;
        string Term(CopyClaim copy) =>
            (copy.Weight == 1 ? "" : $"({copy.Weight})ᴸ·")
            + (copy.Shift == 0 ? "" : $"T^({copy.Shift})·")
            + Name(copy.Object);
        string Sum(IEnumerable<PeelWitness> steps) =>
            string.Join(" + ", steps.SelectMany(step => step.Copies).Select(Term).DefaultIfEmpty("0"));
        Checker.Require(record.Rules.Count == rank * rank, "there is not one rule for every ordered pair");

        var rules = record.Rules.Select((sum, place) => $"{Name(place / rank)}·{Name(place % rank)} = {Sum(sum)}");
        string[] symbols = record.Symbols is null
            ? []
            : [$"the F-symbols, of which {record.Symbols.Count} are listed and the rest are 0"];
        return new(
            [
                .. record.Generators.SelectMany(generator =>
                    Wording.Of($"the generator {generator.Name}", generator.Tensor)
                ),
            ],
            [
                $"the objects {string.Join(", ", record.Objects.Select(each => each.Name))} are simple, differ by more "
                    + "than a weight for each site, and are all reached from the generators",
                .. record.Generators.Select(generator => $"the generator {generator.Name} is {Sum(generator.Sum)}"),
                .. Wording.Listing("on every ring of L sites, with T the shift to the right,", rules),
                .. symbols,
            ],
            [
                Wording.OnCommonSite,
                "that no object is a shift of another, and that no scaling or shifting removes the weights and shifts",
                "the category's name, and whether it is anomalous",
                .. record.Symbols is null ? ["that there are no F-symbols"] : Array.Empty<string>(),
            ]
        );
    }
}
