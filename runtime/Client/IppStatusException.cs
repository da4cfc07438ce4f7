using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>The printer answered with an error status.</summary>
public sealed class IppStatusException : Exception
{
    internal IppStatusException(IppMessage reply, Model? model)
        : base(Describe(reply, model)) => Reply = reply;

    /// <summary>The whole reply.</summary>
    public IppMessage Reply { get; }

    /// <summary>The status code. Cast it to <c>StatusCode</c>.</summary>
    public int Status => Reply.Code;

    /// <summary>The printer's own words, if it gave any.</summary>
    public string? StatusMessage => StatusMessageOf(Reply);

    /// <summary>What the printer did not accept.</summary>
    public IppAttributeCollection UnsupportedAttributes => Reply.Find(IppGroupTag.Unsupported) ?? [];

    private static string? StatusMessageOf(IppMessage reply) =>
        reply.Find(IppGroupTag.Operation) is { } operation && operation.TryGetFirst("status-message", out var value)
            ? value.AsString()
            : null;

    private static string Describe(IppMessage reply, Model? model)
    {
        var name = model?.FindValues(Conventions.StatusType)?.Find(reply.Code)?.Name ?? "an error";
        var words = StatusMessageOf(reply) is { Length: > 0 } message
            ? $": {Wording.Printable(message).TrimEnd('.')}"
            : "";
        var unsupported = reply.Find(IppGroupTag.Unsupported) is { Count: > 0 } attributes
            ? $" Unsupported: {attributes}"
            : "";
        return $"The printer answered {name} (0x{reply.Code:X4}){words}.{unsupported}";
    }
}
