namespace MpuExact;

/// <summary>The key <c>circuit</c> of a model, and the layers that it shares with <c>mpu-circuit/1</c>.</summary>
internal static class PeriodicCircuitFormat
{
    public const string Layers =
        "a layer is {\"gate\": M}, {\"gates\": [...]}, {\"shift\": n, \"factor\": k} or {\"mpu\": MODEL}";

    public static PeriodicCircuit Read(JsonInput json, Scope scope)
    {
        json.Only("factors", "cell", "repeat", "layers");
        int[] factors = ReadFactors(json["factors"]);
        int cell = json.Optional("cell")?.Size(EvolutionLimits.Sites, "the cell") ?? 1;
        long repeat = json.Optional("repeat")?.Integer(0, long.MaxValue, "the number of repeats") ?? 1;
        var circuit = json.Locate(() => PeriodicCircuit.OnFactors(factors, cell).WithParameters(scope.Free));

        // A deep circuit names the same few layers many times, and each is checked once.
        var checkedLayers = new Dictionary<(string Gate, string At), GateLayer>();
        GateLayer Copies(JsonInput gate, JsonInput? at)
        {
            int[] starts = ReadStarts(at, cell, $"in a cell of {cell}, the site");
            if (!gate.IsString)
            {
                return ReadLayer(circuit, gate, starts, scope);
            }

            var key = (gate.Text, string.Join(",", starts));
            return checkedLayers.TryGetValue(key, out var known)
                ? known
                : checkedLayers[key] = ReadLayer(circuit, gate, starts, scope);
        }

        foreach (var layer in json["layers"].Items)
        {
            circuit = layer.Locate(() =>
                KindOf(layer) switch
                {
                    "gate" => circuit.Then(Copies(layer["gate"], layer.Optional("at"))),
                    "on" => circuit.Then(ReadListed(circuit.Chain, layer, scope)),
                    "gates" => ThenDisjoint(
                        circuit,
                        [
                            .. layer["gates"]
                                .Items.Select(gate => Copies(gate.Only("at", "matrix")["matrix"], gate["at"])),
                        ]
                    ),
                    "shift" when ReadShift(layer, factors.Length) is var (distance, factor) => circuit.ThenShift(
                        distance,
                        factor
                    ),
                    _ => circuit.ThenMpu(ModelFormat.ReadLayer(layer["mpu"], scope)),
                }
            );
        }

        return circuit.Repeated(repeat);
    }

    public static JsonObject Write(PeriodicCircuit circuit)
    {
        var scope = Scope.Of(circuit.Parameters);
        // A layer of a model holds copies of one gate, and those on listed sites are written one to a layer.
        IEnumerable<JsonObject> Gates(IReadOnlyList<PlacedGate> copies)
        {
            var gate = copies[0].Gate;
            JsonObject Entry() => new() { ["gate"] = WriteGate(gate, scope) };
            JsonObject With(string key, IEnumerable<int> sites)
            {
                var json = Entry();
                json[key] = JsonOutput.List(sites);
                return json;
            }

            if (!copies[0].IsConsecutive)
            {
                return copies.Select(copy => With("on", copy.Sites));
            }

            return [copies.Count < circuit.Cell ? With("at", copies.Select(copy => copy.First)) : Entry()];
        }

        IEnumerable<JsonObject> Written(Layer layer) =>
            layer switch
            {
                GateLayer gates => Gates(gates.Gates),
                ShiftLayer shift => [new() { ["shift"] = shift.Distance, ["factor"] = shift.Factor }],
                _ => [new() { ["mpu"] = ModelFormat.WriteLayer(((TensorLayer)layer).Tensor) }],
            };
        return new()
        {
            ["factors"] = JsonOutput.List(circuit.Factors),
            ["cell"] = circuit.Cell,
            ["repeat"] = circuit.Repeat,
            ["layers"] = JsonOutput.List(circuit.Body.Layers.SelectMany(Written), layer => layer),
        };
    }

