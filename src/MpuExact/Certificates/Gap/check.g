# The checker of a tensor or gates, as a function of the certificate, of common.g, and of the function that gives a
# group's standard cocycles. Every name in it is local, so that none can clash with a package's.

function(certificate, common, standardCocycles)
  local claims, model, rho, d,
        require, mat, mul, one, times, plus, dagger, trace, kron, isUnitary, isNormalised, iterate,
        blocks, traceSite, checkGates, reducedTensor, wordSpan, nextSum, checkTensor,
        addDemand, listGroup, classOrder, checkCoordinates, checkClasses, checkAll;

  claims := certificate.claims;
  model := certificate.model;
  rho := certificate.rho;
  d := certificate.physical;

  require := common.require; mat := common.mat; mul := common.mul; one := common.one; times := common.times;
  plus := common.plus; dagger := common.dagger; trace := common.trace; kron := common.kron;
  isUnitary := common.isUnitary; blocks := common.blocks; traceSite := common.traceSite;
  isNormalised := {a, n} -> a.r = n and a.c = n and a.e <> [] and a.e[1][3] = 1;

  # A map applied so many times. Once it changes nothing, further steps are skipped.
  iterate := function(map, x, steps)
    local next;
    if steps = 0 then return x; fi;
    next := map(x);
    if next = x then return x; fi;
    return iterate(map, next, steps - 1);
  end;

  ## The operator. Each of checkGates and checkTensor returns e^ind, a matrix on the bond for each generator, and the
  ## flow q as a function of rho, that matrix and its inverse.

  checkGates := function()
    local s, pair;
    require(model.left * model.right = d ^ 2 and isUnitary(model.u) and isUnitary(model.v), "a gate is not unitary");
    for s in [1 .. Length(rho)] do
      pair := kron(rho[s], rho[s]);
      require(isNormalised(model.y[s], model.right), "y is not normalised");
      require(mul(model.u, pair) = mul(kron(model.x[s], model.y[s]), model.u), "u does not carry rho to x and y");
      require(mul(model.v, kron(model.y[s], model.x[s])) = mul(pair, model.v), "v does not carry y and x to rho");
    od;
    return rec(expIndex := model.right / d, size := model.left, onBond := model.x,
      flow := {g, x, inverse} -> trace(g) / trace(x));
  end;

  # Follows the witnesses to a smaller tensor with the same ring operators.
  reducedTensor := function()
    local tensor, step;
    tensor := model.tensor;
    for step in model.steps do
      tensor := common.restricted(tensor, step.basis, step.onColumns).tensor;
    od;
    if model.gauge = [] then return tensor; fi;
    require(mul(model.gauge[1], model.gauge[2]) = one(model.gauge[1].c), "the gauge's inverse is wrong");
    return common.between(model.gauge[1], tensor, model.gauge[2]);
  end;

  # The span of sigma under the maps that take Y to a block of T (1 x Y) T^*. Condition 1 or 2 says that the trace of
  # block (i, j) with lambda is delta(i, j) times that of Y. The first vector of the basis is a multiple of sigma.
  wordSpan := function(tensor)
    local adjoint, basis, leads, coordinates, start, letters, y, images, closed, block, traces;
    adjoint := dagger(tensor);
    basis := [];
    leads := [];

    # Writes a matrix as pairs [number, coefficient], and extends the basis if it must.
    coordinates := function(x)
      local pairs, lead, place;
      pairs := [];
      while x.e <> [] do
        lead := x.e[1];
        place := lead[1] * x.c + lead[2] + 1;
        if not IsBound(leads[place]) then
          Add(basis, times(1 / lead[3], x));
          leads[place] := Length(basis);
        fi;
        Add(pairs, [leads[place], lead[3]]);
        x := plus(x, times(-lead[3], basis[leads[place]]));
      od;
      return pairs;
    end;

    start := coordinates(model.sigma)[1][2];
    letters := [];
    for y in basis do
      images := blocks(mul(tensor, kron(one(d), y), adjoint));
      closed := trace(mul(y, model.lambda));
      traces := mat(d, d, List(images, block -> [block.i, block.j, trace(mul(block.matrix, model.lambda))]));
      require(traces = times(closed, one(d)), "the operator does not keep the norm of an open chain");
      Add(letters, List(images, block -> rec(i := block.i, j := block.j, pairs := coordinates(block.matrix))));
    od;
    return rec(tensor := tensor, adjoint := adjoint, start := start, letters := letters,
      values := List(basis, y -> mul(model.lambda, y, model.lambda)));
  end;

  # The span's values are a linear map F. The next F applies it to each block of T (1 x Y) T^*, multiplies by T^* and T
  # and sums the diagonal blocks. After k steps, F(sigma) is the sum A over the words of length k.
  nextSum := function(span)
    local bond, next;
    bond := span.tensor.r / d;
    next := function(images)
      local entries, block, pair, x;
      entries := [];
      for block in images do
        for pair in block.pairs do
          for x in span.values[pair[1]].e do
            Add(entries, [block.i * bond + x[1], block.j * bond + x[2], pair[2] * x[3]]);
          od;
        od;
      od;
      return traceSite(mul(span.adjoint, mat(d * bond, d * bond, entries), span.tensor));
    end;
    span.values := List(span.letters, next);
    return times(span.start, span.values[1]);
  end;

  checkTensor := function()
    local tensor, bond, adjoint, sigma, lambda, transfer, fromRight, fromLeft, transposed, spans, k, sums, l, r,
          s, both, expIndex;
    tensor := reducedTensor();
    bond := tensor.r / d;
    adjoint := dagger(tensor);
    sigma := model.sigma;
    lambda := model.lambda;
    transfer := {upper, x, lower} -> traceSite(mul(upper, kron(one(d), x), lower));
    fromRight := y -> times(1 / d, transfer(tensor, y, adjoint));
    fromLeft := x -> times(1 / d, transfer(adjoint, x, tensor));
    require(fromRight(sigma) = sigma and trace(sigma) = 1, "sigma is not the right fixed point");
    require(fromLeft(lambda) = lambda and trace(mul(lambda, sigma)) = 1, "lambda is not the left fixed point");

    # Conditions 1 and 2; then condition 3, as A = l lambda and l r = d^2k.
    transposed := mat(tensor.r, tensor.c, Concatenation(List(blocks(tensor),
      block -> List(block.matrix.e, x -> [block.j * bond + x[1], block.i * bond + x[2], x[3]]))));
    spans := [wordSpan(transposed), wordSpan(tensor)];
    k := 0;
    repeat
      k := k + 1;
      require(k <= bond ^ 2, "long blocks of the operator do not factorise");
      sums := List(spans, nextSum);
      l := trace(mul(sums[1], sigma));
      r := trace(mul(sums[2], sigma));
    until sums[1] = times(l, lambda) and l * r = d ^ (2 * k);

    # The conditions weigh with lambda and sigma, which are positive as images of the identity.
    require(iterate(fromLeft, one(bond), 2 * k) = lambda
      and iterate(fromRight, one(bond), 2 * k) = times(trace(lambda), sigma),
      "lambda or sigma is not the image of the identity");

    for s in [1 .. Length(rho)] do
      require(isNormalised(model.z[s], bond), "z is not normalised");
      both := kron(rho[s], model.z[s]);
      require(mul(both, tensor) = mul(tensor, both), "z does not carry the symmetry through the tensor");
    od;

    expIndex := r / d ^ k;
    return rec(expIndex := expIndex, size := bond, onBond := model.z, flow := function(g, z, inverse)
      local upper, settled;
      upper := mul(kron(times(1 / trace(g), g), one(bond)), tensor);
      settled := iterate(y -> transfer(upper, y, adjoint), mul(inverse, sigma), 2 * k);
      return expIndex * trace(mul(lambda, settled));
    end);
  end;

  ## The group

  # Adds the demand (product of f[s]^exponents[s]) = value on unknown scales f, by Euclid's algorithm. Returns what is
  # left when the exponents have cancelled. The demands can be met while that is always 1.
  addDemand := function(kept, exponents, value)
    local s, q, old;
    for s in [1 .. Length(exponents)] do
      while exponents[s] <> 0 do
        if not IsBound(kept[s]) then
          kept[s] := [exponents, value];
          return 1;
        fi;
        old := kept[s];
        q := QuoInt(exponents[s], old[1][s]);
        exponents := exponents - q * old[1];
        value := value / old[2] ^ q;
        if exponents[s] <> 0 then
          kept[s] := [exponents, value];
          exponents := old[1];
          value := old[2];
        fi;
      od;
    od;
    return value;
  end;

  # Lists the elements by their shortest words, each with its matrices and exponents. Each edge from an element g by a
  # generator s closes a loop, round which the matrices on the bond pick up a scalar.
  listGroup := function(proved)
    local faithful, elements, tables, edges, g, from, s, next, h, scalar;
    faithful := certificate.faithful;
    elements := [rec(key := one(Maximum(Concatenation([1], List(faithful, a -> a.r)))),
      rho := one(d), bond := one(proved.size), word := [], exponents := List(rho, a -> 0))];
    tables := List(rho, a -> []);
    edges := [];
    g := 0;
    for from in elements do
      g := g + 1;
      for s in [1 .. Length(rho)] do
        next := rec(key := mul(from.key, faithful[s]), rho := mul(from.rho, rho[s]),
          bond := mul(from.bond, proved.onBond[s]), word := Concatenation(from.word, [s]),
          exponents := from.exponents + IdentityMat(Length(rho))[s]);
        require(IsCycInt(trace(next.key)), "the group is infinite");
        require(next.bond.e <> [], "a matrix on the bond is singular");
        h := PositionProperty(elements, x -> x.key = next.key);
        if h = fail then
          Add(elements, next);
          h := Length(elements);
        fi;
        Add(tables[s], h);

        scalar := next.bond.e[1][3] / elements[h].bond.e[1][3];
        require(next.bond = times(scalar, elements[h].bond) and next.rho = elements[h].rho,
          "the matrices on the bond are not a projective representation");
        Add(edges, rec(g := g, s := s, loop := next.exponents - elements[h].exponents, scalar := scalar));
      od;
    od;
    return rec(elements := elements, tables := tables, edges := edges, group := Group(List(tables, PermList), ()));
  end;

  # The order of the values that remain when all scalings have cancelled. The demands for that go to toLinear.
  classOrder := {listed, toLinear} ->
    Lcm(Concatenation([1], List(listed.edges, edge -> Order(addDemand(toLinear, edge.loop, 1 / edge.scalar)))));

  # The matrices on the bond can be scaled to the product of the cocycles' powers, and those are the standard ones.
  checkCoordinates := function(listed)
    local used, claimed, toClaimed, standard;
    used := Filtered([1 .. Length(claims.class)], i -> claims.class[i] <> 0);
    require(Length(claims.class) = Length(claims.multiplier) and Length(used) = Length(certificate.cocycles)
      and ForAll(used, i -> claims.class[i] in [1 .. claims.multiplier[i] - 1]), "the class does not fit its cocycles");

    claimed := edge -> Product([1 .. Length(used)],
      t -> E(claims.multiplier[used[t]]) ^ (claims.class[used[t]] * certificate.cocycles[t][edge.s][edge.g]));
    toClaimed := [];
    require(ForAll(listed.edges, edge -> addDemand(toClaimed, edge.loop, claimed(edge) / edge.scalar) = 1),
      "the cohomology class is wrong");

    if used = [] then return; fi;
    standard := standardCocycles(listed.tables, List(listed.elements, g -> g.word), Exponent(listed.group));
    require(certificate.cocycles = List(standard{used}, factor -> factor.table), "the cocycles are not standard");
  end;

  # Confirms the claims for each conjugacy class, and returns each flow with its element's exponents.
  checkClasses := function(proved, listed)
    local classes, flows, c, g, order, found, lastPower, scalar, inverse, q;
    classes := SortedList(List(ConjugacyClasses(listed.group),
      c -> [Order(Representative(c)), Size(c), Minimum(List(AsList(c), p -> 1 ^ p))]));
    require(Length(classes) = Length(claims.classes), "the number of classes is wrong");
    flows := [];
    for c in [1 .. Length(classes)] do
      g := listed.elements[classes[c][3]];
      order := classes[c][1];
      found := [order, classes[c][2], trace(g.rho), fail, fail];
      if trace(g.rho) <> 0 then
        lastPower := CallFuncList(mul, Concatenation([one(proved.size)], List([2 .. order], k -> g.bond)));
        scalar := mul(lastPower, g.bond).e[1][3];
        inverse := times(1 / scalar, lastPower);
        q := proved.flow(g.rho, g.bond, inverse);
        found[4] := q * proved.flow(dagger(g.rho), inverse, g.bond);
        found[5] := q ^ order * scalar;
        Add(flows, [g.exponents, q]);
      fi;
      require(claims.classes[c] = found, Concatenation("class ", String(c - 1), " is wrong"));
    od;
    return flows;
  end;

  checkAll := function()
    local proved, listed, toLinear, order, flows, kind;
    require(ForAll(Concatenation(rho, certificate.faithful), isUnitary), "a generator is not unitary");
    if IsBound(model.tensor) then proved := checkTensor(); else proved := checkGates(); fi;
    require(claims.expIndex = proved.expIndex, "the index is wrong");

    listed := listGroup(proved);
    require(claims.multiplier = SortedList(AbelianInvariantsMultiplier(listed.group)), "the multiplier is wrong");
    toLinear := [];
    order := classOrder(listed, toLinear);
    require(claims.classOrder = order, "the order of the cohomology class is wrong");
    if claims.class <> fail then checkCoordinates(listed); fi;
    flows := checkClasses(proved, listed);

    if proved.expIndex <> 1 then kind := "chiral";
    elif order > 1 then kind := "cohomology";
    elif ForAny(claims.classes, x -> not x[4] in [1, fail]) then kind := "spi";
    elif ForAny(claims.classes, x -> not x[5] in [1, fail]) then kind := "refined";
    elif ForAny(flows, x -> addDemand(toLinear, x[1], x[2]) <> 1) then kind := "hidden";
    else kind := "trivial";
    fi;
    require(claims.kind = kind, "the kind is wrong");
    require(claims.stronglyTrivial = (kind = "trivial"), "strong triviality is wrong");
    return true;
  end;

  common.conclude(checkAll, "");
end
