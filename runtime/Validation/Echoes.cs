using TypedIpp.Core.Text;

namespace TypedIpp.Validation;

/// <summary>Decides what of a request's attribute a response may repeat.</summary>
internal static class Echoes
{
    /// <summary>
    /// The attribute; or, if its values cannot be sent back, its name with 'unsupported'. Null if the name cannot.
    /// </summary>
    public static IppAttribute? Of(IppAttribute attribute)
    {
        // Encoding comes first, because it also refuses a collection that contains itself.
        if (CanBeEncoded(attribute) && !MayHoldSecret(attribute))
            return attribute;

        var nameOnly = new IppAttribute(attribute.Name, IppOutOfBand.Unsupported);
        return CanBeEncoded(nameOnly) ? nameOnly : null;
    }

    // A response is in UTF-8, in which a value from another charset may outgrow what the wire carries.
    private static bool CanBeEncoded(IppAttribute attribute)
    {
        // The first group gives a message its charset, so the attribute must not be in it.
        var trial = new IppMessage(code: 0).CreateResponse(status: 0);
        trial.Groups.Add(new IppGroup(IppGroupTag.Unsupported, [attribute]));
        try
        {
            trial.EncodeAttributes();
            return true;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    private static bool MayHoldSecret(IppAttribute attribute) =>
        attribute.IsSecret || attribute.Values.Any(MayBeSecret);

    private static bool MayBeSecret(IppValue value)
    {
        if (value.AsCollection() is { } members)
            return members.Any(MayHoldSecret);

        // This is the usual syntax of a password, and a vendor's may be in no table.
        if (value.Tag == IppTag.OctetString)
            return true;

        return value.AsString() is { } text && Masking.WithoutPassword(text) != text;
    }
}
