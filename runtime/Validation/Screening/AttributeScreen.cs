using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Wire;

namespace TypedIpp.Validation.Screening;

/// <summary>Tells whether <see cref="AttributeChecks"/> certainly has nothing to report on an attribute.</summary>
internal sealed class AttributeScreen
{
    private const char Unreadable = '\uFFFD';

    /// <summary>The first stage of retirement that is reported.</summary>
    public Lifecycle Reported { get; set; }

    public bool AwaitsClient { get; set; }

    public bool IsSound(Entry entry)
    {
        var values = entry.Values;
        if (values.Length == 0 || entry.Owner.Find(entry.Name) != entry || !HasSoundName(entry))
            return false;

        var hasSeveral = values.Length > 1;
        if (hasSeveral && entry.Plan is { Field.Syntax.IsSet: false } && !entry.Owner.IsOpen)
            return false;

        foreach (var value in values)
        {
            var isSound = value.Tag.IsOutOfBand() ? value.IsInline && !hasSeveral : IsSound(entry, value);
            if (!isSound)
                return false;
        }

        return true;
    }

    private static bool IsWithin(IppValue value, Alternative allowed) =>
        allowed.Min <= value.FirstNumber
        && value.FirstNumber <= value.SecondNumber
        && value.SecondNumber <= allowed.Max;

    private static bool IsSoundResolution(IppValue value)
    {
        var hasUnits = (int)value.Unit is ResolutionUnits.DotsPerInch or ResolutionUnits.DotsPerCentimetre;
        return hasUnits && value.FirstNumber > 0 && value.SecondNumber > 0;
    }

    /// <summary>The text, if it is readable and short enough. Otherwise null.</summary>
    private static string? TextOf(IppValue value, Alternative allowed)
    {
        if (value.AsString() is not { } text || value.Language?.Length > Limits.LongestLanguage)
            return null;
        if (value.Received is not { } wire)
            return Encoding.UTF8.GetByteCount(text) <= allowed.Max ? text : null;

        var isReadable = !value.Tag.UsesCharset() || (wire.Charset == Charset.Utf8 && text.IndexOf(Unreadable) < 0);
        return isReadable && value.Bytes.Length <= allowed.Max ? text : null;
    }

    private static bool IsPlainLabel(AttributePlan plan, Model model, Kind kind, string text)
    {
        if (plan.Values is not null)
            return false;
        if (plan.TakesOneSyntax && plan.PlainLabel == text)
            return true;

        var wellKnown = model.FindValues(kind);
        var isPlain = wellKnown is null || wellKnown.Find(text) is not null || wellKnown.FindByWord(text) is null;
        if (isPlain)
            plan.PlainLabel = text;

        return isPlain;
    }

    private bool HasSoundName(Entry entry)
    {
        if (entry.Plan is { } plan)
            return plan.Field.Lifecycle < Reported;

        var place = entry.Owner;
        var mayBeStray = place.Side == Side.Request && place.Plan?.HasMember(entry.Name) == true;
        return !mayBeStray && Grammar.IsAttributeName(entry.Name);
    }

    private bool IsSound(Entry entry, IppValue value)
    {
        var kind = value.Kind;
        if (entry.Plan is null || !entry.Plan.TryFind(kind, out var allowed))
        {
            var takesAnySyntax = entry.Plan is null || (kind == Kind.RangeOfInteger && entry.Owner.IsOpen);
            if (!takesAnySyntax)
                return false;

            allowed = Alternative.Unbounded(kind);
        }

        return kind switch
        {
            Kind.Collection => value.AsCollection() is not null,
            Kind.Boolean => value.IsInline,
            Kind.Integer or Kind.RangeOfInteger => value.IsInline && IsWithin(value, allowed),
            Kind.Enum => value.IsInline && IsSoundEnum(entry, value.FirstNumber),
            Kind.Resolution => value.IsInline && IsSoundResolution(value),
            Kind.DateTime => StoredValues.IsValidDateTime(value),
            Kind.OctetString when value.Received is not null => value.Bytes.Length <= allowed.Max,
            _ => kind.HasLength() && TextOf(value, allowed) is { } text && IsSoundText(entry, value, text),
        };
    }

    private bool IsSoundEnum(Entry entry, int number)
    {
        if (entry.Plan?.Values?.Find(number) is { } registered)
            return registered.Lifecycle < Reported;

        return number > 0;
    }

    private bool IsSoundText(Entry entry, IppValue value, string text)
    {
        var kind = value.Kind;
        var keywords = entry.Plan?.Values;
        if (kind == Kind.Keyword && keywords?.Find(text) is { } registered)
            return registered.Lifecycle < Reported;

        if (kind is Kind.Name or Kind.Text)
        {
            var mayMeanKeyword = value.Source == TextSource.ImplicitName && keywords is not null;
            return !mayMeanKeyword && !SyntaxChecks.HasControlCharacter(text, allowsLayout: kind == Kind.Text);
        }

        if (Grammar.Expectation(kind, text) is not null)
            return false;
        if (entry.Plan is not { } plan)
            return true;

        var place = entry.Owner;
        var model = place.Plan!.Shape.Model;
        var mayBeTyped = value.Source != TextSource.Echo || (place.Side == Side.Request && !AwaitsClient);
        if (kind != Kind.Keyword)
            return !kind.IsForeignLabel() || !mayBeTyped || IsPlainLabel(plan, model, kind, text);
        if (!place.IsOn(plan.NamesAttributesOn))
            return keywords is null;

        var mayBelongElsewhere = mayBeTyped && keywords is not null && place.Plan.Shape.Side == Side.Request;
        return !mayBelongElsewhere && model.AttributeNames.Contains(text);
    }
}
