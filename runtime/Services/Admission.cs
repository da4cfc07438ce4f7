using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;
using TypedIpp.Wire;

namespace TypedIpp.Services;

/// <summary>The checks that come before all others (RFC 8011 §4.1.1, §4.1.4, §4.1.8).</summary>
internal static class Admission
{
    public const string AsciiName = "us-ascii";

    /// <summary>The reply that refuses a request, or null. Without a model, the version is not checked.</summary>
    public static IppMessage? Refuse(IppMessage request, Model? model)
    {
        if (model is not null && RefuseVersion(request, model) is { } refusal)
            return refusal;
        if (request.RequestId < 1)
            return Answers.Of(request, Statuses.BadRequest, "The request ID must be 1 or more.");

        if (!StartsWithCharsetAndLanguage(request))
        {
            const string Problem = "A request must start with attributes-charset and attributes-natural-language.";
            return Answers.Of(request, Statuses.BadRequest, Problem);
        }

        if (!HasCharset(request, Charset.Utf8Name) && !HasCharset(request, AsciiName))
            return Answers.Of(request, Statuses.CharsetNotSupported, "The charset must be utf-8 or us-ascii.");

        return null;
    }

    public static bool HasCharset(IppMessage message, string name)
    {
        if (message.Find(IppGroupTag.Operation) is not { } operation)
            return false;
        if (!operation.TryGetFirst(AttributeNames.Charset, out var charset))
            return false;

        return name.Equals(charset.AsString(), StringComparison.OrdinalIgnoreCase);
    }

    private static IppMessage? RefuseVersion(IppMessage request, Model model)
    {
        // Nearly every request has one of these, which spares a look at the tables.
        if (request.Version == IppVersion.V2p0 || request.Version == IppVersion.V1p1)
            return null;

        var finding = VersionCheck.Check(request.Version, model, printer: null);
        if (finding is not { Status: Statuses.VersionNotSupported })
            return null;

        return IppVerdict.For([new IppViolation(finding)]).CreateResponse(request);
    }

    private static bool StartsWithCharsetAndLanguage(IppMessage request)
    {
        if (request.Groups is not [{ Tag: IppGroupTag.Operation, Attributes: { Count: >= 2 } operation }, ..])
            return false;

        return IsSingle(operation[0], AttributeNames.Charset, IppTag.Charset)
            && IsSingle(operation[1], AttributeNames.NaturalLanguage, IppTag.NaturalLanguage);
    }

    private static bool IsSingle(IppAttribute attribute, string name, IppTag tag) =>
        attribute.Name == name && attribute.ValueArray is [var only] && only.Tag == tag;
}
