using System.Security.Cryptography;
using System.Text;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Derives the attributes by which clients recognise a printer.</summary>
internal static class Identity
{
    private const string DeviceId = "printer-device-id";
    private const string Unknown = "Unknown";

    public static void Derive(Draft draft, string identity)
    {
        draft.Derive("printer-uuid", [IppValue.FromString(IppTag.Uri, $"urn:uuid:{UuidOf(identity)}")]);
        if (!draft.Attributes.Contains(DeviceId))
            draft.Derive(DeviceId, [IppValue.FromText(DeviceIdOf(draft))]);
    }

    /// <summary>A UUID of version 8, made from a hash (RFC 9562 §5.8).</summary>
    private static Guid UuidOf(string identity)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{Environment.MachineName}\n{identity}"));
        hash[6] = (byte)(0x80 | (hash[6] & 0x0F));
        hash[8] = (byte)(0x80 | (hash[8] & 0x3F));
        return new Guid(hash.AsSpan(0, 16), bigEndian: true);
    }

    private static string DeviceIdOf(Draft draft)
    {
        var makeAndModel = draft.Strings("printer-make-and-model").FirstOrDefault() ?? "";
        var withoutSeparators = makeAndModel.Replace(';', ' ').Replace(':', ' ').Replace(',', ' ');
        var words = withoutSeparators.Split(
            ' ',
            2,
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        var make = words.FirstOrDefault(Unknown);
        var model = words.LastOrDefault(Unknown);
        var commands = draft.Strings("document-format-supported").Select(NameList.Commands.TextOf).OfType<string>();
        return $"MFG:{make};MDL:{model};CMD:{string.Join(',', commands)};";
    }
}
