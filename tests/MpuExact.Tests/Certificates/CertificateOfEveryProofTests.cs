using System.Text.Json.Nodes;

namespace MpuExact.Tests;

/// <summary>
/// What the prover proves, the checker confirms from the text alone. Its refusals are in the forged files.
/// </summary>
public class CertificateOfEveryProofTests
{
    private const string Cluster = "for int i in [0:6] { cz q[i], q[i + 1]; }";

    /// <summary>For each group its generators, and their matrices on some wires.</summary>
    private static readonly (string[] Generators, string[][] Wires)[] Groups =
    [
        (
            ["f", "+q"],
            [
                ["X", "Z"],
                ["X", "Z/2"],
                ["Z", "0*Z"],
            ]
        ),
        (
            ["f", "+q"],
            [
                ["Z", "Z/2"],
                ["Id(2)", "Z/2"],
                ["S", "Z"],
            ]
        ),
        (
            ["*t", "+q"],
            [
                ["X", "Z/2"],
                ["I*Y", "Z/2"],
                ["I*Y", "0*Z"],
            ]
        ),
        (
            ["*t", "+x", "+z"],
            [
                ["I*Y", "X/2", "Z/2"],
                ["Id(2)", "0*X", "0*X"],
                ["I*Y", "0*X", "0*X"],
            ]
        ),
        (
            ["h", "+x", "+z"],
            [
                ["H", "X/2", "Z/2"],
                ["Z", "0*X", "0*X"],
            ]
        ),
        (
            ["*t", "a"],
            [
                ["I*Y", "Z"],
                ["X", "S"],
                ["Id(2)", "X"],
            ]
        ),
    ];

    [Theory]
    [InlineData("circuits/symmetric-as-a-whole")]
    [InlineData("circuits/kicked-ising-decimals")]
    [InlineData("circuits/czx-by-operators")]
    [InlineData("charges/unit-modulus")]
    [InlineData("charges/heisenberg")]
    [InlineData("symmetries/cluster-under-z2-and-time")]
    [InlineData("symmetries/pump-seen-by-neither-part")]
    [InlineData("operators/rules/czx")]
    public void AModel(string name)
    {
        var model = Mpu.Load(Repository.Data($"{name}.json"));
        Assert.Contains($"the kind is {JsonOutput.Name(model.Invariants.Kind)},", Checked(Certificate.Create(model)));
    }

    [Theory]
    [InlineData("""{"factors": [2], "layers": [{"gate": "CZ", "on": [0, 12]}, {"gate": "Z"}]}""", "\"pushed\"")]
    [InlineData("""{"factors": [2], "layers": [{"shift": 2}], "repeat": 7}""", "\"shifts\"")]
    [InlineData("""{"factors": [2], "layers": [{"gate": "H"}], "repeat": 1000000}""", "\"undoes\"")]
    [InlineData("""{"factors": [2], "cell": 2, "layers": [{"gate": "exp(I*t*(XI+ZZ))", "at": [0]}]}""", "\"gatewise\"")]
    public void EachKindOfStep(string circuit, string step)
    {
        var model = Mpu.Parse(
            $$"""{"format": "mpu-model/3", "parameters": ["t"], "symmetry": {"x": "X"}, "circuit": {{circuit}}}"""
        );
        var certificate = Certificate.Create(model);
        Assert.Contains(step, certificate.ToJson());
        Assert.Contains("symmetric on every ring", Checked(certificate));
    }

    [Fact]
    public void ATensorWithAFreeAngle()
    {
        var model = Mpu.Parse(
            """
            {"format": "mpu-model/2", "parameters": ["t"], "charges": {"N": "Z"}, "tensor": {"operators": [
              ["(1+Z)/2", "(1-Z)/2"], ["(1+Z)/2", "exp(I*t)*(1-Z)/2"]]}}
            """
        );
        Assert.Contains("for all values of t", Checked(Certificate.Create(model)));
    }

    [Fact]
    public void GatesUnderAChargeAndTimeReversal()
    {
        var swap = Matrix.Swap(2, 2);
        var model = Mpu.FromGates(new(2, 2, swap, swap), Programs.Under("+n=Z", "*t=X"));
        Assert.Contains("the flow of n is 1,", Checked(Certificate.Create(model)));
    }

    [Theory]
    [InlineData(8, Cluster + "cz q[7], q[0];", "even=XI odd=IX", false, "the class [1] has order 2")]
    [InlineData(8, Cluster, "even=XI odd=IX", true, "on its first 1 and one on its last 1 wires")]
    [InlineData(
        3,
        "input float a; cx q[0], q[1]; rx(a) q[0]; cx q[0], q[1]; ryy(a) q[0], q[1];",
        "+n=Z",
        false,
        "values of a"
    )]
    [InlineData(
        3,
        "rz(pi/7) q[0]; rz(6*pi/7) q[0]; z q[0]; cz q[0], q[1]; cz q[0], q[1];",
        "x=X",
        false,
        "kind is trivial"
    )]
    [InlineData(3, "rx(0.3) q[0]; h q[1]; cx q[1], q[2]; cx q[1], q[2]; h q[1];", "*t=Z", false, "its overall phase")]
    public void AProgram(int qubits, string body, string generators, bool bulk, string claim)
    {
        var certificate = Certificate.Create(Programs.On(qubits, body), Programs.Under(generators.Split(' ')), bulk);
        Assert.Contains(claim, Checked(certificate));
        Assert.Contains($"  {body}", certificate.Statement.Question);
    }

