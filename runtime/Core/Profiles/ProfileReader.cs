using System.Globalization;
using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Profiles;

/// <summary>Reads the text that <c>ipptool --ippserver</c> saves: <c>ATTR keyword sides-supported "one-sided","two-sided-long-edge"</c>.</summary>
internal sealed class ProfileReader
{
    private const int DeepestNesting = 32;

    private readonly ProfileTokens _tokens;

    private ProfileReader(string text) => _tokens = new ProfileTokens(text);

    /// <summary>Each value's origin is its token. An enum may have its name in place of its number, and an octetString has a character for each octet.</summary>
    /// <exception cref="ProfileException">The text is not understood.</exception>
    public static KnownAttributes Read(string text) =>
        text.IndexOf('\0') >= 0
            ? throw new ProfileException(
                "the file has NUL characters, so it is binary, or UTF-16 without a byte-order mark; save it as UTF-8",
                1,
                1
            )
            : new ProfileReader(text).ReadAttributes(0);

    private static Kind KindOf(Token token) =>
        token.Text.ToUpperInvariant() switch
        {
            "TEXTWITHLANGUAGE" or "TEXTWITHOUTLANGUAGE" => Kind.Text,
            "NAMEWITHLANGUAGE" or "NAMEWITHOUTLANGUAGE" => Kind.Name,
            "LANGUAGE" => Kind.NaturalLanguage,
            "MIMETYPE" => Kind.MimeMediaType,
            "BEGCOLLECTION" => Kind.Collection,
            _ when Kinds.Parse(token.Text) is not Kind.None and var kind => kind,
            _ => throw token.Fault(
                $"{Wording.Quote(token.Text)} is not a syntax{Spelling.Hint(token.Text, Kinds.Spellings)}"
            ),
        };

    private static int? Number(string text) =>
        text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
            ? int.TryParse(
                text.Substring(2),
                NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture,
                out var hexadecimal
            )
                ? hexadecimal
                : null
            : int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;

    /// <summary>Reads <c>1-5</c> or <c>300x600</c>, or one number for both.</summary>
    private static KnownValue? Pair(Kind kind, string text, char separator)
    {
        var split = text.Length > 0 ? text.IndexOf(separator, 1) : -1;
        return
            (Number(split < 0 ? text : text.Substring(0, split)), Number(text.Substring(split + 1)))
                is ({ } first, { } second)
            ? new KnownValue(kind) { Lower = first, Upper = second }
            : null;
    }

    private static string Octets(Token token) =>
        token is { IsQuoted: false, Text: ['<', .., '>'] text }
        && text.Length % 2 == 0
        && text.Substring(1, text.Length - 2).All(Uri.IsHexDigit)
            ? string.Concat(
                Enumerable
                    .Range(0, (text.Length / 2) - 1)
                    .Select(index => (char)Convert.ToByte(text.Substring((index * 2) + 1, 2), 16))
            )
            : string.Concat(Encoding.UTF8.GetBytes(token.Text).Select(octet => (char)octet));

    private static KnownValue? Parse(Kind kind, Token token) =>
        (kind, token.Text) switch
        {
            (Kind.Integer or Kind.Enum, var text) when Number(text) is { } number => KnownValue.Number(kind, number),
            (Kind.Boolean, _) when token.Is("true") || token.Is("false") => KnownValue.Number(
                kind,
                token.Is("true") ? 1 : 0
            ),
            (Kind.RangeOfInteger, var text) => Pair(kind, text, '-'),
            (Kind.Resolution, var text)
                when text.LastIndexOf('d') is > 0 and var unit && text.Substring(unit) is "dpi" or "dpcm" => Pair(
                kind,
                text.Substring(0, unit),
                'x'
            )
                is { } pair
                ? pair with
                {
                    Units = text[text.Length - 1] == 'i' ? 3 : 4,
                }
                : null,
            (Kind.Integer or Kind.Boolean or Kind.Resolution, _) => null,
            (Kind.OctetString, _) => new KnownValue(kind) { Text = Octets(token) },
            (_, var text) => new KnownValue(kind) { Text = text },
        };

    private ListedSubject ReadAttributes(int depth)
    {
        var facts = new List<KnownAttribute>();
        var directive = depth == 0 ? "ATTR" : "MEMBER";
        while (depth == 0 ? _tokens.Peek() is not null : !_tokens.TryTake("}"))
        {
            var start = _tokens.Take($"{directive} or \"}}\"");
            if (depth == 0 && start.Is("GROUP"))
            {
                _tokens.Take("the group's tag");
                continue;
            }

            if (!start.Is(directive))
                throw start.Fault($"{directive} should stand here, not {Wording.Quote(start.Text)}");

            var kind = KindOf(_tokens.Take("a syntax"));
            var name = _tokens.Take("a name");
            var values = new List<KnownValue>();
            do values.Add(kind.IsOutOfBand() ? new KnownValue(kind) : ReadValue(kind, name, depth));
            while (!kind.IsOutOfBand() && _tokens.TryTake(","));
            facts.Add(
                new KnownAttribute(
                    name.Text.Length > 0 ? name.Text : throw name.Fault("the name is empty"),
                    values,
                    facts.Count,
                    name
                )
            );
        }

        return new ListedSubject(facts);
    }

    private KnownValue ReadValue(Kind kind, Token name, int depth)
    {
        var token = _tokens.Take($"a value of {Wording.Quote(name.Text)}");
        if (token.Is("ATTR") || token.Is("MEMBER") || token.Is("}") || token.Is(","))
            throw name.Fault($"{Wording.Quote(name.Text)} lacks a value");
        if (kind != Kind.Collection)
        {
            return (
                Parse(kind, token) ?? throw token.Fault($"{Wording.Quote(token.Text)} is no {kind.Spelling()}")
            ) with
            {
                Origin = token,
            };
        }

        return !token.Is("{") ? throw token.Fault("a collection starts with \"{\"")
            : depth == DeepestNesting ? throw token.Fault($"collections nest more than {DeepestNesting} deep")
            : new KnownValue(kind) { Members = ReadAttributes(depth + 1) };
    }

    private sealed class ListedSubject(List<KnownAttribute> facts) : KnownAttributes
    {
        public override IReadOnlyList<KnownAttribute> All => facts;

        public override bool IsComplete => true;

        public override object? Origin => null;

        public override KnownAttribute? Find(string name) => facts.Find(fact => fact.Name == name);
    }
}
