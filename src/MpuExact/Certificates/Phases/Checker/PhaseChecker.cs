// The checker of any model under any symmetry. SubjectCheck makes the model a product of checked operators: through
// ChainCheck for a finite circuit, and through CutCheck for a periodic one. TableCheck then gives the invariants under
// a finite unitary subgroup, and WholeCheck those under the whole group.

using static MpuExact.Checker;

namespace MpuExact;

internal static class PhaseChecker
{
    public const string Undecided = "undecided";

    /// <exception cref="CheckFailure">A claim does not hold.</exception>
    public static void Check(PhaseRecord record)
    {
        var action = new JointAction(record.Subject);
        var (claims, symmetry) = (record.Claims, action.Symmetries[0]);
        var (tableKind, tableOrder) = CheckTable(record, action);

        Require(record.Flows.Count == action.Charges.Count, "there must be one flow for each charge");
        foreach (var (flow, charge, member) in record.Flows.Zip(symmetry.Charges, action.Charges))
        {
            Require(HasFlow(action, member, flow), $"the flow of '{charge.Name}' is not the one claimed");
        }

        if (record.Whole is not { } claimed)
        {
            bool isWhole =
                symmetry.IsFiniteAndUnitary
                && action.Generators.Index().All(s => record.TableWords.Any(word => word.SequenceEqual([s.Index])));
            TableCheck.RequireKind(claims, isWhole ? tableKind : Undecided);
            return;
        }

        var whole = new WholeCheck(action, claimed.Torus);
        var order = whole.ClassOrder();
        Require(
            claimed.ClassOrder == order,
            $"the class under the whole group has order {order}, not {claimed.ClassOrder}"
        );
        Require(
            claimed.IsTrivial == whole.IsTrivial(strongly: false),
            $"it is {(claimed.IsTrivial ? "not " : "")}equivalent to the identity"
        );
        Require(!whole.IsFinite || tableOrder == whole.EvenComponents, "the table lacks some unitary elements");
        string kind =
            claims.ExpIndex != 1 ? "chiral"
            : order > 1 ? "cohomology"
            : whole.IsTrivial(strongly: true) ? "trivial"
            : whole.HasSpi() ? "spi"
            : whole.IsFinite && tableKind != "refined" ? "hidden"
            : "refined";
        TableCheck.RequireKind(claims, kind);
    }

    /// <summary>Two MPUs are equivalent when the first times the inverse of the second is trivial.</summary>
    /// <exception cref="CheckFailure">A claim does not hold.</exception>
    public static void Check(ComparisonRecord record)
    {
        var whole = new WholeCheck(new(record.First, record.Second), record.Torus);
        Require(
            record.Equivalent == whole.IsTrivial(strongly: false),
            $"they are {(record.Equivalent ? "not " : "")}equivalent"
        );
        bool applies = whole.AreComparable();
        Require(
            applies == record.StronglyEquivalent.HasValue,
            $"strong equivalence {(applies ? "applies" : "does not apply")}"
        );
        Require(
            record.StronglyEquivalent is not bool strongly || strongly == whole.IsTrivial(strongly: true),
            $"they are {(record.StronglyEquivalent == true ? "not " : "")}strongly equivalent"
        );
    }

    private static (string Kind, int Order) CheckTable(PhaseRecord record, JointAction action)
    {
        Element[] elements =
        [
            .. record.TableWords.Select(word => word.Aggregate(action.Identity, (g, s) => g * action.Generators[s])),
        ];
        Require(!elements.Any(element => element.IsOdd), "a generator of the table's group is antiunitary");
        Matrix[] In(int space) => Array.ConvertAll(elements, element => element.Matrices[space]);
        var factors = action.Factors.Select((factor, f) => factor with { OnBond = In(action.BondOf(f)) });
        var found = TableCheck.Run(
            new(In(0), In(1), action.Symmetries[0].Dimension),
            [.. factors],
            record.Claims,
            record.Cocycles
        );
        BasisCocycles.RequireStandard(record.Cocycles, In(0), record.Claims);
        return found;
    }

    /// <summary>The flow of e^(iθQ) is fixed up to a power of t.</summary>
    private static bool HasFlow(JointAction action, Matrix[] charge, FlowClaim flow)
    {
        var circle = Array.ConvertAll(charge, matrix => Laurent.Exp(matrix, axis: 0));
        AngleMatrix OnCircle(Polynomial polynomial) =>
            new(
                1,
                1,
                polynomial.Coefficients.Select(
                    (value, power) => (Laurent.On(0, power * flow.Step), Matrix.Diagonal(value))
                )
            );
        var quotient = action
            .Flow(circle, Array.ConvertAll(circle, Laurent.Reversed))
            .Concat(flow.Factors.Select(factor => (OnCircle(factor.Factor), -(BigInteger)factor.Exponent)));
        return flow.Step.IsRational && Laurent.AsMonomial(quotient, rank: 1)?.Constant == flow.Constant;
    }
}
