using System.Text;

namespace TypedIpp.Tests;

/// <summary>Writes IPP bytes by hand, without the codec, so that expected values never come from the code under test.</summary>
internal sealed class WireBuilder
{
    private readonly List<byte> _bytes = [];

    public WireBuilder(int code = 0, int requestId = 1, int version = 0x0200) =>
        Raw([.. Short(version), .. Short(code), .. Int(requestId)]);

    public int Length => _bytes.Count;

    /// <summary>A message with charset and language, in which the operation group is still open.</summary>
    public static WireBuilder Start(
        int code = 0,
        int requestId = 1,
        int version = 0x0200,
        string charset = "utf-8",
        string language = "en"
    ) =>
        new WireBuilder(code, requestId, version)
            .Group(0x01)
            .Add(0x47, "attributes-charset", charset)
            .Add(0x48, "attributes-natural-language", language);

    public static WireBuilder Request(int operation) =>
        Start(operation).Add(0x45, "printer-uri", "ipp://printer.example/ipp/print");

    public static WireBuilder PrinterReply() => Start().Group(0x04);

    public static WireBuilder JobReply() => Start().Group(0x02);

    public static byte[] Short(int number) => [(byte)(number >> 8), (byte)number];

    public static byte[] Int(int number) => [.. Short(number >> 16), .. Short(number)];

    public static byte[] Field(string text) =>
        [.. Short(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)];

    public WireBuilder Raw(params byte[] bytes)
    {
        _bytes.AddRange(bytes);
        return this;
    }

    public WireBuilder Group(byte tag) => Raw(tag);

    public WireBuilder Add(byte tag, string name, byte[] value) =>
        Raw([tag, .. Field(name), .. Short(value.Length), .. value]);

    public WireBuilder Add(byte tag, string name, string value = "") => Add(tag, name, Encoding.UTF8.GetBytes(value));

    public WireBuilder Add(byte tag, string name, int value) => Add(tag, name, Int(value));

    public WireBuilder Range(string name, int lower, int upper) => Add(0x33, name, [.. Int(lower), .. Int(upper)]);

    public WireBuilder Localized(byte tag, string name, string language, string text) =>
        Add(tag, name, [.. Field(language), .. Field(text)]);

    public WireBuilder Open(string name = "") => Add(0x34, name);

    public WireBuilder Member(string name) => Add(0x4A, "", name);

    public WireBuilder Close() => Add(0x37, "");

    public byte[] Unended() => [.. _bytes];

    public byte[] End(string data = "") => [.. _bytes, 0x03, .. Encoding.UTF8.GetBytes(data)];
}
