using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace TypedIpp.AspNetCore.Tests.Spooling;

/// <summary>A clock that moves only when it is told to. Its timers fire all the time, so that no test waits.</summary>
internal sealed class SetClock : TimeProvider
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);

    private long _ticks = new DateTime(2030, 1, 1).Ticks;

    public void Install(WebApplicationBuilder builder) => builder.Services.AddSingleton<TimeProvider>(this);

    public void Advance(TimeSpan time) => Interlocked.Add(ref _ticks, time.Ticks);

    public override DateTimeOffset GetUtcNow() => new(Interlocked.Read(ref _ticks), TimeSpan.Zero);

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period) =>
        base.CreateTimer(callback, state, Tick, Tick);
}
