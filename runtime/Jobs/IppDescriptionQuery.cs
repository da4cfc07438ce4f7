using System.ComponentModel;
using TypedIpp.Client;
using TypedIpp.Jobs;

namespace TypedIpp;

/// <summary>Fetches a printer's whole description, for tools. Programs call <c>client.DescribeAsync()</c>.</summary>
/// <param name="client">The printer.</param>
/// <param name="createRequest">Makes an empty Get-Printer-Attributes request.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IppDescriptionQuery(IIppClient client, Func<IppRequest> createRequest)
{
    // 'all' leaves the database out (PWG 5100.7 §6.9.36).
    private const string Database = Names.MediaColDatabase;

    /// <summary>Is told of an attribute that the printer would not give, and why.</summary>
    public Action<string, Exception>? LeftOut { get; set; }

    /// <summary>Whether a reply describes a printer, with more than its database of media.</summary>
    public static bool HasDescription(IppMessage reply)
    {
        Require.NotNull(reply, nameof(reply));
        return reply.Find(IppGroupTag.Printer)?.Any(attribute => attribute.Name != Database) ?? false;
    }

    /// <summary>Asks for everything at once, and in two parts if the printer refuses that.</summary>
    public async Task<IppMessage> SendAsync(CancellationToken cancellationToken = default)
    {
        IppStatusException? firstRefusal = null;
        try
        {
            var reply = await AskAsync([AttributeFilter.All, Database], cancellationToken).ConfigureAwait(false);
            if (HasDescription(reply))
                return reply;
        }
        catch (Exception exception) when (Failures.MayBeForAskingTooMuch(exception))
        {
            firstRefusal = exception as IppStatusException;
        }

        try
        {
            return await AskApartAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (IppStatusException) when (firstRefusal is not null && HasDescription(firstRefusal.Reply))
        {
            throw firstRefusal;
        }
    }

    private async Task<IppMessage> AskApartAsync(CancellationToken cancellation)
    {
        var reply = await AskAsync([AttributeFilter.All], cancellation).ConfigureAwait(false);
        if (reply.Find(IppGroupTag.Printer) is not { } description || description.Contains(Database))
            return reply;

        try
        {
            var rest = await AskAsync([Database], cancellation).ConfigureAwait(false);
            if (rest.Find(IppGroupTag.Printer)?[Database] is { } database)
                description.Set(Database, [.. database.Values]);
        }
        catch (Exception exception) when (Failures.MayBeForAskingTooMuch(exception))
        {
            LeftOut?.Invoke(Database, exception);
        }

        return reply;
    }

    private Task<IppMessage> AskAsync(string[] names, CancellationToken cancellation)
    {
        var request = createRequest();
        request.OperationStore.SetKeywords(AttributeNames.RequestedAttributes, names);
        return client.SendCheckedAsync(request, cancellation);
    }
}
