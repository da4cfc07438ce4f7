using System.Text;
using TypedIpp.Rules;
using TypedIpp.Schema;
using TypedIpp.Wire;

namespace TypedIpp.Validation;

/// <summary>Shows a real attribute store to the evaluator. Every origin is the attribute as it stands in its group.</summary>
internal sealed class StoreSubject(IppAttributeCollection store, IppAttribute? owner = null) : Subject
{
    private Fact[]? _facts;
    private Dictionary<string, Fact>? _byName;

    public override IReadOnlyList<Fact> Facts => _facts ??= store.Select(ToFact).ToArray();

    public override bool IsComplete => true;

    public override bool IsInWireOrder => true;

    public override object? Origin => owner;

    private IppAttributeCollection Store => store;

    public override Fact? Find(string name)
    {
        if (_byName is null)
        {
            _byName = new Dictionary<string, Fact>(Facts.Count, StringComparer.Ordinal);
            for (var i = Facts.Count - 1; i >= 0; i--)
                _byName[Facts[i].Name] = Facts[i];
        }

        return _byName.TryGetValue(name, out var fact) ? fact : null;
    }

    public override bool Equals(object? obj) => obj is StoreSubject other && other.Store == store;

    public override int GetHashCode() => store.GetHashCode();

    private static Datum ToDatum(IppValue value, IppAttribute origin)
    {
        if (value.AsCollection() is { } members)
            return new Datum(Kind.Collection) { Members = new StoreSubject(members, origin) };
        if (value.Content is null)
        {
            var (first, second, unit) = value.Numbers;
            return new Datum(value.Kind) { Lower = first, Upper = second, Units = value.Tag == IppTag.Resolution ? unit : null };
        }

        var text = value.AsString();
        var textOffset = WireBuffer.HasLanguage(value.Tag) ? Math.Max(0, WireBuffer.TextOffset(value.Bytes)) : 0;
        return new Datum(value.Kind)
        {
            Text = text ?? (value.AsDateTime() is null ? null : value.ToString()),
            Language = value.Language,
            IsEcho = value.IsEcho,
            Octets = value.Received is null ? Encoding.UTF8.GetByteCount(text!) : value.Bytes.Length - textOffset,
            Defect = value.Received is { } wire ? DefectOf(value, wire.Charset, textOffset) : null,
        };
    }

    private static string? DefectOf(IppValue value, Charset charset, int textOffset) => value.Tag switch
    {
        _ when value.OutOfBand is not null => $"is '{value.Kind.Spelling()}', yet has content",
        IppTag.Integer or IppTag.Enum or IppTag.Boolean or IppTag.RangeOfInteger or IppTag.Resolution => $"holds {Show(value)}, which is no {value.Kind.Spelling()}",
        IppTag.DateTime when value.AsDateTime() is null || value.Bytes[8] is not ((byte)'+' or (byte)'-') => $"holds {Show(value)}, which is no valid dateTime",
        _ when WireBuffer.HasLanguage(value.Tag) && textOffset == 0 => "has a language and a text whose lengths do not add up",
        _ when WireBuffer.UsesCharset(value.Tag) && !Fits(charset, value.Bytes.Slice(textOffset)) => $"has bytes that cannot be read as {Wording.Quote(charset.Name)}",
        _ => null,
    };

    private static string Show(IppValue value) =>
        value.Bytes.Length is > 0 and <= 16 ? ValueFormatter.Hexadecimal(value) : $"{Wording.Number(value.Bytes.Length)} bytes";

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

    private Fact ToFact(IppAttribute attribute, int index) =>
        new(attribute.Name, Array.ConvertAll(attribute.ValueArray, value => ToDatum(value, owner ?? attribute)), index, owner ?? attribute);
}
