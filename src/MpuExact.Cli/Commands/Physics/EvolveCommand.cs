namespace MpuExact.Cli;

internal sealed class EvolveCommand : MpuCommand
{
    private readonly Argument<string> _model = ModelArgument();
    private readonly Option<string?> _state = new("--state")
    {
        Description = "The initial state. By default, a symmetric product state.",
        HelpName = "FILE",
    };
    private readonly Option<int> _steps = CountOption("--steps", "The number of steps.", 0, 3);
    private readonly Option<string?> _field = PhysicsOptions.Field();
    private readonly Option<int> _ring = CountOption(
        "--ring",
        "Evolve a ring of this many sites, and cut it in halves; 0 is the infinite chain.",
        0,
        0
    );
    private readonly Option<bool> _exact = new("--exact")
    {
        Description =
            "Also print the spectrum of one cut, or of half the ring, as polynomials with their multiplicities.",
    };
    private readonly Option<string?> _svg = Plot.Option();
    private readonly Option<bool> _json = JsonOption();

    public EvolveCommand()
        : base(
            "evolve",
            "Evolve a symmetric MPS, and follow its class, entanglement spectrum and entropy.",
            "mpu evolve examples/cluster.json --exact",
            "mpu evolve examples/cluster.json --field \"(399+40*E(4))/401\" --ring 4 --steps 16 --svg entropy.svg"
        ) => Declare(_model, _state, _steps, _field, _ring, _exact, _svg, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var (steps, sites) = (given.GetValue(_steps), given.GetValue(_ring));
        var (json, exact) = (given.GetValue(_json), given.GetValue(_exact));
        EvolutionLimits.Steps.Check(steps);
        string? svg = Plot.Target(given.GetValue(_svg), given.GetRequiredValue(_model), given.GetValue(_state));
        var drive = PhysicsOptions.WithField(
            terminal.ReadModel(given.GetRequiredValue(_model)),
            given.GetValue(_field)
        );
        var state = given.GetValue(_state) is { } path ? terminal.Read(path, Mps.Parse) : null;

        // Every state is formed before any spectrum, so that a limit is met before the costly part.
        terminal.Step("the states");
        Moment[] moments = [.. Moments(drive, sites, state).Take(steps + 1)];
        terminal.Step("their spectra");
        if (json)
        {
            foreach (var moment in moments)
            {
                terminal.Json(ToJson(moment, exact));
            }
        }
        else
        {
            Print(terminal, moments, sites, exact);
        }

        int period = drive.Invariants.Class.Order;
        var crossover =
            period > 1 && sites > 0 ? Crossover.Of([.. moments.Select(m => m.Spectrum.Entropy)], period) : null;
        if (crossover is not null)
        {
            Report(terminal, crossover, json);
        }

        if (svg is not null)
        {
            terminal.Deliver(
                svg,
                EntanglementPlot.Draw([.. moments.Select(m => m.Spectrum)], period, crossover?.Time, Region(sites))
            );
        }

        return ExitCode.Answered;
    }

    private static IEnumerable<Moment> Moments(Mpu drive, int sites, Mps? state)
    {
        if (sites > 0)
        {
            for (var ring = PeriodicChain.Start(drive, sites, state); ; ring = ring.Next())
            {
                yield return new(ring.Time, ring.Half, null);
            }
        }

        for (var chain = InfiniteChain.Start(drive, state); ; chain = chain.Next())
        {
            yield return new(chain.Time, chain.Segment, chain);
        }
    }

    private static string Region(int sites) =>
        sites > 0 ? $"half of a ring of {sites} sites" : "a long segment of the infinite chain";

    private static JsonObject ToJson(Interval interval) =>
        new()
        {
            ["low"] = $"{(Cyclotomic)interval.Low}",
            ["high"] = $"{(Cyclotomic)interval.High}",
            ["approximation"] = interval.Approximation,
        };

