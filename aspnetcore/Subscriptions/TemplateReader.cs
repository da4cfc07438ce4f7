using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;
using TypedIpp.Validation;

namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>Judges one subscription group of a request (RFC 3995 §5.2).</summary>
internal sealed class TemplateReader
{
    private const int LongestUserData = 63;

    private readonly IppAttributeCollection _template;
    private readonly string[] _languages;
    private readonly int? _jobId;
    private bool _hasTooManyEvents;

    /// <param name="template">The group.</param>
    /// <param name="printer">The printer's description.</param>
    /// <param name="jobId">Null for a subscription to the printer, and 0 for one to a job that does not exist.</param>
    public TemplateReader(IppAttributeCollection template, IppView printer, int? jobId)
    {
        _template = template;
        _languages = printer.Attributes.Texts(NotifyNames.LanguagesSupported) ?? [Offer.Language];
        _jobId = jobId;
        Terms = new Terms { Language = _languages[0], LeaseSeconds = jobId is null ? Offer.DefaultLeaseSeconds : null };
        foreach (var attribute in template)
            Read(attribute);
    }

    public Terms Terms { get; private set; }

    /// <summary>What the reply gives back as unsupported.</summary>
    public IppAttributeCollection Ignored { get; } = [];

    /// <summary>The "notify-status-code". An error means that no subscription is made.</summary>
    public int Status
    {
        get
        {
            if (_template.Contains(NotifyNames.RecipientUri))
                return Statuses.UriSchemeNotSupported;
            if (!_template.Contains(Names.NotifyPullMethod))
                return Statuses.BadRequest;
            if (Ignored.Contains(Names.NotifyPullMethod))
                return Statuses.NotSupported;
            if (_hasTooManyEvents)
                return Statuses.TooManyEvents;

            return Ignored.Count > 0 ? Statuses.IgnoredOrSubstituted : Statuses.Ok;
        }
    }

    private static bool IsKeywordIn(string[] offered, IppValue value) =>
        value.Tag == IppTag.Keyword && offered.Contains(value.AsString());

    private static bool AreSame(string? one, string other) => other.Equals(one, StringComparison.OrdinalIgnoreCase);

    private void Read(IppAttribute attribute)
    {
        var value = attribute.Values is [var only] ? only : default;
        switch (attribute.Name)
        {
            case Names.NotifyEvents:
                ReadEvents(attribute);
                break;
            case NotifyNames.Attributes:
                Terms = Terms with { Attributes = KeywordsOf(attribute, Offer.Attributes, int.MaxValue) };
                break;
            case Names.NotifyLeaseDuration when _jobId is null:
                Terms = Terms with { LeaseSeconds = Offer.LeaseFor(value.AsInteger()) };
                if (Terms.LeaseSeconds != value.AsInteger())
                    Ignore(attribute);
                break;
            case NotifyNames.UserData when value.Tag == IppTag.OctetString && value.Bytes.Length <= LongestUserData:
                Terms = Terms with { UserData = value.Bytes.ToArray() };
                break;
            case NotifyNames.TimeInterval when value.AsInteger() is >= 0 and var seconds:
                Terms = Terms with { IntervalSeconds = seconds };
                break;
            case NotifyNames.NaturalLanguage when LanguageOf(value) is { } language:
                Terms = Terms with { Language = language };
                break;
            case Names.NotifyPullMethod when IsKeywordIn([Offer.PullMethod], value):
            case NotifyNames.Charset when AreSame(value.AsString(), Offer.Charset):
                break;

            // Clients repeat the job here, since CUPS looks nowhere else.
            case Names.NotifyJobId when _jobId is > 0 && value.AsInteger() == _jobId:
                break;
            case Names.NotifyPullMethod or NotifyNames.RecipientUri or NotifyNames.Charset:
            case NotifyNames.NaturalLanguage or NotifyNames.TimeInterval:
                Ignore(attribute);
                break;
            default:
                Ignore(new IppAttribute(attribute.Name, IppOutOfBand.Unsupported));
                break;
        }
    }

    private string? LanguageOf(IppValue value) => Array.Find(_languages, known => AreSame(value.AsString(), known));

    private void ReadEvents(IppAttribute attribute)
    {
        _hasTooManyEvents = attribute.Values.Count > Offer.MostEventKinds;
        var events = KeywordsOf(attribute, Offer.Events, Offer.MostEventKinds);
        if (events.Length > 1)
            events = Array.FindAll(events, kind => kind != JobKeywords.None);
        if (events.Length > 0)
            Terms = Terms with { Events = events };
    }

    /// <summary>Those of the first values that are offered. The others are ignored.</summary>
    private string[] KeywordsOf(IppAttribute attribute, string[] offered, int most)
    {
        var isOffered = attribute.Values.Take(most).ToLookup(value => IsKeywordIn(offered, value));
        IppValue[] ignored = [.. isOffered[false], .. attribute.Values.Skip(most)];
        if (ignored.Length > 0)
            Ignore(new IppAttribute(attribute.Name, ignored));

        return [.. isOffered[true].Select(value => value.AsString()!).Distinct()];
    }

    private void Ignore(IppAttribute attribute)
    {
        if (Echoes.Of(attribute) is { } echo)
            Ignored.Put(echo);
    }
}
