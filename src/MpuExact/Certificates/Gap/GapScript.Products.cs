namespace MpuExact;

/// <summary>
/// The data of <c>anomaly.g</c> and <c>fusion.g</c>, which count elements, objects and copies from 1.
/// </summary>
internal static partial class GapScript
{
    /// <exception cref="InputException">The tensors act on different sites, or there are none.</exception>
    public static string Write(AnomalyRecord record)
    {
        static string Generator(GeneratorWitness g) =>
            Record(("tensor", Sparse(g.Tensor)), ("itself", Of(g.Itself)), ("adjoint", Of(g.Adjoint)));
        static string Element(ElementWitness e) =>
            Record(
                ("tensor", Sparse(e.Tensor)),
                ("leftInverse", Sparse(e.LeftInverse)),
                ("rightInverse", Sparse(e.RightInverse))
            );
        static string Term(BarTerm term) =>
            $"rec(cell := {FromOne(term.G, term.H, term.K)}, times := {term.Coefficient})";
        int d = SiteOf(record.Elements.Select(e => e.Tensor).Concat(record.Generators.Select(g => g.Tensor)));
        string data = Record(
            ("physical", $"{d}"),
            ("order", $"{record.Order}"),
            ("anomalyOrder", $"{record.AnomalyOrder}"),
            ("perSiteOrder", $"{record.PerSiteOrder}"),
            (
                "cycles",
                List(record.Cycles, cycle =>
                    Record(("terms", List(cycle.Terms, Term)), ("product", $"{cycle.Product}"))
                )
            ),
            ("table", List(record.Table, FromOne)),
            ("generators", List(record.Generators, Generator)),
            ("elements", List(record.Elements, Element)),
            (
                "fusions",
                List(record.Fusions, f =>
                    Record(("g", $"{f.Key.G + 1}"), ("h", $"{f.Key.H + 1}"), ("reduction", Of(f.Value)))
                )
            )
        );
        return Script("anomaly.g", data, d);
    }

    /// <inheritdoc cref="Write(AnomalyRecord)"/>
    public static string Write(FusionRecord record)
    {
        static string Shift(ShiftWitness s) =>
            Record(
                ("object", $"{s.Object + 1}"),
                ("shift", $"{s.Shift}"),
                ("tensor", Sparse(s.Tensor)),
                ("sum", List(s.Sum, Of))
            );
        static string Channel(FusionChannel channel) => FromOne(channel.Via, channel.Inner, channel.Outer);
        static string Symbol(FusionSymbol s) =>
            $"rec(objects := {FromOne(s.A, s.B, s.C, s.D)}, e := {Channel(s.E)}, f := {Channel(s.F)}, "
            + $"value := {s.Value})";
        var objects = record.Objects.Select(each => each.Tensor);
        int d = SiteOf([
            .. objects,
            .. record.Shifts.Select(s => s.Tensor),
            .. record.Generators.Select(g => g.Tensor),
        ]);
        string data = Record(
            ("physical", $"{d}"),
            ("objects", List(objects, Sparse)),
            ("shifts", List(record.Shifts, Shift)),
            (
                "generators",
                List(record.Generators, g => Record(("tensor", Sparse(g.Tensor)), ("sum", List(g.Sum, Of))))
            ),
            ("rules", List(record.Rules, sum => List(sum, Of))),
            ("symbols", record.Symbols is null ? "fail" : List(record.Symbols, Symbol))
        );
        return Script("fusion.g", data, d);
    }

    private static int SiteOf(IEnumerable<MpuTensor> tensors) =>
        tensors.Select(tensor => tensor.PhysicalDimension).Distinct().ToArray() is [int d]
            ? d
            : throw new InputException("the certificate", "it must hold some tensors, all on sites of one dimension");

    private static string Of(ReductionWitness witness) =>
        Record(
            ("phase", $"{witness.Phase}"),
            ("p", Sparse(witness.P)),
            ("q", Sparse(witness.Q)),
            ("columnSpaces", List(witness.ColumnSpaces, Sparse)),
            ("rowSpaces", List(witness.RowSpaces, Sparse))
        );

    private static string Of(PeelWitness step) =>
        Record(
            (
                "terms",
                List(step.Copies, c => $"rec(object := {c.Object + 1}, shift := {c.Shift}, weight := {c.Weight})")
            ),
            ("p", Sparse(step.Basis)),
            ("q", Sparse(step.Inverse)),
            ("columnSpaces", List(step.ColumnSpaces, Sparse)),
            ("rowSpaces", List(step.RowSpaces, Sparse))
        );

    private static string FromOne(params int[] numbers) => List(numbers, number => $"{number + 1L}");

    private static string Sparse(MpuTensor tensor) => Sparse(tensor.AsMatrix());
}
