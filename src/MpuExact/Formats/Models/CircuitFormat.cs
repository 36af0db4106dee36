namespace MpuExact;

/// <summary>The format <c>mpu-circuit/1</c>.</summary>
internal static class CircuitFormat
{
    private const string Format = "mpu-circuit/1";

    public static bool IsModel(JsonInput json) =>
        json.Optional("format")?.Text.StartsWith("mpu-model/", StringComparison.Ordinal) == true;

    public static Circuit Read(JsonInput json)
    {
        if (IsModel(json))
        {
            return Circuit.FromMpu(ModelFormat.Read(json));
        }

        json.Document(Format, "symmetry", "group", "sites", "boundary", "factors", "layers");
        int[] factors = PeriodicCircuitFormat.ReadFactors(json["factors"]);
        int dimension = json["factors"].Locate(() => new Chain(factors, 1)).SiteDimension;
        var boundary = json.Optional("boundary")?.Text switch
        {
            null or "ring" => Boundary.Ring,
            "open" => Boundary.Open,
            var other => throw json["boundary"].Error($"the boundary is 'ring' or 'open', not '{other}'"),
        };
        var symmetry = SymmetryFormat.Read(json, [dimension], new());
        int sites = json["sites"].Size(EvolutionLimits.Sites, "the number of sites");
        var empty = json["sites"].Locate(() => Circuit.Identity(symmetry, sites, boundary, factors));
        return json["layers"].Items.Aggregate(empty, (circuit, layer) => layer.Locate(() => Append(circuit, layer)));
    }

    public static JsonObject Write(Circuit circuit)
    {
        static JsonObject Copies(IGrouping<Matrix, int> sites) =>
            new() { ["at"] = JsonOutput.List(sites), ["matrix"] = JsonOutput.Of(sites.Key) };
        static JsonObject Written(Layer layer) =>
            layer switch
            {
                ShiftLayer shift => new() { ["shift"] = shift.Distance, ["factor"] = shift.Factor },
                MpuLayer mpu => new() { ["mpu"] = ModelFormat.Write(mpu.Mpu) },
                _ => new()
                {
                    ["gates"] = JsonOutput.List(
                        ((GateLayer)layer).Gates.GroupBy(placed => placed.Gate.Unitary.AtZero, placed => placed.First),
                        Copies
                    ),
                },
            };

        var json = SymmetryFormat.Header(Format, circuit.Symmetry.WithCharges());
        json["sites"] = circuit.Sites;
        json["boundary"] = JsonOutput.Name(circuit.Boundary);
        json["factors"] = JsonOutput.List(circuit.Factors);
        json["layers"] = JsonOutput.List(circuit.Body.Layers, Written);
        return json;
    }

    private static Circuit Append(Circuit circuit, JsonInput layer) =>
        PeriodicCircuitFormat.KindOf(layer) switch
        {
            "gate" => AppendCopies(circuit, layer),
            "on" => throw layer["on"].Error("'on' belongs to the circuit of a model; here a gate has 'at'"),
            "gates" => circuit.ThenGates([.. layer["gates"].Items.SelectMany(gate => ReadCopies(gate, circuit.Sites))]),
            "shift" when PeriodicCircuitFormat.ReadShift(layer, circuit.Factors.Count) is var (distance, factor) =>
                circuit.ThenShift(distance, factor),
            _ => circuit.ThenMpu(ModelFormat.Read(layer["mpu"])),
        };

    private static IEnumerable<(int Site, Matrix Gate)> ReadCopies(JsonInput json, int sites)
    {
        var matrix = MatrixFormat.ReadUnitary(json.Only("at", "matrix")["matrix"], null, "the gate");
        return json["at"].Items.Select(site => (site.Index(sites, "the site"), matrix));
    }

    /// <summary>Copies of one gate, which commute where they overlap, as layers in which none do.</summary>
    private static Circuit AppendCopies(Circuit circuit, JsonInput layer)
    {
        var gate = MatrixFormat.ReadUnitary(layer["gate"], null, "the gate");
        int width = circuit.Body.Chain.WidthOf(gate.Rows) ?? 1;
        int[] starts = PeriodicCircuitFormat.ReadStarts(layer.Optional("at"), circuit.Sites, "the site");
        if (starts.Length == 0)
        {
            starts =
            [
                .. Enumerable.Range(
                    0,
                    circuit.Boundary == Boundary.Ring ? circuit.Sites : Math.Max(1, circuit.Sites - width + 1)
                ),
            ];
        }

        if (starts.Distinct().Count() < starts.Length)
        {
            throw layer["at"].Error("a site is named twice");
        }

        circuit.Body.Chain.RequireCommuting([AngleMatrix.Of(gate)], [.. Enumerable.Range(0, width)], starts);
        bool Overlap(int a, int b) =>
            Integers.Mod(a - b, circuit.Sites) < width || Integers.Mod(b - a, circuit.Sites) < width;
        var layers = new List<List<int>>();
        foreach (int start in starts)
        {
            if (layers.Find(sites => !sites.Exists(other => Overlap(start, other))) is { } free)
            {
                free.Add(start);
            }
            else
            {
                layers.Add([start]);
            }
        }

        return layers.Aggregate(circuit, (result, sites) => result.ThenGates([.. sites.Select(site => (site, gate))]));
    }
}
