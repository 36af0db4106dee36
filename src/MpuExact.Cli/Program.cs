using MpuExact.Cli;

return App.Run(args, Terminal.OfProcess());
