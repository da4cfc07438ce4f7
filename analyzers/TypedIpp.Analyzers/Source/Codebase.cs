using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>All that the analyses of one compilation share.</summary>
internal sealed class Codebase
{
    public Codebase(Compilation compilation, ModelIndex index)
    {
        Compilation = compilation;
        Index = index;
        Bodies = new Bodies(compilation);
        Mentions = new Mentions(compilation, Bodies);
        Members = new MemberFacts(Bodies, Mentions);
        Dispatch = new Dispatch(compilation);
        Summaries = new Summaries(index, Bodies, Dispatch);
        Relevance = new Relevance(index, Bodies);
    }

    public Compilation Compilation { get; }

    public ModelIndex Index { get; }

    public Bodies Bodies { get; }

    public Mentions Mentions { get; }

    public MemberFacts Members { get; }

    public Dispatch Dispatch { get; }

    public Summaries Summaries { get; }

    public Relevance Relevance { get; }
}
