// A syntax tree as an operator on the chain. Sums and products are multiplied out into pieces, so that matrices of
// different sizes can be added, and a long Pauli word never becomes a matrix. All else is evaluated as a matrix.

namespace MpuExact;

internal sealed class WordReader(Wires wires, Scope scope)
{
    /// <summary>One copy of an operator without couplings. A matrix without wires starts at wire 0.</summary>
    /// <exception cref="InputException">The text is no such operator.</exception>
    public static Words ReadOperator(Wires wires, string text) => new WordReader(wires, new()).Read(text, starts: 1)[0];

    /// <summary>
    /// The terms of one cell: what multiplies each coupling, and last what multiplies none. A matrix without wires
    /// starts from every wire at which it fits.
    /// </summary>
    /// <exception cref="InputException">The text is no such sum.</exception>
    public static Words[] ReadSum(Wires wires, string text, IReadOnlyList<string> couplings) =>
        Array.ConvertAll(new WordReader(wires, Scope.Of(couplings)).Read(text, wires.Count), part => part.Folded());

    private static Piece Number(Token at, Cyclotomic value) => new(at, Monomial.One, value, []);

    private static List<Piece> Pairs(List<Piece> left, List<Piece> right, Func<Piece, Piece, Piece> product)
    {
        OperatorLimits.Terms.Check((long)left.Count * right.Count);
        return [.. from a in left from b in right select product(a, b)];
    }

    private static List<Piece> Negated(List<Piece> pieces) =>
        pieces.ConvertAll(piece => piece with { Value = -piece.Value });

    private static bool HasWires(Syntax tree) =>
        tree switch
        {
            Syntax.Placement => true,
            Syntax.Negation negation => HasWires(negation.Operand),
            Syntax.Adjoint adjoint => HasWires(adjoint.Operand),
            Syntax.Power power => HasWires(power.Base),
            Syntax.Application application => application.Arguments.Any(HasWires),
            Syntax.Chain chain => HasWires(chain.First) || chain.Links.Any(link => HasWires(link.Operand)),
            _ => false,
        };

    private static List<Piece> PiecesOf(Quantity value, Token at)
    {
        var terms = value.AsPolynomial ?? throw at.Error("every angle here must be a rational multiple of pi");
        if (value.Value.Rows != value.Value.Columns)
        {
            throw at.Error("an operator must be a square matrix");
        }

        Piece Of(Monomial symbols, Matrix matrix) =>
            value.IsNumber ? new(at, symbols, matrix[0, 0], []) : new(at, symbols, 1, [matrix]);
        return terms.Count == 0
            ? [Of(Monomial.One, value.Value.AtZero)]
            : [.. terms.Select(term => Of(term.Symbols, term.Matrix))];
    }

    private Words[] Read(string text, int starts)
    {
        Words[] parts = [.. Enumerable.Range(0, scope.Free.Count + 1).Select(_ => ExactWords.Zero(wires))];
        foreach (var piece in Pieces(scope.Read(text)))
        {
            var part = parts[PartOf(piece)];
            var copies = piece.Placed is null ? MatrixEvaluation.At(piece.At, () => Copies(piece, starts)) : [piece];
            foreach (var (word, value) in copies.SelectMany(copy => copy.Placed!.Terms))
            {
                part.Add(word, piece.Value * value);
            }
        }

        return parts;
    }

    private int PartOf(Piece piece) =>
        piece.Symbols == Monomial.One ? scope.Free.Count
        : piece.Symbols.AsParameter is { } coupling ? scope.Free.Index().First(name => name.Item == coupling).Index
        : throw piece.At.Error(
            piece.Symbols.PowerOfPi != 0
                ? "pi can stand only in an angle; name such a coefficient as a coupling"
                : $"this term has the coefficient {piece.Symbols}, but each must be a number times one coupling"
        );

    private List<Piece> Copies(Piece piece, int starts)
    {
        List<Piece> copies = [.. Enumerable.Range(0, starts).Select(start => piece.From(wires, start)).OfType<Piece>()];
        return copies.Count > 0 ? copies : throw Misfit(piece, starts == 1 ? "from wire 0" : "from any wire");
    }

    private ArgumentException Misfit(Piece piece, string where) =>
        new(
            $"this {piece.Size}×{piece.Size} matrix does not fit {where}: "
                + $"the wires of a cell have the dimensions ({wires})"
        );

