using System.Runtime.InteropServices;
using NonlinearIO.Cli.Commands;
using NonlinearIO.Cli.Hosting;

if (args is ["run" or "check", ..])
{
    WarmUp.Start();
}
else if (args is ["serve", ..])
{
    // The project file has idle workers spin for longer, which would nearly double what a waiting service costs.
    // The setting is read when the pool is first used, so it must be withdrawn here.
    AppContext.SetData("System.Threading.ThreadPool.UnfairSemaphoreSpinLimit", null);
}

using var stopping = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    // A second signal is left to end the process at once.
    signal.Cancel = !stopping.IsCancellationRequested;
    stopping.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return Application.Run(args, UserConsole.OfProcess(), stopping.Token);
