# GAP as a peer: prints its version, and each Measure call prints the nanoseconds of one run of the work.
# Batches grow until they last 5 ms, and the best of ten counts; after a second of batches it stops early.
Measure := function(work)
  local runs, batches, spent, best, start, elapsed, i;
  runs := 1; batches := 0; spent := 0; best := infinity;
  while batches < 10 and spent < 10^9 do
    start := NanosecondsSinceEpoch();
    for i in [1 .. runs] do work(); od;
    elapsed := NanosecondsSinceEpoch() - start;
    if batches = 0 and elapsed < 5 * 10^6 then
      runs := 2 * runs;
    else
      batches := batches + 1; spent := spent + elapsed; best := Minimum(best, QuoInt(elapsed, runs));
    fi;
  od;
  Print(best, "\n");
end;

# The operators stand in the loops themselves, so that no function call is timed with each operation.
MeasureSum := function(a, b) Measure(function() local i, c; for i in [1 .. Length(a)] do c := a[i] + b[i]; od; end); end;
MeasureProduct := function(a, b) Measure(function() local i, c; for i in [1 .. Length(a)] do c := a[i] * b[i]; od; end); end;
MeasureInverse := function(a, b) Measure(function() local x, c; for x in a do c := Inverse(x); od; end); end;

# Irr asks whether the library of transitive groups is there, and gap-core alone leaves that question undefined.
if not IsPackageMarkedForLoading("transgrp", "") then InstallGlobalFunction(TransitiveGroupsAvailable, ReturnFalse); fi;

Print(GAPInfo.Version, "\n");
