namespace MpuExact;

/// <summary>How certificates hold a tensor, and the steps that take one apart into some of so many others.</summary>
internal static class SumFormat
{
    public static PeelWitness[] Read(JsonInput json, int rank) => [.. json.Items.Select(step => ReadStep(step, rank))];

    public static JsonArray Write(IEnumerable<PeelWitness> steps) => JsonOutput.List(steps, Write);

    public static int Distance(JsonInput json) => (int)json.Integer(-short.MaxValue, short.MaxValue, "the shift");

    public static MpuTensor ReadTensor(JsonInput parent) =>
        ModelFormat.Read(parent["model"]).Tensor ?? throw parent["model"].Error("the model must be given as a tensor");

    public static JsonObject Write(MpuTensor tensor) => ModelFormat.Write(Mpu.FromTensor(tensor));

    private static PeelWitness ReadStep(JsonInput json, int rank)
    {
        CopyClaim ReadCopy(JsonInput copy) =>
            copy.Items is [var target, var shift, var weight]
                ? new(target.Index(rank, "the object"), Distance(shift), weight.Value())
                : throw copy.Error("a term is [object, shift, weight]");
        static Matrix Square(JsonInput? matrix) => matrix is null ? Matrix.Identity(0) : MatrixFormat.Read(matrix);

        json.Only("columnSpaces", "rowSpaces", "terms", "p", "q");
        return new(
            [.. json["columnSpaces"].Items.Select(MatrixFormat.Read)],
            [.. json["rowSpaces"].Items.Select(MatrixFormat.Read)],
            [.. json["terms"].Items.Select(ReadCopy)],
            Square(json.Optional("p")),
            Square(json.Optional("q"))
        );
    }

    private static JsonObject Write(PeelWitness step)
    {
        var json = new JsonObject
        {
            ["terms"] = JsonOutput.List(step.Copies, c => new JsonArray(c.Object, c.Shift, JsonOutput.Entry(c.Weight))),
            ["columnSpaces"] = JsonOutput.List(step.ColumnSpaces, JsonOutput.Of),
            ["rowSpaces"] = JsonOutput.List(step.RowSpaces, JsonOutput.Of),
        };
        if (step.Copies.Count > 0)
        {
            (json["p"], json["q"]) = (JsonOutput.Of(step.Basis), JsonOutput.Of(step.Inverse));
        }

        return json;
    }
}