    private static JsonObject ToJson(Moment moment, bool exact)
    {
        var json = new JsonObject { ["time"] = moment.Time, ["entropy"] = ToJson(moment.Spectrum.Entropy) };
        if (moment.Chain is { } chain)
        {
            json["class"] = JsonOutput.List(chain.Class.Coordinates);
            json["bond"] = chain.State.BondDimension;
            json["degeneracy"] = moment.Spectrum.Degeneracy;
        }

        if (exact)
        {
            json["factors"] = JsonOutput.List(moment.Factors, f => new JsonObject
            {
                ["polynomial"] = f.Factor.ToString(),
                ["multiplicity"] = f.Multiplicity,
            });
        }

        json["levels"] = JsonOutput.List(moment.Spectrum.Levels, level => new JsonObject
        {
            ["value"] = ToJson(level.Value),
            ["count"] = level.Count,
        });
        return json;
    }

    /// <summary>The largest levels, with as many decimals as tell them apart.</summary>
    private static string Largest(EntanglementSpectrum spectrum)
    {
        const int Shown = 4;
        const int LeastDecimals = 8;
        const int MostDecimals = 20;
        const double Smallest = 1e-8;
        var levels = spectrum.Levels.Where(level => level.Value.Approximation >= Smallest).Take(Shown).ToArray();
        string[] values = [];
        for (
            int decimals = LeastDecimals;
            decimals <= MostDecimals && values.Distinct().Count() < levels.Length;
            decimals++
        )
        {
            string format = "0." + new string('#', decimals);
            values = [.. levels.Select(level => level.Value.Approximation.ToString(format, null))];
        }

        return string.Join(
            ", ",
            values.Zip(levels, (value, level) => level.Count > 1 ? $"{value} ×{level.Count}" : value)
        );
    }

    /// <summary>Without a finite group there is no class to speak of, which is not the same as a trivial one.</summary>
    private static string Described(CohomologyClass twist) =>
        twist.Parent.Group.Order == 1 ? "no group"
        : twist.IsTrivial ? "trivial"
        : $"{twist}";

    private static void Print(Terminal terminal, Moment[] moments, int sites, bool exact)
    {
        static string[] Row(Moment m)
        {
            List<string> cells = [$"{m.Time}"];
            if (m.Chain is { } chain)
            {
                cells.Add(Described(chain.Class));
                cells.Add($"{chain.State.BondDimension}");
                cells.Add($"{m.Spectrum.Degeneracy}");
            }

            return [.. cells, $"{m.Spectrum.Entropy.Approximation:0.00000}", Largest(m.Spectrum)];
        }

        terminal.Line($"The entanglement of {Region(sites)}.");
        terminal.Line();
        string[] ofChain = sites > 0 ? [] : ["class", "bond", "degeneracy"];
        terminal.Table(["t", .. ofChain, "entropy", "largest eigenvalues"], moments.Select(Row));
        if (!exact)
        {
            return;
        }

        terminal.Line();
        string part = sites > 0 ? "half the ring" : "one cut, whose products in pairs are those above,";
        terminal.Line($"The eigenvalues of {part} are the roots of:");
        foreach (var m in moments)
        {
            terminal.Line(
                $"t = {m.Time}: {string.Join(" * ", m.Factors.Select(f => $"({f.Factor})^{f.Multiplicity}"))}"
            );
        }
    }

    private static void Report(Terminal terminal, Crossover crossover, bool json)
    {
        if (json)
        {
            terminal.Json(
                new()
                {
                    ["crossover"] = JsonOutput.Name(crossover.Status),
                    ["crossoverTime"] = crossover.Time is { } time ? ToJson(time) : null,
                }
            );
            return;
        }

        terminal.Line();
        terminal.Line(
            crossover.Status switch
            {
                CrossoverStatus.Found => $"The crossover time is t* ≈ {crossover.Time!.Approximation:0.###}.",
                CrossoverStatus.NotReached => "The crossover is not reached within these steps.",
                _ => "The crossover is undecided: the intervals of two branches of the entropy do not separate.",
            }
        );
    }

    private sealed record Moment(int Time, EntanglementSpectrum Spectrum, InfiniteChain? Chain)
    {
        public IReadOnlyList<(Polynomial Factor, int Multiplicity)> Factors => (Chain?.Cut ?? Spectrum).Factors;
    }
}
