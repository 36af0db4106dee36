# The checker of an anomaly, as a function of the certificate and of common.g. Elements are counted from 1 here.
#
# The table is a group. The reductions show that each generator is its element up to a phase for each site, that its
# adjoint is the inverse, and that the elements multiply as the table says. Their fusion tensors then define omega.
# Every class of H_3 has a cycle of cells [t|h|s] with generators t and s, and every class of H_2 one of cells [g|s].

function(certificate, common)
  local require, mat, mul, one, times, kron, d, order, tensors, generators, product, fusions,
        bond, adjoint, onOneSite, checkTable, checkElement, checkReduction, fusion, omega, boundary,
        orderOnCycles, checkAll;

  require := common.require; mat := common.mat; mul := common.mul; one := common.one; times := common.times;
  kron := common.kron;
  d := certificate.physical;
  order := certificate.order;
  tensors := List(certificate.elements, element -> element.tensor);
  bond := g -> tensors[g].r / d;
  adjoint := t -> mat(t.r, t.c, Concatenation(List(common.blocks(t), block -> List(block.matrix.e,
    x -> [block.j * t.r / d + x[1], block.i * t.r / d + x[2], ComplexConjugate(x[3])]))));
  onOneSite := t -> mat(d, d, List(common.blocks(t), block -> [block.i, block.j, common.trace(block.matrix)]));

  # The columns of the table generate a group that permutes the elements regularly.
  checkTable := function()
    local columns, group, moves;
    require(Length(certificate.table) = order and Length(tensors) = order, "the order is wrong");
    columns := List(TransposedMat(certificate.table), PermList);
    require(Length(columns) = Length(certificate.generators) and not fail in columns,
      "the table is not that of a group");
    group := Group(columns);
    require(Size(group) = order and Size(Orbit(group, 1)) = order, "the table is not that of a group");
    moves := List([1 .. order], h -> RepresentativeAction(group, 1, h));
    product := {g, h} -> g ^ moves[h];
    generators := certificate.table[1];
  end;

  checkElement := function(g)
    local t, element, isScalar;
    element := certificate.elements[g];
    t := element.tensor;
    require(mul(common.traceSite(mul(t, common.dagger(t))), element.leftInverse) = one(bond(g))
      and mul(common.flip(common.traceSite(mul(common.dagger(t), t))), element.rightInverse) = one(bond(g)),
      "an element is not shown to be trimmed");
    isScalar := t = times(common.trace(t) / d, one(d));
    require(g > 1 or t = one(d), "the first element is not the identity");
    require(g = 1 or not isScalar, "a later element is a multiple of the identity");
  end;

  # p and q are the maps of the witness's spaces in some gauge, which takes what is left to the element.
  checkReduction := function(tensor, witness, g, otherwise)
    local left, gauge, inverse;
    left := common.trimmed(tensor, witness);
    gauge := mul(witness.p, left.right);
    inverse := mul(left.left, witness.q);
    require(witness.p.e[1][3] = 1 and witness.phase * ComplexConjugate(witness.phase) = 1 and gauge.r = gauge.c
      and mul(gauge, left.left) = witness.p and mul(left.right, inverse) = witness.q
      and mul(witness.p, witness.q) = one(bond(g))
      and common.between(gauge, left.tensor, inverse) = times(witness.phase, tensors[g]), otherwise);
  end;

  fusion := function(g, h)
    require(IsBound(fusions[g][h]), "a fusion tensor is missing");
    return fusions[g][h];
  end;

  # The first rows of the two ways to fuse become proportional along a word that keeps the first row of ghk alive.
  omega := function(g, h, k)
    local whole, letters, row, first, second, length, ratio, letter;
    whole := product(product(g, h), k);
    letters := common.blocks(tensors[whole]);
    row := mat(1, bond(whole), [[0, 0, 1]]);
    first := mul(row, fusion(product(g, h), k).p, kron(fusion(g, h).p, one(bond(k))));
    second := mul(row, fusion(g, product(h, k)).p, kron(one(bond(g)), fusion(h, k).p));
    for length in [0 .. first.c] do
      ratio := first.e[1][3] / second.e[1][3];
      if first = times(ratio, second) then return ratio; fi;
      letter := common.liveLetter(row, letters);
      row := mul(row, letter.matrix);
      first := common.throughLayers(first, tensors{[g, h, k]}, letter);
      second := common.throughLayers(second, tensors{[g, h, k]}, letter);
    od;
    require(false, "the two ways to fuse are not proportional");
  end;

  # The boundary of [g|h] or of [g|h|k] in the bar complex, as a row of integers.
  boundary := function(cell)
    local g, h, faces, row, i;
    g := cell[1];
    h := cell[2];
    if Length(cell) = 2 then
      faces := [h, product(g, h), g];
    else
      faces := List([[h, cell[3]], [product(g, h), cell[3]], [g, product(h, cell[3])], [g, h]],
        face -> (face[1] - 1) * order + face[2]);
    fi;
    row := ListWithIdenticalEntries(order ^ (Length(cell) - 1), 0);
    for i in [1 .. Length(faces)] do row[faces[i]] := row[faces[i]] - (-1) ^ i; od;
    return row;
  end;

  # The least common order of a cocycle's products over the cycles that some cells form.
  orderOnCycles := function(cells, cocycle)
    local values, cycles;
    values := List(cells, cell -> CallFuncList(cocycle, cell));
    cycles := NullspaceIntMat(List(cells, boundary));
    return Lcm(Concatenation([1], List(cycles, cycle -> Order(Product(ListN(values, cycle, \^))))));
  end;

  checkAll := function()
    local s, generator, g, pair, cycle;
    checkTable();
    Perform([1 .. order], checkElement);
    for s in [1 .. Length(generators)] do
      generator := certificate.generators[s];
      g := generators[s];
      checkReduction(generator.tensor, generator.itself, g, "a generator is not its element");
      checkReduction(adjoint(generator.tensor), generator.adjoint, First([1 .. order], h -> product(g, h) = 1),
        "the adjoint of a generator is not its inverse");
      require(common.isUnitary(onOneSite(generator.tensor)), "a generator is not unitary");
    od;

    fusions := List(tensors, t -> []);
    for pair in certificate.fusions do
      checkReduction(common.compose(tensors[pair.g], tensors[pair.h]), pair.reduction, product(pair.g, pair.h),
        "a product is not its element");
      fusions[pair.g][pair.h] := pair.reduction;
    od;

    require(certificate.perSiteOrder = orderOnCycles(Cartesian([1 .. order], generators), {g, h} -> fusion(g, h).phase),
      "the order of the class of the phases is wrong");
    require(certificate.anomalyOrder = orderOnCycles(Cartesian(generators, [1 .. order], generators), omega),
      "the order of the anomaly is wrong");
    for cycle in certificate.cycles do
      require(IsZero(Sum(cycle.terms, term -> term.times * boundary(term.cell))), "a cycle has a boundary");
      require(cycle.product = Product(cycle.terms, term -> CallFuncList(omega, term.cell) ^ term.times),
        "the product over a cycle is wrong");
    od;
    return true;
  end;

  common.conclude(checkAll, ", for the cycles given; whether they are the standard ones is not checked");
end
