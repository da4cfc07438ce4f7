using TypedIpp.Core.Text;

namespace TypedIpp.Status;

/// <summary>The pairs in a string such as <c>type=toner;level=56;</c> (PWG 5100.13 §6.6.9 to §6.6.11).</summary>
internal sealed class KeyValues
{
    private const string NameKey = "name";

    // The specification's own examples have "unit:percent".
    private static readonly char[] Separators = ['=', ':'];

    private readonly Dictionary<string, string> _pairs = new(StringComparer.OrdinalIgnoreCase);

    public KeyValues(string? text)
    {
        foreach (var part in WithoutLabel(text ?? "").Split(';'))
        {
            foreach (var pair in PairsIn(part.Trim()))
                Add(pair);
        }
    }

    public IReadOnlyDictionary<string, string> All => _pairs;

    public string? Name => Text(NameKey);

    public string? Type => Keyword("type");

    public string? Text(string key) => _pairs.TryGetValue(key, out var value) ? value : null;

    public string? Keyword(string key) => StatusText.ToKeyword(Text(key));

    public int? Number(string key) => Integers.ParseOrNull(Text(key) ?? "");

    public Amount AmountOf(string levelKey) => new(Number(levelKey), Number("maxcapacity"), Keyword("unit"));

    // Some firmware copies "printer-input-tray[0] =" from the specification's example into the value.
    private static string WithoutLabel(string text)
    {
        var equals = text.IndexOf('=');
        var isLabel = equals > 0 && text.Substring(0, equals).TrimEnd().EndsWith("]", StringComparison.Ordinal);
        return isLabel ? text.Substring(equals + 1) : text;
    }

    // Some firmware writes "pagedelivery=faceUp:name=Tray". A name may hold any character, so it is never split.
    private static string[] PairsIn(string part)
    {
        var hasSeveralPairs = part.IndexOf('=') != part.LastIndexOf('=');
        var isName = part.StartsWith(NameKey, StringComparison.OrdinalIgnoreCase);
        return hasSeveralPairs && !isName ? part.Split(':') : [part];
    }

    private void Add(string pair)
    {
        var separator = pair.IndexOfAny(Separators);
        if (separator < 0)
            return;

        var key = pair.Substring(0, separator).Trim();
        var value = pair.Substring(separator + 1).Trim();
        if (key.Length > 0 && value.Length > 0 && !_pairs.ContainsKey(key))
            _pairs.Add(key, value);
    }
}