    public static int[] ReadFactors(JsonInput json) =>
        json.Items.Count > 0
            ? [.. json.Items.Select(item => item.Size(MpuLimits.Physical, "a factor's dimension"))]
            : throw json.Error("a site needs at least one factor");

    /// <summary>The key that says what a layer is.</summary>
    public static string KindOf(JsonInput layer) =>
        layer
            .Only("gate", "at", "on", "gates", "shift", "factor", "mpu")
            .Members.Select(m => m.Key)
            .Order(StringComparer.Ordinal)
            .ToArray() switch
        {
            ["gate"] or ["at", "gate"] => "gate",
            ["gate", "on"] => "on",
            ["at", "gate", "on"] => throw layer.Error(
                "'at' lists where copies of a gate start, and 'on' lists the sites of one copy; give only one"
            ),
            ["shift"] or ["factor", "shift"] => "shift",
            ["gates"] => "gates",
            ["mpu"] => "mpu",
            _ => throw layer.Error(Layers),
        };

    public static (int Distance, int Factor) ReadShift(JsonInput layer, int factors)
    {
        var factor = layer.Optional("factor");
        return factor is null && factors > 1
            ? throw layer.Error("a site has several factors, so say with 'factor' which one moves")
            : (
                (int)layer["shift"].Integer(-int.MaxValue, int.MaxValue, "the shift"),
                factor?.Index(factors, "the factor") ?? 0
            );
    }

    /// <summary>The sites under <c>at</c>, or none if the key is not there.</summary>
    public static int[] ReadStarts(JsonInput? at, int sites, string what) =>
        at is { Items.Count: 0 }
            ? throw at.Error("name at least one site, or leave 'at' out for all of them")
            : [.. (at?.Items ?? []).Select(site => site.Index(sites, what))];

    private static GateLayer ReadLayer(PeriodicCircuit circuit, JsonInput json, int[] starts, Scope scope) =>
        json.Locate(() => GateLayer.From(circuit.Chain, ReadGate(json, scope), starts));

    private static GateLayer ReadListed(Chain chain, JsonInput layer, Scope scope)
    {
        int[] sites = [.. layer["on"].Items.Select(site => site.Index(int.MaxValue, "the site"))];
        return GateLayer.On(chain, ReadGate(layer["gate"], scope), sites);
    }

    private static Gate ReadGate(JsonInput json, Scope scope)
    {
        var gate = json.IsString
            ? json.Locate(() => Gate.Parse(json.Text, scope))
            : new(MatrixFormat.ReadWithAngles(json, scope));
        if (gate is { Product: null, Unitary.Exact: { } exact } && exact.Rows == exact.Columns)
        {
            MatrixFormat.RequireUnitary(json, exact, null, "the gate");
        }

        return gate;
    }

    /// <summary>A gate as it was typed, if that text still means it beside the scope's parameters.</summary>
    private static JsonNode WriteGate(Gate gate, Scope scope)
    {
        try
        {
            if (gate.Text is { } text && Gate.Parse(text, scope).Equals(gate))
            {
                return text;
            }
        }
        catch (Exception e) when (e is InputException or LimitExceededException)
        {
            // A parameter of another model has hidden one of its names.
        }

        return gate.Product is { } product ? product.ToString() : MatrixFormat.Write(gate.Unitary);
    }

    private static PeriodicCircuit ThenDisjoint(PeriodicCircuit circuit, GateLayer[] layers)
    {
        var covered =
            from layer in layers
            from placed in layer.Gates
            from site in placed.Sites
            select site % circuit.Cell;
        return covered.Distinct().Count() == covered.Count()
            ? layers.Aggregate(circuit, (result, layer) => result.Then(layer))
            : throw new ArgumentException(
                "the gates of this layer overlap; copies that commute can be given as {\"gate\": M}"
            );
    }
}
