using System.Text.Json.Serialization;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>
/// One scheduled run, as stored. <paramref name="Id"/> is also its folder's name, and <paramref name="Fingerprint"/>
/// the state of its inputs at the start.
/// </summary>
internal sealed record RunRecord(
    int FormatVersion,
    string Id,
    string Cause,
    DateTimeOffset? Due,
    DateTimeOffset Started,
    string Host,
    string Fingerprint,
    string Status
)
{
    public const string Running = "running";
    public const string Ok = "ok";
    public const string AuditFailed = "audit-failed";
    public const string Interrupted = "interrupted";
    public const string Failed = "failed";

    public DateTimeOffset? Finished { get; init; }

    public string? Reason { get; init; }

    /// <summary>Which inputs differ from those of the last good run, and how far the headline figures moved.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Changes { get; init; }

    /// <summary>Whether it failed by reaching the time limit.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool TimedOut { get; init; }

    /// <summary>
    /// Whether its end says anything of the scenario. One that is running has none, and one that was stopped with the
    /// service is simply run again. One that died with the service may be what killed it.
    /// </summary>
    [JsonIgnore]
    public bool HasVerdict => this is not ({ Status: Running } or { Status: Interrupted, Finished: not null });

    [JsonIgnore]
    public bool HasResults => Status is Ok or AuditFailed;

    /// <summary>
    /// Whether the run ended for a reason outside the scenario, such as a full disk, so that another try may succeed.
    /// </summary>
    [JsonIgnore]
    public bool IsUnfinished => Status is Running or Interrupted or Failed;
}

/// <summary>
/// What the service last understood of a scenario, kept so that 'history' needs neither the scenario nor the service.
/// </summary>
internal sealed record ScheduleState(int FormatVersion, Schedule? Schedule, string? Problem)
{
    /// <summary>When these times were set. No firing was due before then.</summary>
    public DateTimeOffset? Since { get; init; }

    /// <summary>Whether the scenario is meant to be running. A broken file may be.</summary>
    [JsonIgnore]
    public bool IsServed => Schedule is not null || Problem is not null;

    /// <summary>The first firing that <paramref name="last"/>, the newest run, has not served.</summary>
    public DateTimeOffset? FirstDueAfter(RunRecord? last) =>
        new[] { Since, last?.Started, last?.Due }.Max() is { } servedUntil
            ? CronSchedule.NextTimes(Schedule, servedUntil).Cast<DateTimeOffset?>().FirstOrDefault()
            : null;
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true)]
[JsonSerializable(typeof(List<RunRecord>))]
[JsonSerializable(typeof(ScheduleState))]
[JsonSerializable(typeof(Heartbeat))]
[JsonSerializable(typeof(Alert))]
internal sealed partial class ArchiveJson : JsonSerializerContext;
