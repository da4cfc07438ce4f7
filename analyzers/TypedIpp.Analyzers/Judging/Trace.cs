using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Judging;

/// <summary>Where a finding points, and how the analyzed body gets there.</summary>
internal sealed record Trace(Site Site, Step Step)
{
    public static Trace Of(TracedSite site) => new(new Site(site.Node, site.Value, site.IsElement), site.Step);
}
