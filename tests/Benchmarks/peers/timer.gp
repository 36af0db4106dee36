\\ PARI/GP as a peer: prints its version, and each measure call prints the nanoseconds of one run of the work.
\\ Its clock counts milliseconds, so batches grow until they last 40.
\\ The best of three counts, or of those in 0.25 s.
nanoseconds(work) =
{
  my(runs = 1, batches = 0, spent = 0, best = oo, start, elapsed);
  while(batches < 3 && spent < 250,
    start = getwalltime();
    for(i = 1, runs, work());
    elapsed = getwalltime() - start;
    if(batches == 0 && elapsed < 40,
      runs *= 2,
      batches++; spent += elapsed; best = min(best, elapsed * 10^6 \ runs)));
  best;
}
measure(work) = print(nanoseconds(work));

\\ The better of one thread and all.
measureOnCores(cores, work) =
{
  my(alone = nanoseconds(work), together);
  default(nbthreads, cores); together = nanoseconds(work); default(nbthreads, 1);
  print(min(alone, together));
}

\\ Numbers of conductor n from their coefficients of 1, z, ..., z^(n-1). Rationals stay rationals, which PARI is fastest on.
numbers(n, list) = my(modulus = polcyclo(n)); [if(n == 1, c[1], Mod(Polrev(c), modulus)) | c <- list];
rowwise(columns, entries) = matrix(#entries / columns, columns, r, c, entries[(r - 1) * columns + c]);

\\ The operators stand in the loops themselves, so that no function call is timed with each operation.
measureSum(a, b) = measure(() -> a + b);
measureProduct(a, b) = measure(() -> for(i = 1, #a, a[i] * b[i]));
measureInverse(a, b) = measure(() -> for(i = 1, #a, 1 / a[i]));

print(strjoin(version()[1..3], "."));
