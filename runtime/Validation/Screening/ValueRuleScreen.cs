using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Wire;

namespace TypedIpp.Validation.Screening;

/// <summary>Tells whether a rule about values is certainly kept. It knows only the plain cases.</summary>
internal sealed class ValueRuleScreen
{
    // Values are compared each with each, so longer sets are left to the evaluator.
    private const int MostCompared = 32;

    private readonly List<Entry> _subjects = [];
    private readonly List<Entry> _others = [];

    public bool IsKept(Rule rule, Place place)
    {
        if (MayNamePartOfMessage(rule, place))
            return false;

        return rule.Kind switch
        {
            RuleKind.Ascending or RuleKind.Alone or RuleKind.Single => IsKeptByEach(rule, place),
            RuleKind.Length or RuleKind.Format or RuleKind.Unique => IsKeptByEach(rule, place),
            RuleKind.Below or RuleKind.Within or RuleKind.Avoids => IsKeptByPair(rule, place),
            RuleKind.Determines => Subjects(place, rule.Terms[0]).Count < 2,
            RuleKind.Disjoint => IsDisjoint(rule, place),
            RuleKind.Parallel => IsParallel(rule, place),
            RuleKind.Multiple => IsMultiple(rule, place),
            _ => false,
        };
    }

    // The screen has no values for the parts of a message.
    private static bool MayNamePartOfMessage(Rule rule, Place place)
    {
        foreach (var term in rule.Terms)
        {
            var isPart = place.Store is null && term.Path.Length == 1;
            if (isPart || Array.IndexOf(term.Path, Term.Parent) >= 0)
                return true;
        }

        return false;
    }

    private static bool IsKeptBy(Rule rule, Term term, Entry entry) =>
        rule.Kind switch
        {
            RuleKind.Ascending => EndOfAscent(entry.Values, after: long.MinValue) is not null,
            RuleKind.Alone => entry.Values.Length < 2 || !TermScreen.MayMatch(term, entry),
            RuleKind.Single => entry.Values.Length < 2,
            RuleKind.Unique => AreDistinct(entry.Values),
            RuleKind.Length => entry.Values is [{ Tag: IppTag.OctetString } only] && only.Bytes.Length == rule.Number,
            RuleKind.Format => HasFormat(rule, entry),
            _ => false,
        };

    /// <summary>The last number, if the values are intervals that ascend without overlap. Otherwise null.</summary>
    private static long? EndOfAscent(IppValue[] values, long after)
    {
        foreach (var value in values)
        {
            var isNumber = value.IsInline && value.Kind is Kind.Integer or Kind.RangeOfInteger;
            if (!isNumber || value.FirstNumber <= after || value.FirstNumber > value.SecondNumber)
                return null;

            after = value.SecondNumber;
        }

        return after;
    }

    private static bool AreDistinct(IppValue[] values)
    {
        if (values.Length > MostCompared)
            return false;

        for (var i = 1; i < values.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (!Differ(values[i], values[j]))
                    return false;
            }
        }

