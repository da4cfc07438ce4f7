using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Rules;

/// <summary>Reads one rule: <c>LEVEL BODY [when TERM] [unless TERM] [[REFERENCE]] [STATUS] ["REMEDY"]</c>.</summary>
internal sealed class RuleParser
{
    private static readonly string[] Levels = ["may", "should", "must"];

    // In the order of RuleKind.
    private static readonly string[] KindWords =
    [
        "exclusive",
        "requires",
        "conflicts",
        "required",
        "forbidden",
        "order",
        "ascending",
        "disjoint",
        "unique",
        "determines",
        "parallel",
        "alone",
        "below",
        "within",
        "single",
        "others",
        "length",
        "format",
        "scope",
        "supplied",
        "becomes",
        "mirrors",
        "open",
        "avoids",
        "offers",
        "counts",
        "role",
    ];

    private static readonly string[] Formats =
    [
        "any-keyword",
        "ascii",
        "attribute-name",
        "key-value",
        "lower-case",
        "media-name",
        "urn-uuid",
    ];
    private static readonly string[] Scopes = ["job", "document", "sheet", "impression", "cell", "page"];
    private static readonly string[] Roles =
    [
        "always",
        "any-value",
        "by-name",
        "constraints",
        "job-attributes",
        "mandatory",
        "operations",
    ];

    private readonly List<(string Text, int Offset)> _words = [];
    private ParseFault? _fault;

    private RuleParser(string statement)
    {
        for (var i = 0; i < statement.Length; i++)
        {
            var start = i;
            while (i < statement.Length && statement[i] is not (' ' or '\t' or ','))
                i++;
            if (i > start)
                _words.Add((statement.Substring(start, i - start), start));
        }
    }

    public static bool IsInfix(RuleKind kind) =>
        kind
            is RuleKind.Requires
                or RuleKind.Conflicts
                or RuleKind.Determines
                or RuleKind.Below
                or RuleKind.Within
                or RuleKind.Becomes
                or RuleKind.Mirrors
                or RuleKind.Avoids
                or RuleKind.Offers
                or RuleKind.Counts;

    public static Rule? Parse(string line, out ParseFault? fault)
    {
        var quote = line.IndexOf('"');
        var remedy = quote < 0 ? null : line.Substring(quote).Trim().Trim('"');
        line = quote < 0 ? line : line.Substring(0, quote);

        var open = line.IndexOf('[');
        var close = open < 0 ? -1 : line.IndexOf(']', open);
        if (open >= 0 && close < 0)
        {
            fault = new("the reference has no closing \"]\"", open);
            return null;
        }

        var parser = new RuleParser(open < 0 ? line : line.Substring(0, open));
        var status = open < 0 ? parser.TakeStatus() : line.Substring(close + 1).Trim();
        var rule = parser.ReadStatement();
        fault = parser._fault;
        return rule is null || fault is not null
            ? null
            : rule with
            {
                Reference = open < 0 ? "" : line.Substring(open + 1, close - open - 1).Trim(),
                StatusName = status.Length == 0 ? null : status,
                Remedy = remedy,
            };
    }

    private static int IndexOf(string[] words, string word) =>
        Array.FindIndex(words, candidate => candidate.Equals(word, StringComparison.OrdinalIgnoreCase));

    // Without a reference, nothing but its prefix sets the status apart from the last term.
    private string TakeStatus()
    {
        var last = _words.Count > 3 ? _words[_words.Count - 1].Text : "";
        if (
            !Array.Exists(["client-error-", "server-error-", "successful-"], prefix =>
                last.StartsWith(prefix, StringComparison.Ordinal)
            )
        )
        {
            return "";
        }

        _words.RemoveAt(_words.Count - 1);
        return last;
    }

