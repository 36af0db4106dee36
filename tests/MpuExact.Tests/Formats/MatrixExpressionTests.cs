namespace MpuExact.Tests;

public class MatrixExpressionTests
{
    private static readonly Cyclotomic I = Cyclotomic.I;

    [Fact]
    public void TheNamesMeanWhatTheManualSays()
    {
        Assert.Equal(Matrix.FromRows([0, -I], [I, 0]), MatrixExpression.Parse("Y"));
        Assert.Equal(Matrix.Diagonal(1, 1, -1, -1), MatrixExpression.Parse("ZI"));
        Assert.Equal(Matrix.Permutation(0, 1, 3, 2), MatrixExpression.Parse("CNOT"));
        Assert.Equal(Matrix.Permutation(0, 1, 2, 3, 4, 6, 5, 7), MatrixExpression.Parse("CSWAP"));
        Assert.Equal(Matrix.Diagonal(-I, I), MatrixExpression.Parse("RZ(pi)"));
        Assert.Equal(Matrix.Diagonal(1, 0, -1), MatrixExpression.Parse("Sz(1)"));
        Assert.Equal(Matrix.Permutation(1, 2, 0), MatrixExpression.Parse("shift(3)"));
        Assert.Equal(
            Matrix.FromRows([1, 0, 0, 0], [0, 0, -I, 0], [0, -I, 0, 0], [0, 0, 0, Cyclotomic.E(12, -1)]),
            MatrixExpression.Parse("fSim(pi/2, pi/6)")
        );
    }

    [Theory]
    [InlineData("H*X*H", "Z")]
    [InlineData("T^2", "P(pi/2)")]
    [InlineData("S†", "dagger(S)")]
    [InlineData("S^-1", "S**3")]
    [InlineData("X ⊗ Z ⊗ X", "XZX")]
    [InlineData("CZ", "CP(pi)")]
    [InlineData("CCX", "kron(Id(4), H)*CCZ*kron(Id(4), H)")]
    [InlineData("iSWAP", "exp(I*pi/4*(XX + YY))")]
    [InlineData("SWAP", "(1 + XX + YY + ZZ)/2")]
    [InlineData("RXX(np.pi/3)", "cos(pi/6) - 1j*sin(pi/6)*XX")]
    [InlineData("RY(2pi/5)", "e^(-I*pi/5*Y)")]
    [InlineData("exp(I*pi/2*(X + Z)/sqrt(2))", "I*H")]
    [InlineData("Sx(3/2)*Sy(3/2) - Sy(3/2)*Sx(3/2)", "I*Sz(3/2)")]
    [InlineData("clock(5)*shift(5)", "E(5)*shift(5)*clock(5)")]
    [InlineData("SX", "E(8)*RX(pi/2)")]
    [InlineData("X^(1/2)", "SX")]
    [InlineData("sqrt(Z)*Sdg", "Id(2)")]
    [InlineData("iSWAP^(1/2)", "exp(I*pi/8*(XX + YY))")]
    [InlineData("U(pi/2, 0, pi)", "H")]
    [InlineData("U2(pi/3, pi/5)", "E(15,2)*RZ(pi/3)*RY(pi/2)*RZ(pi/5)")]
    [InlineData("R(pi/3, pi/2)", "RY(pi/3)")]
    [InlineData("RZX(pi/3)", "exp(-I*pi/6*kron(Z, X))")]
    [InlineData("CY", "kron(Id(2), S)*CX*kron(Id(2), Sdg)")]
    [InlineData("CRZ(pi/2)", "kron((1+Z)/2, Id(2)) + kron((1-Z)/2, RZ(pi/2))")]
    [InlineData("DCX", "SWAP*CX*SWAP*CX")]
    [InlineData("ECR", "RZX(-pi/4)*XI*RZX(pi/4)")]
    [InlineData("2*CZ/2", "conj(transpose(CZ))")]
    [InlineData("RZ(pi*pi/(2 pi))", "RZ(pi/2)")]
    [InlineData("RZ(0.1)*RZ(0.2)*RZ(-0.3)", "Id(2)")]
    public void TwoSpellingsAgree(string first, string second) =>
        Assert.Equal(MatrixExpression.Parse(first), MatrixExpression.Parse(second));

    [Theory]
    [InlineData("RZZ(J)", 5, "not declared in 'parameters'")]
    [InlineData("RX(T)", 1, "declare it in 'parameters'")]
    [InlineData("X*Rx(pi)", 3, "did you mean RX")]
    [InlineData("kron(I, X)", 1, "Id(2)")]
    [InlineData("(I + Z)/2", 4, "the identity is Id(2)")]
    [InlineData("X + ZZ", 3, "2×2 matrix cannot be added to a 4×4")]
    [InlineData("X Z", 3, "expected an operator")]
    [InlineData("exp(X)", 1, "Hermitian")]
    [InlineData("exp(I*(pi*X + Z))", 1, "no closed form")]
    [InlineData("pi*X", 1, "only in an angle")]
    [InlineData("RZ(0.3)", 1, "rational multiple of pi")]
    [InlineData("RZ(1/2pi)", 7, "belongs to the divisor")]
    [InlineData("X/(Z + 1)", 2, "no inverse")]
    [InlineData("Sx(1/3)", 1, "the spin must be")]
    public void AFaultIsNamedWithItsCharacter(string text, int character, string cause)
    {
        var error = Assert.Throws<InputException>(() => MatrixExpression.Parse(text));
        Assert.Equal($"character {character}", error.Place);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("Id(10^9)")]
    [InlineData("clock(60000)")]
    [InlineData("Sx(500)")]
    [InlineData("XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX")]
    [InlineData("kron(kron(H,H,H,H,H,H,H), kron(H,H,H,H,H,H,H))")]
    [InlineData("((2*X)^99999)^99999")]
    [InlineData("RZ(pi/10^9)")]
    public void WhatIsTooLargeReachesALimit(string text) =>
        Assert.Throws<LimitExceededException>(() => MatrixExpression.Parse(text));

    [Fact]
    public void DeepBracketsReachALimit() =>
        Assert.Throws<LimitExceededException>(() => MatrixExpression.Parse(new string('(', 100_000)));

    [Fact]
    public void RandomTextGivesAValueOrOneOfOurErrors()
    {
        string[] atoms = ["X", "ZZ", "H", "I", "pi", "t", "0", "2", "0.3", "1/2", "e", "Id(0)", "†", ",", ")", "", "."];
        string[] forms =
        [
            "{0}+{1}",
            "{0}-{1}",
            "{0}*{1}",
            "{0}/{1}",
            "({0})^{1}",
            "kron({0},{1})",
            "exp(I*{0})",
            "exp({0}*{1})",
            "RX({0})",
            "fSim({0},{1})",
            "Sx({0})",
            "sqrt({0})",
            "cos({0})",
            "dagger({0})",
            "{0}{1}",
        ];
        var random = new Random(1);
        string Text(int depth) =>
            depth == 0 || random.Next(4) == 0
                ? atoms[random.Next(atoms.Length)]
                : forms[random.Next(forms.Length)].Replace("{0}", Text(depth - 1)).Replace("{1}", Text(depth - 1));

        var scope = new Scope();
        scope.Declare("t");
        int parsed = 0;
        for (int round = 0; round < 5000; round++)
        {
            string text = Text(3);
            var error = Record.Exception(() => scope.Parse(text));
            Assert.True(error is null or InputException or LimitExceededException, $"{text}\n{error}");
            parsed += error is null ? 1 : 0;
        }

        Assert.InRange(parsed, 500, 4500);
    }
}
