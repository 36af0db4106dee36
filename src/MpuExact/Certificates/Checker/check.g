# The checker. It multiplies and compares; only the multiplier is left to GAP's own routine.
# A matrix is rec(r, c, e): its shape, and its nonzero entries [row, column, value], sorted and counted from 0.

BreakOnError := false;;
Require := function(holds, otherwise)
  if not holds then
    Print("the certificate does not hold: ", otherwise, "\n");
    QUIT_GAP(1);
  fi;
end;;

Mat := function(r, c, entries)
  local merged, n, x;
  merged := []; n := 0;
  for x in SortedList(entries) do
    if n > 0 and merged[n][1] = x[1] and merged[n][2] = x[2] then
      merged[n] := [x[1], x[2], merged[n][3] + x[3]];
    else
      n := n + 1; merged[n] := x;
    fi;
  od;
  return rec(r := r, c := c, e := Filtered(merged, x -> x[3] <> 0));
end;;

Mul := function(first, rest...)
  local a, b, entries, x, k;
  a := first;
  for b in rest do
    Require(a.c = b.r, "a witness has the wrong size");
    entries := [];
    for x in a.e do
      k := PositionSorted(b.e, [x[2]]);
      while k <= Length(b.e) and b.e[k][1] = x[2] do
        Add(entries, [x[1], b.e[k][2], x[3] * b.e[k][3]]);
        k := k + 1;
      od;
    od;
    a := Mat(a.r, b.c, entries);
  od;
  return a;
end;;

Id := n -> Mat(n, n, List([0 .. n - 1], i -> [i, i, 1]));;
Times := {s, a} -> Mat(a.r, a.c, List(a.e, x -> [x[1], x[2], s * x[3]]));;
Flip := a -> Mat(a.c, a.r, List(a.e, x -> [x[2], x[1], x[3]]));;
Dagger := a -> Mat(a.c, a.r, List(a.e, x -> [x[2], x[1], ComplexConjugate(x[3])]));;
Tr := a -> Sum(Filtered(a.e, x -> x[1] = x[2]), x -> x[3], 0);;
Kron := {a, b} -> Mat(a.r * b.r, a.c * b.c,
  ListX(a.e, b.e, {x, y} -> [x[1] * b.r + y[1], x[2] * b.c + y[2], x[3] * y[3]]));;
IsUnitary := a -> a.r = a.c and Mul(Dagger(a), a) = Id(a.r);;
IsNormalised := {a, n} -> a.r = n and a.c = n and a.e <> [] and a.e[1][3] = 1;;

# Each of the next two returns e^ind, a matrix on the bond for each generator, and q from rho, that matrix and its inverse.
CheckGates := function()
  local s, pair;
  Require(model.left * model.right = physical ^ 2 and IsUnitary(model.u) and IsUnitary(model.v), "a gate is not unitary");
  for s in [1 .. Length(rho)] do
    pair := Kron(rho[s], rho[s]);
    Require(IsNormalised(model.y[s], model.right), "y is not normalised");
    Require(Mul(model.u, pair) = Mul(Kron(model.x[s], model.y[s]), model.u), "u does not carry the symmetry to x and y");
    Require(Mul(model.v, Kron(model.y[s], model.x[s])) = Mul(pair, model.v), "v does not carry y and x to the symmetry");
  od;
  return rec(expIndex := model.right / physical, size := model.left, onBond := model.x, flow := {g, x, inverse} -> Tr(g) / Tr(x));
end;;

# The tensor is a matrix from (input, right bond) to (output, left bond).
ReducedTensor := function()
  local tensor, site, step, leads, factor, spread;
  tensor := model.tensor; site := Id(physical);
  for step in model.steps do
    if step.onColumns then tensor := Flip(tensor); fi;
    leads := Mat(step.basis.c, step.basis.r,
      List(Set(step.basis.e, x -> x[1]), row -> [First(step.basis.e, x -> x[1] = row)[2], row, 1]));
    factor := Mul(tensor, Kron(site, leads)); spread := Kron(site, step.basis);
    Require(Mul(step.basis, leads) = Id(step.basis.r) and Mul(factor, spread) = tensor, "the tensor does not lie in a space given for its bond");
    tensor := Mul(spread, factor);
    if step.onColumns then tensor := Flip(tensor); fi;
  od;
  if model.gauge = [] then return tensor; fi;
  Require(Mul(model.gauge[1], model.gauge[2]) = Id(model.gauge[1].c), "the gauge and its inverse do not multiply to 1");
  return Mul(Kron(site, model.gauge[1]), tensor, Kron(site, model.gauge[2]));
