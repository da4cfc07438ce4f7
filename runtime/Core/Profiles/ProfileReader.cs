using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Profiles;

/// <summary>
/// Reads the text that <c>ipptool --ippserver</c> saves, whose lines look like
/// <c>ATTR keyword sides-supported "one-sided","two-sided-long-edge"</c>.
/// </summary>
/// <remarks>
/// A fault is located and never quoted. After one misplaced space or quotation mark, any token may be a password.
/// </remarks>
internal sealed class ProfileReader
{
    private const string AttributeDirective = "ATTR";
    private const string MemberDirective = "MEMBER";
    private const string GroupDirective = "GROUP";
    private const int DeepestNesting = 32;

    // These set up ippserver, and say nothing about what a ticket may hold.
    private static readonly string[] ServerDirectives =
    [
        "AuthPrintGroup",
        "AuthProxyGroup",
        "Command",
        "DeviceURI",
        "InitialState",
        "Make",
        "MaxOutputDevices",
        "Model",
        "OutputDevice",
        "OutputFormat",
        "Profile",
        "Strings",
        "WebForms",
    ];

    private readonly ProfileTokens _tokens;

    private ProfileReader(string text) => _tokens = new ProfileTokens(text);

    /// <summary>
    /// Each value's origin is its token. An enum may have its name in the place of its number, and an octetString has
    /// a character for each octet.
    /// </summary>
    /// <exception cref="ProfileException">The text is not understood.</exception>
    public static KnownAttributes Read(string text)
    {
        if (text.IndexOf('\0') >= 0)
        {
            throw new ProfileException(
                "the file has NUL characters, so it is binary, or UTF-16 without a byte-order mark; save it as UTF-8",
                line: 1,
                column: 1
            );
        }

        return new ProfileReader(text).ReadAttributes();
    }

    private static Kind KindOf(Token token)
    {
        // ipptool has further names for some syntaxes.
        var kind = token.Text.ToUpperInvariant() switch
        {
            "TEXTWITHLANGUAGE" or "TEXTWITHOUTLANGUAGE" => Kind.Text,
            "NAMEWITHLANGUAGE" or "NAMEWITHOUTLANGUAGE" => Kind.Name,
            "LANGUAGE" => Kind.NaturalLanguage,
            "MIMETYPE" => Kind.MimeMediaType,
            "BEGCOLLECTION" => Kind.Collection,
            _ => Kinds.Parse(token.Text),
        };
        if (kind == Kind.None)
            throw token.Fault($"this is not a syntax{Kinds.HintFor(token.Text)}");

        return kind;
    }

    private static bool CanOnlyFollowValue(Token token) =>
        token.Is(AttributeDirective) || token.Is(MemberDirective) || token.Is("}") || token.Is(",");

    /// <summary>What is no plain name may have a value in it, as <c>job-password=1234</c> does.</summary>
    private static string Mention(Token name)
    {
        var isPlain = name.Text.All(character => char.IsLetterOrDigit(character) || character is '-' or '_' or '.');
        return isPlain ? Wording.Quote(name.Text) : "this attribute";
    }

    private AttributeList ReadAttributes()
    {
        var attributes = new List<KnownAttribute>();
        while (_tokens.Peek() is not null)
        {
            if (_tokens.NextIs(GroupDirective))
            {
                _tokens.Skip();
                _tokens.Take("the group's tag");
                continue;
            }

            if (ServerDirectives.Any(_tokens.NextIs))
            {
                SkipServerDirective();
                continue;
            }

            TakeDirective(AttributeDirective);
            var attribute = ReadAttribute(sequence: attributes.Count, depth: 0);
            attributes.Add(attribute);
        }

        return new AttributeList(attributes);
    }

    /// <summary>Passes over a line, and over the collection that a "Profile" line opens.</summary>
    private void SkipServerDirective()
    {
        var line = _tokens.Take("a directive").Line;
        while (_tokens.Peek() is { } token && token.Line == line && !token.Is(AttributeDirective))
        {
            _tokens.Skip();
            if (token.Is("{"))
                ReadMembers(depth: 1);
        }
    }

    /// <summary>Reads the members of a collection, and its closing brace.</summary>
    private AttributeList ReadMembers(int depth)
    {
        var members = new List<KnownAttribute>();
        while (!_tokens.NextIs("}"))
        {
            TakeDirective(MemberDirective);
            var member = ReadAttribute(sequence: members.Count, depth);
            members.Add(member);
        }

        _tokens.Skip();
        return new AttributeList(members);
    }

    private void TakeDirective(string directive)
    {
        var token = _tokens.Take($"{directive} or \"}}\"");
        if (!token.Is(directive))
            throw token.Fault($"{directive} should stand here");
    }

    /// <summary>Reads what follows a directive: a syntax, a name and the values.</summary>
    private KnownAttribute ReadAttribute(int sequence, int depth)
    {
        var syntax = _tokens.Take("a syntax");
        var kind = KindOf(syntax);
        var name = _tokens.Take("a name");
        var values = ReadValues(kind, name, depth);
        if (name.Text.Length == 0)
            throw name.Fault("the name is empty");

        return new KnownAttribute(name.Text, values, sequence, Origin: name);
    }

    private List<KnownValue> ReadValues(Kind kind, Token name, int depth)
    {
        // The syntax says all that there is to say, so no value is written.
        if (kind.IsOutOfBand())
            return [new KnownValue(kind)];

        var values = new List<KnownValue>();
        while (true)
        {
            var value = ReadValue(kind, name, depth);
            values.Add(value);
            if (!_tokens.NextIs(","))
                return values;

            _tokens.Skip();
        }
    }

    private KnownValue ReadValue(Kind kind, Token name, int depth)
    {
        var attribute = Mention(name);
        var token = _tokens.Take($"a value of {attribute}");
        if (CanOnlyFollowValue(token))
            throw name.Fault($"{attribute} lacks a value");

        if (kind == Kind.Collection)
            return ReadCollection(token, depth);

        var value = ProfileValues.Parse(kind, token);
        if (value is null)
            throw token.Fault($"the value of {attribute} is no {kind.Spelling()}");

        return value with
        {
            Origin = token,
        };
    }

    private KnownValue ReadCollection(Token opening, int depth)
    {
        if (!opening.Is("{"))
            throw opening.Fault("a collection starts with \"{\"");
        if (depth == DeepestNesting)
            throw opening.Fault($"collections nest more than {DeepestNesting} deep");

        var members = ReadMembers(depth + 1);
        return new KnownValue(Kind.Collection) { Members = members };
    }

    private sealed class AttributeList(List<KnownAttribute> attributes) : KnownAttributes
    {
        public override IReadOnlyList<KnownAttribute> All => attributes;

        public override bool IsComplete => true;

        public override object? Origin => null;

        public override KnownAttribute? Find(string name) => attributes.Find(attribute => attribute.Name == name);
    }
}
