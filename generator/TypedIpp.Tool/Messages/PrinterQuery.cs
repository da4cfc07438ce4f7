namespace TypedIpp.Tool.Messages;

/// <summary>Asks a printer for all its attributes.</summary>
internal sealed class PrinterQuery(Uri printer, string? fingerprint, LoadedModel model, Terminal terminal) : IDisposable
{
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private readonly IppClient _client = CreateClient(printer, fingerprint);

    public Task<IppMessage> GetAttributesAsync(CancellationToken cancellation)
    {
        var query = new IppDescriptionQuery(_client, () => model.CreateGetPrinterAttributes([]))
        {
            LeftOut = (name, reason) => terminal.PrintError($"typed-ipp: \"{name}\" is left out. {reason.Message}"),
        };
        return query.SendAsync(cancellation);
    }

    public void Dispose() => _client.Dispose();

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
}
