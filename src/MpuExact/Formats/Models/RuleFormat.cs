namespace MpuExact;

/// <summary>The key <c>rule</c> of a model: the images of the shift and the clock on each wire of a cell.</summary>
internal static class RuleFormat
{
    public static RuleForm Read(JsonInput json)
    {
        json.Only("factors", "cell", "images");
        int[] factors = ReadFactors(json["factors"]);
        int cell = json.Optional("cell")?.Size(EvolutionLimits.Sites, "the cell") ?? 1;
        var chain = json.Locate(() => new Chain(factors, cell));
        var wires = json.Locate(() => new Wires(chain.Wires));

        var given = new Dictionary<Word, JsonInput>();
        foreach (var (key, image) in json["images"].Members)
        {
            var generator = GeneratorOf(key, wires)
                ?? throw image.Error(
                    $"'{Spelling.Shorten(key)}' is no generator of a cell's wires, "
                        + $"which are {Listed(Rule.Generators(wires), wires)}"
                );
            if (!given.TryAdd(generator, image))
            {
                throw image.Error($"{RuleRelations.NameOf(generator, wires)} has two images");
            }
        }

        if (Rule.Generators(wires).Except(given.Keys).ToList() is [_, ..] missing)
        {
            throw json["images"]
                .Error($"every generator needs an image, and none is given for {Listed(missing, wires)}");
        }

        Words Read(JsonInput image) => image.Locate(() => WordReader.ReadOperator(wires, image.Text));
        var rule = Rule.Of(wires, generator => Read(given[generator.Terms.Keys.Single()]));
        return json.Locate(() => RuleRelations.FindBroken(rule)) is var (culprit, relation)
            ? throw given[culprit].Error($"the images break the relation {relation}")
            : new(chain, rule);
    }

    public static JsonObject Write(RuleForm form)
    {
        var images = new JsonObject();
        foreach (var (generator, image) in form.Rule.Images)
        {
            images[RuleRelations.NameOf(generator, image.Wires)] = WordText.Expression(image);
        }

        return new()
        {
            ["factors"] = WriteFactors(form.Chain.Factors),
            ["cell"] = form.Chain.Cell,
            ["images"] = images,
        };
    }

    public static int[] ReadFactors(JsonInput json) =>
        [.. json.Items.Select(factor => factor.Size(MpuLimits.Physical, "a factor"))];

    public static JsonArray WriteFactors(IReadOnlyList<int> factors) => JsonOutput.List(factors, factor => factor);

    /// <summary>
    /// X and Z name the shift and the clock on a wire of any dimension, and a key without a wire has wire 0.
    /// </summary>
    private static Word? GeneratorOf(string key, Wires wires)
    {
        string name =
            key.Replace(" ", "", StringComparison.Ordinal) + (key.Contains('[', StringComparison.Ordinal) ? "" : "[0]");
        string[] Names(Word generator) =>
            generator.Letters[0] == Weyl.Clock
                ? [$"Z[{generator.First}]", $"clock({wires[generator.First]})[{generator.First}]"]
                : [$"X[{generator.First}]", $"shift({wires[generator.First]})[{generator.First}]"];
        return Rule.Generators(wires)
            .Where(generator => Names(generator).Contains(name))
            .Cast<Word?>()
            .FirstOrDefault();
    }

    private static string Listed(IEnumerable<Word> generators, Wires wires) =>
        string.Join(", ", generators.Select(generator => RuleRelations.NameOf(generator, wires)));
}
