using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Validation;

/// <summary>Shows a real attribute store to the evaluator. Every origin is the attribute as it stands in its group.</summary>
internal sealed class StoredAttributes(IppAttributeCollection store, IppAttribute? owner = null) : KnownAttributes
{
    private KnownAttribute[]? _facts;
    private Dictionary<string, KnownAttribute>? _byName;

    public override IReadOnlyList<KnownAttribute> All => _facts ??= store.Select(ToFact).ToArray();

    public override bool IsComplete => true;

    public override bool IsInWireOrder => true;

    public override object? Origin => owner;

    private IppAttributeCollection Store => store;

    public override KnownAttribute? Find(string name)
    {
        if (_byName is null)
        {
            _byName = new Dictionary<string, KnownAttribute>(All.Count, StringComparer.Ordinal);
            for (var i = All.Count - 1; i >= 0; i--)
                _byName[All[i].Name] = All[i];
        }

        return _byName.TryGetValue(name, out var fact) ? fact : null;
    }

    public override bool Equals(object? obj) => obj is StoredAttributes other && other.Store == store;

    public override int GetHashCode() => store.GetHashCode();

    private static KnownValue ToDatum(IppValue value, IppAttribute origin)
    {
        if (value.AsCollection() is { } members)
            return new KnownValue(Kind.Collection) { Members = new StoredAttributes(members, origin) };
        if (value.Content is null)
        {
            var (first, second, unit) = value.Numbers;
            return new KnownValue(value.Kind)
            {
                Lower = first,
                Upper = second,
                Units = value.Tag == IppTag.Resolution ? unit : null,
            };
        }

        var text = value.AsString();
        var textOffset = WireBuffer.HasLanguage(value.Tag) ? Math.Max(0, WireBuffer.TextOffset(value.Bytes)) : 0;
        return new KnownValue(value.Kind)
        {
            Text = text ?? (value.AsDateTime() is null ? null : value.ToString()),
            Language = value.Language,
            IsEcho = value.IsEcho,
            Octets = value.Received is null ? Encoding.UTF8.GetByteCount(text!) : value.Bytes.Length - textOffset,
            Defect = value.Received is { } wire ? DefectOf(value, wire.Charset, textOffset) : null,
        };
    }

    private static string? DefectOf(IppValue value, Charset charset, int textOffset) =>
        value.Tag switch
        {
            _ when value.OutOfBand is not null => $"is '{value.Kind.Spelling()}', yet has content",
            IppTag.Integer or IppTag.Enum or IppTag.Boolean or IppTag.RangeOfInteger or IppTag.Resolution =>
                $"holds {Show(value)}, which is no {value.Kind.Spelling()}",
            IppTag.DateTime when value.AsDateTime() is null || value.Bytes[8] is not ((byte)'+' or (byte)'-') =>
                $"holds {Show(value)}, which is no valid dateTime",
            _ when WireBuffer.HasLanguage(value.Tag) && textOffset == 0 =>
                "has a language and a text whose lengths do not add up",
            _ when WireBuffer.UsesCharset(value.Tag) && !Fits(charset, value.Bytes.Slice(textOffset)) =>
                $"has bytes that cannot be read as {Wording.Quote(charset.Name)}",
            _ => null,
        };

    private static string Show(IppValue value) =>
        value.Bytes.Length is > 0 and <= 16
            ? ValueFormatter.Hexadecimal(value)
            : $"{Wording.Number(value.Bytes.Length)} bytes";

    private static bool Fits(Charset charset, ReadOnlySpan<byte> text)
    {
        try
        {
            return charset.Strict.GetCharCount(text.ToArray()) >= 0;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private KnownAttribute ToFact(IppAttribute attribute, int index) =>
        new(
            attribute.Name,
            Array.ConvertAll(attribute.ValueArray, value => ToDatum(value, owner ?? attribute)),
            index,
            owner ?? attribute
        );
}
