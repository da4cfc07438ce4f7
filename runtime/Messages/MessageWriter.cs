using System.Buffers;
using System.Buffers.Binary;
using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>Writes a message's header and attributes. What was received and not changed is copied as it came.</summary>
internal static class MessageWriter
{
    public static void Write(IppMessage message, IBufferWriter<byte> output)
    {
        var groups = message.GroupList;
        var charset = groups.Count == 0 ? Charset.Utf8 : LeadingAttributes.CharsetOf(groups[0].Attributes);
        var writer = new FieldWriter(output, charset);

        WriteHeader(writer.Take(Framing.HeaderLength), message);
        foreach (var group in groups)
        {
            writer.WriteTag((byte)group.Tag);
            WriteAttributes(ref writer, group.Attributes, depth: 0);
        }

        writer.WriteTag(Framing.EndOfAttributes);
        writer.Finish();
    }

    private static void WriteHeader(Span<byte> header, IppMessage message)
    {
        header[0] = message.Version.Major;
        header[1] = message.Version.Minor;
        BinaryPrimitives.WriteUInt16BigEndian(header.Slice(Framing.CodeOffset), (ushort)message.Code);
        BinaryPrimitives.WriteInt32BigEndian(header.Slice(Framing.RequestIdOffset), message.RequestId);
    }

    /// <summary>Writes the attributes of a group, at depth zero, or the members of a collection.</summary>
    private static void WriteAttributes(ref FieldWriter writer, IppAttributeCollection attributes, int depth)
    {
        // No real message is so deep, and a collection that contains itself soon is.
        if (depth > IppDecodeOptions.DeepestSafeNesting)
            throw TooDeep(ref writer);

        var areMembers = depth > 0;
        for (var i = 0; i < attributes.Count; i++)
        {
            var received = attributes.ReceivedBytes(i, writer.Charset);
            if (CanCopy(received, areMembers))
                received.CopyTo(writer.Take(received.Length));
            else
                WriteAttribute(ref writer, attributes[i], depth);
        }
    }

    /// <summary>
    /// Members and attributes are framed differently, so bytes that came as the one cannot be sent as the other.
    /// </summary>
    private static bool CanCopy(ReadOnlySpan<byte> received, bool goesAsMember)
    {
        if (received.IsEmpty)
            return false;

        var cameAsMember = received[0] == Framing.MemberName;
        return cameAsMember == goesAsMember;
    }

    private static void WriteAttribute(ref FieldWriter writer, IppAttribute attribute, int depth)
    {
        writer.AttributeName = attribute.Name;
        var values = attribute.ValueArray;
        if (values.Length == 0)
            throw writer.Unwritable("has no values");

        // A member's name has a record of its own. An attribute's name is in the record of its first value.
        var isMember = depth > 0;
        if (isMember)
        {
            writer.WriteNamelessTag(Framing.MemberName);
            WriteName(ref writer, attribute);
        }

        for (var i = 0; i < values.Length; i++)
        {
            ref readonly var value = ref values[i];
            if (i == 0 && !isMember)
            {
                writer.WriteTag((byte)value.Tag);
                WriteName(ref writer, attribute);
            }
            else
            {
                writer.WriteNamelessTag((byte)value.Tag);
            }

            if (value.AsCollection() is { } members)
            {
                WriteCollection(ref writer, members, depth + 1);
                writer.AttributeName = attribute.Name;
            }
            else
            {
                ValueWriter.Write(ref writer, value);
            }
        }
    }

    private static void WriteName(ref FieldWriter writer, IppAttribute attribute)
    {
        var received = attribute.ReceivedNameBytes;
        if (received.IsEmpty)
            writer.WriteField(attribute.Name, Charset.Utf8);
        else
            received.CopyTo(writer.TakeField(received.Length));
    }

    /// <summary>Finishes the record that begins a collection, and writes the members and the closing record.</summary>
    private static void WriteCollection(ref FieldWriter writer, IppAttributeCollection members, int depth)
    {
        writer.WriteEmptyField();
        WriteAttributes(ref writer, members, depth);
        writer.WriteNamelessTag(Framing.EndCollection);
        writer.WriteEmptyField();
    }

    private static InvalidOperationException TooDeep(ref FieldWriter writer) =>
        writer.Unwritable(
            $"nests more than {IppDecodeOptions.DeepestSafeNesting} collections deep, or contains itself"
        );
}
