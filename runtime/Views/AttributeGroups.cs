using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp;

/// <summary>Decides which attributes of one group the values of "requested-attributes" ask for (RFC 8011 §4.2.5.1, §4.3.4.1; PWG 5100.8 §4).</summary>
internal sealed class AttributeGroups(Shape group, IEnumerable<string> requested)
{
    private const string Description = "-description";
    private const string Status = "-status";
    private const string Template = "-template";

    private readonly HashSet<string> _requested = new(requested, StringComparer.Ordinal);

    // "job" of "job-attributes".
    private readonly string _object = group.Title.Split('-', ' ')[0].ToLowerInvariant();

    public bool Includes(string name) =>
        _requested.Contains(name)
        || (!IsOnlyByName(name) && (_requested.Contains("all") || GroupsOf(name).Any(_requested.Contains)));

    private static string KeywordOf(string section) => section.ToLowerInvariant().Replace(' ', '-');

    private bool IsOnlyByName(string name) =>
        group.RuleIndex.Of(RuleKind.Role).Any(rule => rule.Argument == "by-name" && rule.Names(name));

    private IEnumerable<string> GroupsOf(string name)
    {
        if (TemplatesDescribedBy(name) is { Length: > 0 } templates)
            return templates;

        // An object's description takes in its status, unless that is a group name of its own.
        var names = group.Model.FindGroup((int)IppGroupTag.Operation)?.Find("requested-attributes")?.Values;
        var sections = (group.Find(name)?.Sections.Select(KeywordOf) ?? [_object + Description]).Select(section =>
            section.EndsWith(Status, StringComparison.Ordinal) && names?.Find(section) is null
                ? _object + Description
                : section
        );
        return name.EndsWith(Conventions.ActualSuffix, StringComparison.Ordinal)
            ? sections.Append(_object + Conventions.ActualSuffix)
            : sections;
    }

    /// <summary>On a printer, a template's name stands for the "-default", "-supported" and "-ready" of that template's attributes.</summary>
    private string[] TemplatesDescribedBy(string name)
    {
        var split = name.LastIndexOf('-');
        if (
            group.Code != (int)IppGroupTag.Printer
            || split < 0
            || name.Substring(split) is not (Conventions.DefaultSuffix or Conventions.SupportedSuffix or "-ready")
        )
        {
            return [];
        }

        return new[] { IppGroupTag.Job, IppGroupTag.Document, IppGroupTag.Subscription }
            .SelectMany(tag => group.Model.FindGroup((int)tag)?.Find(name.Substring(0, split))?.Sections ?? [])
            .Select(KeywordOf)
            .Where(section => section.EndsWith(Template, StringComparison.Ordinal))
            .ToArray();
    }
}