        return true;
    }

    private static bool Differ(IppValue one, IppValue other)
    {
        if (one.IsInline && other.IsInline)
            return one.FirstNumber != other.FirstNumber || one.SecondNumber != other.SecondNumber;

        return one.Content is string text && other.Content is string otherText && text != otherText;
    }

    private static bool HasFormat(Rule rule, Entry entry)
    {
        foreach (var value in entry.Values)
        {
            if (value.IsInline)
                continue;
            if (value.AsString() is not { } text)
                return false;

            var isMediaName = rule.Argument == RuleFormats.MediaName && value.Kind == Kind.Keyword;
            if (isMediaName && entry.Plan?.Values?.Find(text) is null)
                return false;
            if (ValueChecks.Expectation(rule.Argument, text) is not null)
                return false;
        }

        return true;
    }

    private static bool IsBelow(IppValue[] small, IppValue[] large) =>
        small is [{ IsInline: true } one]
        && large is [{ IsInline: true } other]
        && one.SecondNumber < other.FirstNumber;

    private static bool IsWithin(IppValue[] values, IppValue[] offers)
    {
        if (values.Length > MostCompared)
            return false;

        foreach (var value in values)
        {
            if (!IsAmong(value, offers))
                return false;
        }

        return true;
    }

    private static bool IsAmong(IppValue value, IppValue[] offers)
    {
        foreach (var offer in offers)
        {
            if (Covers(offer, value))
                return true;
        }

        return false;
    }

    private static bool Covers(IppValue offer, IppValue value)
    {
        if (offer.IsInline && value.IsInline)
        {
            if (offer.AsRange() is null || value.AsRange() is null)
                return offer.Tag == IppTag.Resolution && offer == value;

            return offer.FirstNumber <= value.FirstNumber && value.SecondNumber <= offer.SecondNumber;
        }

        if (offer.Tag != value.Tag || !offer.Tag.IsString())
            return false;
        if (value.Received is { } wire)
            return offer.Received == wire && offer.Bytes.SequenceEqual(value.Bytes);

        return value.Content is string text && text.Equals(offer.Content as string, StringComparison.Ordinal);
    }

    private static bool AscendsThrough(Entry set, string memberName)
    {
        if (set.FirstChild?.Next is null)
            return true;

        var end = long.MinValue;
        for (var child = set.FirstChild; child is not null; child = child.Next)
        {
            if (child.Find(memberName) is not { } member || EndOfAscent(member.Values, end) is not { } newEnd)
                return false;

            end = newEnd;
        }

        return true;
    }

    private List<Entry> Subjects(Place place, Term term) => TermScreen.Resolve(place, term, _subjects);

    private bool IsKeptByEach(Rule rule, Place place)
    {
        foreach (var term in rule.Terms)
        {
            var subjects = Subjects(place, term);
            if (rule.Kind == RuleKind.Unique && subjects.Count > 1)
                return false;

            foreach (var entry in subjects)
            {
                if (!IsKeptBy(rule, term, entry))
                    return false;
            }
        }

        return true;
    }

    private bool IsKeptByPair(Rule rule, Place place)
    {
        var subjects = Subjects(place, rule.Terms[0]);
        var others = TermScreen.Resolve(place, rule.Terms[1], _others);
        if (subjects.Count == 0 || others.Count == 0)
            return true;
        if (subjects is not [var subject] || others is not [var other])
            return false;
        if (rule.Kind == RuleKind.Below)
            return IsBelow(subject.Values, other.Values);

        return rule.Kind == RuleKind.Within && IsWithin(subject.Values, other.Values);
    }

    private bool IsDisjoint(Rule rule, Place place)
    {
        foreach (var term in rule.Terms)
        {
            if (term.Path.Length < 2)
                return false;

            foreach (var set in TermScreen.Resolve(place, term, _subjects, stepsLeftOut: 1))
            {
                if (!AscendsThrough(set, term.Name))
                    return false;
            }
        }

        return true;
    }

    private bool IsParallel(Rule rule, Place place)
    {
        Entry? first = null;
        foreach (var term in rule.Terms)
        {
            foreach (var set in Subjects(place, term))
            {
                first ??= set;
                if (set.Values.Length != first.Values.Length)
                    return false;
            }
        }

        return true;
    }

    private bool IsMultiple(Rule rule, Place place)
    {
        var subjects = Subjects(place, rule.Terms[0]);
        if (subjects.Count == 0)
            return true;

        // A multiple of the product of all factors is a multiple of any that the evaluator picks.
        long step = Math.Max(rule.Number, 1);
        for (var i = 1; i < rule.Terms.Length; i++)
        {
            foreach (var factor in TermScreen.Resolve(place, rule.Terms[i], _others))
            {
                if (factor.Values is [{ IsInline: true, FirstNumber: > 0 } only])
                    step *= only.FirstNumber;
                if (step > int.MaxValue)
                    return false;
            }
        }

        foreach (var subject in subjects)
        {
            foreach (var value in subject.Values)
            {
                if (value.IsInline && value.FirstNumber != int.MaxValue && value.FirstNumber % step != 0)
                    return false;
            }
        }

        return true;
    }
}
