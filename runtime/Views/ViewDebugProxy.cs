using System.Diagnostics;

namespace TypedIpp;

/// <summary>What a debugger lists for a view: its attributes, and not hundreds of properties that are null.</summary>
internal sealed class ViewDebugProxy(IppView view)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public DebugRow[] Rows => DebugRow.Of(view.Attributes, view.Shape);
}
