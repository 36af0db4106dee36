# What the checkers share, for sites of dimension d.
# A matrix is rec(r, c, e): its shape, and its nonzero entries [row, column, value], sorted and counted from 0.

function(d)
  local require, mat, mul, one, times, plus, flip, dagger, trace, kron, isUnitary, blocks, traceSite,
        between, compose, restricted, trimmed, throughLayers, liveLetter, conclude;

  SetPrintFormattingStatus("*stdout*", false);

  require := function(holds, otherwise)
    if holds <> true then
      Print("the certificate does not hold: ", otherwise, "\n");
      ForceQuitGap(1);
    fi;
  end;

  ## Sparse matrices

  mat := function(r, c, entries)
    local merged, n, x;
    merged := [];
    n := 0;
    for x in SortedList(entries) do
      if n > 0 and merged[n][1] = x[1] and merged[n][2] = x[2] then
        merged[n] := [x[1], x[2], merged[n][3] + x[3]];
      else
        n := n + 1;
        merged[n] := x;
      fi;
    od;
    return rec(r := r, c := c, e := Filtered(merged, x -> x[3] <> 0));
  end;

  mul := function(first, rest...)
    local a, b, entries, x, k;
    a := first;
    for b in rest do
      require(a.c = b.r, "a witness has the wrong size");
      entries := [];
      for x in a.e do
        k := PositionSorted(b.e, [x[2]]);
        while k <= Length(b.e) and b.e[k][1] = x[2] do
          Add(entries, [x[1], b.e[k][2], x[3] * b.e[k][3]]);
          k := k + 1;
        od;
      od;
      a := mat(a.r, b.c, entries);
    od;
    return a;
  end;

  one := n -> mat(n, n, List([0 .. n - 1], i -> [i, i, 1]));
  times := {s, a} -> mat(a.r, a.c, List(a.e, x -> [x[1], x[2], s * x[3]]));
  plus := {a, b} -> mat(a.r, a.c, Concatenation(a.e, b.e));
  flip := a -> mat(a.c, a.r, List(a.e, x -> [x[2], x[1], x[3]]));
  dagger := a -> mat(a.c, a.r, List(a.e, x -> [x[2], x[1], ComplexConjugate(x[3])]));
  trace := a -> Sum(Filtered(a.e, x -> x[1] = x[2]), x -> x[3], 0);
  kron := {a, b} -> mat(a.r * b.r, a.c * b.c,
    ListX(a.e, b.e, {x, y} -> [x[1] * b.r + y[1], x[2] * b.c + y[2], x[3] * y[3]]));
  isUnitary := a -> a.r = a.c and mul(dagger(a), a) = one(a.r);

  ## Tensors

  # A tensor is a matrix from (input, right bond) to (output, left bond): d by d blocks, each as large as the bond.
  # These are the nonzero blocks of such a matrix, each as rec(i, j, matrix).
  blocks := function(a)
    local bond, keyed, found, x, block;
    bond := a.r / d;
    keyed := List(a.e, x -> [QuoInt(x[1], bond), QuoInt(x[2], bond), x[1] mod bond, x[2] mod bond, x[3]]);
    found := [];
    block := fail;
    for x in SortedList(keyed) do
      if block = fail or block.i <> x[1] or block.j <> x[2] then
        block := rec(i := x[1], j := x[2], matrix := rec(r := bond, c := bond, e := []));
        Add(found, block);
      fi;
      Add(block.matrix.e, x{[3 .. 5]});
    od;
    return found;
  end;

  # The sum of the diagonal blocks.
  traceSite := function(a)
    local diagonal;
    diagonal := Filtered(blocks(a), block -> block.i = block.j);
    return mat(a.r / d, a.r / d, Concatenation(List(diagonal, block -> block.matrix.e)));
  end;

  # Each block of a tensor, between two matrices on the bond.
  between := {left, tensor, right} -> mul(kron(one(d), left), tensor, kron(one(d), right));

  # The product of two operators. The bond of the one that acts later is the more significant.
  compose := function(later, earlier)
    local m, n, place;
    m := later.r / d;
    n := earlier.r / d;
    place := {index, k} -> (QuoInt(index, n) * m + k) * n + index mod n;
    return mul(kron(later, one(n)),
      mat(d * m * n, d * m * n, ListX(earlier.e, [0 .. m - 1], {x, k} -> [place(x[1], k), place(x[2], k), x[3]])));
  end;

  # A tensor T on a space that holds all its rows, or all its columns. That is left T right, with the same rings.
  restricted := function(tensor, basis, onColumns)
    local leads, left, right, projector, image;
    leads := mat(basis.c, basis.r, List(Set(basis.e, x -> x[1]), row -> [First(basis.e, x -> x[1] = row)[2], row, 1]));
    if onColumns then left := flip(leads); right := flip(basis); else left := basis; right := leads; fi;
    projector := kron(one(d), mul(right, left));
    if onColumns then image := mul(projector, tensor); else image := mul(tensor, projector); fi;
    require(mul(basis, leads) = one(basis.r) and image = tensor,
      "the tensor does not lie in a space given for its bond");
    return rec(tensor := between(left, tensor, right), left := left, right := right);
  end;

  # The same for all the columnSpaces of a witness, and then for its rowSpaces.
  trimmed := function(tensor, witness)
    local done, space, next;
    done := rec(tensor := tensor, left := one(tensor.r / d), right := one(tensor.r / d));
    for space in Concatenation(List(witness.columnSpaces, b -> [b, true]), List(witness.rowSpaces, b -> [b, false])) do
      next := restricted(done.tensor, space[1], space[2]);
      done := rec(tensor := next.tensor, left := mul(next.left, done.left), right := mul(done.right, next.right));
    od;
    return done;
  end;

  # A row on the bonds of some layers, times one block of their product. Each layer takes the site from above, hands
  # its input down, and moves its bond from the most significant place to the least.
  throughLayers := function(row, layers, block)
    local entries, layer, bond, rest, product;
    entries := List(row.e, x -> [block.i, x[2], x[3]]);
    for layer in layers do
      bond := layer.r / d;
      rest := row.c / bond;
      entries := List(entries, x -> [x[2] mod rest, x[1] * bond + QuoInt(x[2], rest), x[3]]);
      product := mul(mat(rest, d * bond, entries), layer);
      entries := List(product.e, x -> [QuoInt(x[2], bond), x[1] * bond + x[2] mod bond, x[3]]);
    od;
    return mat(1, row.c, List(Filtered(entries, x -> x[1] = block.j), x -> [0, x[2], x[3]]));
  end;

  # The first of some blocks that does not annihilate a row.
  liveLetter := {row, letters} -> First(letters, block -> mul(row, block.matrix).e <> []);

  # Runs a check and ends GAP. An error must end the check too, and not open a prompt at which it could go on.
  conclude := function(check, caveat)
    BreakOnError := false;
    if CALL_WITH_CATCH(check, []) <> [true, true] then
      Print("the certificate is not confirmed: GAP met an error, perhaps for want of the SmallGrp package\n");
      ForceQuitGap(2);
    fi;
    Print("the certificate holds", caveat, "\n");
    QuitGap(0);
  end;

  return rec(require := require, mat := mat, mul := mul, one := one, times := times, plus := plus, flip := flip,
    dagger := dagger, trace := trace, kron := kron, isUnitary := isUnitary, blocks := blocks, traceSite := traceSite,
    between := between, compose := compose, restricted := restricted, trimmed := trimmed,
    throughLayers := throughLayers, liveLetter := liveLetter, conclude := conclude);
end