end;;

# The map G -> sum of A^* G A, for square matrices A of size n that stand side by side in one wide matrix.
SumOverLetters := function(wide, n)
  local tall, dagger;
  tall := a -> Mat(a.c, n, List(a.e, x -> [x[2] - x[2] mod n + x[1], x[2] mod n, x[3]]));
  dagger := Dagger(tall(wide));
  return gram -> Mul(dagger, tall(Mul(gram, wide)));
end;;

CheckTensor := function()
  local d, tensor, bond, n, adjoint, transfer, left, right, w, output, rest, overW, overN, all, fromLeft, moments, depth, expIndex, s, both;
  d := physical; tensor := ReducedTensor(); bond := tensor.r / d; n := bond ^ 2; adjoint := Dagger(tensor);
  transfer := {upper, x, lower} -> Mat(bond, bond, List(
    Filtered(Mul(upper, Kron(Id(d), x), lower).e, y -> QuoInt(y[1], bond) = QuoInt(y[2], bond)), y -> [y[1] mod bond, y[2] mod bond, y[3]]));
  Require(transfer(tensor, model.sigma, adjoint) = Times(d, model.sigma) and Tr(model.sigma) = 1, "sigma is not the right fixed point");
  Require(transfer(adjoint, model.lambda, tensor) = Times(d, model.lambda) and Tr(Mul(model.lambda, model.sigma)) = 1, "lambda is not the left fixed point");

  # W[i,j] is the tensor of U^* U, and N[i,j] = W[i,j] - delta(i,j) |sigma)(lambda|. All long products of the N must vanish.
  left := Mat(1, n, List(model.lambda.e, x -> [0, x[1] * bond + x[2], x[3]]));
  right := Mat(n, 1, List(model.sigma.e, x -> [x[2] * bond + x[1], 0, x[3]]));
  w := [];
  for s in [0 .. d - 1] do
    output := Filtered(tensor.e, x -> QuoInt(x[1], bond) = s);
    Append(w, ListX(output, output, {x, y} -> [(x[1] mod bond) * bond + y[1] mod bond,
      (QuoInt(x[2], bond) * d + QuoInt(y[2], bond)) * n + (x[2] mod bond) * bond + y[2] mod bond, ComplexConjugate(x[3]) * y[3]]));
  od;
  rest := ListX([0 .. d - 1], Mul(right, left).e, {i, x} -> [x[1], (i * d + i) * n + x[2], -x[3]]);
  overW := SumOverLetters(Mat(n, d * d * n, w), n);
  overN := SumOverLetters(Mat(n, d * d * n, Concatenation(w, rest)), n);
  all := Id(n); fromLeft := Mul(Dagger(left), left); moments := fromLeft; depth := 0;
  while all.e <> [] do
    all := overN(all); fromLeft := overN(fromLeft); moments := overW(moments); depth := depth + 1;
    Require(depth <= n and Mul(Dagger(right), fromLeft, right).e = [], "the operator is not unitary on every ring");
  od;
  expIndex := Tr(Mul(moments, Kron(Flip(model.sigma), model.sigma))) / d ^ depth;

  for s in [1 .. Length(rho)] do
    Require(IsNormalised(model.z[s], bond), "z is not normalised");
    both := Kron(rho[s], model.z[s]);
    Require(Mul(both, tensor) = Mul(tensor, both), "z does not carry the symmetry through the tensor");
  od;
  return rec(expIndex := expIndex, size := bond, onBond := model.z, flow := function(g, z, inverse)
    local upper, x, step;
    upper := Mul(Kron(Times(1 / Tr(g), g), Id(bond)), tensor); x := Mul(inverse, model.sigma);
    for step in [1 .. depth] do x := transfer(upper, x, adjoint); od;
    return expIndex * Tr(Mul(model.lambda, x));
  end);
end;;

# Adds the demand (product of f[s]^exponents[s]) = value on unknown scales, and returns what is left when the exponents cancel.
AddDemand := function(kept, exponents, value)
  local s, q, old;
  for s in [1 .. Length(exponents)] do
    while exponents[s] <> 0 do
      old := kept[s]; q := 0;
      if old[1][s] <> 0 then q := QuoInt(exponents[s], old[1][s]); fi;
      exponents := exponents - q * old[1]; value := value / old[2] ^ q;
      if exponents[s] <> 0 then kept[s] := [exponents, value]; exponents := old[1]; value := old[2]; fi;
    od;
  od;
  return value;
