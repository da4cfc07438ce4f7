using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>What events may tell of a job, as it was at one moment. All subscriptions share it.</summary>
internal sealed class JobFacts
{
    private static readonly string[] Kept =
    [
        AttributeNames.JobId,
        Names.JobState,
        Names.JobStateReasons,
        AttributeNames.JobImpressionsCompleted,
        .. Offer.Attributes,
    ];

    private readonly IppAttribute[] _public;
    private readonly IppAttribute[] _private;

    public JobFacts(Job job, JobDescriber describer)
    {
        var forAll = describer.Describe(job, printerUri: null, showsPrivate: false);
        var forOwner = describer.Describe(job, printerUri: null, showsPrivate: true);
        Id = job.Id;
        Owner = job.Record.Owner;
        _public = [.. forAll.Only(Kept)];
        _private = [.. forOwner.Only(Kept).Where(attribute => !forAll.Contains(attribute.Name))];
    }

    public int Id { get; }

    public User Owner { get; }

    public IEnumerable<IppAttribute> Select(string[] names, bool showsPrivate)
    {
        var visible = showsPrivate ? _public.Concat(_private) : _public;
        return visible.Where(attribute => names.Contains(attribute.Name));
    }
}
