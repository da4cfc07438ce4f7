using System.Net;

namespace TypedIpp.Tool.Messages;

/// <summary>Asks a printer for all its attributes.</summary>
internal sealed class PrinterQuery(Uri printer, string? fingerprint, LoadedModel model, Terminal terminal) : IDisposable
{
    private const string All = "all";

    // 'all' leaves the database out (PWG 5100.7 §6.9.36).
    private const string Database = "media-col-database";

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private readonly IppClient _client = CreateClient(printer, fingerprint);

    public static bool HasDescription(IppMessage reply) =>
        DescriptionIn(reply)?.Any(attribute => attribute.Name != Database) ?? false;

    public async Task<IppMessage> GetAttributesAsync(CancellationToken cancellation)
    {
        IppStatusException? firstRefusal = null;
        try
        {
            var reply = await AskAsync([All, Database], cancellation);
            if (HasDescription(reply))
                return reply;
        }
        catch (Exception exception) when (MayBeForAskingTooMuch(exception))
        {
            firstRefusal = exception as IppStatusException;
        }

        try
        {
            return await AskApartAsync(cancellation);
        }
        catch (IppStatusException) when (firstRefusal is not null && HasDescription(firstRefusal.Reply))
        {
            throw firstRefusal;
        }
    }

    public void Dispose() => _client.Dispose();

    private static IppAttributeCollection? DescriptionIn(IppMessage reply) =>
        reply.Groups.FirstOrDefault(group => group.Tag == IppGroupTag.Printer)?.Attributes;

    private static bool MayBeForAskingTooMuch(Exception exception) =>
        exception
            is IppStatusException
                or IppFormatException
                or HttpRequestException
                {
                    StatusCode: HttpStatusCode.BadRequest or >= HttpStatusCode.InternalServerError
                }
                or HttpRequestException { HttpRequestError: HttpRequestError.ResponseEnded };

    private static IppClient CreateClient(Uri printer, string? fingerprint)
    {
        try
        {
            var options = new IppClientOptions
            {
                TrustedFingerprint = fingerprint,
                Timeout = Timeout,
                ValidatesRequests = false,
            };
            return new IppClient(printer, options);
        }
        catch (ArgumentException exception)
        {
            throw new MisuseException(WithoutParameterName(exception));
        }
    }

    /// <summary>.NET adds the name of a C# parameter to the message, which means nothing on a command line.</summary>
    private static string WithoutParameterName(ArgumentException exception)
    {
        var addition = new ArgumentException("", exception.ParamName).Message;
        return addition.Length == 0 ? exception.Message : exception.Message.Replace(addition, "");
    }

    private async Task<IppMessage> AskApartAsync(CancellationToken cancellation)
    {
        var reply = await AskAsync([All], cancellation);
        if (DescriptionIn(reply) is not { } description || description.Contains(Database))
            return reply;

        try
        {
            var rest = await AskAsync([Database], cancellation);
            if (DescriptionIn(rest)?[Database] is { } database)
                description.Set(Database, [.. database.Values]);
        }
        catch (Exception exception) when (MayBeForAskingTooMuch(exception))
        {
            terminal.PrintError($"typed-ipp: \"{Database}\" is left out. {exception.Message}");
        }

        return reply;
    }

    private Task<IppMessage> AskAsync(string[] names, CancellationToken cancellation)
    {
        var operation = new IppAttributeCollection();
        operation.Set("requested-attributes", [.. names.Select(IppValue.FromKeyword)]);
        return _client.SendAsync(model.CreateGetPrinterAttributes(operation), cancellation);
    }
}