end;;

# Lists the elements by their shortest words, each with its matrices and exponents, and closes every loop.
ListGroup := function(proved)
  local count, elements, tables, kept, classOrder, g, s, next, h, scalar;
  count := Length(rho);
  elements := [rec(key := Id(Maximum(Concatenation([1], List(faithful, a -> a.r)))), rho := Id(physical), bond := Id(proved.size), word := List(rho, a -> 0))];
  tables := List(rho, a -> []); kept := List(rho, a -> [elements[1].word, 1]); classOrder := 1;
  for g in elements do
    for s in [1 .. count] do
      next := rec(key := Mul(g.key, faithful[s]), rho := Mul(g.rho, rho[s]), bond := Mul(g.bond, proved.onBond[s]), word := g.word + IdentityMat(count)[s]);
      Require(IsCycInt(Tr(next.key)) and next.bond.e <> [], "the group is infinite, or a matrix on the bond is singular");
      h := PositionProperty(elements, x -> x.key = next.key);
      if h = fail then Add(elements, next); h := Length(elements); fi;
      Add(tables[s], h);
      scalar := elements[h].bond.e[1][3] / next.bond.e[1][3];
      Require(Times(scalar, next.bond) = elements[h].bond and next.rho = elements[h].rho, "the matrices on the bond are not a projective representation");
      classOrder := LcmInt(classOrder, Order(AddDemand(kept, next.word - elements[h].word, scalar)));
    od;
  od;
  return rec(elements := elements, group := Group(List(tables, PermList), ()), kept := kept, classOrder := classOrder);
end;;

CheckCertificate := function()
  local proved, listed, classes, c, g, found, almost, scalar, q, flows, kind;
  Require(ForAll(Concatenation(rho, faithful), IsUnitary), "a generator is not unitary");
  if IsBound(model.tensor) then proved := CheckTensor(); else proved := CheckGates(); fi;
  Require(claims.expIndex = proved.expIndex, "the index is wrong");

  listed := ListGroup(proved);
  Require(claims.classOrder = listed.classOrder, "the order of the cohomology class is wrong");
  Require(claims.multiplier = SortedList(AbelianInvariantsMultiplier(listed.group)), "the multiplier is wrong");

  classes := SortedList(List(ConjugacyClasses(listed.group), c -> [Order(Representative(c)), Size(c), Minimum(List(AsList(c), p -> 1 ^ p))]));
  Require(Length(classes) = Length(claims.classes), "the number of classes is wrong");
  flows := [];
  for c in [1 .. Length(classes)] do
    g := listed.elements[classes[c][3]];
    found := [classes[c][1], classes[c][2], Tr(g.rho), fail, fail];
    if found[3] <> 0 then
      almost := CallFuncList(Mul, Concatenation([Id(proved.size)], List([2 .. found[1]], k -> g.bond)));
      scalar := Mul(almost, g.bond).e[1][3];
      q := proved.flow(g.rho, g.bond, Times(1 / scalar, almost));
      found[4] := q * proved.flow(Dagger(g.rho), Times(1 / scalar, almost), g.bond);
      found[5] := q ^ found[1] * scalar;
      Add(flows, [g.word, q]);
    fi;
    Require(claims.classes[c] = found, Concatenation("class ", String(c - 1), " is wrong"));
  od;

  if proved.expIndex <> 1 then kind := "chiral";
  elif listed.classOrder > 1 then kind := "cohomology";
  elif ForAny(claims.classes, x -> not x[4] in [1, fail]) then kind := "spi";
  elif ForAny(claims.classes, x -> not x[5] in [1, fail]) then kind := "refined";
  elif ForAny(flows, x -> AddDemand(listed.kept, x[1], x[2]) <> 1) then kind := "hidden";
  else kind := "trivial"; fi;
  Require(claims.kind = kind and claims.stronglyTrivial = (kind = "trivial"), "the kind or strong triviality is wrong");
end;;

if not CALL_WITH_CATCH(CheckCertificate, [])[1] then
  Print("the certificate is not confirmed: GAP met an error. Its matrices may not fit, or the SmallGrp package may be missing\n");
  QUIT_GAP(2);
fi;
Print("the certificate holds\n");
QUIT_GAP(0);
