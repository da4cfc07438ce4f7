using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Paths;

/// <summary>The result of one run through a node.</summary>
/// <param name="Entry">The state that the run started from.</param>
/// <param name="Focus">The objects that it would judge, if they were due.</param>
/// <param name="Findings">What was found before control left the node.</param>
/// <param name="Exits">Where control can go.</param>
/// <param name="HasSkippedAnObject">Whether an object was due to be judged, but was out of focus.</param>
internal sealed record Step(State Entry, ObjectSet Focus, FindingSet Findings, Exit[] Exits, bool HasSkippedAnObject);
