using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Production;

/// <summary>The finishings that a model's tables list, as enums of "finishings" or as templates.</summary>
internal sealed class FinishingNames(Shape job)
{
    private readonly ValueSet? _enums = job.Find(PlanAttributes.Finishings)?.Values;
    private readonly ValueSet? _templates = job.Find(HandlingNames.FinishingsCol)
        ?.Members?.Find(HandlingNames.FinishingTemplate)
        ?.Values;

    /// <summary>The name of an enum or a template. An enum that no table lists has its number.</summary>
    public string NameOf(IppValue value)
    {
        if (value.AsInteger() is not { } number)
            return value.AsString() ?? value.ToString();

        return _enums?.NameOf(number) ?? Wording.Number(number);
    }

    /// <summary>The steps that a name stands for. One that no table lists is not guessed at.</summary>
    public IEnumerable<FinishingStep> StepsOf(string name)
    {
        // A label may follow an underscore, as in 'punch-quad-left_trio-binder' (PWG 5100.1 §5.2.5).
        var stem = name.Split('_')[0];
        var registered = _enums?.Find(stem) ?? _templates?.Find(stem);
        if (registered is null)
            return [new FinishingStep(SheetFinishingKind.Other, name)];

        return FinishingWords.StepsOf(stem).Select(step => step with { Name = name });
    }

    public bool Knows(string name) => StepsOf(name).All(step => step.Kind != SheetFinishingKind.Other);
}