    private List<Piece> Pieces(Syntax tree)
    {
        switch (tree)
        {
            case Syntax.Constant { At.Text: { Length: > 1 } word } when word.All("IXYZ".Contains):
                Matrix Pauli(char letter) => letter == 'I' ? Matrix.Identity(2) : NamedMatrices.Constant($"{letter}")!;
                MatrixEvaluation.At(tree.At, () => Checked(word.Length));
                return [new(tree.At, Monomial.One, 1, [.. word.Select(Pauli)])];

            case Syntax.Constant { At.Text: var name }
                when !MatrixFunctions.IsConstant(name) && !MatrixFunctions.IsFunction(name):
                throw tree.At.Error(
                    $"'{Spelling.Shorten(name)}' is no known matrix, and is not declared as a coupling"
                );

            case Syntax.Negation negation:
                return Negated(Pieces(negation.Operand));

            case Syntax.Adjoint adjoint:
                return Pieces(adjoint.Operand).ConvertAll(piece => piece.Adjoint());

            case Syntax.Application { At.Text: "dagger", Arguments: [var operand] }:
                return Pieces(operand).ConvertAll(piece => piece.Adjoint());

            case Syntax.Application { At.Text: "kron", Arguments.Count: > 0 } kron:
                return kron
                    .Arguments.Select(Pieces)
                    .Aggregate((a, b) => MatrixEvaluation.At(tree.At, () => Pairs(a, b, (x, y) => x.Kronecker(y))));

            case Syntax.Power power when HasWires(power):
                return Raised(
                    Pieces(power.Base),
                    Integer(power.Exponent, "the exponent of an operator on wires"),
                    tree.At
                );

            case Syntax.Application when HasWires(tree):
                throw tree.At.Error(
                    $"{tree.At.Text} takes a matrix without wires; put them after it, as in {tree.At.Text}(…)[0]"
                );

            case Syntax.Placement placement:
                int[] places = [.. placement.Wires.Select(wire => Integer(wire, "a wire"))];
                return Pieces(placement.Operand)
                    .ConvertAll(piece => MatrixEvaluation.At(tree.At, () => Place(piece, places)));

            case Syntax.Chain chain when chain.Links.All(link => link.Operation is Operation.Add or Operation.Subtract):
                return Sum(chain);

            case Syntax.Chain chain:
                return chain.Links.Aggregate(Pieces(chain.First), Continue);

            default:
                return PiecesOf(MatrixEvaluation.Of(tree, scope), tree.At);
        }
    }

    private static int Checked(long wires)
    {
        OperatorLimits.Width.Check(wires);
        return (int)wires;
    }

    private int Integer(Syntax tree, string what)
    {
        var value = MatrixEvaluation.Of(tree, scope).AsNumber is { IsInteger: true } number
            ? (BigInteger)number
            : throw tree.At.Error($"{what} must be an integer");
        MatrixEvaluation.At(tree.At, () => Checked((long)BigInteger.Min(BigInteger.Abs(value), long.MaxValue)));
        return (int)value;
    }

    private Piece Place(Piece piece, int[] places)
    {
        if (!piece.IsBare)
        {
            throw new ArgumentException(
                piece.IsNumber ? "a number has no wires; the identity is Id(n)" : "this operator has its wires already"
            );
        }

        if (places.Distinct().Count() < places.Length)
        {
            throw new ArgumentException("the listed wires must differ");
        }

        var size = places.Aggregate(BigInteger.One, (product, wire) => product * wires[wire]);
        return places is [int first]
            ? piece.From(wires, first) ?? throw Misfit(piece, $"from wire {first}")
            : (size == piece.Size ? piece.On(wires, places) : null)
                ?? throw Misfit(piece, $"on the wires {string.Join(", ", places)}");
    }

    private List<Piece> Raised(List<Piece> pieces, int exponent, Token at) =>
        exponent < 0
            ? throw at.Error("an operator on wires has no negative powers; † gives its adjoint")
            : Enumerable
                .Repeat(pieces, exponent)
                .Aggregate([Number(at, 1).From(wires, 0)!], (List<Piece> power, List<Piece> factor) =>
                    MatrixEvaluation.At(at, () => Pairs(power, factor, (a, b) => a * b))
                );

    /// <summary>
    /// Among matrices of one size a number is a multiple of their identity, and among words of one identity.
    /// </summary>
    private List<Piece> Sum(Syntax.Chain chain)
    {
        List<Piece> pieces =
        [
            .. Pieces(chain.First),
            .. chain.Links.SelectMany(link =>
                link.Operation == Operation.Add ? Pieces(link.Operand) : Negated(Pieces(link.Operand))
            ),
        ];
        var operators = pieces.FindAll(piece => !piece.IsNumber);
        if (operators.Count > 0 && pieces.Find(piece => piece is { IsNumber: true, At.Text: "I" }) is { } imaginary)
        {
            throw imaginary.At.Error("I is the square root of -1; write 1 for the identity");
        }

        return operators.DistinctBy(piece => piece.Size).ToList() switch
        {
            [{ IsBare: true } like] => pieces.ConvertAll(piece =>
                piece.IsNumber
                    ? piece with
                    {
                        Factors = [.. like.Factors.Select(factor => Matrix.Identity(factor.Rows))],
                    }
                    : piece
            ),
            [_] => pieces.ConvertAll(piece => piece.IsNumber ? piece.From(wires, 0)! : piece),
            _ => pieces,
        };
    }

    private List<Piece> Continue(List<Piece> left, Syntax.Link link)
    {
        var right =
            link.Operation == Operation.Divide
                ? PiecesOf(MatrixEvaluation.At(link.At, MatrixEvaluation.Of(link.Operand, scope).Inverse), link.At)
                : Pieces(link.Operand);
        return MatrixEvaluation.At(link.At, () => link.Operation switch
            {
                Operation.Add => [.. left, .. right],
                Operation.Subtract => [.. left, .. Negated(right)],
                Operation.Kronecker => Pairs(left, right, (a, b) => a.Kronecker(b)),
                Operation.Juxtapose
                    when left.Exists(piece => piece.IsBare)
                        && right.Exists(piece => !piece.IsNumber || piece.At.Text == "I") =>
                    throw new ArgumentException(
                        "expected an operator between two matrices: * multiplies them, and ⊗ or kron(…) joins sites"
                    ),
                _ => Pairs(left, right, (a, b) => a * b),
            });
    }
}
