# The checker of fusion rules and F-symbols, as a function of the certificate and of common.g. Objects and copies are
# counted from 1 here. It works in exact numbers throughout, and uses no primes.

function(certificate, common)
  local require, mat, mul, one, times, kron, d, objects, rank, shifted, vertices,
        bond, rows, isSimple, checkDifferent, tensorOf, checkSum, checkShift, checkGenerated, trees, checkSymbols,
        checkAll;

  require := common.require; mat := common.mat; mul := common.mul; one := common.one; times := common.times;
  kron := common.kron;
  d := certificate.physical;
  objects := certificate.objects;
  rank := Length(objects);
  shifted := [];
  bond := a -> objects[a].r / d;

  # The matrix that picks so many rows of n, after the first few.
  rows := {skipped, count, n} -> mat(count, n, List([0 .. count - 1], k -> [k, skipped + k, 1]));

  # By Burnside's theorem, the products of the blocks of a simple tensor span all matrices.
  isSimple := function(a)
    local n, letters, span, words, word, letter, add;
    n := bond(a);
    span := MutableBasis(Cyclotomics, [], ListWithIdenticalEntries(n ^ 2, 0));
    words := [];
    add := function(matrix)
      local flat, x;
      flat := ListWithIdenticalEntries(n ^ 2, 0);
      for x in matrix.e do flat[x[1] * n + x[2] + 1] := x[3]; od;
      if not IsContainedInSpan(span, flat) then
        CloseMutableBasis(span, flat);
        Add(words, matrix);
      fi;
    end;
    Perform(common.blocks(objects[a]), function(block) add(block.matrix); end);
    letters := ShallowCopy(words);
    for word in words do
      for letter in letters do
        if Length(words) < n ^ 2 then add(mul(word, letter)); fi;
      od;
    od;
    return Length(words) = n ^ 2;
  end;

  # Two overlaps with product operators on one ring have a ratio that no weight changes.
  checkDifferent := function()
    local source, letters, extended, alike, x, y, length;
    source := RandomSource(IsMersenneTwister, 1);
    letters := List(objects, common.blocks);
    extended := function(products)
      local operator, mixture;
      operator := List([1 .. d], i -> List([1 .. d], j -> Random(source, 1, 1000)));
      mixture := a -> mat(bond(a), bond(a),
        Concatenation(List(letters[a], block -> times(operator[block.i + 1][block.j + 1], block.matrix).e)));
      return List([1 .. rank], a -> mul(products[a], mixture(a)));
    end;
    alike := Combinations([1 .. rank], 2);
    x := List([1 .. rank], a -> one(bond(a)));
    y := x;
    for length in [1 .. 2 * Maximum(List([1 .. rank], bond)) ^ 2] do
      if alike = [] then return; fi;
      x := extended(x);
      y := extended(y);
      alike := Filtered(alike, pair -> Determinant([List(x{pair}, common.trace), List(y{pair}, common.trace)]) = 0);
    od;
    require(alike = [], "two objects are not shown to differ by more than a weight");
  end;

  tensorOf := function(object, shift)
    local found;
    if shift = 0 then return objects[object]; fi;
    found := First(shifted, each -> each.object = object and each.shift = shift);
    require(found <> fail, "a shift is missing");
    return found.tensor;
  end;

  # In the basis of each step the first rows are its terms, and the last corner goes on. If one step is all, this
  # returns the fusion tensors, one below another.
  checkSum := function(tensor, steps, otherwise)
    local stacked, step, left, n, inBasis, taken, term, part, picked;
    stacked := fail;
    for step in steps do
      left := common.trimmed(tensor, step);
      tensor := left.tensor;
      if step.terms <> [] then
        n := tensor.r / d;
        require(step.p.r = n and mul(step.p, step.q) = one(n), otherwise);
        inBasis := common.between(step.p, tensor, step.q);
        taken := 0;
        for term in step.terms do
          part := times(term.weight, tensorOf(term.object, term.shift));
          picked := rows(taken, part.r / d, n);
          taken := taken + part.r / d;
          require(term.weight <> 0 and taken <= n
            and mul(kron(one(d), picked), inBasis) = mul(part, kron(one(d), picked)), otherwise);
        od;
        picked := rows(taken, n - taken, n);
        tensor := common.between(picked, inBasis, common.flip(picked));
        stacked := mul(step.p, left.left);
      fi;
    od;
    require(tensor.e = [], otherwise);
    if Length(steps) = 1 and tensor.r = 0 then return stacked; fi;
    return fail;
  end;

  # To the right, a site puts out what comes in on its left bond, and hands its input on.
  checkShift := function(each)
    local step, nearer;
    require(each.shift <> 0 and not ForAny(shifted, other -> other.object = each.object and other.shift = each.shift)
      and Concatenation(List(each.sum, s -> s.terms)) = [rec(object := each.object, shift := each.shift, weight := 1)],
      "a shift is wrong");
    step := mat(d ^ 2, d ^ 2, ListX([0 .. d - 1], [0 .. d - 1], function(o, i)
      if each.shift > 0 then return [o * d + o, i * d + i, 1]; fi;
      return [o * d + i, i * d + o, 1];
    end));
    nearer := tensorOf(each.object, each.shift - SignInt(each.shift));
    Add(shifted, each);
    checkSum(common.compose(step, nearer), each.sum, "a shift is wrong");
  end;

  checkGenerated := function()
    local objectsIn, first, reached, b, a;
    objectsIn := sum -> Set(Concatenation(List(sum, step -> step.terms)), term -> term.object);
    first := Union(List(certificate.generators, generator -> objectsIn(generator.sum)));
    reached := ShallowCopy(first);
    for b in reached do
      for a in first do Append(reached, Difference(objectsIn(certificate.rules[(a - 1) * rank + b]), reached)); od;
    od;
    require(Length(reached) = rank, "some object is in no product of the generators");
  end;

  # The ways to fuse a pair, and then what comes out with the third object. Each has the first row of its tensor.
  trees := {pair, next, padded} -> ListX(vertices(pair), inner -> vertices(next(inner.object)), {inner, outer} ->
    rec(total := outer.object, channel := [inner.object, inner.copy, outer.copy], weight := inner.weight * outer.weight,
      row := mul(rows(0, 1, outer.p.r), outer.p, padded(inner.p))));

  # For each row of each F, the difference in its definition intertwines a simple object with the three layers. So it
  # vanishes on all long words if its first row vanishes after one word that keeps the first row of that object alive.
  checkSymbols := function(stacked)
    local all, place, taken, term, longest, byTriple, symbol, used, triple, columns, tree, difference, column, row,
          length, letter;
    all := [];
    for place in [1 .. rank ^ 2] do
      require(stacked[place] <> fail, "a product has no fusion tensors");
      all[place] := [];
      taken := 0;
      for term in certificate.rules[place][1].terms do
        require(term.shift = 0, "the rules translate, and so there are no symbols");
        Add(all[place], rec(object := term.object, weight := term.weight,
          copy := 1 + Number(all[place], vertex -> vertex.object = term.object),
          p := mul(rows(taken, bond(term.object), stacked[place].r), stacked[place])));
        taken := taken + bond(term.object);
      od;
    od;
    vertices := pair -> all[(pair[1] - 1) * rank + pair[2]];
    longest := 2 * Maximum(List(certificate.rules, sum -> Length(sum[1].columnSpaces) + Length(sum[1].rowSpaces)));

    place := triple -> ((triple[1] - 1) * rank + triple[2] - 1) * rank + triple[3];
    byTriple := List([1 .. rank ^ 3], k -> []);
    for symbol in certificate.symbols do Add(byTriple[place(symbol.objects)], symbol); od;
    used := [];
    for triple in Tuples([1 .. rank], 3) do
      columns := trees(triple{[2, 3]}, f -> [triple[1], f], p -> kron(one(bond(triple[1])), p));
      for tree in trees(triple{[1, 2]}, e -> [e, triple[3]], p -> kron(p, one(bond(triple[3])))) do
        difference := tree.row;
        for symbol in Filtered(byTriple[place(triple)], s -> s.objects[4] = tree.total and s.e = tree.channel) do
          column := First(columns, c -> c.total = tree.total and c.channel = symbol.f and c.weight = tree.weight);
          require(column <> fail, "a symbol fits no rule");
          difference := common.plus(difference, times(-symbol.value, column.row));
          Add(used, [symbol.objects, symbol.e, symbol.f]);
        od;
        row := rows(0, 1, bond(tree.total));
        for length in [1 .. longest] do
          if difference.e = [] then break; fi;
          letter := common.liveLetter(row, common.blocks(objects[tree.total]));
          row := mul(row, letter.matrix);
          difference := common.throughLayers(difference, objects{triple}, letter);
        od;
        require(difference.e = [], "a symbol is wrong");
      od;
    od;
    require(Length(Set(used)) = Length(certificate.symbols), "a symbol fits no rule");
  end;

  checkAll := function()
    local generator, stacked;
    require(rank > 0 and Length(certificate.rules) = rank ^ 2, "there is not one rule for every ordered pair");
    require(ForAll([1 .. rank], isSimple), "an object is not simple");
    checkDifferent();
    Perform(certificate.shifts, checkShift);
    for generator in certificate.generators do
      checkSum(generator.tensor, generator.sum, "a generator is not its sum");
    od;
    stacked := ListX([1 .. rank], [1 .. rank], {a, b} ->
      checkSum(common.compose(objects[a], objects[b]), certificate.rules[(a - 1) * rank + b],
        "a product is not its sum"));
    checkGenerated();
    if certificate.symbols <> fail then checkSymbols(stacked); fi;
    return true;
  end;

  common.conclude(checkAll, "");
end
