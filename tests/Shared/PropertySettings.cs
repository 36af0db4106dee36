// Every property runs from one seed, so that a failure repeats.
[assembly: Properties(Replay = "(20190321,7)", QuietOnSuccess = true)]
