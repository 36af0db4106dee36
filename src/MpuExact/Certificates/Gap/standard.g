# The standard cocycles of a group, which give the coordinates of a class their meaning. They are a convention, fixed by
# the steps of RepRing's Presentation, SchurMultiplier and LocalSmithForm, and are found here from the group alone.
#
# Elements count from 1, and times[s][g] is g times generator s. That edge has the number (g - 1) * generators + s. The
# result has, for each cyclic factor of the multiplier, its order and its exponent table[s][g] on each edge.

function(times, words, exponent)
  local order, generators, edges, relators, loops, deductions,
        trace, starts, present, defects, size, quotient, echelon, smithFactors,
        powers, modulus, labels, defect, factors, q, deduction, sign;

  order := Length(words);
  generators := Length(times);
  edges := order * generators;
  relators := [];
  loops := [];
  deductions := [];

  # The edges of a relator's two words from one start. Those of the second word are negated.
  trace := function(loop)
    local path, side, g, s;
    path := [];
    for side in [1, 2] do
      g := loop.start;
      for s in relators[loop.relator][side] do
        Add(path, (-1) ^ (side - 1) * ((g - 1) * generators + s));
        g := times[s][g];
      od;
    od;
    return path;
  end;

  # A power of a word gives the same loop from g and from g times that word.
  starts := function(relator)
    local word, period, step;
    if relator[2] <> [] then return [1 .. order]; fi;
    word := relator[1];
    period := First(DivisorsInt(Length(word)), p -> word{[p + 1 .. Length(word)]} = word{[1 .. Length(word) - p]});
    step := Product(word{[1 .. period]}, s -> PermList(times[s]));
    return SortedList(List(Cycles(step, [1 .. order]), Minimum));
  end;

  # The first unknown edge closes a relator. A loop with one unknown edge left makes that known. Each loop has two
  # watches on unknown edges, and is looked at again when one of those becomes known.
  present := function()
    local known, watching, learnt, advance, addLoop, ends, edge, left, right, start;
    ends := function(edge)
      local g, s;
      g := QuoInt(edge - 1, generators) + 1;
      s := (edge - 1) mod generators + 1;
      return [Concatenation(words[g], [s]), words[times[s][g]]];
    end;
    known := List([1 .. edges], edge -> ends(edge)[1] = ends(edge)[2]);
    watching := List([1 .. edges], edge -> []);

    advance := function(loop, watch)
      local unknown, free;
      unknown := Filtered(List(trace(loop), AbsInt), edge -> not known[edge]);
      free := Filtered(unknown, edge -> edge <> loop.watched[3 - watch]);
      if Length(unknown) = 1 then
        known[unknown[1]] := true;
        Add(deductions, rec(edge := unknown[1], loop := loop));
        Add(learnt, unknown[1]);
      fi;
      if Length(unknown) < 2 or free = [] then return false; fi;
      loop.watched[watch] := Maximum(free);
      Add(watching[Maximum(free)], [loop, watch]);
      return true;
    end;

    addLoop := function(loop)
      local edge, watch;
      Add(loops, loop);
      learnt := [];
      if advance(loop, 1) then advance(loop, 2); fi;
      for edge in learnt do
        for watch in Reversed(watching[edge]) do advance(watch[1], watch[2]); od;
      od;
    end;

    for edge in [1 .. edges] do
      if not known[edge] then
        left := ends(edge)[1];
        right := ShallowCopy(ends(edge)[2]);
        while left <> [] and right <> [] and left[1] = right[1] do
          Remove(left, 1);
          Remove(right, 1);
        od;
        Add(relators, [left, right]);
        for start in starts([left, right]) do
          addLoop(rec(relator := Length(relators), start := start, watched := [0, 0]));
        od;
      fi;
    od;
  end;

  # Each relator has a central tail. This is a loop's tail less the labels of its edges, as a vector of tails.
  defect := function(loop)
    local left, edge;
    left := ListWithIdenticalEntries(Length(relators), 0);
    left[loop.relator] := 1;
    for edge in trace(loop) do left := left - SignInt(edge) * labels[AbsInt(edge)]; od;
    return left mod modulus;
  end;

  # The equations that all loops close, each once among every 2^16.
  defects := function()
    local equations, seen, loop, equation;
    equations := [];
    seen := [];
    for loop in loops do
      equation := defect(loop);
      if Length(seen) > 2 ^ 16 then seen := []; fi;
      if not equation in seen then
        AddSet(seen, Immutable(equation));
        Add(equations, equation);
      fi;
    od;
    return equations;
  end;

  # Modulo the prime power q, an entry divides every entry whose size is no smaller.
  size := entry -> GcdInt(entry, q);
  quotient := {entry, pivot} -> entry / size(pivot) * (size(pivot) / pivot mod q) mod q;

  echelon := function(equations)
    local rows, row, column, kept;
    rows := NullMat(Length(relators), Length(relators));
    for row in List(equations, equation -> equation mod q) do
      for column in [1 .. Length(relators)] do
        if size(row[column]) < size(rows[column][column]) then
          kept := rows[column];
          rows[column] := row;
          row := kept;
        fi;
        if row[column] <> 0 then row := (row - quotient(row[column], rows[column][column]) * rows[column]) mod q; fi;
      od;
    od;
    return rows;
  end;

  # Each pivot is the first entry of least size. Those of a size above 1 are the factors, with each tail's coordinate.
  smithFactors := function(rows)
    local found, coordinates, least, pivotRow, column, other;
    found := [];
    coordinates := IdentityMat(Length(relators));
    while ForAny(rows, row -> not IsZero(row)) do
      least := Minimum(List(Concatenation(rows), size));
      pivotRow := Remove(rows, PositionProperty(rows, row -> ForAny(row, entry -> size(entry) = least)));
      column := PositionProperty(pivotRow, entry -> size(entry) = least);
      rows := List(rows, row -> (row - quotient(row[column], pivotRow[column]) * pivotRow) mod q);
      for other in Difference([1 .. Length(relators)], [column]) do
        coordinates[other] := coordinates[other] - quotient(pivotRow[other], pivotRow[column]) * coordinates[column];
        coordinates[other] := coordinates[other] mod q;
      od;
      if least > 1 then Add(found, rec(order := least, ofTail := coordinates[column])); fi;
    od;
    return found;
  end;

  # A cyclic Sylow subgroup contributes nothing.
  powers := Filtered(List(Collected(FactorsInt(order)), f -> f[1] ^ f[2]), power -> exponent mod power <> 0);
  modulus := Product(powers);
  present();

  labels := NullMat(edges, Length(relators));
  for deduction in deductions do
    if deduction.edge in trace(deduction.loop) then sign := 1; else sign := -1; fi;
    labels[deduction.edge] := sign * defect(deduction.loop);
  od;

  factors := [];
  for q in powers do Append(factors, smithFactors(echelon(defects()))); od;
  StableSortBy(factors, factor -> factor.order);
  return List(factors, factor -> rec(order := factor.order, table := List([1 .. generators],
    s -> List([1 .. order], g -> labels[(g - 1) * generators + s] * factor.ofTail mod factor.order))));
end
