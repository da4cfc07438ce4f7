#if NET
using System.Globalization;
using System.Net;
using System.Text;

namespace TypedIpp.Client;

/// <summary>Reads the first bytes of an HTTP response, just far enough to tell whether the printer says no.</summary>
internal sealed class AnswerWatch
{
    private const int LongestHead = 64 * 1024;
    private const int FirstFinalStatus = (int)HttpStatusCode.OK;
    private const int FirstRefusingStatus = (int)HttpStatusCode.MultipleChoices;
    private const string EndOfLine = "\r\n";
    private const string EndOfHead = "\r\n\r\n";

    // Latin-1 text, so that each character stands for one byte.
    private readonly StringBuilder _seen = new();
    private Answer _answer = Answer.NotYetKnown;

    private enum Answer
    {
        NotYetKnown,
        Acceptance,
        Refusal,
    }

    /// <summary>False until enough has arrived to tell.</summary>
    public bool IsRefusal => _answer == Answer.Refusal;

    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (_answer != Answer.NotYetKnown || _seen.Length >= LongestHead)
            return;

        _seen.Append(Encoding.Latin1.GetString(bytes));
        _answer = JudgeResponse(_seen.ToString());
    }

    private static Answer JudgeResponse(string response)
    {
        while (response.Split(EndOfHead, 2) is [var head, var rest])
        {
            if (ReadHttpStatus(head) is not { } status)
                return Answer.NotYetKnown;

            if (status >= FirstRefusingStatus)
                return Answer.Refusal;

            if (status >= FirstFinalStatus)
                return JudgeIppReply(head, rest);

            // That was an interim response, such as "100 Continue". Another follows it.
            response = rest;
        }

        return Answer.NotYetKnown;
    }

    private static Answer JudgeIppReply(string head, string body)
    {
        var content = Says(head, "transfer-encoding:chunked") ? JoinChunks(body) : body;
        var reply = ReadStart(Encoding.Latin1.GetBytes(content), Says(head, "content-encoding:deflate"));
        if (reply.Length <= Replies.StatusClassOffset)
            return Answer.NotYetKnown;

        var statusClass = reply[Replies.StatusClassOffset];
        if (Replies.IsErrorClass(statusClass))
            return Answer.Refusal;

        return Answer.Acceptance;
    }

    /// <summary>The number in a status line such as <c>HTTP/1.1 200 OK</c>.</summary>
    private static int? ReadHttpStatus(string head)
    {
        if (head.Split(' ', '\r') is not [_, var digits, ..])
            return null;

        if (!int.TryParse(digits, CultureInfo.InvariantCulture, out var status))
            return null;

        return status;
    }

    private static bool Says(string head, string header)
    {
        var withoutSpaces = head.Replace(" ", "", StringComparison.Ordinal);
        return withoutSpaces.Contains($"\n{header}", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The decompressed reply up to its status, or as far as it has come.</summary>
    private static byte[] ReadStart(byte[] content, bool claimsDeflate)
    {
        if (content.Length <= Replies.StatusClassOffset)
            return [];

        try
        {
            using var reply = ContentCoding.Decode(new MemoryStream(content), content, claimsDeflate);
            var start = new byte[Replies.StatusClassOffset + 1];
            var count = reply.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            return start[..count];
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }

    /// <summary>The content of a chunked body, as far as it has come.</summary>
    private static string JoinChunks(string body)
    {
        var content = "";
        while (body.Split(EndOfLine, 2) is [var sizeLine, var rest])
        {
            if (!TryReadChunkSize(sizeLine, out var size))
                break;

            var endOfContent = Math.Min(size, rest.Length);
            var endOfChunk = (int)Math.Min((long)size + EndOfLine.Length, rest.Length);
            content += rest[..endOfContent];
            body = rest[endOfChunk..];
        }

        return content;
    }

    /// <summary>Returns false for a broken line, and for the empty chunk that ends the body.</summary>
    private static bool TryReadChunkSize(string sizeLine, out int size)
    {
        // Extensions may follow a semicolon.
        var digits = sizeLine.Split(';')[0];
        var isNumber = int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out size);
        return isNumber && size > 0;
    }
}
#endif