    [Fact]
    public void AProgramIsCheckedWithoutTheFilesThatItIncluded()
    {
        var folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.FullName, "kick.inc"), "gate kick(t) a { U(t, -pi/2, pi/2) a; }");
        var circuit = QubitCircuit.Parse(
            """OPENQASM 3.0; include "kick.inc"; input float h; qubit[2] q; kick(h) q[0]; flip q[1];""",
            new()
            {
                Folder = folder.FullName,
                Settings = new Dictionary<string, string> { ["h"] = "pi/3" },
                Gates = new Dictionary<string, Matrix> { ["flip"] = Matrix.Permutation(1, 0) },
            }
        );
        folder.Delete(recursive: true);
        Assert.Contains("U is symmetric", Checked(Certificate.Create(circuit, Programs.Under("x=X"))));
    }

    [Property(MaxTest = 6)]
    public void ARandomCircuit(int seed)
    {
        var circuits = new RandomCircuits(seed);
        var model = circuits.Next(3).ToMpu(circuits.Symmetry);
        if (model.Certify().IsValid)
        {
            Assert.Contains($"e^ind = {model.Index.Exp}\n", Checked(Certificate.Create(model)));
        }
        else
        {
            Assert.Throws<InvalidMpuException>(() => Certificate.Create(model));
        }
    }

    [Property(MaxTest = 6)]
    public void PumpsUnderAWholeGroup(int seed)
    {
        var random = new Random(seed);
        var (names, wires) = Groups[random.Next(Groups.Length)];
        string[][] site = random.GetItems(wires, 3);
        var symmetry = Programs.Under([
            .. names.Select(
                (name, k) =>
                    name[0] == '+'
                        ? $"{name}=kron({site[0][k]}, II) + kron(Id(2), {site[1][k]}, Id(2)) + kron(II, {site[2][k]})"
                        : $"{name}=kron({site[0][k]}, {site[1][k]}, {site[2][k]})"
            ),
        ]);
        Mpu Pump(int right) =>
            PeriodicCircuit.OnFactors([2, 2, 2]).ThenShift(1, right).ThenShift(-1, 2).ToMpu(symmetry);

        var (first, second) = (Pump(0), Pump(1));
        Assert.Contains(
            $"the class has order {first.Invariants.Whole!.ClassOrder},",
            Checked(Certificate.Create(first))
        );
        string verdict = first.Compare(second).Equivalent ? "they are equivalent" : "they are not equivalent";
        Assert.Contains(verdict, Checked(ComparisonCertificate.Create(first, second)));
    }

    [Fact]
    public void ModelsOnUnlikeSitesAreComparedWithoutStrongEquivalence()
    {
        var (qubits, qutrits) = (
            Symmetry.Create(("a", Matrix.Diagonal(1, -1))),
            Symmetry.Create(("a", Matrix.Diagonal(1, 1, -1)))
        );
        Assert.Contains(
            "does not apply",
            Checked(ComparisonCertificate.Create(Mpu.Identity(qubits), Mpu.Identity(qutrits)))
        );
    }

    [Theory]
    [InlineData("kramers-wannier", "J*ZZ + h*X", "only if J = h")]
    [InlineData("czx", "J*ZZ + h*X + ZXZ", "only if h = 1")]
    [InlineData("rules/czx", "J*ZXZ + h*X", "only if J = h")]
    [InlineData("heisenberg-step", "J*Z + h*ZZ", "only if h = 0")]
    [InlineData("flip", "J*ZZ + h*X", "whatever the couplings")]
    [InlineData("flip", "Z", "it is not so that")]
    public void AHamiltonian(string model, string hamiltonian, string claim)
    {
        var answer = Commutant.Of(OperatorData.Model(model)).Commutes(hamiltonian, ["J", "h"]);
        Assert.Contains(claim, Checked(CommutationCertificate.Create(answer)));
    }

    [Fact]
    public void ATermThatIsTooLongForATensorIsRefusedBeforeTheWork()
    {
        var answer = Commutant.Of(OperatorData.Model("kramers-wannier")).Commutes("ZZ + X + a*ZZ[0,10]", ["a"]);
        var error = Assert.Throws<LimitExceededException>(() => CommutationCertificate.Create(answer));
        Assert.Equal(MpuLimits.TensorEntries, error.Limit);
    }

    [Fact]
    public void ASumOfOperatorsIsTakenApart()
    {
        var sum = OperatorData.Model("kramers-wannier").ToMpo() + Mpo.Shift(2);
        var answer = Commutant.Of(Mpu.FromTensor(MpuTensor.Of(sum))).Commutes("J*ZZ + h*X", ["J", "h"]);
        Assert.Contains("only if J = h", Checked(CommutationCertificate.Create(answer)));
    }

    [Fact]
    public void ConditionsThatAreNotClaimedNecessaryAreNamedAsNotCovered()
    {
        var json = JsonNode.Parse(File.ReadAllText(Repository.Data("released/commutation-certificate.json")))!;
        json["necessary"] = false;
        var certificate = ICertificate.Parse(json.ToJsonString());
        Assert.DoesNotContain("only if", Checked(certificate));
        Assert.Equal(["it holds only if J = h"], certificate.Statement.NotCovered);
    }

    /// <summary>
    /// The claims of a certificate that holds after it is written and read, and is written the same again.
    /// </summary>
    private static string Checked(ICertificate certificate)
    {
        var read = ICertificate.Parse(certificate.ToJson());
        Assert.Null(read.FindFault());
        Assert.Equal(certificate.ToJson(), read.ToJson());
        return string.Join('\n', read.Statement.Claims);
    }
}