    private Rule? ReadStatement()
    {
        if (_words.Count < 3)
            return Fail("a rule is a level, a kind and the attributes, as in \"must exclusive a, b\"", 0);

        var level = IndexOf(Levels, _words[0].Text);
        if (level < 0)
        {
            return Fail(
                $"a rule starts with must, should or may, not {Wording.Quote(_words[0].Text)}{Spelling.Hint(_words[0].Text, Levels)}",
                0
            );
        }

        var unless = TakeGuard("unless");
        var when = TakeGuard("when");
        var infix = IndexOf(KindWords, _words[2].Text) is >= 0 and var second && IsInfix((RuleKind)second);
        var kind = (RuleKind)IndexOf(KindWords, _words[infix ? 2 : 1].Text);
        if (kind < 0 || IsInfix(kind) != infix)
            return FailOnKind();

        var kindOffset = _words[infix ? 2 : 1].Offset;
        _words.RemoveAt(infix ? 2 : 1);
        _words.RemoveAt(0);
        var argument = kind is RuleKind.Others or RuleKind.Length or RuleKind.Format or RuleKind.Scope or RuleKind.Role
            ? TakeArgument(kind)
            : null;
        var terms = _words.Where(word => word.Text is not ("or" or "besides")).Select(ReadTerm).ToArray();

        var least = infix || kind is RuleKind.Exclusive or RuleKind.Parallel ? 2 : 1;
        var most = infix && kind is not (RuleKind.Requires or RuleKind.Conflicts) ? 2 : int.MaxValue;
        if (terms.Length < least || terms.Length > most)
        {
            return Fail(
                $"\"{KindWords[(int)kind]}\" takes {(most == 2 ? "" : "at least ")}{(least == 1 ? "one attribute" : "two attributes")}",
                kindOffset
            );
        }

        if (kind is RuleKind.Disjoint or RuleKind.Determines && Array.Exists(terms, term => term.Path.Length < 2))
        {
            return Fail(
                $"\"{KindWords[(int)kind]}\" compares the values of a set, so it takes paths like set/member",
                kindOffset
            );
        }

        return new Rule((Level)level, kind, terms)
        {
            Argument = argument,
            When = when,
            Unless = unless,
        };
    }

    private Rule? FailOnKind()
    {
        var word = _words[Spelling.Nearest(_words[2].Text, KindWords) is null ? 1 : 2];
        return IndexOf(KindWords, word.Text) >= 0
            ? Fail(
                $"{Wording.Quote(word.Text)} is out of place; write \"must exclusive a, b\" or \"must a requires b\"",
                word.Offset
            )
            : Fail(
                $"{Wording.Quote(word.Text)} is not a kind of rule{Spelling.Hint(word.Text, KindWords)}",
                word.Offset
            );
    }

    private Term? TakeGuard(string keyword)
    {
        if (_words.Count < 5 || _words[_words.Count - 2].Text != keyword)
            return null;
        var term = ReadTerm(_words[_words.Count - 1]);
        _words.RemoveRange(_words.Count - 2, 2);
        return term;
    }

    private string TakeArgument(RuleKind kind)
    {
        var (argument, offset) = _words[0];
        _words.RemoveAt(0);
        var choices =
            kind == RuleKind.Format ? Formats
            : kind == RuleKind.Scope ? Scopes
            : kind == RuleKind.Role ? Roles
            : null;
        if (
            choices is null
                ? argument.Length > 9 || !argument.All(digit => digit is >= '0' and <= '9')
                : Array.IndexOf(choices, argument) < 0
        )
        {
            Fail(
                $"\"{KindWords[(int)kind]}\" is followed by {(choices is null ? "a number" : Wording.List(choices, "or"))}",
                offset
            );
        }

        return argument;
    }

    private Term ReadTerm((string Text, int Offset) word)
    {
        var split = word.Text.IndexOfAny(['=', ':']);
        var path = (split < 0 ? word.Text : word.Text.Substring(0, split)).Split('/');
        var test = split < 0 ? "" : word.Text.Substring(split + 1);
        var values = split >= 0 && word.Text[split] == '=' ? test.Split('|') : [];
        var syntax = split >= 0 && values.Length == 0 ? Kinds.Parse(test) : Kind.None;

        if (Array.IndexOf(path, "") >= 0 || Array.IndexOf(values, "") >= 0)
        {
            Fail($"{Wording.Quote(word.Text)} is incomplete; write a, a/member or a=value without spaces", word.Offset);
        }
        else if (split >= 0 && values.Length == 0 && syntax == Kind.None)
        {
            Fail(
                $"{Wording.Quote(test)} is not a syntax{Spelling.Hint(test, Kinds.Spellings)}",
                word.Offset + split + 1
            );
        }

        return new Term(path, values, syntax);
    }

    private Rule? Fail(string message, int offset)
    {
        _fault ??= new ParseFault(message, offset);
        return null;
    }
}
