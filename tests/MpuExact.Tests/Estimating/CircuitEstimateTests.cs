using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class CircuitEstimateTests
{
    private static readonly Symmetry Flip = Symmetry.Create(("x", Matrix.Permutation(1, 0)));

    [Theory]
    [InlineData("circuits/cluster-entangler.json")]
    [InlineData("circuits/dressed-pump.json")]
    [InlineData("circuits/kicked-ising.json")]
    [InlineData("circuits/kicked-ising-with-field.json")]
    [InlineData("circuits/symmetric-as-a-whole.json")]
    [InlineData("circuits/symmetric-at-zero-only.json")]
    [InlineData("charges/heisenberg.json")]
    [InlineData("charges/pump.json")]
    [InlineData("models/z3-refined.json")]
    public void AModelGetsWhatCertifyGives(string file)
    {
        var model = Mpu.Load(Repository.Data(file));
        AssertSame(model.Report(), MpuEstimate.OfModel(model));
    }

    [Theory]
    [InlineData("cluster-ring", false, "a=XI", "b=IX")]
    [InlineData("cluster-open", false, "a=XI", "b=IX")]
    [InlineData("cluster-open", true, "a=XI", "b=IX")]
    [InlineData("kicked-ising-optimised", false, "x=X")]
    [InlineData("kicked-ising-optimised", false, "z=Z")]
    [InlineData("stray-gate", false, "x=X")]
    [InlineData("pump-ring", false, "a=kron(S, Id(2))")]
    public void ACircuitGetsWhatCertifyGives(string name, bool bulk, params string[] generators)
    {
        var circuit = QubitCircuit.Load(Repository.Data($"qasm/{name}.qasm"));
        var symmetry = Symmetry.Create([.. generators.Select(text => (text[..1], MatrixExpression.Parse(text[2..])))]);
        AssertSame(circuit.Report(symmetry, bulk), MpuEstimate.OfCircuit(circuit, symmetry, bulk));
    }

    [Fact]
    public void AChargeIsPumped()
    {
        var circuit = QubitCircuit.Load(Repository.Data("qasm/pump-ring.qasm"));
        var symmetry = Symmetry.OfCharges(("n", MatrixExpression.Parse("kron(Z, Id(2))")));
        AssertSame(circuit.Report(symmetry), MpuEstimate.OfCircuit(circuit, symmetry));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(400, false)]
    public void SmallFaultsAddUp(int repeats, bool isRounded)
    {
        string step = "rz(0.00001) q[0]; cx q[0],q[1]; rz(0.3) q[1]; cx q[0],q[1];\n";
        var estimate = MpuEstimate.OfCircuit(Qasm(string.Concat(Enumerable.Repeat(step, repeats))), Flip);
        Assert.Equal(isRounded, estimate.IsRounded);
        Assert.InRange(estimate.Residual, 0.5e-5 * repeats, 2e-5 * repeats);
    }

    [Fact]
    public void RoundedAnglesAreEstimatedWhereNothingIsProved()
    {
        var circuit = Qasm("ry(0.7) q[0]; ry(0.870797) q[0]; rz(0.7) q[0]; ry(-0.870797) q[0]; ry(-0.7) q[0];");
        Assert.False(circuit.Certify(Flip).IsValid);
        Assert.InRange(MpuEstimate.OfCircuit(circuit, Flip).Residual, 1e-8, 1e-5);
    }

    private static QubitCircuit Qasm(string body) =>
        QubitCircuit.Parse($"OPENQASM 2.0; include \"qelib1.inc\"; qreg q[2];\n{body}");

    private static void AssertSame(Report exact, MpuEstimate estimate)
    {
        var (wanted, found) = (exact.ToJson(), estimate.ToJson());
        foreach (
            string key in (string[])["valid", "reason", "expIndex", "cohomology", "class", "kind", "flows", "ends"]
        )
        {
            Assert.True(
                JsonNode.DeepEquals(wanted[key], found[key]),
                $"{key} is {found[key]}, not {wanted[key]}: {estimate.Message}"
            );
        }
    }
}
