namespace TypedIpp.AspNetCore.Protocol;

/// <summary>Tells the time, also as IPP's seconds since the printer started.</summary>
internal sealed class PrinterClock(TimeProvider time)
{
    public TimeProvider Time => time;

    public DateTimeOffset Started { get; } = time.GetUtcNow();

    public DateTimeOffset Now => time.GetUtcNow();

    /// <summary>"printer-up-time", which counts from 1.</summary>
    public int UpTime => Math.Max(1, UpTimeAt(Now));

    /// <summary>Zero or less for what happened before a restart (RFC 8011 §5.3.14).</summary>
    public int UpTimeAt(DateTimeOffset moment)
    {
        var seconds = Math.Floor((moment - Started).TotalSeconds) + 1;
        return (int)Math.Clamp(seconds, int.MinValue, int.MaxValue);
    }
}
