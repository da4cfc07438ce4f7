using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp;

/// <summary>
/// Decides which attributes of one group the values of "requested-attributes" ask for (RFC 8011 §4.2.5.1, §4.3.4.1;
/// PWG 5100.8 §4). A value is an attribute's name, 'all', or a group name such as 'job-template'. A group name is the
/// title of a registry section, such as "Job Template", as a keyword.
/// </summary>
internal sealed class AttributeFilter(Shape group, IEnumerable<string> requested)
{
    public const string All = "all";

    private const string DescriptionSuffix = "-description";
    private const string StatusSuffix = "-status";
    private const string TemplateSuffix = "-template";

    private static readonly IppGroupTag[] GroupsWithTemplates =
    [
        IppGroupTag.Job,
        IppGroupTag.Document,
        IppGroupTag.Subscription,
    ];

    private readonly HashSet<string> _requested = new(requested, StringComparer.Ordinal);

    // What the group describes: "job" for "job-attributes".
    private readonly string _objectName = FirstWordOf(group.Title);

    private string DescriptionGroupName => _objectName + DescriptionSuffix;

    /// <summary>A group of the attributes that are asked for.</summary>
    public IppGroup Select(IppAttributeCollection attributes)
    {
        var selected = new IppGroup((IppGroupTag)group.Code);
        foreach (var attribute in attributes)
        {
            // Of a repeated name, only the first is taken.
            if (Includes(attribute.Name) && !selected.Attributes.Contains(attribute.Name))
                selected.Attributes.Put(attribute);
        }

        return selected;
    }

    public bool Includes(string name)
    {
        if (_requested.Contains(name))
            return true;
        if (MustBeAskedForByName(name))
            return false;

        return _requested.Contains(All) || GroupNamesOf(name).Exists(_requested.Contains);
    }

    private static string FirstWordOf(string title) => title.Split('-', ' ')[0].ToLowerInvariant();

    private static string ToKeyword(string section) => section.ToLowerInvariant().Replace(' ', '-');

    /// <summary>"copies" for "copies-default", "copies-supported" or "copies-ready"; null for other names.</summary>
    private static string? WithoutCapabilitySuffix(string name)
    {
        var suffixStart = name.LastIndexOf('-');
        if (suffixStart < 0)
            return null;

        var suffix = name.Substring(suffixStart);
        if (suffix is Conventions.DefaultSuffix or Conventions.SupportedSuffix or Conventions.ReadySuffix)
            return name.Substring(0, suffixStart);

        return null;
    }

    private bool MustBeAskedForByName(string name)
    {
        var roles = group.RuleIndex.Of(RuleKind.Role);
        return roles.Any(rule => rule.Argument == RuleRoles.ByName && rule.Names(name));
    }

    /// <summary>The group names that ask for an attribute.</summary>
    public List<string> GroupNamesOf(string name)
    {
        var templates = TemplatesDescribedBy(name);
        if (templates.Count > 0)
            return templates;

        // An attribute that is not registered counts as part of the object's description.
        var groupNames = new List<string>();
        if (group.Find(name) is { } field)
            groupNames.AddRange(field.Sections.Select(GroupNameOfSection));
        else
            groupNames.Add(DescriptionGroupName);

        if (name.EndsWith(Conventions.ActualSuffix, StringComparison.Ordinal))
            groupNames.Add(_objectName + Conventions.ActualSuffix);

        return groupNames;
    }

    private string GroupNameOfSection(string section)
    {
        // An object's description includes its status, unless the status has a registered group name of its own.
        var keyword = ToKeyword(section);
        var isStatus = keyword.EndsWith(StatusSuffix, StringComparison.Ordinal);
        if (isStatus && !IsRegisteredGroupName(keyword))
            return DescriptionGroupName;

        return keyword;
    }

    private bool IsRegisteredGroupName(string keyword)
    {
        var operation = group.Model.FindGroup((int)IppGroupTag.Operation);
        var registered = operation?.Find(AttributeNames.RequestedAttributes)?.Values;
        return registered?.Find(keyword) is not null;
    }

    /// <summary>
    /// On a printer, a template's name asks for the "-default", "-supported" and "-ready" of that template's
    /// attributes. So "copies-default" gives 'job-template', because "copies" is a Job Template attribute.
    /// </summary>
    private List<string> TemplatesDescribedBy(string name)
    {
        var templates = new List<string>();
        if (group.Code != (int)IppGroupTag.Printer || WithoutCapabilitySuffix(name) is not { } described)
            return templates;

        foreach (var tag in GroupsWithTemplates)
        {
            var field = group.Model.FindGroup((int)tag)?.Find(described);
            if (field is null)
                continue;

            var keywords = field.Sections.Select(ToKeyword);
            templates.AddRange(keywords.Where(keyword => keyword.EndsWith(TemplateSuffix, StringComparison.Ordinal)));
        }

        return templates;
    }
}
