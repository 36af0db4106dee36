using static MpuExact.Leg;

namespace MpuExact;

/// <summary>
/// A <see cref="Commutation"/> with its question, and the witnesses with which a small checker can confirm it.
/// Immutable and thread-safe.
/// </summary>
public sealed class CommutationCertificate : ICertificate
{
    // A file whose contents cannot be read is still a certificate: one that does not hold.
    private readonly Lazy<CommutationRecord> _record;

    private CommutationCertificate(Func<CommutationRecord> record) => _record = new(record);

    /// <inheritdoc/>
    public CertificateStatement Statement
    {
        get
        {
            var (question, conditions, areNecessary, fromCells, _) = _record.Value;
            var (h, dual) = question.Parts;
            OperatorSum Sum(Words[] parts) => new(parts, question.Couplings, isOverCells: true);
            var answer = new Commutation(Sum(h), Sum(dual), [.. question.Couplings], conditions, fromCells);
            string identity = question.Dual is null ? "H·O = O·H" : "H′·O = O·H";
            string angles = Wording.ForAll(question.Models.SelectMany(model => model.Form.Parameters));
            string holds = $"{identity} for each O on every ring of {fromCells} or more cells{angles}";
            string where = string.Join(" and ", answer.Equations());
            string sufficient = answer.Holds ? $"{holds}, whatever the couplings" : $"{holds}, if {where}";
            string necessary = answer.IsPossible ? $"it holds only if {where}" : $"it is not so that {holds}";
            string[] negative = answer.Holds ? [] : [necessary];
            return new(
                [
                    $"H = {answer.Hamiltonian}",
                    .. question.Dual is null ? [] : new[] { $"H′ = {answer.Dual}" },
                    $"a cell has wires of dimensions {question.Wires}",
                    .. question.Generators.Select(g => $"O is {GeneratorReading.Of(g, g.Matrix.Rows)}"),
                    .. question.Models.SelectMany(model => Wording.Of("O", model)),
                ],
                [.. answer.IsPossible ? [sufficient] : Array.Empty<string>(), .. areNecessary ? negative : []],
                areNecessary ? [] : negative
            );
        }
    }

    /// <summary>Certifies the answer of <see cref="Commutant.Commutes"/>.</summary>
    /// <exception cref="NotConstructedException">The checker cannot follow the proof.</exception>
    public static CommutationCertificate Create(Commutation answer)
    {
        var (commutant, hamiltonian, dual) = answer.Question;
        Mpu[] models = [.. commutant.Models.Select(model => new Mpu(model.Form, symmetry: null))];
        var question = new CommutationQuestion(
            new(commutant.Wires),
            models,
            commutant.Generators,
            answer.Couplings,
            hamiltonian,
            dual
        );
        var record = Checker.Confirmed(() =>
        {
            var checker = new CommutationChecker(question, answer.Conditions);
            TelescopeWitness?[] witnesses = [.. models.Select(model => WitnessOf(model, question, checker))];
            var sufficient = new CommutationRecord(question, answer.Conditions, false, answer.FromCells, witnesses);
            CommutationChecker.Check(sufficient);
            return sufficient with { AreNecessary = CanShowNecessary(checker) };
        });
        return new(() => record);
    }

    /// <summary>Reads a text in the format <c>mpu-commutation-certificate/1</c>, without checking its claims.</summary>
    /// <exception cref="InputException">The text is not such a certificate.</exception>
    public static CommutationCertificate Parse(string json)
    {
        var file = CommutationFormat.Open(json);
        return new(() => CommutationFormat.Read(file));
    }

    /// <inheritdoc/>
    public string? FindFault() => Checker.FaultOf(() => CommutationChecker.Check(_record.Value));

    /// <inheritdoc/>
    public string ToJson() => JsonOutput.Indented(CommutationFormat.Write(_record.Value));

    /// <summary>Writes the certificate to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());

    string ICertificate.ToGapScript() => throw GapScript.Missing("a Hamiltonian");

    private static bool CanShowNecessary(CommutationChecker checker)
    {
        try
        {
            return checker.AreNecessary();
        }
        catch (Exception e) when (e is CheckFailure or LimitExceededException)
        {
            return false;
        }
    }

    private static TelescopeWitness? WitnessOf(Mpu model, CommutationQuestion question, CommutationChecker checker)
    {
        if (CommutationChecker.CarriesTerms(model, question.Wires))
        {
            return null;
        }

        Checker.Require(model.Form is not RuleForm, "the wires of a rule are divided by another operator");
        var tensor = new Mpo(LayerTensors.Blocked(LayerTensors.Of(model), question.SitesOf(model)));
        SimpleBlock[] blocks = [.. tensor.Blocks().Select(pair => pair.Block)];
        Matrix[] Witnesses(SimpleBlock block)
        {
            var telescoping = new Telescoping(block.Operator);
            return
            [
                .. from solution in checker.Solutions
                let b = telescoping.Witness(checker.Defect(MpuTensor.Of(block.Operator), solution), checker.Cells)
                select b?.ToMatrix([Out, Left], [In, Right]) ?? throw new CheckFailure("a defect does not telescope"),
            ];
        }

        return new(
            [.. blocks.Select(block => MpuTensor.Of(block.Operator))],
            Peeling.Of(new(tensor), [.. blocks.Select((block, k) => (new CopyClaim(k, 0, 1), block))]),
            [.. blocks.Select(Witnesses)]
        );
    }
}
