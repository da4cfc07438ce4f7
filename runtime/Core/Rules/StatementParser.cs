using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Rules;

/// <summary>
/// Reads what a rule states: <c>LEVEL BODY [when TERM] [unless TERM]</c>. Each <c>Take</c> method removes the words
/// that it reads, until only the terms are left. Of several faults, the first that is met is reported.
/// </summary>
internal sealed class StatementParser
{
    /// <summary>A level, a kind and one term.</summary>
    public const int FewestWords = 3;

    /// <summary>"when" or "unless", and a term.</summary>
    private const int WordsInGuard = 2;

    /// <summary>Any number with this many digits fits an <see cref="int"/>.</summary>
    private const int MostDigits = 9;

    private static readonly char[] ValueAndSyntaxMarks = ['=', ':'];

    private readonly List<RuleWord> _words;
    private ParseFault? _fault;

    private StatementParser(List<RuleWord> words) => _words = words;

    public static Rule? Parse(List<RuleWord> words, out ParseFault? fault)
    {
        var parser = new StatementParser(words);
        var rule = parser.ReadStatement();
        fault = parser._fault;
        if (fault is not null)
            return null;

        return rule;
    }

    private static bool IsNumber(string text) => text.Length <= MostDigits && text.All(Characters.IsDigit);

    private Rule? ReadStatement()
    {
        if (_words.Count < FewestWords)
        {
            Fail("a rule is a level, a kind and the attributes, as in \"must exclusive a, b\"", 0);
            return null;
        }

        var level = ReadLevel(_words[0].Text);
        if (level is null)
            return null;

        var unless = TakeGuard("unless");
        var when = TakeGuard("when");

        // Without the level and the guards, the words are the body.
        _words.RemoveAt(0);
        var kind = FindKind();
        if (kind is null)
        {
            FailOnKind();
            return null;
        }

        var kindWord = TakeWord(kind.IsInfix ? 1 : 0);
        var argument = TakeArgument(kind);
        var terms = ReadTerms();
        CheckTerms(kind, terms, kindWord.Offset);
        return new Rule(level.Value, kind.Kind, terms)
        {
            Argument = argument,
            When = when,
            Unless = unless,
        };
    }

    private Level? ReadLevel(string word)
    {
        var level = Levels.Find(word);
        if (level is null)
        {
            var hint = Spelling.Hint(word, Levels.Words);
            Fail($"a rule starts with must, should or may, not {Wording.Quote(word)}{hint}", 0);
        }

        return level;
    }

    private Term? TakeGuard(string keyword)
    {
        var start = _words.Count - WordsInGuard;
        if (start < FewestWords || _words[start].Text != keyword)
            return null;

        var term = ReadTerm(_words[start + 1]);
        _words.RemoveRange(start, WordsInGuard);
        return term;
    }

    /// <summary>An infix kind is the second word of the body, and any other kind is the first.</summary>
    private RuleKindInfo? FindKind()
    {
        var second = RuleKinds.Find(_words[1].Text);
        if (second is { IsInfix: true })
            return second;

        var first = RuleKinds.Find(_words[0].Text);
        if (first is { IsInfix: false })
            return first;

        return null;
    }

    private void FailOnKind()
    {
        var secondLooksLikeKind = Spelling.Nearest(_words[1].Text, RuleKinds.Words) is not null;
        var word = secondLooksLikeKind ? _words[1] : _words[0];
        var quoted = Wording.Quote(word.Text);
        if (RuleKinds.Find(word.Text) is not null)
        {
            Fail($"{quoted} is out of place; write \"must exclusive a, b\" or \"must a requires b\"", word.Offset);
            return;
        }

        var hint = Spelling.Hint(word.Text, RuleKinds.Words);
        Fail($"{quoted} is not a kind of rule{hint}", word.Offset);
    }

    private string? TakeArgument(RuleKindInfo kind)
    {
        if (!kind.TakesArgument)
            return null;

        var argument = TakeWord(0);
        if (kind.TakesNumber && !IsNumber(argument.Text))
            Fail($"\"{kind.Word}\" is followed by a number", argument.Offset);

        if (kind.TakesPath && argument.Text[0] != '/')
            Fail($"\"{kind.Word}\" is followed by a path that starts with \"/\"", argument.Offset);

        if (kind.Choices is { } choices && Array.IndexOf(choices, argument.Text) < 0)
            Fail($"\"{kind.Word}\" is followed by {Wording.List(choices, "or")}", argument.Offset);

        return argument.Text;
    }

    private RuleWord TakeWord(int index)
    {
        var word = _words[index];
        _words.RemoveAt(index);
        return word;
    }

    private Term[] ReadTerms()
    {
        var terms = new List<Term>(_words.Count);
        foreach (var word in _words)
        {
            // These words only make a rule read well.
            if (word.Text is "or" or "besides")
                continue;

            terms.Add(ReadTerm(word));
        }

        return terms.ToArray();
    }

    private void CheckTerms(RuleKindInfo kind, Term[] terms, int offset)
    {
        if (kind.Layout == RuleLayout.NoTerms)
        {
            if (terms.Length > 0)
                Fail($"\"{kind.Word}\" takes no attributes", offset);

            return;
        }

        if (kind.Layout == RuleLayout.InfixPair && terms.Length != 2)
            Fail($"\"{kind.Word}\" takes two attributes", offset);
        else if (kind.NeedsTwoTerms && terms.Length < 2)
            Fail($"\"{kind.Word}\" takes at least two attributes", offset);
        else if (terms.Length == 0)
            Fail($"\"{kind.Word}\" takes at least one attribute", offset);
        else if (kind.NeedsMemberPaths && Array.Exists(terms, term => term.Path.Length < 2))
            Fail($"\"{kind.Word}\" compares the values of a set, so it takes paths like set/member", offset);
    }

    /// <summary>Reads <c>a/b</c>, <c>a/b=value|value</c> or <c>a/b:syntax</c>.</summary>
    private Term ReadTerm(RuleWord word)
    {
        var mark = word.Text.IndexOfAny(ValueAndSyntaxMarks);
        if (mark < 0)
            return Term.Bare(SplitParts(word.Text, '/', word));

        var path = SplitParts(word.Text.Substring(0, mark), '/', word);
        var afterMark = word.Text.Substring(mark + 1);
        if (word.Text[mark] == '=')
        {
            var values = SplitParts(afterMark, '|', word);
            return new Term(path, values, Kind.None);
        }

        var syntax = Kinds.Parse(afterMark);
        if (syntax == Kind.None)
            Fail(Kinds.NotASyntax(afterMark), word.Offset + mark + 1);

        return new Term(path, [], syntax);
    }

    /// <summary>Splits the path or the values of a term. No part may be empty.</summary>
    private string[] SplitParts(string text, char separator, RuleWord term)
    {
        var parts = text.Split(separator);
        if (Array.IndexOf(parts, "") >= 0)
            Fail($"{Wording.Quote(term.Text)} is incomplete; write a, a/member or a=value without spaces", term.Offset);

        return parts;
    }

    private void Fail(string message, int offset) => _fault ??= new ParseFault(message, offset);
}
