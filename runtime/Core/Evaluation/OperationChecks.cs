using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Finds the operation attributes of a request that the tables give only to other operations.</summary>
internal static class OperationChecks
{
    private const int MostTakersNamed = 4;

    /// <param name="request">What is checked.</param>
    /// <param name="shape">The request's shape.</param>
    /// <param name="brokenRules">What the request's rules have already found.</param>
    /// <param name="findings">Receives what is found.</param>
    public static void Check(Container request, Shape shape, Finding[] brokenRules, FindingList findings)
    {
        if (!shape.LimitsOperationAttributes)
            return;

        var parts = request.Attributes.All;
        for (var i = 0; i < parts.Count; i++)
        {
            if (shape.Find(parts[i].Name)?.Members?.Code != GroupTags.Operation)
                continue;

            foreach (var group in request.Children(parts[i]))
                CheckGroup(group, shape, brokenRules, findings);
        }
    }

    private static void CheckGroup(Container group, Shape request, Finding[] brokenRules, FindingList findings)
    {
        var attributes = group.Attributes.All;
        for (var i = 0; i < attributes.Count; i++)
        {
            var field = group.Shape?.Find(attributes[i].Name);
            if (field is null || IsTakenBy(field, request))
                continue;

            var located = new LocatedAttribute(group, attributes[i]);
            if (!IsForbiddenByRule(located, brokenRules))
                findings.AddOnce(NotTaken(located, field, request));
        }
    }

    public static bool IsTakenBy(Field field, Shape request) =>
        field.TakenBy.Length == 0 || Array.IndexOf(field.TakenBy, request.Code) >= 0;

    private static bool IsForbiddenByRule(LocatedAttribute located, Finding[] brokenRules) =>
        brokenRules.Any(finding => finding.Fault == Fault.Misplaced && finding.Path == located.Path);

    private static Finding NotTaken(LocatedAttribute located, Field field, Shape request)
    {
        var problem = $"{request.Title} does not take {located.Name}";
        var remedy = Advice.Of($"Remove {located.Member}. It belongs in {Takers(field, request.Model)}.");
        return located.Warning(Fault.Misplaced, problem, field.Reference, remedy);
    }

    private static Advice Takers(Field field, Model model)
    {
        var operations = field.TakenBy.Where(code => code >= 0).ToArray();
        if (operations.Length == 0)
            return "a response";

        var requests = operations.Take(MostTakersNamed).Select(model.FindRequest).OfType<Shape>();
        var takers = requests.Select(request => new Advice(request.TypeName, request.Title)).ToList();
        if (operations.Length > MostTakersNamed)
            takers.Add($"{Wording.Number(operations.Length - MostTakersNamed)} more");

        return Advice.List(takers, "and");
    }
}
