using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// Judges only the objects that are in focus. Judging is costly, and one walk along the paths of a body is about a few
/// objects only: those that its first statements touched.
/// </summary>
internal sealed class FocusedJudge(PrinterProfiles printers)
{
    private bool _isFocusGrowing;

    public ObjectSet Focus { get; private set; } = new();

    /// <summary>Whether an object was due to be judged since the last restart, but was out of focus.</summary>
    public bool HasSkippedAnObject { get; private set; }

    /// <summary>Starts with nothing in focus. Each object that is touched from now on comes into focus.</summary>
    public void RestartWithGrowingFocus()
    {
        Focus = new ObjectSet();
        _isFocusGrowing = true;
        HasSkippedAnObject = false;
    }

    public void RestartWithFixedFocus(ObjectSet focus)
    {
        Focus = focus;
        _isFocusGrowing = false;
        HasSkippedAnObject = false;
    }

    public void NoteTouched(IOperation id)
    {
        if (_isFocusGrowing)
            Focus.Add(id);
    }

    /// <summary>Judges an object if it, or anything that it certainly holds, is in focus.</summary>
    public List<Finding> Judge(State state, IOperation root, JudgingReason reason)
    {
        if (Focus.Contains(root) || Focus.ContainsAny(state.CertainlyWithin(root)))
            return Judgement.OfObject(state, root, reason, printers);

        HasSkippedAnObject = true;
        return [];
    }
}
