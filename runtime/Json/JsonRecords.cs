#if NET
using System.Text.Json;
using System.Text.Unicode;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>The last resort: a whole attribute as its records on the wire (RFC 8010 §3.1).</summary>
internal static class JsonRecords
{
    private static readonly IppDecodeOptions AnyDepth = new() { MaxDepth = IppDecodeOptions.DeepestSafeNesting };

    private static ReadOnlySpan<byte> MessageStart => [2, 0, 0, 0, 0, 0, 0, 1, (byte)IppGroupTag.Job];

    private static ReadOnlySpan<byte> CollectionStart => [Framing.BeginCollection, 0, 1, (byte)'x', 0, 0];

    private static ReadOnlySpan<byte> CollectionEnd => [Framing.EndCollection, 0, 0, 0, 0];

    /// <summary>Whether an attribute's received bytes hold something that its name and values do not tell.</summary>
    public static bool AreOdd(IppAttribute received)
    {
        var bytes = received.Wire!.Bytes;
        if (!Utf8.IsValid(received.ReceivedNameBytes))
            return true;

        var position = received.Start;
        while (position < received.End)
        {
            var record = new Record(bytes, position);
            var isNamed = record.ValueStart > position + Framing.RecordOverhead;
            if (isNamed && position > received.Start)
                return true;
            if (IsOdd(record, bytes))
                return true;

            position = record.End;
        }

        return false;
    }

    public static void Write(Utf8JsonWriter writer, IppAttribute attribute, JsonPlace place)
    {
        var wire = attribute.IsAsReceived ? attribute.Wire : null;
        var records = wire is null ? Encode(attribute, place) : wire.Bytes[attribute.Start..attribute.End];

        writer.WriteStartObject();
        writer.WriteString(JsonKeys.Records, Convert.ToHexString(records));
        if (wire is not null && wire.Charset != Charset.Utf8)
            writer.WriteString(JsonKeys.Charset, wire.Charset.Name);

        writer.WriteEndObject();
    }

    public static IppAttribute Read(JsonElement json, JsonPlace place, string name)
    {
        var parts = new JsonParts(json, place, JsonKeys.Records, JsonKeys.Charset);
        var attribute = Decode(parts.Bytes(JsonKeys.Records));
        if (attribute?.Name != name)
            throw place.Fault("must hold the records of one attribute of that name");

        if (parts.Has(JsonKeys.Charset))
            attribute.Wire!.Charset = Charset.Named(parts.Text(JsonKeys.Charset));

        return attribute;
    }

    private static bool IsOdd(Record record, byte[] bytes)
    {
        if (record.Tag is Framing.BeginCollection or Framing.EndCollection)
            return record.ValueLength > 0;
        if (record.Tag != Framing.MemberName)
            return false;

        var name = bytes.AsSpan(record.ValueStart, record.ValueLength);
        var hasNoValue = Framing.IsCollectionMarker(bytes[record.End]);
        return name.IsEmpty || hasNoValue || !Utf8.IsValid(name);
    }

    private static byte[] Encode(IppAttribute attribute, JsonPlace place)
    {
        var message = new IppMessage(code: 0) { Groups = { new IppGroup(IppGroupTag.Job, [attribute]) } };
        try
        {
            return message.Encode()[MessageStart.Length..^Framing.TagSize];
        }
        catch (InvalidOperationException exception)
        {
            throw place.Fault($"cannot be written: {exception.Message.TrimEnd('.')}");
        }
    }

    /// <summary>Null unless the bytes are exactly one attribute, or one member.</summary>
    private static IppAttribute? Decode(byte[] records)
    {
        var isMember = records is [Framing.MemberName, ..];
        byte[] framed = isMember ? [.. CollectionStart, .. records, .. CollectionEnd] : records;
        byte[] bytes = [.. MessageStart, .. framed, Framing.EndOfAttributes];
        try
        {
            var message = IppMessage.Decode(bytes, AnyDepth);
            if (!message.Data.IsEmpty || message.Groups is not [{ Attributes: [var attribute] }])
                return null;
            if (!isMember)
                return attribute;

            return attribute.ValueArray is [var only] && only.AsCollection() is [var member] ? member : null;
        }
        catch (IppFormatException)
        {
            return null;
        }
    }
}
#endif
