namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>The Subscription Template attributes that the printer has agreed to.</summary>
internal sealed record Terms
{
    public string[] Events { get; init; } = [Offer.DefaultEvent];

    public string[] Attributes { get; init; } = [];

    public byte[]? UserData { get; init; }

    public string Language { get; init; } = Offer.Language;

    /// <summary>The least time between two 'job-progress' events.</summary>
    public int IntervalSeconds { get; init; }

    /// <summary>Null for a job's subscription.</summary>
    public int? LeaseSeconds { get; init; }
}
