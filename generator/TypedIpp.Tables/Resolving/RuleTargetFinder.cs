using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Finds the shapes that the heading of a rules section names, as in
/// <c>Job Template, Job Template/media-col, Print-Job</c> or <c>Request except Set-Job-Attributes</c>.
/// </summary>
internal sealed class RuleTargetFinder(
    Grouping grouping,
    IReadOnlyList<ShapeDraft> shapes,
    ICollection<Problem> problems
)
{
    private const string Except = " except ";

    private readonly ShapeDraft[] _messages = shapes.Where(shape => shape.Kind == ShapeKind.Message).ToArray();

    public List<RuleTarget> Find(Section section)
    {
        var includedList = section.Subject;
        var excludedList = "";
        var exceptIndex = section.Subject.IndexOf(Except, StringComparison.OrdinalIgnoreCase);
        if (exceptIndex >= 0)
        {
            includedList = section.Subject.Substring(0, exceptIndex);
            excludedList = section.Subject.Substring(exceptIndex + Except.Length);
        }

        var excludedNames = Grouping.SplitList(excludedList);
        var excluded = FindAll(excludedNames, section.Position);
        var included = FindAll(Grouping.SplitList(includedList), section.Position);

        // "Any request" stands for the operations that the tables do not know, and those may be further exceptions.
        if (excludedNames.Length > 0)
            included.RemoveAll(target => !target.Shape.HasClass);

        return included.Except(excluded).ToList();
    }

    private List<RuleTarget> FindAll(string[] names, Position position)
    {
        var targets = new List<RuleTarget>();
        foreach (var name in names)
        {
            var path = name.Split('/').Select(step => step.Trim()).ToArray();
            var section = grouping.FindSection(path[0]);
            if (section is null)
            {
                var messages = FindMessages(name, position);
                targets.AddRange(messages.Select(message => new RuleTarget(message, message.Side)));
                continue;
            }

            var shape = FindInSection(section, path.Skip(1), position);
            if (shape is not null)
                targets.Add(new RuleTarget(shape, grouping.SideOf(section)));
        }

        return targets;
    }

    private IEnumerable<ShapeDraft> FindMessages(string name, Position position)
    {
        var named = Array.FindAll(_messages, message => message.Title.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (named.Length == 0)
        {
            var knownNames = grouping.Sections.Concat(_messages.Select(message => message.Title));
            Report(position, name, "is neither an attribute group nor an operation", knownNames);
        }

        var meansEveryRequest = named.Length == 1 && named[0].IppName == Conventions.AnyRequest;
        if (meansEveryRequest)
            return _messages.Where(message => message.Side == Side.Request);

        return named;
    }

    /// <summary>The class of a section's attributes, or the collection that a path leads to from it.</summary>
    private ShapeDraft? FindInSection(string section, IEnumerable<string> path, Position position)
    {
        var owner = shapes.First(shape => shape.Sections.Contains(section));
        foreach (var step in path)
        {
            var collection = owner.Find(step)?.Members;
            if (collection is null)
            {
                var knownNames = owner.AllFields.Select(field => field.Name);
                Report(position, step, $"is no collection of {Wording.Quote(owner.Title)}", knownNames);
                return null;
            }

            owner = collection;
        }

        return owner;
    }

    private void Report(Position position, string name, string reason, IEnumerable<string> knownNames)
    {
        var hint = Spelling.Hint(name, knownNames);
        var message = $"the rules under this heading are left out: {Wording.Quote(name)} {reason}{hint}";
        problems.Add(Cause.UnknownName.At(position, message));
    }
}
