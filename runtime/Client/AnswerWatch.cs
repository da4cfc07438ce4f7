#if NET
using System.Globalization;
using System.Text;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Client;

/// <summary>Looks at the first bytes of an HTTP response, just far enough to tell whether the printer says no.</summary>
internal sealed class AnswerWatch
{
    private const int LongestHead = 64 * 1024;
    private const int FirstHttpRefusal = 300;

    private readonly StringBuilder _seen = new();

    /// <summary>Null until enough has arrived.</summary>
    public bool? IsRefusal { get; private set; }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (IsRefusal is null && _seen.Length < LongestHead)
            IsRefusal = Judge(_seen.Append(Encoding.Latin1.GetString(bytes)).ToString());
    }

    private static bool? Judge(string response)
    {
        while (
            response.Split("\r\n\r\n", 2) is [var head, var body]
            && head.Split(' ', '\r') is [_, var digits, ..]
            && int.TryParse(digits, CultureInfo.InvariantCulture, out var status)
        )
        {
            if (status >= FirstHttpRefusal)
                return true;

            // The third byte of an IPP reply is the class of its status.
            if (status >= 200)
            {
                return (IsChunked(head) ? Unchunk(body) : body) is [_, _, var statusClass, ..]
                    ? statusClass >= Statuses.FirstError >> 8
                    : null;
            }

            response = body;
        }

        return null;
    }

    private static bool IsChunked(string head) =>
        head.Replace(" ", "", StringComparison.Ordinal)
            .Contains("\ntransfer-encoding:chunked", StringComparison.OrdinalIgnoreCase);

    private static string Unchunk(string body)
    {
        var content = "";
        while (
            content.Length < 3
            && body.Split("\r\n", 2) is [var size, var rest]
            && int.TryParse(size.Split(';')[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var length)
            && length > 0
        )
        {
            content += rest[..Math.Min(length, rest.Length)];
            body = rest[(int)Math.Min(length + 2L, rest.Length)..];
        }

        return content;
    }
}
#endif
