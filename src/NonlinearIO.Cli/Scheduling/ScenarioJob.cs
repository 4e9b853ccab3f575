using Quartz;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>
/// Hands a firing to <see cref="Firing"/>. Job stores hold this type's full name, so it must not move.
/// </summary>
[DisallowConcurrentExecution]
internal sealed class ScenarioJob(Firing firing, RunsInFlight runs) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        void Fire(CancellationToken stopping) =>
            firing.Fire(context.JobDetail.Key.Name, context.Trigger.Key.Group, context.ScheduledFireTimeUtc, stopping);

        await runs.Run(Fire);
    }
}
